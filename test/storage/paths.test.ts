import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import * as committer from "../../src/storage/committer";
import { globMatcher } from "../../src/storage/glob";
import { Path } from "../../src/storage/path";
import { listInputs } from "../../src/storage/splits";
import { Sandbox } from "./sandbox";

test.each([
  ["a//b/./c/../d/", false, "a/b/d"],
  ["file:///tmp/50% é", false, "file:/tmp/50% é"],
  ["hdfs://namenode:8020", false, "hdfs://namenode:8020"],
  ["C:\\Users\\Ann Lee\\a.txt", true, "/C:/Users/Ann Lee/a.txt"],
  ["file:///C:\\data\\a.txt", true, "file:/C:/data/a.txt"],
  ["hdfs://h/a\\*b", true, "hdfs://h/a\\*b"],
])("the path %s", (typed, windows, shown) => {
  expect(Path.parse(typed, windows).toString()).toBe(shown);
});

test.each([
  ["part-0000[0-1]", "part-00001", true],
  ["[!a]*", "apple", false],
  ["a(1).txt", "a1.txt", false],
  ["part-{a}", "part-a", true],
  ["{a,b{c,d}}.?", "bd.é", true],
  ["\\*", "a", false],
  [`${"*a".repeat(40)}b`, "a".repeat(200), false],
])("the glob %s against %s", (pattern, name, expected) => {
  expect(globMatcher(pattern)(name)).toBe(expected);
});

describe("a job's input", () => {
  test("is a comma list of files, folders and globs, without hidden files", () => {
    const box = new Sandbox();
    for (const name of ["d/b", "d/a", "d/_SUCCESS", "d/.a.crc", "e/x/1.txt", "f/2.txt", "g"]) box.put(name, "x");
    const found = box.run(() => listInputs("g,d,{e/x,f}/*.txt"));
    expect(found.map((input) => input.path.name)).toEqual(["g", "a", "b", "1.txt", "2.txt"]);
  });

  test("that is missing is told from a glob that matches nothing", () => {
    const box = new Sandbox();
    expect(box.failure(() => listInputs("nope"))).toMatch(/Input path does not exist: file:.*\/nope$/);
    expect(box.failure(() => listInputs("*.tsv"))).toMatch(/Input Pattern file:.*\/\*\.tsv matches 0 files$/);
  });

  test("is refused when its braces multiply without bound", () => {
    expect(new Sandbox().failure(() => listInputs("{a,b}".repeat(40)))).toContain("more than 100000 alternatives");
  });
});

test("a save shows nothing until the job commits, and never takes a killed job's files", () => {
  const box = new Sandbox();
  const out = join(box.cwd, "out");
  box.put("out/_temporary/0/task_1_m_5/part-00005", "left by a killed job");
  box.run(() => {
    const job = committer.setUpJob("out");
    const task = { ...job, partition: 0 };
    const output = committer.createTaskFile(task, committer.partName(0), "gzip");
    output.write(Buffer.from("one\n"));
    output.close();
    committer.commitTask(task);
    expect(readdirSync(out)).toEqual(["_temporary"]);
    committer.commitJob(job);
  });
  expect(readdirSync(out).sort()).toEqual(["._SUCCESS.crc", ".part-00000.gz.crc", "_SUCCESS", "part-00000.gz"]);
  expect(gunzipSync(readFileSync(join(out, "part-00000.gz"))).toString()).toBe("one\n");
  expect(box.failure(() => committer.refuseExistingOutput("out"))).toMatch(/Output directory file:.* already exists/);
});
