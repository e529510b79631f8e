// The JavaScript being written: its statements so far, its variables, and which closure captures which of them.
import type { Library } from "../../runtime/outline";
import * as support from "../../runtime/support";
import { encodeName } from "../syntax/names";
import type { Linkage, Sym } from "../typer/symbols";

/** An expression, and the statements that must run before it. */
export interface Fragment {
  readonly statements: readonly string[];
  readonly code: string;
}

/** One JavaScript function that may be shipped, or the whole unit. */
export interface Frame {
  readonly outer?: Frame;
  readonly captures: Set<string>;
}

export function identifier(name: string): string {
  return encodeName(name).replace(/^(?=\d)/, "_");
}

export function variableOf(symbol: Sym): string {
  return `${identifier(symbol.name)}_${symbol.id}`;
}

export function stringLiteral(text: string): string {
  return JSON.stringify(text);
}

export function propertyKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

export function property(object: string, name: string): string {
  const key = propertyKey(name);
  return key === name ? `${object}.${name}` : `${object}[${key}]`;
}

export function braces(statements: readonly string[]): string {
  return `{\n${statements.join("\n")}\n}`;
}

export class Output {
  readonly unit: Frame = { captures: new Set() };
  frame: Frame = this.unit;
  /** The library exports and runtime helpers that the unit names. */
  readonly constants = new Map<string, unknown>();
  private readonly constantNames = new Map<unknown, string>();
  private readonly homes = new Map<string, Frame>();
  private statements: string[] = [];
  private lastTemporary = 0;

  constructor(readonly library: Library) {}

  add(statement: string): void {
    this.statements.push(statement);
  }

  /** Collects what `body` writes, and leaves the current statements as they were. */
  fragment(body: () => string): Fragment {
    const outer = this.statements;
    const statements: string[] = (this.statements = []);
    const code = body();
    this.statements = outer;
    return { statements, code };
  }

  block(body: () => void): readonly string[] {
    return this.fragment(() => (body(), "")).statements;
  }

  /** Expressions that will be evaluated in order, even if a later one needs statements to run first. */
  operands(parts: readonly (() => string)[]): string[] {
    const fragments = parts.map((part) => this.fragment(part));
    const lastWithStatements = fragments.findLastIndex(({ statements }) => statements.length > 0);
    return fragments.map(({ statements, code }, index) => {
      for (const statement of statements) this.add(statement);
      return index < lastWithStatements ? this.held(code) : code;
    });
  }

  /** Evaluates now what will be used later, or more than once. */
  held(code: string): string {
    if (/^(?:\$t\d+|-?[\d.]+|undefined|null|true|false)$/.test(code)) return code;
    const name = this.temporary();
    this.add(`const ${name} = ${code};`);
    return name;
  }

  temporary(): string {
    return this.declare(`$t${++this.lastTemporary}`);
  }

  declare(name: string): string {
    this.homes.set(name, this.frame);
    return name;
  }

  /** Every closure between here and the variable's home captures it. One with no home comes from outside the unit. */
  use(name: string): string {
    const home = this.homes.get(name);
    for (let frame: Frame | undefined = this.frame; frame && frame !== home; frame = frame.outer) {
      frame.captures.add(name);
    }
    return name;
  }

  /** Whether the variable is created once, rather than by each call of some function. */
  isTopLevel(name: string): boolean {
    return (this.homes.get(name) ?? this.unit) === this.unit;
  }

  /** Marks the arrow function that `body` writes with the variables that it captures. */
  closure(body: () => string): string {
    const outer = this.frame;
    const frame: Frame = (this.frame = { outer, captures: new Set() });
    const code = body();
    this.frame = outer;
    const captures = frame.captures.size > 0 ? `, () => ({ ${[...frame.captures].join(", ")} })` : "";
    return `${this.support("closure")}(${code}${captures})`;
  }

  constant(hint: string, value: unknown): string {
    let name = this.constantNames.get(value);
    if (!name) {
      name = `$${identifier(hint)}`;
      if (this.constants.has(name)) name += `_${this.constants.size}`;
      this.constants.set(name, value);
      this.constantNames.set(value, name);
    }
    return this.use(name);
  }

  support(name: keyof typeof support): string {
    return this.constant(name, support[name]);
  }

  call(helper: keyof typeof support, ...args: string[]): string {
    return `${this.support(helper)}(${args.join(", ")})`;
  }

  linked({ file, exportName }: Linkage): string {
    const value = this.library.link(file, exportName);
    if (value === undefined) throw new Error(`${file} does not export ${exportName}`);
    return this.constant(exportName, value);
  }

  tupleClass(arity: number): string {
    return this.constant(`Tuple${arity}`, support.tupleClassOf(arity));
  }

  classTag(className: string): string {
    return this.constant("tag", support.classTagNamed(className));
  }
}
