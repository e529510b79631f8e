import { expect } from "vitest";
import * as committer from "../../src/storage/committer";
import { readFully, writeFully } from "../../src/storage/file-system";
import { locate } from "../../src/storage/locate";
import { computeSplits, listInputs } from "../../src/storage/splits";
import { lineBatches } from "../../src/storage/text/lines";
import type { Sandbox } from "./sandbox";

const AWKWARD_NAMES = ["50%", "a b", "a+b&c=d", "n#1", "x%41", "été"];

/** What every file system must do, tried in the new folder `typed`. */
export function checkContract(box: Sandbox, typed: string): void {
  box.run(() => {
    const { fs, path: top } = locate(typed);
    const at = (name: string) => top.child(name);
    const write = (name: string, text: string | Buffer, overwrite = false) =>
      writeFully({ fs, path: at(name) }, Buffer.from(text), overwrite);
    const read = (name: string) => Buffer.from(readFully({ fs, path: at(name) }));
    const names = (name: string) => fs.list(at(name)).map((entry) => entry.path.name);

    expect(fs.status(top)).toBeUndefined();
    expect(box.failure(() => fs.list(top))).toMatch(/^java.io.FileNotFoundException/);
    expect(box.failure(() => fs.read(top, 0, 1))).toMatch(/^java.io.FileNotFoundException/);

    write("d/f", "0123456789");
    expect(fs.status(at("d/f"))).toMatchObject({ isDirectory: false, length: 10, path: at("d/f") });
    expect(fs.status(at("d"))?.isDirectory).toBe(true);
    expect(names("d/f")).toEqual(["f"]);
    const ranges = [2, 8, 10, 11].map((offset) => Buffer.from(fs.read(at("d/f"), offset, 3)).toString());
    expect(ranges).toEqual(["234", "89", "", ""]);

    expect(box.failure(() => write("d/f", "x"))).toContain("FileAlreadyExistsException");
    expect(box.failure(() => fs.mkdirs(at("d/f/g/h")))).toContain("ParentNotDirectoryException");
    write("d/f", "one", true);
    const appended = fs.append(at("d/f"));
    appended.write(Buffer.from(" two"));
    appended.close();
    expect(read("d/f").toString()).toBe("one two");
    fs.setPermission(at("d/f"), 0o600);
    if (process.platform !== "win32") expect(fs.status(at("d/f"))?.permission).toBe(0o600);

    for (const name of AWKWARD_NAMES) write(`odd/${name}`, name);
    expect(names("odd")).toEqual(AWKWARD_NAMES);
    for (const name of AWKWARD_NAMES) expect(fs.rename(at(`odd/${name}`), at(`d/${name}`))).toBe(true);
    expect(AWKWARD_NAMES.map((name) => read(`d/${name}`).toString())).toEqual(AWKWARD_NAMES);

    for (const [from, to] of [
      ["nope", "x"],
      ["d/f", "d/été"],
      ["d/f", "nope/f"],
      ["d", "d/inside"],
    ]) {
      expect(fs.rename(at(from), at(to))).toBe(false);
    }
    expect(fs.rename(at("d/f"), at("odd"))).toBe(true);
    expect(names("odd")).toEqual(["f"]);

    const lines = Array.from({ length: 30_000 }, (_, index) => `${index}é`.padEnd(80));
    const task = { ...committer.setUpJob(at("out").toString()), partition: 0 };
    const output = committer.createTaskFile(task, committer.partName(0));
    for (const line of lines) output.write(Buffer.from(`${line}\n`));
    output.close();
    committer.commitTask(task);
    committer.commitJob(task);
    expect(names("out")).toEqual(["_SUCCESS", "part-00000"]);
    const inputs = listInputs(`${at("o*t")}`).map((input) => ({ ...input, blockSize: Infinity }));
    const readBack = computeSplits(inputs, 3).flatMap((split) => [...lineBatches(split)].flat());
    expect(readBack.join() === lines.join()).toBe(true);

    expect(box.failure(() => fs.delete(top, false))).toContain("PathIsNotEmptyDirectoryException");
    expect([fs.delete(top, true), fs.delete(top, true)]).toEqual([true, false]);
  });
}
