import { type CastMode, canAnsiCast, canCast, canUpCast, castIsNullable, caster } from "../types/cast";
import { type DataType, isDatetime, isNumeric } from "../types/data-type";
import { sameWallClock, specialDate, specialTimestamp, zoneNamed } from "../types/datetime";
import type { Value } from "../types/value";
import { type Argument, type BoundScalar, type SessionContext, TypeMismatch } from "./entry";

export function isAnsi(session: SessionContext): boolean {
  return session.conf.get("spark.sql.ansi.enabled")?.toLowerCase() === "true";
}

function impossibleCast(from: DataType, to: DataType, mode: CastMode): TypeMismatch {
  const [source, target] = [`"${from.sql()}"`, `"${to.sql()}"`];
  const complaint = `cannot cast ${source} to ${target}`;
  const toDate = isNumeric(from) && to.kind === "date";
  if (mode !== "legacy" && (toDate || (from.kind === "date" && isNumeric(to)))) {
    const remedy = `you can use the functions \`${toDate ? "DATE_FROM_UNIX_DATE" : "UNIX_DATE"}\` instead.`;
    const reason = `${complaint}.\nTo convert values from ${source} to ${target}, ${remedy}`;
    return new TypeMismatch("CAST_WITH_FUNC_SUGGESTION", reason);
  }
  if (mode === "ansi" && canCast(from, to)) {
    const remedy = `you can set "spark.sql.ansi.enabled" as 'false'.`;
    const reason = `${complaint} with ANSI mode on.\nIf you have to cast ${source} to ${target}, ${remedy}`;
    return new TypeMismatch("CAST_WITH_CONF_SUGGESTION", reason);
  }
  return new TypeMismatch("CAST_WITHOUT_SUGGESTION", `${complaint}.`);
}

function specialDatetime({ constant }: Argument, to: DataType, { now, timeZone }: SessionContext): Value | undefined {
  if (typeof constant !== "string" || !isDatetime(to)) return undefined;
  if (to.kind === "date") return specialDate(constant, now, timeZone);
  if (to.kind === "timestamp") return specialTimestamp(constant, now, timeZone);
  return specialTimestamp(constant, sameWallClock(now, zoneNamed(timeZone), zoneNamed("UTC")), "UTC");
}

const WIDER: Partial<Record<DataType["kind"], readonly DataType["kind"][]>> = {
  byte: ["short", "int", "long", "double"],
  short: ["int", "long", "double"],
  int: ["long", "double"],
  float: ["double"],
};

function inlineCast(from: DataType, to: DataType): BoundScalar["inline"] {
  if (from.equals(to) || WIDER[from.kind]?.includes(to.kind)) return ([value]) => value;
  return from.kind === "long" && to.kind === "double" ? ([value]) => `Number(${value})` : undefined;
}

/** A plain `cast` follows the session's ANSI setting. Throws `TypeMismatch`. */
export function bindCast(
  argument: Argument,
  to: DataType,
  session: SessionContext,
  written: "cast" | "try" | "ansi" = "cast",
): BoundScalar {
  const from = argument.type;
  const mode = written === "cast" ? (isAnsi(session) ? "ansi" : "legacy") : written;
  if (!(mode === "legacy" ? canCast : canAnsiCast)(from, to)) throw impossibleCast(from, to, mode);
  const special = specialDatetime(argument, to, session);
  return {
    argumentTypes: [from],
    type: to,
    nullable: argument.nullable || castIsNullable(from, to) || (mode === "try" && !canUpCast(from, to)),
    passing: "strict",
    evaluate: special === undefined ? caster(from, to, session.timeZone, mode) : () => special,
    inline: inlineCast(from, to),
  };
}
