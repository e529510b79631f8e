import { type Option, optionOf } from "../../../runtime/option";
import { System$ } from "../../java/lang/system";

const SCALA_VERSION = "2.12.18";

const property = (key: string) => (): string | null => System$.getProperty(key);

export const Properties$ = {
  versionString: `version ${SCALA_VERSION}`,
  versionNumberString: (): string => SCALA_VERSION,
  versionMsg: (): string =>
    `Scala library version ${SCALA_VERSION} -- Copyright 2002-2023, LAMP/EPFL and Lightbend, Inc.`,
  javaVersion: property("java.version"),
  lineSeparator: System$.lineSeparator,
  osName: property("os.name"),
  userDir: property("user.dir"),
  userHome: property("user.home"),
  userName: property("user.name"),
  tmpDir: property("java.io.tmpdir"),
  propOrElse: System$.getProperty,
  propOrNone: (name: string): Option<string> => optionOf(System$.getProperty(name)),
  envOrElse: (name: string, fallback: string): string => System$.getenv(name) ?? fallback,
  envOrNone: (name: string): Option<string> => optionOf(System$.getenv(name)),
};
