// What the shell says about each definition that an input made.
import type { Compiler } from "../compiler/compiler";
import { encodeName } from "../compiler/syntax/names";
import { type Import, type Statement, pathText } from "../compiler/syntax/trees";
import type { Scope } from "../compiler/typer/scope";
import type { TermSymbol } from "../compiler/typer/symbols";
import { isClass } from "../compiler/typer/type-maps";
import { typeText } from "../compiler/typer/type-text";
import { replStringOf } from "../runtime/collection/repl-string";

export const MAX_REPLY_LENGTH = 800;

export interface Echoed {
  readonly trees: readonly Statement[];
  readonly scope: Scope;
  readonly compiler: Compiler;
  /** The name that the shell gave the input's last expression. */
  readonly resultName?: string;
  /** For each assignment, the value that reads its target back. */
  readonly readBacks: ReadonlyMap<Statement, string>;
}

export function echoOf(input: Echoed): string {
  const lines = input.trees.flatMap((tree) => echoOfStatement(input, tree) ?? []);
  return lines.map((line) => `${cleaned(line)}\n`).join("");
}

/** No spaces at the end of a line, and `?` for each control character that is neither white space nor an escape. */
function cleaned(text: string): string {
  return text
    .replace(/[ \t]+(?=\n|$)/g, "")
    .replace(/\p{Cc}/gu, (char) => (/\s/.test(char) || (char >= "\x1b" && char <= "\x1f") ? char : "?"));
}

/** spark-shell cuts all that it echoes for one input, taken together. */
export function truncated(echo: string, limit = MAX_REPLY_LENGTH): string {
  return limit > 0 && echo.trimEnd().length > limit ? `${echo.slice(0, limit - 3)}...\n` : echo;
}

function echoOfStatement(input: Echoed, tree: Statement): string | undefined {
  const { scope } = input;
  switch (tree.kind) {
    case "Import":
      return importText(tree);
    case "ClassDef":
      return `defined ${tree.isTrait ? "trait" : "class"} ${tree.name}`;
    case "ModuleDef":
      return `defined object ${tree.name}`;
    case "TypeDef":
      return `defined type alias ${tree.name}`;
    case "Assign": {
      const readBack = input.readBacks.get(tree);
      return readBack && valueText(input, pathText(tree.target), scope.terms(readBack)[0]);
    }
    case "DefDef":
    case "ValDef": {
      const symbol = scope.terms(tree.name).find(({ pos }) => pos === tree.pos);
      if (!symbol || symbol.is("synthetic") || symbol.is("private")) return undefined;
      if (tree.kind === "DefDef") {
        const overloads = scope.terms(tree.name).map(({ info }) => typeText(info));
        return `${encodeName(tree.name)}: ${overloads.join(" <and> ")}`;
      }
      return tree.name === input.resultName && isClass(symbol.info, "scala.Unit")
        ? undefined
        : valueText(input, tree.name, symbol);
    }
    default:
      return undefined;
  }
}

function valueText({ compiler }: Echoed, name: string, symbol: TermSymbol): string {
  const text = symbol.is("lazy") ? "<lazy>" : replStringOf(compiler.valueOf(symbol));
  return `${name}: ${typeText(symbol.info)} =${text.includes("\n") ? "\n" : " "}${text}`;
}

export function importText({ qualifier, selectors }: Import): string {
  const names = selectors.map(({ name, rename }) => (rename && rename !== name ? `${name}=>${rename}` : name));
  const isPlain = names.length === 1 && !names[0].includes("=>");
  return `import ${pathText(qualifier)}.${isPlain ? names[0] : `{${names.join(", ")}}`}`;
}
