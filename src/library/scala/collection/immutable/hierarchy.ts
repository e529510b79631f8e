import { toSeq } from "../conversions";

export { Vector } from "../../../../runtime/collection/vector";
export { IndexedSeq$, IndexedSeq$ as Vector$, Iterable$, Seq$, Seq$ as LinearSeq$, Traversable$ } from "../hierarchy";

export const Seq = { toSeq };
