// The text of a split. A record belongs to the split in which the terminator before it ends, or at whose end it ends.
// So each split reads on past its end through one more terminator, and each but a file's first skips through one.
import { environment, note, perShell } from "../../runtime/environment";
import { codecOf, unpackRange } from "../compression/codecs";
import { locate } from "../locate";
import type { FileSplit } from "../splits";
import { type Decoder, LINE_END, decoderFor, sniffEncoding } from "./decoding";

export interface TextOptions {
  /** Default: `--encoding`, or else UTF-8. A byte-order mark outranks it. */
  readonly encoding?: string;
  /** Default: LF, CR or CRLF. */
  readonly delimiter?: string;
}

/** Longer strings would be allocated outside V8's young generation, which is slower. */
const PIECE_SIZE = 64 * 1024;

const filesNoted = perShell(() => new Set<string>());

function countLineEnds(pieces: Iterable<string>): number {
  let count = 0;
  let last = "";
  for (const piece of pieces) {
    count += piece.split(LINE_END).length - (last === "\r" && piece.startsWith("\n") ? 2 : 1);
    last = piece.at(-1) ?? last;
  }
  return count;
}

function* decoded(chunks: Iterable<Uint8Array>, decoder: Decoder): Generator<string> {
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE_SIZE) yield decoder.decode(chunk.subarray(at, at + PIECE_SIZE));
  }
}

/** Reads the file again from its start, because a split knows neither its line numbers nor what came before it. */
function noteMalformed({ path, fileLength }: FileSplit): void {
  if (filesNoted().has(path)) return;
  let before: string | undefined;
  const decoder = decoderFor("utf-8", (text) => (before ??= text));
  function* soundText(): Generator<string> {
    for (const piece of decoded(unpackRange(locate(path), 0, fileLength, fileLength), decoder)) {
      yield before ?? piece;
      if (before !== undefined) return;
    }
  }
  const line = countLineEnds(soundText()) + 1;
  filesNoted().add(path);
  note(
    `${path}, line ${line}: bytes that are not UTF-8 are read as \ufffd, as Spark reads them. ` +
      "If the file was saved on Windows, start sparklab with --encoding windows-1252.",
  );
}

/** Latin letters in UTF-16 have a zero in every other byte. */
function isUnmarkedUtf16([first, second, third]: Uint8Array): boolean {
  return (first === 0) === (third === 0) && (first === 0) !== (second === 0);
}

function encodingOf({ path, fileLength }: FileSplit, asked: string | undefined): string {
  const headLength = codecOf(path) ? fileLength : Math.min(3, fileLength);
  const [head = new Uint8Array()] = unpackRange(locate(path), 0, headLength, fileLength);
  const marked = sniffEncoding(head);
  if (marked?.startsWith("utf-16") && !/^utf-?16/i.test(asked ?? "")) {
    note(`${path} is UTF-16. sparklab decodes it, but a real cluster would not: save it as UTF-8.`);
  }
  const known = marked ?? asked ?? environment().conf.get("sparklab.encoding");
  if (known === undefined && head.length >= 3 && isUnmarkedUtf16(head)) {
    const likely = head[0] === 0 ? "utf-16be" : "utf-16le";
    note(`${path} looks like UTF-16 with no byte-order mark. If so, use --encoding ${likely}.`);
  }
  return known ?? "utf-8";
}

/** Yields the text through its first terminator, and returns what is left of the piece in which that ends. */
function* throughTerminator(pieces: Iterator<string>, delimiter: string | undefined): Generator<string, string> {
  const overlap = delimiter === undefined ? 1 : delimiter.length - 1;
  let text = "";
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    text += next.value;
    const terminator = delimiter ?? /\r\n|\n|\r(?!$)/.exec(text)?.[0];
    const found = terminator === undefined ? -1 : text.indexOf(terminator);
    const cut = found < 0 ? Math.max(0, text.length - overlap) : found + (terminator?.length ?? 0);
    yield text.slice(0, cut);
    text = text.slice(cut);
    if (found >= 0) return text;
  }
  yield text;
  return "";
}

function* textWithOverrun(split: FileSplit, { encoding: asked, delimiter }: TextOptions): Generator<string> {
  const { path, fileLength } = split;
  const file = locate(path);
  const encoding = encodingOf(split, asked);
  const unit = /^utf-?16/i.test(encoding) && !codecOf(path) ? 2 : 1;
  const align = (offset: number): number => Math.min(fileLength, Math.ceil(offset / unit) * unit);
  const [start, end] = [align(split.start), align(split.start + split.length)];
  const decoder = decoderFor(encoding, () => noteMalformed(split), start > 0);
  function* beyond(): Generator<string> {
    yield* decoded(unpackRange(file, end, fileLength, fileLength), decoder);
    yield decoder.finish();
  }
  yield* decoded(unpackRange(file, start, end, fileLength), decoder);
  yield* throughTerminator(beyond(), delimiter);
}

/** The split's whole records with their terminators, in pieces that may be cut anywhere. */
export function* splitText(split: FileSplit, options: TextOptions = {}): Generator<string> {
  const pieces = textWithOverrun(split, options);
  if (split.start === 0) {
    let next = pieces.next();
    while (next.value === "") next = pieces.next();
    if (!next.done) yield next.value.replace(/^\ufeff/, "");
  } else {
    const skipped = throughTerminator(pieces, options.delimiter);
    let next = skipped.next();
    while (!next.done) next = skipped.next();
    yield next.value;
  }
  yield* pieces;
}

export function readWholeText(split: FileSplit, options: TextOptions = {}): string {
  return [...splitText(split, options)].join("");
}
