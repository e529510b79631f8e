// The built command in a real pseudo-terminal, with a terminal emulator to read its screen.
import { join } from "node:path";
import { type IPty, spawn } from "@lydell/node-pty";
import { Terminal } from "@xterm/headless";
import { expect, onTestFinished, vi } from "vitest";
import { BIN, folderWith } from "../product";

export const KEYS = {
  up: "\x1b[A",
  down: "\x1b[B",
  left: "\x1b[D",
  ctrlA: "\x01",
  ctrlC: "\x03",
  ctrlD: "\x04",
  ctrlR: "\x12",
  backspace: "\x7f",
};

/** Long enough for real Spark to start on a busy machine. */
const PATIENCE = process.env.SPARKLAB_SERVICES ? 120_000 : 25_000;

export interface Setting {
  readonly args?: string[];
  readonly columns?: number;
  readonly cwd?: string;
  readonly env?: Record<string, string>;
}

export class PseudoTerminal {
  private readonly emulator: Terminal;
  private readonly process: IPty;
  readonly exited: Promise<number>;

  private constructor({ args = [], columns = 80, cwd = folderWith(), env }: Setting) {
    this.emulator = new Terminal({ cols: columns, rows: 24, allowProposedApi: true });
    const variables = { ...process.env, TERM: "xterm", NO_COLOR: "", SPARKLAB_HISTORY: join(cwd, "history"), ...env };
    this.process = spawn(process.execPath, [BIN, ...args], { cols: columns, rows: 24, cwd, env: variables });
    this.process.onData((text) => this.emulator.write(text));
    let isRunning = true;
    this.exited = new Promise((resolve) => this.process.onExit(({ exitCode }) => resolve(exitCode)));
    void this.exited.then(() => (isRunning = false));
    onTestFinished(() => void (isRunning && this.process.kill()));
  }

  static async open(setting: Setting = {}): Promise<PseudoTerminal> {
    const terminal = new PseudoTerminal(setting);
    await terminal.endsWith("scala>");
    return terminal;
  }

  /** All that has been shown, with wrapped rows joined again. */
  get text(): string {
    const { active } = this.emulator.buffer;
    const rows = Array.from({ length: active.length }, (_, at) => active.getLine(at)!);
    const text = rows.map((row) => (row.isWrapped ? "" : "\n") + row.translateToString()).join("");
    return text.replace(/ +$/gm, "").trim();
  }

  get cursorColumn(): number {
    return this.emulator.buffer.active.cursorX;
  }

  /** The colour of a cell on the cursor's row, if it has one. */
  colourAt(column: number): number | undefined {
    const { active } = this.emulator.buffer;
    const cell = active.getLine(active.baseY + active.cursorY)!.getCell(column)!;
    return cell.isFgDefault() ? undefined : cell.getFgColor();
  }

  type(...keys: string[]): void {
    this.process.write(keys.join(""));
  }

  paste(text: string): void {
    this.type(`\x1b[200~${text.replaceAll("\n", "\r")}\x1b[201~`);
  }

  async endsWith(...lines: string[]): Promise<void> {
    const wanted = lines.join("\n");
    await vi.waitFor(() => expect(this.text.split("\n").slice(-lines.length).join("\n")).toBe(wanted), {
      timeout: PATIENCE,
      interval: 20,
    });
  }

  async shows(text: string): Promise<void> {
    await vi.waitFor(() => expect(this.text).toContain(text), { timeout: PATIENCE, interval: 20 });
  }
}
