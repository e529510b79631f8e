// Which names could stand at the end of an unfinished text. The text is closed around a placeholder name and typed, and
// the typer says what it had in hand when it failed to find that name. So a lambda's parameters count, with their types.
import type { Compiler } from "../compiler/compiler";
import { parse } from "../compiler/syntax/parser";
import { scan } from "../compiler/syntax/scanner";
import type { Context } from "../compiler/typer/context";
import { conversionsOf } from "../compiler/typer/implicits";
import { isPrivate, memberNames, membersNamed } from "../compiler/typer/members";
import { classOf } from "../compiler/typer/type-maps";
import type { Typed } from "../compiler/typer/typed-trees";
import type { Type } from "../compiler/typer/types";

const PLACEHOLDER = "$cursor";
const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

function closed(text: string): string {
  const open: string[] = [];
  for (const { kind } of scan(text).tokens) {
    if (CLOSERS.has(kind)) open.unshift(CLOSERS.get(kind) as string);
    else if (kind === open[0]) open.shift();
  }
  return text + open.join("");
}

function isOffered(name: string): boolean {
  return !name.includes("$") && name !== "this" && name !== "_root_";
}

function publicNames(type: Type): string[] {
  const isPackage = classOf(type)?.kind === "package";
  return memberNames(type).filter(
    (name) => isOffered(name) && (isPackage || !membersNamed(type, name).slice(0, 1).some(isPrivate)),
  );
}

function atPlaceholder(compiler: Compiler, before: string): { cx: Context; receiver?: Typed } | undefined {
  let found: { cx: Context; receiver?: Typed } | undefined;
  const { stats } = parse(closed(before + PLACEHOLDER));
  compiler.check(stats, (cx, name, receiver) => {
    if (name === PLACEHOLDER) found ??= { cx, receiver };
  });
  return found;
}

/** The members of whatever stands before the dot that ends `before`, with those that conversions add. */
export function membersAfter(compiler: Compiler, before: string): string[] {
  const { cx, receiver } = atPlaceholder(compiler, before) ?? {};
  if (!cx || !receiver) return [];
  const types = classOf(receiver.type)?.kind === "package" ? [] : conversionsOf(cx, receiver);
  return [...new Set([receiver.type, ...types].flatMap(publicNames))];
}

export function namesInScope(cx: Context): string[] {
  const names: string[][] = [];
  for (let link = cx.bindings; link; link = link.outer) {
    const { scope, cls, imported } = link;
    names.push((scope ?? cls?.declarations)?.names() ?? []);
    for (const { name, rename } of imported?.selectors ?? []) {
      names.push(name === "_" && imported ? memberNames(imported.qualifier().type) : [rename ?? name]);
    }
  }
  return [...new Set(names.flat())].filter(isOffered);
}

export function namesAfter(compiler: Compiler, before: string): string[] {
  return namesInScope(atPlaceholder(compiler, before)?.cx ?? compiler.context());
}
