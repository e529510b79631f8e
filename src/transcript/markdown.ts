// Reads a handout as CommonMark. The library says where the code blocks are; the lines themselves come from the
// document, so that every exchange keeps its line number and its margin.
import MarkdownIt from "markdown-it";
import { type Exchange, type LineRange, type Mark, isBlank } from "./exchange";
import { exchangesIn } from "./prompts";

interface Block {
  /** With its fences. */
  readonly whole: LineRange;
  readonly start: number;
  /** Its lines, without the indentation and quotation marks that are Markdown's. */
  readonly content: readonly string[];
  readonly language: string;
  readonly mark?: Mark;
}

const MARKS: readonly Mark[] = ["skip", "hidden", "fail"];
const SCALA = /^(?:language-|lang-)?(?:scala|spark|spark-shell)$/;
const MARK_COMMENT = /^\s*<!--\s*sparklab:(.*?)-->\s*$/;
const BANNER = /^\s*(?:Welcome to\b|Spark (?:context|session) |Type :help for )/;

const parser = new MarkdownIt("commonmark").disable(["inline"]);

function blocksIn(lines: readonly string[], offset: number, inComment = false): Block[] {
  const blocks: Block[] = [];
  let marksAbove = "";
  for (const { type, map, info, content } of parser.parse(lines.join("\n"), {})) {
    if (!map) continue;
    const [start, end] = map;
    if (type === "fence" || type === "code_block") {
      const label = info.trim().toLowerCase();
      const [language, ...labels] = label.split(/[\s,:{}]+/);
      const words = [language, ...labels, ...marksAbove.split(/\s+/)];
      blocks.push({
        whole: { start: offset + start, end: offset + end },
        start: offset + start + (type === "fence" ? 1 : 0),
        content: content === "" ? [] : content.replace(/\n$/, "").split("\n"),
        language,
        mark: MARKS.find((mark) => words.includes(mark)),
      });
    } else if (type === "html_block" && !inComment && /^\s*<!--/.test(content)) {
      blocks.push(...blocksIn(lines.slice(start + 1, end), offset + start + 1, true));
    }
    marksAbove = MARK_COMMENT.exec(content)?.[1] ?? "";
  }
  return blocks;
}

function exchangesInBlock(block: Block, document: readonly string[], loose: boolean): Exchange[] {
  const { start, content, language, mark } = block;
  const lines = document.slice(start, start + content.length);
  const exchanges = exchangesIn({ lines, start, extent: "block", handout: true, loose });

  const code = content.slice(0, exchanges.length > 0 ? exchanges[0].line - start : undefined);
  const firstLine = code.findIndex((line) => !isBlank(line));
  const labelled = SCALA.test(language);
  if (firstLine >= 0 && (labelled || language === "") && !code.some((line) => BANNER.test(line))) {
    exchanges.unshift({ kind: "code", line: start + firstLine, code: code.slice(firstLine).join("\n"), labelled });
  }
  return exchanges.map((exchange) => ({ ...exchange, mark }));
}

export function readMarkdown(lines: readonly string[], loose: boolean): Exchange[] {
  const inProse = (start: number, end: number): Exchange[] =>
    exchangesIn({ lines: lines.slice(start, end), start, extent: "prose", handout: true, loose });

  const passages: Exchange[][] = [];
  let read = 0;
  // CommonMark knows only plain spaces as indentation, and text from a web page is often indented with no-break ones.
  const plainlyIndented = lines.map((line) => line.replace(/^[ \u00a0]+/, (indent) => " ".repeat(indent.length)));
  for (const block of blocksIn(loose ? plainlyIndented : lines, 0)) {
    passages.push(inProse(read, block.whole.start), exchangesInBlock(block, lines, loose));
    read = block.whole.end;
  }
  return [...passages, inProse(read, lines.length)].flat();
}
