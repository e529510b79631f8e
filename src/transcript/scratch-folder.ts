// A stand-in for the working folder, so that a replay sees its files and leaves them as they were.
//
// What the document names is always copied. The rest is copied while that is cheap and linked after that, so that a
// replay in a folder of a million files still starts at once. A link is replaced before anything is written through
// it (`storage/local/copy-on-write.ts`).
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { attempt } from "../storage/attempt";
import { copyFile, link } from "../storage/local/copy-on-write";

const MAX_UNNAMED_ENTRIES = 1000;
const MAX_UNNAMED_BYTES = 32 * 2 ** 20;
const ALWAYS_LINKED = new Set([".git", "node_modules"]);

/** Windows may refuse to link a file, and the replay then does without it. */
function tryToLink(source: string, target: string): void {
  attempt(() => link(source, target));
}

/** A file that cannot be read is linked, so that the lab meets the same error. */
function copyOrLink(source: string, target: string): void {
  try {
    copyFile(source, target);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EACCES") throw error;
    tryToLink(source, target);
  }
}

export class ScratchFolder {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "sparklab-")));
  private entriesLeft = MAX_UNNAMED_ENTRIES;
  private bytesLeft = MAX_UNNAMED_BYTES;
  readonly cwd: string;

  /** `text` is the document that will run in the copy of `folder`. */
  constructor(
    folder: string,
    private readonly text: string,
  ) {
    try {
      const original = fs.realpathSync(folder);
      this.cwd = join(this.linkAncestors(original), basename(original));
      this.copyFolder(original, this.cwd, false, [original]);
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  /** Copies the whole of a folder that lies elsewhere, and says where to. */
  include(folder: string): string {
    const copy = fs.mkdtempSync(join(this.root, "included-"));
    this.copyFolder(folder, copy, true, [fs.realpathSync(folder)]);
    return copy;
  }

  remove(): void {
    fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Gives the copy as many parents as the document climbs with `..`, and says which is the nearest. */
  private linkAncestors(original: string): string {
    const climbs = (this.text.match(/(?<!\.)(?:\.\.[/\\]+)+/g) ?? []).map((path) => path.split("..").length - 1);
    const chain = [original];
    const height = climbs.reduce((highest, climb) => Math.max(highest, climb), 0);
    while (chain.length <= height && dirname(chain[0]) !== chain[0]) chain.unshift(dirname(chain[0]));

    let parent = this.root;
    for (const [at, ancestor] of chain.slice(0, -1).entries()) {
      parent = join(parent, basename(ancestor));
      fs.mkdirSync(parent, { recursive: true });
      for (const name of attempt(() => fs.readdirSync(ancestor)) ?? []) {
        if (name !== basename(chain[at + 1])) tryToLink(join(ancestor, name), join(parent, name));
      }
    }
    return parent;
  }

  private isNamed(name: string): boolean {
    return this.text.includes(`${name}/`) || this.text.includes(`${name}"`) || this.text.includes(` ${name}\n`);
  }

  /** `ancestors` are the real paths being copied, so that a link back to one of them is not followed. */
  private copyFolder(source: string, target: string, named: boolean, ancestors: readonly string[]): void {
    fs.mkdirSync(target, { recursive: true });
    for (const name of attempt(() => fs.readdirSync(source)) ?? []) {
      const [from, to] = [join(source, name), join(target, name)];
      const real = attempt(() => fs.realpathSync.native(from));
      const status = attempt(() => fs.statSync(from));
      if (!real || !status || real === this.root) continue;

      const wanted = named || this.isNamed(name);
      const affordable = this.entriesLeft > 0 && (status.isDirectory() || status.size <= this.bytesLeft);
      if (ALWAYS_LINKED.has(name) || ancestors.includes(real) || !(wanted || affordable)) {
        tryToLink(real, to);
        continue;
      }
      if (!wanted) this.entriesLeft--;
      if (!wanted && status.isFile()) this.bytesLeft -= status.size;
      if (status.isDirectory()) this.copyFolder(from, to, wanted, [...ancestors, real]);
      else if (status.isFile()) copyOrLink(from, to);
    }
  }
}
