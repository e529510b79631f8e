import { readFileSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { setUpJob } from "../../src/storage/committer";
import { permitNetwork } from "../../src/storage/confinement";
import * as files from "../../src/storage/local/files";
import { listInputs } from "../../src/storage/splits";
import { Sandbox } from "./sandbox";

const REFUSED = /^java.lang.SecurityException: .*--confine/;

function confined(): Sandbox {
  const box = new Sandbox({ "sparklab.confine": "lab" });
  box.put("lab/mine.txt", "mine");
  box.put("lab-answers/marks.txt", "marks");
  symlinkSync("../lab-answers", join(box.cwd, "lab/folder-link"));
  symlinkSync("../lab-answers/marks.txt", join(box.cwd, "lab/file-link"));
  symlinkSync("../lab-answers/new.txt", join(box.cwd, "lab/dangling"));
  symlinkSync("folder-link/../new.txt", join(box.cwd, "lab/winding"));
  symlinkSync("mine.txt", join(box.cwd, "lab/inner-link"));
  return box;
}

describe.skipIf(process.platform === "win32")("--confine", () => {
  const operations: Record<string, (path: string) => unknown> = {
    stat: files.stat,
    read: files.readFile,
    "read a range": (path) => files.readAt(path, 0, 1),
    list: files.listNames,
    write: (path) => files.writeFile(path, "x", "replace"),
    "make a folder": (path) => files.makeFolder(path, true),
    remove: (path) => files.remove(path, true),
    "move from": (path) => files.move(path, "lab/taken"),
    "move to": (path) => files.move("lab/mine.txt", path),
    chmod: (path) => files.setPermission(path, 0),
    textFile: listInputs,
    save: setUpJob,
  };

  test.each(Object.entries(operations))("refuses to %s outside the folder", (_, operation) => {
    const box = confined();
    const marks = join(box.cwd, "lab-answers/marks.txt");
    const links = ["folder-link/marks.txt", "folder-link/a/b", "file-link", "dangling", "winding"];
    for (const path of [marks, "lab/../lab-answers/marks.txt", ".", ...links.map((link) => `lab/${link}`)]) {
      expect(box.failure(() => operation(path))).toMatch(REFUSED);
    }
    expect(readdirSync(join(box.cwd, "lab-answers"))).toEqual(["marks.txt"]);
    expect(readFileSync(marks, "utf8")).toBe("marks");
  });

  test("allows what stays inside, through links too", () => {
    const box = confined();
    expect(box.run(() => Buffer.from(files.readFile("lab/inner-link")).toString())).toBe("mine");
    expect(box.run(() => files.makeTemporaryFolder("t"))).toContain(join(box.cwd, "lab"));
  });

  test("refuses the network", () => {
    expect(confined().failure(() => permitNetwork("127.0.0.1:1"))).toMatch(REFUSED);
    expect(new Sandbox().failure(() => permitNetwork("127.0.0.1:1"))).toBe("no failure");
  });
});
