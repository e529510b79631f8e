// Hadoop's configuration, from the site's XML files and from the command line.
import { environment, perShell } from "../runtime/environment";
import { NumberFormatException } from "../runtime/exceptions";
import { readFile, stat } from "./local/files";
import { decodeText } from "./text/decoding";

const PREFIX = "spark.hadoop.";
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function elementText(xml: string, name: string): string | undefined {
  const text = new RegExp(`<${name}>([^<]*)</${name}>`).exec(xml)?.[1].trim();
  return text?.replace(/&(\w+);/g, (entity, key: string) => ENTITIES.get(key) ?? entity);
}

/** The properties of a file such as `core-site.xml`. A missing file has none. */
export function readSiteFile(path: string): [string, string][] {
  if (!stat(path)?.isFile) return [];
  const xml = decodeText(readFile(path)).replace(/<!--.*?-->/gs, "");
  return xml.split("</property>").flatMap((property): [string, string][] => {
    const [name, value] = [elementText(property, "name"), elementText(property, "value")];
    return name && value !== undefined ? [[name, value]] : [];
  });
}

/** The settings of `HADOOP_CONF_DIR`. A confined run can reach neither that folder nor the cluster that it describes. */
export function siteSettings(): [string, string][] {
  const { conf, variables } = environment();
  const folder = conf.has("sparklab.confine") ? undefined : variables.HADOOP_CONF_DIR;
  return folder ? ["core-site.xml", "hdfs-site.xml"].flatMap((name) => readSiteFile(`${folder}/${name}`)) : [];
}

/** What `sc.hadoopConfiguration` holds: the site's settings, then those of `--conf spark.hadoop.NAME=VALUE`. */
export const hadoopSettings = perShell(() => {
  const settings = new Map(siteSettings());
  for (const [key, value] of environment().conf) {
    if (key.startsWith(PREFIX)) settings.set(key.slice(PREFIX.length), value);
  }
  return settings;
});

/** `134217728` or `128m` */
export function parseSize(text: string): number {
  const [, digits, unit] = /^(\d+)([kmgt]?)$/i.exec(text.trim()) ?? [];
  if (digits === undefined) throw new NumberFormatException(`For input string: "${text}"`);
  return Number(digits) * 1024 ** (unit === "" ? 0 : "kmgt".indexOf(unit.toLowerCase()) + 1);
}
