// SET and RESET, and the settings that a statement's text names.
import { environment } from "../../../runtime/environment";
import type { StatementOf } from "../../parser/statement";
import type { LogicalPlan } from "../../plans/logical-plan";
import type { SqlSession } from "../session-catalog";
import { result } from "./result";

export function set({ conf }: SqlSession, { key, value }: StatementOf<"set">): LogicalPlan {
  if (key !== undefined && value !== undefined) conf.change(key.replace(/^hivevar:/, ""), value);
  const keys = key === undefined ? [...conf.getAll().keys()].sort() : [key];
  const rows = keys.map((each) => [each, value ?? conf.get(each.replace(/^hivevar:/, "")) ?? "<undefined>"]);
  return result(["key", "value"], rows);
}

export function reset({ conf, context }: SqlSession, { key }: StatementOf<"reset">): void {
  for (const each of key === undefined ? [...conf.getAll().keys()] : [key]) {
    const initial = context.settings.get(each);
    if (initial === undefined) conf.unset(each);
    else if (initial !== conf.get(each)) conf.set(each, initial);
  }
}

/** `${name}` is a setting's value, or nothing if there is no such setting. */
export function substituted(text: string, { conf }: SqlSession): string {
  return text.replace(/\$\{(?:(\w+):)?(\S+?)\}/g, (written, prefix: string | undefined, name: string) => {
    if (prefix === "env") {
      return Object.hasOwn(environment().variables, name) ? (environment().variables[name] ?? written) : written;
    }
    return ["spark", "sparkconf", "hivevar", "hiveconf", undefined].includes(prefix) ? (conf.get(name) ?? "") : written;
  });
}
