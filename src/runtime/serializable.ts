// How a class takes part in the copying of its instances, for tasks and shuffles.

/** Like Java's `writeReplace`: the object to write in this one's place. */
export const WRITE_REPLACE: unique symbol = Symbol("writeReplace");
/** Called on a copy once it has its fields. */
export const AFTER_READ: unique symbol = Symbol("afterRead");

export interface SerializationHooks {
  [WRITE_REPLACE]?(): object;
  [AFTER_READ]?(): void;
}

export interface SerializationStatics {
  /** Fields that a copy lacks. */
  readonly transient?: readonly string[];
}
