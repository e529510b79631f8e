// A closure is code plus captured values. Compiled code uses ordinary JavaScript functions and classes, and marks each
// with a way to list the variables that it captured. Its code is its own source text, so it can be built again over
// other values: copies of them for a task, or ones that crossed to a worker thread.
//
// Everything that compiled code names is such a variable: a local, an earlier definition at the prompt, a user's class,
// a library export, a runtime helper. A captured `var` is a `Ref`; a `lazy val` or an `object` is a `Lazy`.
import { perShell } from "./environment";

export type Captures = Record<string, unknown>;
export type AnyFunction = (...args: never[]) => unknown;

export interface Closure extends AnyFunction {
  /** A thunk, because a recursive function captures itself. */
  captures: () => Captures;
}

const NOTHING = (): Captures => ({});

/**
 * Marks `code` as shippable. It must be an arrow function whose every free name, JavaScript's globals apart, is a key of
 * `captures`. That holds for generated code only: a bundler renames the variables of hand-written code.
 */
export function closure<F extends AnyFunction>(code: F, captures: () => Captures = NOTHING): F {
  (code as unknown as Closure).captures = captures;
  return code;
}

export function isClosure(value: unknown): value is Closure {
  return typeof value === "function" && Object.hasOwn(value, "captures");
}

/** A closure whose variables are still empty. Filling them later lets closures capture each other. */
export interface OpenClosure {
  readonly code: Closure;
  fill(values: Captures): void;
}

const factories = new Map<string, () => [AnyFunction, () => Captures, OpenClosure["fill"]]>();

/** Builds a closure again from its `source` (its `toString()`) and the names of its captures. */
export function reopen(source: string, names: readonly string[]): OpenClosure {
  let factory = factories.get(source);
  if (!factory) {
    const variables = `{ ${names.join(", ")} }`;
    const body = `"use strict"; let ${variables} = {};
      return [${source}, () => (${variables}), ($values) => { (${variables} = $values); }];`;
    factory = new Function(body) as NonNullable<typeof factory>;
    factories.set(source, factory);
  }
  const [code, captures, fill] = factory();
  return { code: closure(code, captures) as Closure, fill };
}

/** A class that compiled code defined. Calling `definition` again, on another thread, defines its twin. */
export interface UserClass {
  readonly definition: Closure;
  /** Grows with each class defined, so a class has a higher one than all that it extends. */
  readonly serial: number;
}

let classesDefined = 0;
const latestClasses = perShell(() => new Map<string | undefined, UserClass>());

export function defineClass<C extends object>(definition: () => C): C {
  const type = Object.assign(definition(), { definition: definition as Closure, serial: classesDefined++ });
  latestClasses().set((type as { className?: string }).className, type);
  return type;
}

/** How an object file finds its records' classes. */
export function latestClassNamed(className: string): UserClass | undefined {
  return latestClasses().get(className);
}

export function isUserClass(value: unknown): value is UserClass {
  return typeof value === "function" && Object.hasOwn(value, "definition");
}

export class Ref<T = unknown> {
  constructor(public value: T) {}
}

export class Lazy<T = unknown> {
  private value: T | undefined = undefined;

  constructor(private initialize: ((cell: Lazy<T>) => T) | undefined) {}

  get(): T {
    if (this.initialize) this.force(this.initialize);
    return this.value as T;
  }

  /** An object publishes itself before its body runs, so that the body can refer to it. */
  set(value: T): T {
    this.value = value;
    this.initialize = undefined;
    return value;
  }

  private force(initialize: (cell: Lazy<T>) => T): void {
    try {
      this.set(initialize(this));
    } catch (thrown) {
      this.initialize = initialize;
      throw thrown;
    }
  }
}
