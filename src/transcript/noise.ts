// What Spark itself does not repeat from one run to the next, or nobody could predict. Even an exact replay ignores it.

export type Rewrite = readonly [pattern: RegExp, replacement: string];

const NOISE: readonly Rewrite[] = [
  [/^(?:<console>|<pastie>):\d+: warning: [^]*?\n *\^\n/gm, ""],
  [/^warning: .*\n/gm, ""],
  [/(<console>|<pastie>|\.scala):\d+/g, "$1:N"],
  [/(?<![\w.$])[\w.$]*\$Lambda\$[\w/]+@[0-9a-f]+|<function\d+>/g, "<function>"],
  [/@[0-9a-f]{4,8}\b/g, "@HASH"],
  [/\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/g, "UUID"],
  [/^Time: \d+ ms$/gm, "Time: N ms"],
  [/\blocal-\d{13}\b/g, "local-N"],
  [/(?<=\w)#\d+L?\b/g, "#N"],
  [/(?<=Accumulator\(id: |Broadcast\(|\$anon\$|\$ires)\d+/g, "N"],
  [/org\.apache\.hadoop\.hive\.ql\.io\.ProxyLocalFileSystem/g, "org.apache.hadoop.fs.LocalFileSystem"],
  [/Task \d+ in stage .*? executor driver\): /g, "TASK: "],
  [/org\.apache\.spark\.sql\.catalyst\.ExtendedAnalysisException/g, "org.apache.spark.sql.AnalysisException"],
  // The plan that follows an analysis error.
  [/(^org\.apache\.spark\.sql\.AnalysisException: [^]*?;)\n[^]*/m, "$1"],
];

export const RDD_IDS: Rewrite = [/(?<=RDD\[)\d+(?=\])/g, "N"];
export const RES_NUMBERS: Rewrite = [/(?<=\bres)\d+/g, "N"];

const FRAME = /^(?:[ \t]+at \S.*\)|[ \t]+\.\.\. \d+ (?:elided|more))$/m;
const ERROR = /^(?:<console>|<pastie>):N: error: |^(?:[\w$]+\.)*[\w$]*(?:Exception|Error)\b(?::|$)/m;
const USES_HIDDEN_RDDS =
  /\bspark\b\s*\.(?!sparkContext|version|rdd|storage|util|[A-Z_{])|\btoD[FS]\b|\bsql\(|sqlContext|StreamingContext/;

export function rewrite(text: string, rewrites: readonly Rewrite[]): string {
  return rewrites.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

/** Replaces everything from the first stack frame on. */
export function withoutFrames(reply: string, replacement: string): string {
  const frame = FRAME.exec(reply);
  return frame ? reply.slice(0, frame.index) + replacement : reply;
}

export function withoutNoise(reply: string, counters: readonly Rewrite[] = []): string {
  const text = rewrite(withoutFrames(reply, ""), [...NOISE, ...counters]);
  return ERROR.test(text) ? text.trimEnd() : text;
}

/** SQL and streaming use up RDD ids that nobody can predict. */
export function usesHiddenRdds(input: string): boolean {
  return USES_HIDDEN_RDDS.test(input);
}
