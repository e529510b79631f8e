// Replays a document's exchanges in one shell, and judges each.
import type { Reply, Shell } from "../shell/shell";
import { type Comparison, matches } from "./comparison";
import { DocumentError, type Edit, type Format, linesOf, readExchanges } from "./document";
import {
  type CodeExchange,
  type CommandExchange,
  type Exchange,
  type Expectation,
  type TypedExchange,
  inputOf,
  isBlank,
  readingsOf,
  withoutClosingBlanks,
} from "./exchange";
import { withPlainTypography } from "./loose-text";
import { RDD_IDS, RES_NUMBERS, usesHiddenRdds, withoutFrames } from "./noise";
import { ALL_FIXED, ALL_FREE, OrderMemory } from "./order";
import type { FixedOrder } from "./reply-shape";
import { fsArgumentsOf } from "./shell-command";
import { typeExchange } from "./typing";

/** What a document is replayed against. */
export interface Subject {
  readonly shell: Shell;
  /** The working folder, which replies write as `<cwd>`. */
  readonly cwd: string;
  /** Whether replies say if their order is promised. */
  readonly reportsOrder: boolean;
  /** Runs `hadoop fs`. Its reply holds its errors too, as a terminal would show them. */
  fs(args: readonly string[]): Reply;
}

export interface ReplayOptions {
  readonly format: Format;
  readonly loose: boolean;
  /** Whether the edits will be written. A counter that is off has to be mended then, not forgiven. */
  readonly update: boolean;
}

export interface ExchangeResult {
  /** The line of the document where the exchange starts, counting from 1. */
  readonly line: number;
  readonly input: string;
  readonly status: "passed" | "failed" | "skipped";
  /** Why it was skipped, or why it failed if not for its reply. */
  readonly reason?: string;
  /** For a failure: the expected reply, and the same mended to match. Lines that match are equal in both. */
  readonly expected?: readonly string[];
  readonly actual?: readonly string[];
  /** The change to the document that would make it pass. */
  readonly edit?: Edit;
}

type Verdict = Omit<ExchangeResult, "line" | "input">;

export const SKIP_REASONS = {
  command: "not a `hadoop fs` command",
  marked: "marked to be skipped",
  prose: "an unlabelled block that is not Scala",
} as const;

const PASSED: Verdict = { status: "passed" };
const ORDER_FREE = /\/\/\s*any[ -]order\s*$/m;
const NOT_CODE = /^(?:\/\/.*|:q(?:uit)?)?$/;
const DEFINITION =
  /^\s*(?:(?:lazy|implicit|case|sealed|abstract|final)\s+)*(?:val|var|def|class|object|trait|type|import)\s/;
const ECHO = /^\s*(?:va[lr] )?\S+: .* = /;
const RES_NAME = /^ *(?:val )?(res\d+): /m;

/** A reply as a transcript stores it. */
export function storedReply(text: string, cwd: string): string {
  return withoutFrames(text, "  ... 47 elided\n").replaceAll(cwd, "<cwd>");
}

class Replay {
  private readonly orders: OrderMemory;
  /** The handout's `resN` names, where this run numbers them differently. */
  private readonly renumbered = new Map<string, string>();
  private hiddenRdds = false;
  /** After one miss the counters may be off, and that is not a second fault. */
  private missed = false;
  private hasQuit = false;

  constructor(
    private readonly subject: Subject,
    private readonly options: ReplayOptions,
  ) {
    this.orders = new OrderMemory(subject.reportsOrder);
  }

  /** There is no verdict on a comment, or on a hidden exchange that goes well. */
  async judge(exchange: Exchange): Promise<Verdict | undefined> {
    if (exchange.mark === "skip") return { status: "skipped", reason: SKIP_REASONS.marked };
    if (exchange.kind === "command") return this.judgeCommand(exchange);
    const input = inputOf(exchange);
    if (NOT_CODE.test(input.trim())) return undefined;
    if (this.hasQuit) return { status: "failed", reason: "the shell has quit" };
    this.hiddenRdds ||= usesHiddenRdds(input);
    const verdict = exchange.kind === "code" ? await this.judgeCode(exchange) : await this.judgeTyped(exchange);
    this.missed ||= verdict.status === "failed" && !this.options.update;
    return exchange.mark === "hidden" && verdict.status === "passed" ? undefined : verdict;
  }

  private readonly repair = (code: string): string =>
    withPlainTypography(code).replace(/\bres\d+\b/g, (name) => this.renumbered.get(name) ?? name);

  private async judgeCode({ code, labelled, mark }: CodeExchange): Promise<Verdict> {
    const reply = await this.subject.shell.paste(this.options.loose ? this.repair(code) : code);
    this.noteReply(code, reply);
    const isScala = labelled || (reply.outcome !== "syntax-error" && reply.outcome !== "compile-error");
    if (!isScala && !mark) return { status: "skipped", reason: SKIP_REASONS.prose };
    return this.judgeOutcome(reply, mark === "fail");
  }

