// Typed trees to JavaScript. The code is what a person would write: `x => x._2 * 2` for `_._2 * 2`, with a box only where
// a Double, Long or Char crosses into generic code. A unit is the body of one function, whose parameters are all that it
// takes from outside: earlier definitions, library exports and runtime helpers.
import type { Library } from "../../runtime/outline";
import type { Constant } from "../syntax/trees";
import type { NumericName } from "../typer/definitions";
import type { ClassSymbol, TermSymbol } from "../typer/symbols";
import { isShortCircuit } from "../typer/tail-calls";
import { classOf, primitiveOf } from "../typer/type-maps";
import { typeText } from "../typer/type-text";
import { type Typed, type TypedStatement, booleanLiteral } from "../typer/typed-trees";
import { emitAssignment, emitCall } from "./calls";
import { ifInto, ifValue, matchInto, partialFunction, returnFrom, tailCall, tryInto, whileLoop } from "./control";
import { DISCARD, type Destination, type Emitter, type MethodState, assigning, returning } from "./emitter";
import { lambda } from "./functions";
import type { Value } from "./intrinsics";
import { Output, stringLiteral } from "./output";
import { selfOf } from "./paths";
import { concatenation, convertNumber } from "./primitives";
import { type Representation, boxClassName, erasedName, represent, representationOf } from "./representation";
import { fieldsRead, markFieldUse } from "./field-use";
import { unsharedVariables } from "./shared-variables";
import { emitStatements } from "./statements";
import { instanceTest } from "./type-tests";

export interface Unit {
  readonly parameters: readonly string[];
  /** Returns an object with each variable that the unit defines. */
  readonly body: string;
  /** The values of the parameters that are not earlier definitions. */
  readonly constants: ReadonlyMap<string, unknown>;
}

export function emitUnit(stats: readonly TypedStatement[], library: Library, isApplication: boolean): Unit {
  const emitter = new TreeEmitter(new Output(library), unsharedVariables(stats), fieldsRead(stats), isApplication);
  const { out } = emitter;
  const statements = out.block(() => out.add(`return { ${emitStatements(emitter, stats, true).join(", ")} };`));
  return {
    parameters: [...out.unit.captures],
    body: ['"use strict";', ...statements].join("\n"),
    constants: out.constants,
  };
}

function literalCode({ tag, value }: Constant): string {
  if (tag === "String") return stringLiteral(value);
  const isBig = tag === "Long" && !Number.isSafeInteger(Number(value));
  const text = Object.is(value, -0) ? "-0" : `${value}${isBig ? "n" : ""}`;
  return text.startsWith("-") ? `(${text})` : text;
}

class TreeEmitter implements Emitter {
  readonly methods = new Map<TermSymbol, MethodState>();
  selves: readonly ClassSymbol[] = [];
  depth = 0;

  constructor(
    readonly out: Output,
    private readonly unshared: ReadonlySet<TermSymbol>,
    readonly fieldsRead: ReadonlyMap<TermSymbol, readonly number[]>,
    readonly isApplication: boolean,
  ) {}

  isShared(variable: TermSymbol): boolean {
    return variable.kind === "var" && !this.unshared.has(variable);
  }

  value(tree: Typed, wanted: Representation): string {
    const { out } = this;
    switch (tree.kind) {
      case "Block":
        emitStatements(this, tree.stats);
        return this.value(tree.result, wanted);
      case "If":
        return ifValue(this, tree, wanted);
      case "Retype":
        return this.value(tree.value, wanted);
      case "Match":
      case "Try": {
        const result = out.temporary();
        out.add(`let ${result};`);
        this.into(tree, assigning(result, wanted));
        return result;
      }
      case "Assign":
      case "While":
      case "Throw":
      case "Return":
        this.into(tree, DISCARD);
        return "undefined";
      default: {
        const { code, representation } = this.expression(tree);
        return represent(out, code, representation, wanted);
      }
    }
  }

  into(tree: Typed, destination: Destination): void {
    const { out } = this;
    switch (tree.kind) {
      case "Block":
        emitStatements(this, tree.stats);
        return this.into(tree.result, destination);
      case "If":
        return ifInto(this, tree, destination);
      case "Match":
        return matchInto(this, tree, destination);
      case "Try":
        return tryInto(this, tree, destination);
      case "Throw":
        return out.add(`throw ${this.value(tree.value, "boxed")};`);
      case "Return":
        return returnFrom(this, this.methods.get(tree.method) as MethodState, tree.value);
      case "Assign":
        out.add(emitAssignment(this, tree.target, tree.value));
        return this.deliver("undefined", destination);
      case "While":
        whileLoop(this, tree);
        return this.deliver("undefined", destination);
      case "Call":
        if (destination.returns && this.jumps(tree, destination)) return;
    }
    this.deliver(this.value(tree, destination.representation), destination);
  }

