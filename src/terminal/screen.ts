// Draws the input below the output, and takes it away again so that output can go above it. Long lines are left to the
// terminal to wrap, so that they can be copied whole; the screen only works out where that puts the cursor.
import { stripVTControlCharacters } from "node:util";

/** Lines with their prompts and colours, and the cursor among them. */
export interface Picture {
  readonly lines: readonly string[];
  readonly cursorLine: number;
  /** What stands before the cursor on its line. */
  readonly beforeCursor: string;
}

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

interface Cell {
  readonly row: number;
  readonly column: number;
}

const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe4f\uff00-\uff60\u{20000}-\u{3fffd}]/u;
const ERASE_BELOW = "\x1b[J";

function widthOf(character: string): number {
  if (character <= "~") return 1;
  return ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
}

/** Where the next character would go after `text`. */
function cellAfter(text: string, columns: number): Cell {
  let [row, column] = [0, 0];
  for (const character of stripVTControlCharacters(text)) {
    const width = widthOf(character);
    if (column + width > columns) [row, column] = [row + 1, 0];
    column += width;
  }
  return column < columns ? { row, column } : { row: row + 1, column: 0 };
}

function move(count: number, direction: "A" | "C"): string {
  return count > 0 ? `\x1b[${count}${direction}` : "";
}

export class Screen {
  /** How far the cursor is below the top of what has been drawn, if anything has. */
  private depth: number | undefined;
  private atLineStart = true;

  constructor(
    private readonly write: (text: string) => void,
    private readonly size: () => Size,
  ) {}

  get isDrawn(): boolean {
    return this.depth !== undefined;
  }

  /** Makes room for output, which the caller then writes. */
  makeWayFor(output: string): void {
    if (output === "") return;
    if (this.isDrawn) this.write(this.erasure());
    this.depth = undefined;
    this.atLineStart = output.endsWith("\n") || output.endsWith("\r");
  }

  /** A picture taller than the terminal shows the part around its cursor. */
  draw({ lines, cursorLine, beforeCursor }: Picture): void {
    const { columns, rows } = this.size();
    const heights = lines.map((line) => cellAfter(line, columns).row + 1);
    const heightOf = (start: number, end: number): number =>
      heights.slice(start, end).reduce((sum, each) => sum + each, 0);
    let [first, end] = [cursorLine, cursorLine + 1];
    while (first > 0 && heightOf(first - 1, end) <= rows) first--;
    while (end < lines.length && heightOf(first, end + 1) <= rows) end++;

    const cursor = cellAfter(beforeCursor, columns);
    const depth = heightOf(first, cursorLine) + cursor.row;
    const placement = `${move(heightOf(first, end) - 1 - depth, "A")}\r${move(cursor.column, "C")}`;
    this.write(this.erasure() + this.rendering(lines.slice(first, end)) + placement);
    this.depth = depth;
  }

  /** Draws lines in full, and leaves the cursor below them. They are taken away like any picture, until `keep`. */
  drawFinished(lines: readonly string[]): void {
    const { columns } = this.size();
    this.write(`${this.erasure()}${this.rendering(lines)}\r\n`);
    this.depth = lines.reduce((sum, line) => sum + cellAfter(line, columns).row + 1, 0);
  }

  keep(): void {
    this.depth = undefined;
  }

  clear(): void {
    this.write("\x1b[H\x1b[2J");
    this.keep();
  }

  /** A terminal leaves its cursor on a row that is just full. A space takes it to the next, where `cellAfter` has it. */
  private rendering(lines: readonly string[]): string {
    const { columns } = this.size();
    const fillsRow = (line: string): boolean => line !== "" && cellAfter(line, columns).column === 0;
    return lines.map((line) => (fillsRow(line) ? `${line} \r` : line)).join("\r\n");
  }

  private erasure(): string {
    const freshLine = this.atLineStart ? "" : "\r\n";
    this.atLineStart = true;
    return this.depth === undefined ? freshLine : `${move(this.depth, "A")}\r${ERASE_BELOW}`;
  }
}
