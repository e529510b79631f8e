import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readFully, writeFully } from "../../src/storage/file-system";
import { runFsShell } from "../../src/storage/fs-shell/fs-shell";
import { candidateOrigins } from "../../src/storage/hdfs/connect";
import { locate } from "../../src/storage/locate";
import { Path } from "../../src/storage/path";
import { computeSplits, listInputs } from "../../src/storage/splits";
import { checkContract } from "./contract";
import { Sandbox } from "./sandbox";
import { type DoubleOptions, startWebHdfs } from "./webhdfs-server";

const write = (path: string, text: string) => writeFully(locate(path), Buffer.from(text), false);
const read = (path: string) => Buffer.from(readFully(locate(path))).toString();
const qualified = (box: Sandbox, path: string) => box.run(() => locate(path).path.toString());

async function onWebHdfs(options?: DoubleOptions): Promise<Sandbox> {
  return new Sandbox({ "sparklab.hdfs": (await startWebHdfs(options)).origin });
}

describe("one contract holds", () => {
  test("on the local disk", () => checkContract(new Sandbox(), "top"));
  test("in a folder that stands in for HDFS", () => checkContract(new Sandbox({ "sparklab.hdfs": "hdfs" }), "top"));
  test("over WebHDFS", async () => checkContract(await onWebHdfs(), "top"));
});

describe("the default file system", () => {
  test("is the server of --hdfs, by the name that it gives itself", async () => {
    const box = await onWebHdfs();
    expect(qualified(box, "a")).toBe("hdfs://namenode:8020/user/student/a");
    expect(qualified(box, "hdfs:///a")).toBe("hdfs://namenode:8020/a");
    expect(qualified(box, "file:///a")).toBe("file:/a");
    box.run(() => write("a", "x".repeat(5000)));
    expect(box.run(() => read("hdfs://elsewhere:9000/user/student/a"))).toHaveLength(5000);
    expect(box.run(() => computeSplits(listInputs("a"), 1)).map((split) => split.length)).toEqual([2048, 2048, 904]);
  });

  test("comes from HADOOP_CONF_DIR, with WebHDFS's port", async () => {
    const { origin } = await startWebHdfs();
    const box = new Sandbox();
    const site = (name: string, value: string) => `<property><name>${name}</name>\n<value>${value}</value></property>`;
    box.put(
      "conf/core-site.xml",
      `${site("fs.defaultFS", "hdfs://127.0.0.1:9000")}<!-- ${site("fs.defaultFS", "s3://x")} -->`,
    );
    box.put("conf/hdfs-site.xml", site("dfs.namenode.http-address", `0.0.0.0:${new URL(origin).port}`));
    box.variables.HADOOP_CONF_DIR = join(box.cwd, "conf");
    box.run(() => write("a", "one"));
    expect(qualified(box, "a")).toBe("hdfs://127.0.0.1:9000/user/student/a");
    expect(box.run(() => read(`${origin.replace("http", "webhdfs")}/user/student/a`))).toBe("one");
  });

  test("is local otherwise, and an hdfs:// URI is then sought on WebHDFS's usual ports", () => {
    const box = new Sandbox();
    const origins = box.run(() => candidateOrigins(Path.parse("hdfs://nn:8020/")));
    expect(origins).toEqual(["http://nn:9870", "http://nn:50070", "http://nn:14000", "https://nn:9871"]);
    expect(box.failure(() => locate("hdfs:///a"))).toContain("Incomplete HDFS URI, no host: hdfs:/a");
    expect(box.failure(() => locate("s3a://bucket/a"))).toContain('No FileSystem for scheme "s3a"');
  });
});

test.skipIf(process.platform === "win32")("no path leads out of a folder that stands in for HDFS", () => {
  const box = new Sandbox({ "sparklab.hdfs": "hdfs" });
  box.put("hdfs/a", "inside");
  box.put("outside/b", "outside");
  symlinkSync("../outside", join(box.cwd, "hdfs/link"));
  for (const path of ["/../outside/c", "../../../outside/c", "hdfs://nn/x/../../outside/c", "/link/c"]) {
    expect(box.failure(() => write(path, "x"))).toMatch(/not a valid DFS filename|leads out of the folder/);
  }
  expect(box.failure(() => read("/link/b"))).toContain("leads out of the folder");
  expect(box.run(() => read("hdfs://namenode:8020/a"))).toBe("inside");
  expect([readdirSync(join(box.cwd, "outside")), readdirSync(join(box.cwd, "hdfs"))]).toEqual([["b"], ["a", "link"]]);
});

