// The command lines of a handout. Only `hadoop fs` and its aliases ever run, and never through a command shell.

const KNOWN_PROMPTS = [
  /\$\s/, // $
  /\[[\w.-]+@[^\]]*\]\s?[$#]/, // [me@host ~]$
  /[\w.-]+@[\w.-]+[: ][^\s$#%]*\s?[$#%]\s/, // me@host:~/lab# and me@mac lab %
  /[\w.-]+:\S+ [\w.-]+\$\s/, // mac:lab me$
  /-?(?:ba|z)?sh-[\d.]+[$#]\s/, // bash-4.1$
  /(?:PS )?[A-Z]:\\[^>]*>/, // C:\lab>
];
/** After a margin, and the name of a Python environment in brackets; before a command. */
const SHELL_PROMPT = new RegExp(
  String.raw`^[\s>]*(?:\([\w.-]+\)\s)?(?:${KNOWN_PROMPTS.map(({ source }) => source).join("|")})\s*(?=[A-Za-z./~$])`,
);
/** A prompt is looked for only at the start of a line, since the patterns backtrack and a line may be very long. */
const MAX_PROMPT_LENGTH = 200;
const FS_COMMAND = /^(?:\S*\/)?(?:hadoop\s+d?fs|hdfs\s+dfs|sparklab\s+fs)\s+(?=[-–][A-Za-z])/;
/** What any prompt ends with. Before a file system command, that is enough to tell. */
const ANY_PROMPT = /^[\s>]*(?:[^\s>]\S*)?[$#%>❯]\s*(?=(?:\S*\/)?(?:hadoop|hdfs|sparklab)\s)/;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** The command on a line. In a code block, a file system command needs no prompt. */
export function commandOf(line: string, inCodeBlock: boolean): string | undefined {
  const head = line.slice(0, MAX_PROMPT_LENGTH);
  const known = SHELL_PROMPT.exec(head)?.[0];
  if (known) return line.slice(known.length).trim();
  const prompt = ANY_PROMPT.exec(head)?.[0] ?? "";
  const isHeading = /^\s*#+\s/.test(head);
  if (!inCodeBlock && (isHeading || prompt === "")) return undefined;
  const command = line.slice(prompt.length).trim();
  return FS_COMMAND.test(command) ? command : undefined;
}

/** The arguments of a file system command, unless it is another command, or needs a shell to pipe or expand for it. */
export function fsArgumentsOf(command: string): string[] | undefined {
  if (!FS_COMMAND.test(command)) return undefined;
  const typed = command.replace(FS_COMMAND, "").replace(/(?<=^|\s)–/g, "-");
  const words = [...(typed.match(WORD) ?? [])];
  const comment = words.findIndex((word) => word.startsWith("#"));
  if (comment >= 0) words.length = comment;
  const needsShell = (word: string): boolean => /[|<>;&`$]/.test(word.replace(/'[^']*'|"[^"$`]*"/g, ""));
  return words.some(needsShell) ? undefined : words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
