import { type ClassTag, arraySet } from "../../../runtime/arrays";
import { ArrayBuffer } from "../../../runtime/collection/array-buffer";
import type { Buffer } from "../../../runtime/collection/buffer";
import { mapOf } from "../../../runtime/collection/immutable-map";
import { ImmutableSet, setOf } from "../../../runtime/collection/immutable-set";
import { Iterable, toArray } from "../../../runtime/collection/iterable";
import type { TraversableOnce as Source } from "../../../runtime/collection/iterator";
import { sliced } from "../../../runtime/collection/iterators";
import { List, listOf } from "../../../runtime/collection/list";
import { MutableMap, ScalaMap } from "../../../runtime/collection/map";
import { LiveKeySet, neverChanges } from "../../../runtime/collection/map-views";
import { ListBuffer } from "../../../runtime/collection/mutable-seqs";
import { NumericRange } from "../../../runtime/collection/numeric-range";
import { Range } from "../../../runtime/collection/range";
import { Seq } from "../../../runtime/collection/seq";
import { MutableSet, ScalaSet } from "../../../runtime/collection/set";
import { TreeSet } from "../../../runtime/collection/sorted";
import { Stream, streamOf } from "../../../runtime/collection/stream";
import type { StringBuilder } from "../../../runtime/collection/strings";
import { Vector, vectorOf } from "../../../runtime/collection/vector";
import { stringOf } from "../../../runtime/reflection";
import type { Tuple2 } from "../../../runtime/tuples";
import type { CanBuildFrom } from "./generic/can-build-from";

function toVector(self: Source): Vector {
  return self instanceof Vector ? self : vectorOf(toArray(self));
}

function toStream(self: Source): Stream {
  return self instanceof Stream ? self : streamOf(self.toIterator());
}

function toIterable(self: Source): Iterable {
  return self instanceof Iterable ? self.toCollection() : toStream(self);
}

function toSeq(self: Source): Iterable {
  if (self instanceof ListBuffer) return self.result();
  if (self instanceof Seq) return self.toCollection();
  if (self instanceof MutableMap || self instanceof MutableSet) return new ArrayBuffer(toArray(self));
  return self instanceof ScalaMap || self instanceof ScalaSet ? toVector(self) : toStream(self);
}

/** A sorted set does not count: `toSet` may widen the element type beyond what its ordering can compare. */
function isPlainSet(self: Source): self is ImmutableSet {
  return self instanceof ImmutableSet && !(self instanceof LiveKeySet) && !(self instanceof TreeSet);
}

function mkString(self: Source, separator: string | null = ""): string {
  const between = stringOf(separator);
  return self instanceof Iterable ? self.joinedBy(between) : self.asArray().map(stringOf).join(between);
}

function mkStringBetween(self: Source, start: string, separator: string, end: string): string {
  return start + mkString(self, separator) + end;
}

function addStringBetween(
  self: Source,
  to: StringBuilder,
  start: string,
  separator: string,
  end: string,
): StringBuilder {
  return to.append(mkStringBetween(self, start, separator, end));
}

export const TraversableOnce = {
  toArray: (self: Source, tag: ClassTag): unknown[] => tag.tag(toArray(self)),
  toList: (self: Source): List => (self instanceof List ? self : listOf(self.asArray())),
  toVector,
  toSeq,
  toIndexedSeq: (self: Source): Seq => (self instanceof Range || self instanceof NumericRange ? self : toVector(self)),
  toIterable,
  toTraversable: toIterable,
  toStream,
  toBuffer: (self: Source): Buffer => new ArrayBuffer(toArray(self)),
  toSet: (self: Source): ScalaSet => (isPlainSet(self) ? self : setOf(self.asArray())),
  toMap: (self: Source<Tuple2>): ScalaMap =>
    self instanceof ScalaMap && neverChanges(self) ? self : mapOf(self.asArray()),
  convertTo: (self: Source, cbf: CanBuildFrom): unknown => cbf.build(toArray(self)),

  copyToArray(self: Source, target: unknown[], start = 0, length = Infinity): void {
    let index = start;
    const copied = sliced(self.toIterator(), 0, Math.min(length, target.length - start));
    copied.foreach((element) => arraySet(target, index++, element));
  },
  copyToBuffer: (self: Source, target: Buffer): Buffer => target.addAll(self.asArray()),

  mkString,
  mkStringBetween,
  addString: (self: Source, to: StringBuilder, separator = ""): StringBuilder =>
    addStringBetween(self, to, "", separator, ""),
  addStringBetween,
};