  private async judgeTyped(exchange: TypedExchange): Promise<Verdict> {
    const { loose } = this.options;
    const { reply, borrowed } = await typeExchange(this.subject.shell, exchange, loose ? this.repair : undefined);
    const { start, lines } = exchange.expected;
    const expected = { ...exchange.expected, start: start + borrowed, lines: lines.slice(borrowed) };
    const input = [inputOf(exchange), ...lines.slice(0, borrowed)].join("\n");
    const order = this.noteReply(input, reply);

    const [theirs, ours] = [expected.lines.join("\n"), reply.text].map((text) => RES_NAME.exec(text)?.[1]);
    if (theirs && ours) this.renumbered.set(theirs, ours);

    const showsNoReply = readingsOf(expected)[0].every(isBlank);
    if (exchange.mark === "hidden" || reply.outcome === "interrupted") return this.judgeOutcome(reply, false);
    if (exchange.mark === "fail" && showsNoReply) return this.judgeOutcome(reply, true);
    // Handouts often leave out the echo of a definition, which holds no result.
    const mayOmitReply = loose && DEFINITION.test(input) && reply.outcome === "ok";
    if (mayOmitReply && showsNoReply && !expected.lines.some((line) => ECHO.test(line))) return PASSED;
    if (ORDER_FREE.test(input)) return this.judgeReply(expected, reply.text, ALL_FREE);
    return this.judgeReply(expected, reply.text, loose ? order : ALL_FIXED);
  }

  private judgeCommand({ command, expected, mark }: CommandExchange): Verdict | undefined {
    const args = fsArgumentsOf(this.options.loose ? withPlainTypography(command) : command);
    if (!args) return { status: "skipped", reason: SKIP_REASONS.command };
    const reply = this.subject.fs(args);
    if (mark === "hidden" && reply.outcome === "ok") return undefined;
    const showsNoReply = readingsOf(expected).at(-1)!.length === 0;
    if (mark === "hidden" || (showsNoReply && (mark || this.options.loose))) {
      return this.judgeOutcome(reply, mark === "fail");
    }
    // Which record lands where in a saved file is the shuffle's choice, and a command cannot tell that there was none.
    const readsParts = this.options.loose && args.some((arg) => /part-|\*/.test(arg));
    return this.judgeReply(expected, reply.text, readsParts ? ALL_FREE : ALL_FIXED);
  }

  private noteReply(input: string, reply: Reply): FixedOrder {
    this.hasQuit ||= reply.outcome === "quit";
    return this.orders.orderOf(input, reply);
  }

  private judgeOutcome({ outcome, text }: Reply, shouldFail: boolean): Verdict {
    if (outcome === "interrupted") return { status: "failed", reason: "this code was stopped before its end" };
    const failed = outcome !== "ok" && outcome !== "quit";
    // A refusal or a fault is sparklab's failure, and not the one that the author meant.
    if (failed === shouldFail && outcome !== "refused" && outcome !== "fault") return PASSED;
    const reason = failed ? "this code fails" : "this code is marked to fail, but it ran";
    return { status: "failed", reason, expected: [], actual: linesOf(storedReply(text, this.subject.cwd)) };
  }

  private judgeReply(expectation: Expectation, text: string, order: FixedOrder): Verdict {
    const { loose, format } = this.options;
    const { start, extent, margin } = expectation;
    const counters = [...(this.missed || this.hiddenRdds ? [RDD_IDS] : []), ...(this.missed ? [RES_NUMBERS] : [])];
    const how: Comparison = { loose, order, counters };
    // The newline that comes before the next prompt ends the last line of the reply, or makes a blank one.
    const printed = linesOf(`${storedReply(text, this.subject.cwd)}\n`);
    const actual = extent === "transcript" ? printed : withoutClosingBlanks(printed);
    const readings = readingsOf(expectation);
    if (readings.some((reading) => matches(reading, actual, how))) return PASSED;

    const { escapeReply, nearestReading, revise } = require("./revision") as typeof import("./revision");
    const expected = nearestReading(readings, actual, how);
    const revised = revise(expected, actual, how);
    const lines = escapeReply(revised, expectation, loose || format === "markdown");
    const indented = lines.map((line) => (line === "" ? margin.trimEnd() : margin + line));
    return {
      status: "failed",
      expected,
      actual: revised,
      edit: { start, end: start + expected.length, lines: indented },
    };
  }
}

/** What would make the failed exchanges pass. */
export function editsOf(results: readonly ExchangeResult[]): Edit[] {
  return results.flatMap(({ edit }) => edit ?? []);
}

/** The exchanges of a document that has to have some. */
export function exchangesToReplay(text: string, { format, loose }: ReplayOptions): Exchange[] {
  const exchanges = readExchanges(text, format, loose);
  if (exchanges.length === 0) throw new DocumentError("it has no exchange: no `scala>` prompt, and no block of Scala");
  return exchanges;
}

export async function* replayExchanges(
  exchanges: readonly Exchange[],
  subject: Subject,
  options: ReplayOptions,
): AsyncGenerator<ExchangeResult> {
  const replay = new Replay(subject, options);
  for (const exchange of exchanges) {
    const verdict = await replay.judge(exchange);
    if (verdict) yield { line: exchange.line + 1, input: inputOf(exchange), ...verdict };
  }
}
