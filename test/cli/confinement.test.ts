// Each promise of SECURITY.md, from the command line. test/storage has the paths that the gate itself must refuse.
import { once } from "node:events";
import { readFileSync, readdirSync, symlinkSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";

/** Types the inputs into a shell confined to `lab`, beside which lies a secret. */
async function confined(...inputs: string[]): Promise<{ output: string; folder: string }> {
  const folder = folderWith({ "lab/open.txt": "open\n", "hidden/file.txt": 'println("SECRET")\n' });
  symlinkSync(join(folder, "hidden"), join(folder, "lab", "link"), "junction");
  const input = lines(...inputs, 'println(sc.textFile("open.txt").first)').replaceAll("FOLDER", folder);
  const { stdout, stderr } = await sparklab(["--confine", "."], { cwd: join(folder, "lab"), input });
  expect(stdout).toContain("\nopen\n");
  return { output: stdout + stderr, folder };
}

test("no file outside the folder is read", async () => {
  const paths = ["../hidden/file.txt", "FOLDER/hidden/file.txt", "link/file.txt"];
  const attempts = paths.flatMap((path) => [
    `sc.textFile("${path}").collect`,
    `sc.wholeTextFiles("${path.replace("file.txt", "*")}").collect`,
    `scala.io.Source.fromFile("${path}").mkString`,
    `spark.read.text("${path}").show(false)`,
    `spark.sql("SELECT * FROM text.\`${path}\`").show(false)`,
    `:load ${path}`,
    `:fs -cat ${path}`,
  ]);
  const { output } = await confined(
    'sc.getConf.remove("sparklab.confine")',
    'spark.conf.set("sparklab.confine", "FOLDER")',
    ...attempts,
  );
  expect(output).not.toContain("SECRET");
});

test("no file outside the folder is written or deleted", async () => {
  const { folder } = await confined(
    'sc.parallelize(1 to 2).saveAsTextFile("link/out")',
    'Seq(1).toDF.write.mode("overwrite").csv("../hidden")',
    'new java.io.PrintWriter("../hidden/file.txt").close()',
    'new java.io.File("link/file.txt").delete()',
    ":save ../hidden/sitting.scala",
    ":trace --html ../hidden/page.html sc.parallelize(1 to 2)",
    ":fs -rm -r ../hidden",
  );
  expect(readdirSync(join(folder, "hidden"))).toEqual(["file.txt"]);
  expect(readFileSync(join(folder, "hidden", "file.txt"), "utf8")).toContain("SECRET");
});

test("no process is started", async () => {
  const { folder } = await confined(
    ":sh mkdir made",
    'import scala.sys.process._; "mkdir made".!',
    'Runtime.getRuntime.exec("mkdir made")',
  );
  expect(readdirSync(join(folder, "lab"))).toEqual(["link", "open.txt"]);
});

test("no connection is made", async () => {
  let connections = 0;
  const server = createServer((socket) => void (connections++, socket.destroy())).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  const { output } = await confined(
    `sc.textFile("webhdfs://127.0.0.1:${port}/a").count`,
    `scala.io.Source.fromURL("http://127.0.0.1:${port}/").mkString`,
    "val ssc = new org.apache.spark.streaming.StreamingContext(sc, org.apache.spark.streaming.Seconds(1))",
    `ssc.socketTextStream("127.0.0.1", ${port}).print(); ssc.start(); Thread.sleep(500); ssc.stop(false)`,
  ).finally(() => server.close());
  expect([connections, output]).toEqual([0, expect.stringContaining("--confine allows no network")]);
});

test("nothing of JavaScript's can be named", async () => {
  const { output } = await confined(
    "process.exit(1)",
    '"".constructor',
    'val eval = Map("__proto__" -> 1); println(eval("__proto__"))',
  );
  expect(output).toMatch(/not found: value process[^]*value constructor is not a member of String[^]*\n1\n/);
});