  private deliver(code: string, destination: Destination): void {
    if (destination !== DISCARD || code !== "undefined") this.out.add(destination.statement(code));
  }

  /** Writes a call in tail position as a jump, if it is one or ends in one. */
  private jumps(call: Extract<Typed, { kind: "Call" }>, destination: Destination): boolean {
    const method = this.methods.get(call.symbol);
    if (method?.tailCalls.has(call)) tailCall(this, call, method);
    else if (isShortCircuit(call) && [...this.methods.values()].some(({ tailCalls }) => tailCalls.size > 0)) {
      const branches = [call.args[0] as Typed, booleanLiteral(call.symbol.name === "||", call.pos)];
      const [thenBranch, elseBranch] = call.symbol.name === "&&" ? branches : branches.reverse();
      ifInto(
        this,
        { kind: "If", pos: call.pos, type: call.type, condition: call.receiver as Typed, thenBranch, elseBranch },
        destination,
      );
    } else return false;
    return true;
  }

  private boxedAll(trees: readonly Typed[]): string {
    return this.out.operands(trees.map((tree) => () => this.value(tree, "boxed"))).join(", ");
  }

  private expression(tree: Typed): Value {
    if (tree.kind === "Call") {
      const value = emitCall(this, tree);
      const primitive = primitiveOf(tree.type);
      // Java's maps give null for a missing key, which Scala unboxes to zero.
      const mayBeNull =
        primitive && primitive !== "Unit" && value.representation === "boxed" && tree.symbol.linkage?.isJava;
      return mayBeNull
        ? {
            code: this.out.call("unbox", value.code, stringLiteral(boxClassName(primitive))),
            representation: primitive,
          }
        : value;
    }
    return { code: this.plainExpression(tree), representation: representationOf(tree.type) };
  }

  private plainExpression(tree: Typed): string {
    const { out } = this;
    switch (tree.kind) {
      case "Literal":
        return literalCode(tree.constant);
      case "This":
      case "Super":
        return selfOf(this, tree.cls);
      case "Lambda":
        return markFieldUse(
          this,
          tree,
          lambda(this, tree.params, () => this.into(tree.body, returning("boxed"))),
        );
      case "PartialLambda":
        return partialFunction(this, tree);
      case "Tuple":
        return `new ${out.tupleClass(tree.elements.length)}(${this.boxedAll(tree.elements)})`;
      case "Concat":
        return concatenation(this, tree.parts);
      case "Format":
        return out.call("javaFormat", stringLiteral(tree.format), `[${this.boxedAll(tree.args)}]`);
      case "Convert": {
        const [from, to] = [tree.value.type, tree.type].map(representationOf) as NumericName[];
        return convertNumber(out, this.value(tree.value, from), from, to);
      }
      case "AsFunction":
        return out.call("asFunction", this.value(tree.value, "boxed"));
      case "InstanceTest":
        return instanceTest(this, tree.value, tree.tested);
      case "ClassTag":
        return out.classTag(erasedName(tree.of));
      case "TypeTag":
        return this.typeTag(tree);
      default:
        throw new Error(`a tree of kind ${tree.kind} reached the emitter`);
    }
  }

  private typeTag({ of, args, fields, construct }: Extract<Typed, { kind: "TypeTag" }>): string {
    const cls = classOf(of);
    const name = cls?.linkage ? cls.fullName : (cls?.jvmName ?? typeText(of));
    const parts = [stringLiteral(name), `[${this.boxedAll(args)}]`, stringLiteral(typeText(of))];
    if (fields?.every(([, tag]) => tag)) {
      parts.push(
        `[${fields.map(([field, tag]) => `{ name: ${stringLiteral(field)}, type: ${this.value(tag, "boxed")} }`).join(", ")}]`,
      );
      if (construct) parts.push(this.value(construct, "boxed"));
    }
    return `new ${this.out.support("TypeTag")}(${parts.join(", ")})`;
  }
}
