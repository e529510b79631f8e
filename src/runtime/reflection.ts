// `getClass`, `isInstanceOf` and `toString` of any Scala value, including those that are JavaScript primitives.
import type { ScalaArray } from "./arrays";
import { ClassCastException, MatchError, NullPointerException, type Throwable } from "./exceptions";
import { JavaClass, ancestorsOf } from "./java-class";
import { identityHashCode, staticsOf } from "./scala-object";

const UNBOXED = new Map([
  ["java.lang.Integer", "int"],
  ["java.lang.Long", "long"],
  ["java.lang.Double", "double"],
  ["java.lang.Float", "float"],
  ["java.lang.Character", "char"],
  ["java.lang.Byte", "byte"],
  ["java.lang.Short", "short"],
  ["java.lang.Boolean", "boolean"],
]);

/** A function value that stands for an object with an `apply` method, such as a Map passed to `map`. */
export interface FunctionView {
  readonly target?: object;
}

function classNameOf(value: unknown): string {
  if (typeof value === "number") return "java.lang.Integer";
  if (typeof value === "string") return "java.lang.String";
  if (typeof value === "boolean") return "java.lang.Boolean";
  if (value === undefined) return "scala.runtime.BoxedUnit";
  if (value === null) throw new NullPointerException();
  if (typeof value === "function") return `scala.Function${value.length}`;
  return Array.isArray(value) ? elementClassOf(value).arrayClass().name : staticsOf(value as object).className;
}

export function getClass(value: unknown): JavaClass {
  return JavaClass.named(classNameOf(value));
}

export function elementClassOf(array: ScalaArray): JavaClass {
  if (array.elementClass) return array.elementClass;
  const names = new Set(array.filter((element) => element !== null).map(classNameOf));
  const [name] = names.size === 1 ? names : ["java.lang.Object"];
  return JavaClass.named(UNBOXED.get(name) ?? name);
}

/** `key` is a JVM class name, or the key that the compiler gave a user's class. */
export function isInstance(value: unknown, key: string): boolean {
  if (value === null) return false;
  if (Array.isArray(value)) return isArrayInstance(value, key);
  const type = typeof value === "object" ? staticsOf(value) : classNameOf(value);
  return ancestorsOf(type).has(key);
}

function isArrayInstance(array: ScalaArray, key: string): boolean {
  const wanted = JavaClass.named(key).getComponentType();
  if (!wanted) return key === "java.lang.Object" || key === "java.io.Serializable";
  if (array.length === 0 && !array.elementClass) return true;
  const actual = elementClassOf(array);
  return actual === wanted || (!actual.isPrimitive() && ancestorsOf(actual.name).has(wanted.name));
}

/** `asInstanceOf`: null passes. */
export function cast<T>(value: T, key: string, className: string = key): T {
  if (value === null || isInstance(value, key)) return value;
  throw classCastException(value, className);
}

/** An untagged array could be of several classes, so only a tag that sets a primitive apart can fail the cast. */
export function castToArray(value: unknown, className: string): unknown {
  if (value === null) return value;
  if (!Array.isArray(value)) throw classCastException(value, className);
  const [actual, wanted] = [(value as ScalaArray).elementClass, JavaClass.named(className).getComponentType()];
  if (actual && actual !== wanted && (actual.isPrimitive() || wanted?.isPrimitive())) {
    throw classCastException(value, className);
  }
  return value;
}

const SHELL_LOADER = "scala.tools.nsc.interpreter.IMain$TranslatingClassLoader @61533ae0";

/** Where the JVM says that a class comes from. A class with no package was defined at the prompt. */
function homeOf(className: string): string {
  const isJavas = /^(?:\[+L?)?java\.|^\[+\w$/.test(className);
  if (isJavas) return "module java.base of loader 'bootstrap'";
  return `unnamed module of loader ${className.includes(".") ? "'app'" : SHELL_LOADER}`;
}

export function classCastException(value: unknown, to: string): Throwable {
  const from = classNameOf(value);
  const homes =
    homeOf(from) === homeOf(to)
      ? `${from} and ${to} are in ${homeOf(from)}`
      : `${from} is in ${homeOf(from)}; ${to} is in ${homeOf(to)}`;
  return new ClassCastException(`class ${from} cannot be cast to class ${to} (${homes})`);
}

export function matchError(value: unknown): Throwable {
  return new MatchError(value === null ? "null" : `${stringOf(value)} (of class ${classNameOf(value)})`);
}

/** Java's `String.valueOf(value)`. */
export function stringOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === undefined) return "()";
  if (typeof value === "function") return functionToString(value as FunctionView);
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `${classNameOf(value)}@${identityHashCode(value).toString(16)}`;
  return value.toString() ?? "null";
}

function functionToString(value: FunctionView): string {
  return value.target ? stringOf(value.target) : lambdaToString(value);
}

export function lambdaToString(value: object): string {
  const hash = identityHashCode(value);
  return `$Lambda$${2000 + (hash % 1000)}/0x0000000801${(hash >>> 7).toString(16)}@${hash.toString(16)}`;
}
