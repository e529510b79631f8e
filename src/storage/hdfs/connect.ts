// Which server, or which folder, an HDFS URI means.
import { environment, note } from "../../runtime/environment";
import { IOException, IllegalArgumentException } from "../../runtime/exceptions";
import { AccessControlException, ConnectException, UnknownHostException } from "../exceptions";
import type { FileSystem } from "../file-system";
import { stat } from "../local/files";
import { Path } from "../path";
import { hadoopSettings } from "../settings";
import { WebHdfsClient } from "./client";
import { FolderFileSystem } from "./folder-file-system";
import { WebHdfsFileSystem } from "./webhdfs-file-system";

const FOLDER_ROOT = "hdfs://localhost:8020/";

/** What `--hdfs` gave: a server's address, or a folder. */
function standIn(): URL | string | undefined {
  const given = environment().conf.get("sparklab.hdfs");
  if (given === undefined || !given.includes("://")) return given;
  const address = given.replace(/^webhdfs:/, "http:").replace(/^swebhdfs:/, "https:");
  if (/^https?:/.test(address) && URL.canParse(address)) return new URL(address);
  throw new IllegalArgumentException("--hdfs takes a folder, or WebHDFS's address, such as http://namenode:9870");
}

/** With `--hdfs`, the token is that server's, and no other sees it. */
function clientFor(origin: string): WebHdfsClient {
  const given = standIn();
  const { HADOOP_DELEGATION_TOKEN } = environment().variables;
  if (!(given instanceof URL)) return new WebHdfsClient(origin, HADOOP_DELEGATION_TOKEN);
  const token = given.searchParams.get("delegation") ?? HADOOP_DELEGATION_TOKEN;
  return new WebHdfsClient(origin, given.origin === origin ? token : undefined);
}

function originOf(protocol: string, authority: string, port?: number): string {
  const address = `${protocol}://${authority}`;
  if (!URL.canParse(address)) throw new IllegalArgumentException(new UnknownHostException(authority));
  const url = new URL(address);
  if (port !== undefined) url.port = String(port);
  return url.origin;
}

/** Where an `hdfs://` server may have WebHDFS: as Hadoop's configuration says, or else on the usual ports. */
export function candidateOrigins({ authority }: Path): string[] {
  const settings = hadoopSettings();
  const host = authority.replace(/:\d+$/, "");
  const protocol = settings.get("dfs.http.policy") === "HTTPS_ONLY" ? "https" : "http";
  const key = `dfs.namenode.${protocol}-address`;
  const pair = settings.get(`dfs.ha.namenodes.${host}`)?.split(",");
  const configured = pair
    ? pair.flatMap((name) => settings.get(`${key}.${host}.${name.trim()}`) ?? [])
    : [settings.get(key)?.replace(/^.*(?=:\d+$)/, () => host) ?? []].flat();
  if (configured.length > 0) return configured.map((address) => originOf(protocol, address));
  return [...[9870, 50070, 14000].map((port) => originOf("http", host, port)), originOf("https", host, 9871)];
}

function discover(root: Path): WebHdfsClient {
  const failures: string[] = [];
  for (const client of candidateOrigins(root).map(clientFor)) {
    try {
      client.operate("stat", "/", [], "FileStatus");
      return client;
    } catch (thrown) {
      if (thrown instanceof AccessControlException || !(thrown instanceof IOException)) throw thrown;
      note("name the server with --hdfs http://HOST:PORT, or let a local folder stand in for it with --hdfs FOLDER.");
      if (thrown instanceof UnknownHostException && !hadoopSettings().has(`dfs.ha.namenodes.${root.authority}`)) {
        throw new IllegalArgumentException(new UnknownHostException(root.authority.replace(/:\d+$/, "")));
      }
      failures.push(String(thrown.getMessage()));
    }
  }
  throw new ConnectException(`Cannot reach hdfs://${root.authority}. ${failures.join("; ")}`);
}

/** The URI that `--hdfs` makes the default. A NameNode tells its own in its redirects; a gateway does not. */
export function standInRoot(): Path {
  const given = standIn();
  if (!(given instanceof URL)) return Path.parse(FOLDER_ROOT);
  const redirect = clientFor(given.origin).redirect("PUT", "/", { op: "CREATE", overwrite: false });
  const authority = redirect.searchParams.get("namenoderpcaddress");
  if (authority) return new Path("hdfs", authority, "/");
  const secure = given.protocol === "https:";
  return new Path(secure ? "swebhdfs" : "webhdfs", given.port ? given.host : `${given.host}:${secure ? 443 : 80}`, "/");
}

export function connect(root: Path): FileSystem {
  if (root.scheme !== "hdfs") {
    const [protocol, usualPort] = root.scheme === "swebhdfs" ? ["https", 9871] : ["http", 9870];
    const origin = originOf(protocol, root.authority, /:\d+$/.test(root.authority) ? undefined : usualPort);
    return new WebHdfsFileSystem(root, clientFor(origin));
  }
  const given = standIn();
  if (typeof given !== "string") return new WebHdfsFileSystem(root, given ? clientFor(given.origin) : discover(root));
  if (!stat(given)) note(`the folder ${given} does not exist yet, so HDFS starts empty.`);
  return new FolderFileSystem(root, given);
}
