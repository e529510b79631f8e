// The labs on a real cluster. Needs `tools/real-hdfs start`.
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { expectAllPassed, folderWith, sparklab } from "../product";
import { type Cluster, sparkVariables, startCluster } from "./standalone-cluster";

vi.setConfig({ testTimeout: 600_000, hookTimeout: 600_000 });

const HDFS = ["--hdfs", "http://127.0.0.1:9870"];
let env: Record<string, string>;
let cluster: Cluster;

beforeAll(async () => {
  env = { ...sparkVariables(), HADOOP_USER_NAME: "student" };
  cluster = await startCluster(env);
});
afterAll(() => cluster.stop());

test("the labs pass on a standalone cluster", async () => {
  expectAllPassed(await sparklab(["test", "--loose", "--master", cluster.master, "transcripts/labs"], { env }));
});

test("a lab reads its data from HDFS there", async () => {
  expect(await sparklab(["fs", ...HDFS, "-put", "-f", "lab-data", "."], { env })).toMatchObject({ status: 0 });
  const lab = "transcripts/labs/2-tree-heights.transcript";
  expectAllPassed(
    await sparklab(["test", "--loose", "--master", cluster.master, ...HDFS, "--dir", folderWith(), lab], { env }),
  );
});
