// The command lines of a handout. Only `hadoop fs` and its aliases ever run, and never through a command shell.

/** `$ `, `[me@host ~]$ `, `me@host:~/lab# `, `(base) me@mac lab % `, `bash-4.1$ ` and `C:\lab> `. */
const SHELL_PROMPT =
  /^[\s>]*(?:\([\w.-]+\)\s)?(?:\$\s+|\[[\w.-]+@[^\]]*\]\s?[$#]\s*|[\w.-]+@[\w.-]+[: ][^\s$#%]*\s?[$#%]\s+|[\w.-]+:\S+ [\w.-]+\$\s+|-?(?:ba|z)?sh-[\d.]+[$#]\s+|(?:PS )?[A-Z]:\\[^>]*>\s*)(?=[A-Za-z./~$])/;
const FS_COMMAND = /^(?:\S*\/)?(?:hadoop\s+d?fs|hdfs\s+dfs|sparklab\s+fs)\s+(?=[-–][A-Za-z])/;
/** What any prompt ends with. Before a file system command, that is enough to tell. */
const ANY_PROMPT = /^[\s>]*\S*[$#%>❯]\s*(?=(?:\S*\/)?(?:hadoop|hdfs|sparklab)\s)/;
const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;

/** The command on a line. In a code block, a file system command needs no prompt. */
export function commandOf(line: string, inCodeBlock: boolean): string | undefined {
  if (SHELL_PROMPT.test(line)) return line.replace(SHELL_PROMPT, "").trim();
  const isHeading = /^\s*#+\s/.test(line) && !inCodeBlock;
  if (isHeading || !(inCodeBlock || ANY_PROMPT.test(line))) return undefined;
  const command = line.replace(ANY_PROMPT, "").trim();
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
