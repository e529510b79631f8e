import { toArray } from "../../../runtime/collection/iterable";
import { Range } from "../../../runtime/collection/range";
import { ArrayBackedSeq, type Seq as AnySeq } from "../../../runtime/collection/seq";
import { ParArray, ParRange, ParVector } from "./parallel/par-seq";

export const Seq = {
  par(self: AnySeq): ParVector {
    if (self instanceof Range) return new ParRange(toArray(self));
    return self instanceof ArrayBackedSeq ? new ParArray(self.array) : new ParVector(toArray(self));
  },
};
