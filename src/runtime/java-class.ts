// Classes at run time. An object's constructor carries its JVM name. What a library class extends is written only in
// the signatures, and reaches this module as a table; a user's class lists its own ancestors.
import { ScalaObject, type ClassStatics } from "./scala-object";

const PRIMITIVE_CODES = new Map(
  Object.entries({ int: "I", long: "J", double: "D", float: "F", char: "C", byte: "B", short: "S", boolean: "Z" }),
);

let parentsOf: (className: string) => readonly string[] = () => [];

export function declareParents(lookUp: typeof parentsOf): void {
  parentsOf = lookUp;
}

/** `java.lang.Class`. There is one instance for each name, so `===` compares them. */
export class JavaClass extends ScalaObject {
  static override readonly className = "java.lang.Class";
  static readonly shared = true;
  private static readonly byName = new Map<string, JavaClass>();

  private constructor(readonly name: string) {
    super();
  }

  /** `name` is as `getName` gives it: `int`, `java.lang.String`, `[I`, `[Ljava.lang.String;`. */
  static named(name: string): JavaClass {
    let found = JavaClass.byName.get(name);
    if (!found) JavaClass.byName.set(name, (found = new JavaClass(name)));
    return found;
  }

  isPrimitive(): boolean {
    return PRIMITIVE_CODES.has(this.name) || this.name === "void";
  }

  arrayClass(): JavaClass {
    if (this.name.startsWith("[")) return JavaClass.named(`[${this.name}`);
    if (this.name === "void") return JavaClass.named("[Lscala.runtime.BoxedUnit;");
    return JavaClass.named(`[${PRIMITIVE_CODES.get(this.name) ?? `L${this.name};`}`);
  }

  getComponentType(): JavaClass | null {
    if (!this.name.startsWith("[")) return null;
    const code = this.name.slice(1);
    if (code.startsWith("L")) return JavaClass.named(code.slice(1, -1));
    const primitive = [...PRIMITIVE_CODES].find(([, letter]) => letter === code);
    return JavaClass.named(primitive?.[0] ?? code);
  }

  override toString(): string {
    return this.isPrimitive() ? this.name : `class ${this.name}`;
  }
}

interface Constructor extends Partial<ClassStatics> {
  /** On a user's class: the keys of the class and of all that it extends. */
  readonly ancestors?: readonly string[];
}

function addWithAncestors(className: string, found: Set<string>): Set<string> {
  if (found.has(className)) return found;
  found.add(className);
  for (const parent of parentsOf(className)) addWithAncestors(parent, found);
  return found;
}

const ancestorSets = new Map<Constructor | string, Set<string>>();

/** The names of a class and of every class and trait that it extends. */
export function ancestorsOf(type: Constructor | string): ReadonlySet<string> {
  let found = ancestorSets.get(type);
  if (found) return found;
  if (typeof type === "string") {
    found = addWithAncestors(type, new Set());
  } else {
    found = new Set(type.ancestors);
    for (let at: Constructor | null = type; at?.className; at = Object.getPrototypeOf(at) as Constructor | null) {
      addWithAncestors(at.className, found);
    }
  }
  ancestorSets.set(type, found.add("java.lang.Object"));
  return found;
}
