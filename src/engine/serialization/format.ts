// One binary format carries closures to tasks, records through a shuffle, and results back. A value is a tag and a
// payload. An object is copied field by field. What is never copied (classes, statics, `shared` objects, hand-written
// functions) goes into a table of references beside the bytes, and the payload is its index there.

export const Tag = {
  Null: 0,
  Unit: 1,
  False: 2,
  True: 3,
  Int: 4,
  Number: 5,
  BigInt: 6,
  Latin1: 7,
  Utf16: 8,
  BoxedInt32Long: 9,
  BoxedLong: 10,
  BoxedDouble: 11,
  Pair: 12,
  Tuple: 13,
  Array: 14,
  Object: 15,
  /** An object nested so deep that its fields follow the outermost value, to spare the stack. */
  DeferredObject: 16,
  /** An object or array that this value already holds, by its number. */
  Again: 17,
  Reference: 18,
  Closure: 19,
  Bound: 20,
  Map: 21,
  Set: 22,
  TypedArray: 23,
  OtherBox: 24,
  /** From here up, the tag's excess is the length of a Latin-1 string. */
  ShortLatin1: 64,
  /** From here up, the tag's excess is an Int. */
  SmallInt: 128,
} as const;

export const TYPED_ARRAYS = [
  Uint8Array,
  Int8Array,
  Uint16Array,
  Int16Array,
  Uint32Array,
  Int32Array,
  Float32Array,
  Float64Array,
];

export interface Serialized {
  readonly bytes: Uint8Array;
  readonly references: readonly unknown[];
}
