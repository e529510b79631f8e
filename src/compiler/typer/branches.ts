import { splice } from "../syntax/trees";
import type { Context } from "./context";
import { weakLub } from "./lub";
import type { Typed } from "./typed-trees";
import { type Type, isFullyDefined } from "./types";

/** The type of an `if`, a `match` or a `try`, and its branches made to fit it. */
export function joinBranches(
  cx: Context,
  branches: readonly Typed[],
  expected: Type,
): { type: Type; branches: readonly Typed[] } {
  if (isFullyDefined(expected)) return { type: expected, branches };
  const type = weakLub(branches.map((branch) => branch.type));
  const fitted = branches.map((branch) => {
    const fit = cx.attempt((quiet) => quiet.typed(splice(branch), type));
    return fit.succeeded ? fit.result : branch;
  });
  return { type, branches: fitted };
}
