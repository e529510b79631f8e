import { ClassTag } from "../../../runtime/arrays";
import { mapOf } from "../../../runtime/collection/immutable-map";
import { setOf } from "../../../runtime/collection/immutable-set";
import { vectorOf } from "../../../runtime/collection/vector";
import { hashCodeOrZero, javaEquals } from "../../../runtime/equality";
import { IllegalArgumentException, NoSuchElementException, NullPointerException } from "../../../runtime/exceptions";
import { compareNaturally } from "../../../runtime/ordering";
import { elementClassOf, stringOf } from "../../../runtime/reflection";
import { Tuple2 } from "../../../runtime/tuples";
import { type JavaCollection, JavaSet, unsupported } from "./adapters/collection";
import { JavaList, ListContents, javaListOf, listHashCode } from "./adapters/list";
import { JavaMap } from "./adapters/map";
import { type AnyComparator, Comparator, orderingOf } from "./comparators";
import { Random } from "./random";

/** The contents of `Arrays.asList`, whose length is fixed. */
export class FixedContents extends ListContents {
  override add(): never {
    return unsupported();
  }

  override insertAll(): never {
    return unsupported();
  }

  override subtract(): never {
    return unsupported();
  }
}

function show(array: unknown[] | null, showElement = stringOf): string {
  return array === null ? "null" : `[${array.map((element) => showElement(element)).join(", ")}]`;
}

function deepToString(value: unknown): string {
  return Array.isArray(value) ? show(value, deepToString) : stringOf(value);
}

function areEqual(a: unknown[] | null, b: unknown[] | null, same = javaEquals): boolean {
  return a === b || (a !== null && a.length === b?.length && a.every((element, i) => same(element, b[i])));
}

function deepEquals(a: unknown, b: unknown): boolean {
  return Array.isArray(a) && Array.isArray(b) ? areEqual(a, b, deepEquals) : javaEquals(a, b);
}

function copyOfRange(original: unknown[], from: number, to: number): unknown[] {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  const copy = new ClassTag(elementClassOf(original)).newArray(to - from);
  original.slice(from, to).forEach((element, i) => (copy[i] = element));
  return copy;
}

export const Arrays$ = {
  asList: (elements: unknown[]): JavaList => new JavaList(new FixedContents(elements)),
  show,
  deepToString,
  areEqual,
  deepEquals,
  hashCodeOf: listHashCode,
  sort: (array: unknown[], comparator?: AnyComparator): void => javaListOf(array).sort(comparator),
  sortRange(array: unknown[], from: number, to: number): void {
    const sorted = array.slice(from, to).sort(compareNaturally);
    sorted.forEach((element, i) => (array[from + i] = element));
  },
  binarySearch(array: unknown[], key: unknown): number {
    let low = 0;
    for (let high = array.length - 1; low <= high;) {
      const middle = (low + high) >>> 1;
      const order = compareNaturally(array[middle], key);
      if (order === 0) return middle;
      if (order < 0) low = middle + 1;
      else high = middle - 1;
    }
    return -(low + 1);
  },
  fill: (array: unknown[], value: unknown): unknown[] => array.fill(value),
  copyOf: (original: unknown[], length: number): unknown[] => copyOfRange(original, 0, length),
  copyOfRange,
};

function swap(list: JavaList, i: number, j: number): void {
  list.set(i, list.set(j, list.get(i)));
}

function extreme(collection: JavaCollection, comparator: AnyComparator | undefined, which: "min" | "max"): unknown {
  if (collection.isEmpty()) throw new NoSuchElementException();
  const ordering = orderingOf(comparator);
  return collection.toArray().reduce((best, element) => ordering[which](best, element));
}

export const Collections$ = {
  sort: (list: JavaList, comparator?: AnyComparator): void => list.sort(comparator),
  reverse: (list: JavaList): unknown[] => list.elements().reverse(),
  swap,
  shuffle(list: JavaList, random = new Random()): void {
    for (let size = list.size(); size > 1; size--) swap(list, size - 1, random.nextInt(size));
  },
  max: (collection: JavaCollection, comparator?: AnyComparator): unknown => extreme(collection, comparator, "max"),
  min: (collection: JavaCollection, comparator?: AnyComparator): unknown => extreme(collection, comparator, "min"),
  frequency: (collection: JavaCollection, wanted: unknown): number =>
    collection.toArray().filter((element) => javaEquals(wanted, element)).length,
  addAll: (collection: JavaCollection, elements: unknown[]): boolean => collection.addAll(javaListOf(elements)),
  reverseOrder: Comparator.reversed,
  emptyList: (): JavaList => new JavaList(vectorOf([])),
  emptySet: (): JavaSet => new JavaSet(setOf([])),
  emptyMap: (): JavaMap => new JavaMap(mapOf([])),
  singleton: (element: unknown): JavaSet => new JavaSet(setOf([element])),
  singletonList: (element: unknown): JavaList => new JavaList(vectorOf([element])),
  singletonMap: (key: unknown, value: unknown): JavaMap => new JavaMap(mapOf([new Tuple2(key, value)])),
  nCopies: (length: number, element: unknown): JavaList =>
    new JavaList(vectorOf(Array.from({ length }, () => element))),
};

export const Objects$ = {
  areEqual: javaEquals,
  hashCodeOf: hashCodeOrZero,
  hash: listHashCode,
  isNull: (value: unknown): boolean => value === null,
  nonNull: (value: unknown): boolean => value !== null,
  requireNonNull<T>(value: T | null, message: string | null = null): T {
    if (value === null) throw new NullPointerException(message);
    return value;
  },
};
