import { toArray } from "../../../../runtime/collection/iterable";
import type { Seq as AnySeq } from "../../../../runtime/collection/seq";
import { ParRange, ParVector } from "../parallel/par-seq";

export const Seq = {
  par: (self: AnySeq): ParVector => new ParVector(toArray(self)),
};

export { Seq as Vector };

export const Range = {
  par: (self: AnySeq<number>): ParRange => new ParRange(toArray(self)),
};
