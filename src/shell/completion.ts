// What Tab offers: a colon command, a member by static type, a name in scope, or inside a string a column or a path.
import { scan } from "../compiler/syntax/scanner";
import { lookUpTerm } from "../compiler/typer/lookup";
import { isClass } from "../compiler/typer/type-maps";
import type { Dataset } from "../library/spark/sql/dataset";
import { COMMANDS } from "./commands";
import { entriesOf } from "./folders";
import type { Interpreter } from "./interpreter";
import { membersAfter, namesAfter } from "./names-in-reach";
import type { Completion } from "./shell";

function offering(text: string, prefix: string, names: readonly string[]): Completion {
  return {
    start: text.length - prefix.length,
    candidates: [...new Set(names)].filter((name) => name.startsWith(prefix)).sort(),
  };
}

export function complete(interpreter: Interpreter, text: string): Completion {
  const command = /^\s*:(\w*)$/.exec(text);
  if (command) {
    return offering(
      text,
      command[1],
      COMMANDS.map(({ name }) => name),
    );
  }
  const file = /^\s*:(?:load|paste|save)\s+(\S*)$/.exec(text);
  if (file) return paths(text, file[1], true);

  const code = text
    .replace(/^\s*:\w+(?:\s+--html\s+\S+)?/, "")
    .replace(/^\s*(?=\.\D|\.$)/, interpreter.latestName ?? "");
  const unclosed = scan(code).errors.find(({ message }) => message === "unclosed string literal");
  if (unclosed) {
    const typed = code.slice(unclosed.pos + 1);
    const columns = offering(text, /\w*$/.exec(typed)?.[0] ?? "", columnsIn(interpreter, code.slice(0, unclosed.pos)));
    return columns.candidates.length > 0 ? columns : paths(text, typed);
  }
  const prefix = /[\p{L}\w]*$/u.exec(code)?.[0] ?? "";
  const before = code.slice(0, code.length - prefix.length);
  const names = (before.endsWith(".") ? membersAfter : namesAfter)(interpreter.compiler, before);
  return offering(
    text,
    prefix,
    names.filter((name) => /^[\p{L}_]/u.test(name)),
  );
}

/** The columns of each DataFrame that the text names. Nothing is run: their schemas are already known. */
function columnsIn({ compiler }: Interpreter, code: string): string[] {
  return scan(code).tokens.flatMap(({ kind, text }) => {
    const [symbol] = (kind === "identifier" && lookUpTerm(compiler.context(), text)?.found) || [];
    const isFrame =
      symbol &&
      compiler.isEarlierDefinition(symbol) &&
      symbol.kind !== "def" &&
      !symbol.is("lazy") &&
      isClass(symbol.info, "org.apache.spark.sql.Dataset");
    return isFrame ? ((compiler.valueOf(symbol) as Dataset | null)?.schema.fields.map(({ name }) => name) ?? []) : [];
  });
}

function paths(text: string, typed: string, isLocal = false): Completion {
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  return offering(text, typed.slice(folder.length), entriesOf(folder, isLocal));
}
