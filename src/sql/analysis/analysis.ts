import type { SessionContext } from "../functions/entry";
import type { Attribute, Expression, WindowSpec } from "../plans/expression";
import type { LogicalPlan } from "../plans/logical-plan";
import type { Session } from "../session";
import type { Scope } from "./scope";

/** The query around a subquery, and the columns of it that the subquery has read so far. */
export interface Enclosing {
  readonly scope: Scope;
  readonly read: Attribute[];
}

/** What a rule knows of its surroundings, and its way back into the analyser. */
export interface Analysis {
  readonly session: Session;
  readonly context: SessionContext;
  /** The definitions of enclosing WITH clauses, innermost first. */
  readonly definitions: readonly { readonly name: string; readonly plan: LogicalPlan }[];
  readonly windows: ReadonlyMap<string, WindowSpec>;
  readonly enclosing?: Enclosing;
  plan(plan: LogicalPlan): LogicalPlan;
  expression(expression: Expression, scope: Scope): Expression;
  within(changes: Partial<Pick<Analysis, "definitions" | "windows" | "enclosing">>): Analysis;
}
