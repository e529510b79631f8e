// A signature is a string that is equal for two expressions, or two plans, that compute the same thing.
import { ScalaObject } from "../../runtime/scala-object";
import type { Expression } from "./expression";
import type { LogicalPlan } from "./logical-plan";

const COSMETIC = new Set(["origin", "qualifier", "metadata", "nullable", "dataset", "hidden", "lateral"]);
const BY_IDENTITY = new Set(["source", "rows", "user", "transform"]);
const COMMUTATIVE = new Set(["+", "*", "=", "<=>", "and", "or"]);

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, ++lastIdentity);
  return identities.get(value) as number;
}

class Signer {
  private readonly renumbered = new Map<number, number>();

  /** In a plan all ids are its own, and count only by their order. In an expression, only its lambdas' are. */
  constructor(private readonly ownsColumns: boolean) {}

  sign(value: unknown): string {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value !== "object" || value === null || value instanceof ScalaObject) return String(value);
    if (Array.isArray(value)) return `[${value.map((item) => this.sign(item)).join()}]`;
    return this.node(value as Expression | LogicalPlan);
  }

  private own(id: number): string {
    if (!this.renumbered.has(id)) this.renumbered.set(id, this.renumbered.size);
    return `@${this.renumbered.get(id)}`;
  }

  private node(node: Expression | LogicalPlan): string {
    switch (node.kind) {
      case "attribute":
        return this.ownsColumns ? this.own(node.id) : `#${node.id}`;
      case "lambdaVariable":
        return this.own(node.id);
      case "alias":
        return this.sign(node.child) + (this.ownsColumns ? this.own(node.id) : "");
      case "subqueryAlias":
      case "hint":
        return this.sign(node.child);
      case "cast":
        return `cast(${this.sign(node.child)},${this.sign(node.type)},${node.mode === "try"})`;
      case "call": {
        if (!COMMUTATIVE.has(node.name)) break;
        const operands = node.args.map((arg) => this.sign(arg));
        return `${node.name}(${operands.sort().join()})`;
      }
    }
    const fields = Object.entries(node).filter(
      ([key, value]) => !COSMETIC.has(key) && value !== undefined && value !== false,
    );
    fields.sort(([a], [b]) => (a < b ? -1 : 1));
    const signed = fields.map(
      ([key, value]) => `${key}:${BY_IDENTITY.has(key) ? identityOf(value as object) : this.sign(value)}`,
    );
    return `{${signed.join()}}`;
  }
}

const signatures = new WeakMap<object, string>();

function remembered(node: object, ownsColumns: boolean): string {
  let signature = signatures.get(node);
  if (signature === undefined) signatures.set(node, (signature = new Signer(ownsColumns).sign(node)));
  return signature;
}

export function signatureOf(expression: Expression): string {
  return remembered(expression, false);
}

export function planSignatureOf(plan: LogicalPlan): string {
  return remembered(plan, true);
}

export function sameExpression(a: Expression, b: Expression): boolean {
  return a === b || signatureOf(a) === signatureOf(b);
}

export function distinctExpressions<E extends Expression>(expressions: readonly E[]): E[] {
  const seen = new Set<string>();
  return expressions.filter((item) => !seen.has(signatureOf(item)) && seen.add(signatureOf(item)));
}
