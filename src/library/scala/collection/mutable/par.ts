import type { ArrayBackedSeq } from "../../../../runtime/collection/seq";
import { ParArray } from "../parallel/par-seq";

export const ArrayLike = {
  par: (self: ArrayBackedSeq): ParArray => new ParArray(self.array),
};

export { ArrayLike as ArrayBuffer };