describe("a faulty server", () => {
  const READ = "op=OPEN.*namenoderpcaddress";
  const UPLOAD = "op=APPEND.*namenoderpcaddress";
  const roundTrip = () => (write("f", "0123456789"), read("f"));

  test.each([
    ["silence", READ, "Timed out"],
    ["silence", "getfilestatus", "Timed out"],
    ["silence", UPLOAD, "Timed out"],
    ["401", READ, "HTTP 401 Unauthorized"],
    ["403", "getfilestatus", "HTTP 403 Forbidden"],
    ["503", READ, "HTTP 503 Service Unavailable"],
    ["503", UPLOAD, "HTTP 503 Service Unavailable"],
    ["login page", "getfilestatus", "not WebHDFS's"],
    ["full disk", UPLOAD, "could only be written to 0 of the 1 minReplication nodes."],
    ["lost upload", UPLOAD, "has 0 of the 10 bytes written"],
    ["hang-up", UPLOAD, "closed before the transfer was complete"],
    ["broken body", "getfilestatus", "closed before the transfer was complete"],
    ["broken body", READ, "closed before the transfer was complete"],
    ["short body", READ, "closed before the transfer was complete"],
  ])("with %s on %s gives one line that names the address and the cause", async (kind, on, cause) => {
    const box = await onWebHdfs({ fault: { kind, on } });
    if (kind === "silence") box.conf.set("sparklab.hdfs.timeout", "0.5");
    const failure = box.failure(roundTrip);
    expect(failure).toContain(`WebHDFS at ${box.conf.get("sparklab.hdfs")}: `);
    expect(failure).toContain(cause);
    expect(failure).not.toContain("\n");
  });

  test.each(["503", "hang-up", "short body"])("with a passing %s is tried again", async (kind) => {
    const box = await onWebHdfs({ fault: { kind, on: READ, times: 2 } });
    expect(box.run(roundTrip)).toBe("0123456789");
  });

  test("that refuses connections says so", async () => {
    const { origin, stop } = await startWebHdfs();
    await stop();
    const failure = new Sandbox({ "sparklab.hdfs": origin }).failure(roundTrip);
    expect(failure).toBe(`java.net.ConnectException: WebHDFS at ${origin}: Connection refused`);
  });

  test("in safe mode is refused in Hadoop's words", async () => {
    const box = await onWebHdfs({ fault: { kind: "safe mode", on: "op=CREATE.*namenoderpcaddress" } });
    expect(box.failure(roundTrip)).toMatch(/SafeModeException: Cannot create .* Name node is in safe mode\.$/);
  });

  test("never leaves a short file under the name of a whole one", async () => {
    const box = await onWebHdfs({ fault: { kind: "full disk", on: UPLOAD } });
    box.put("a.txt", "precious");
    expect(box.run(() => [runFsShell(["-put", "a.txt"]), runFsShell(["-ls"])])).toEqual([1, 0]);
    expect(box.stdout).toBe("");
  });
});

test("a DataNode whose name does not resolve is sought on the NameNode's host", async () => {
  // A label this long fails to resolve without any query being sent.
  const box = await onWebHdfs({ dataNodeHost: "w".repeat(70) });
  expect(box.run(() => (write("f", "one"), read("f")))).toBe("one");
  expect(box.stderr).toMatch(/^note: the DataNode w+:\d+ cannot be reached by that name/);
});

test("a delegation token is sent, and never printed", async () => {
  const { origin } = await startWebHdfs({ token: "right+token" });
  const box = new Sandbox({ "sparklab.hdfs": origin });
  box.variables.HADOOP_DELEGATION_TOKEN = "right+token";
  expect(box.run(() => (write("f", "one"), read("f")))).toBe("one");
  const wrong = new Sandbox({ "sparklab.hdfs": `${origin}?delegation=s3cret` });
  expect(wrong.failure(() => read("f"))).toContain("token (***) can't be found");
});

test("--confine allows no WebHDFS", async () => {
  const box = await onWebHdfs();
  box.conf.set("sparklab.confine", ".");
  expect(box.failure(() => read("f"))).toContain("--confine allows no network");
});
