const identityHashes = new WeakMap<object, number>();
let lastIdentityHash = 0x2f0e140b;

/** Like the JVM's, but drawn from a fixed sequence, so that every run repeats. Always prints as eight hex digits. */
export function identityHashCode(value: object): number {
  let hash = identityHashes.get(value);
  if (hash === undefined) {
    lastIdentityHash = (Math.imul(lastIdentityHash, 1103515245) + 12345) & 0x7fffffff;
    hash = lastIdentityHash | 0x10000000;
    identityHashes.set(value, hash);
  }
  return hash;
}

/** What the runtime reads from the constructor of an object that Scala code can hold. */
export interface ClassStatics {
  /** The JVM's name for the class, as `getClass.getName` gives it. */
  readonly className: string;
  /** False where capturing an instance in a closure is "Task not serializable". */
  readonly serializable?: boolean;
  /** True where all tasks may use one instance, because it never changes or stands for a JVM-wide static. */
  readonly shared?: boolean;
}

/** `java.lang.Object`: the root of every class that Scala code can hold an instance of. */
export class ScalaObject {
  static readonly className: string = "java.lang.Object";

  equals(that: unknown): boolean {
    return this === that;
  }

  hashCode(): number {
    return identityHashCode(this);
  }

  toString(): string {
    return `${staticsOf(this).className}@${(this.hashCode() >>> 0).toString(16)}`;
  }
}

export function staticsOf(value: object): ClassStatics {
  return value.constructor as unknown as ClassStatics;
}

/** The class's name without its package and owners, and without the `$` of an object or the number of an anonymous class. */
export function simpleNameOf(value: object): string {
  const { className } = staticsOf(value);
  return className.replace(/\$\d*$/, "").replace(/.*[.$]/, "");
}

/** Most of the library's objects are bare tables of functions. One that Scala code holds as a value needs a class too. */
export function nameIfAnonymous(instance: object, name: string): void {
  const prototype: unknown = Object.getPrototypeOf(instance);
  if (prototype !== Object.prototype && prototype !== ScalaObject.prototype) return;
  class Named extends ScalaObject {
    static override readonly className = name;
    static readonly shared = true;
  }
  Object.setPrototypeOf(instance, Named.prototype);
}
