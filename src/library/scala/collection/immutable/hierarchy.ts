import { TraversableOnce } from "../conversions";

export { IndexedSeq$, IndexedSeq$ as Vector$, Iterable$, Seq$, Seq$ as LinearSeq$, Traversable$ } from "../hierarchy";

export { TraversableOnce as Seq, TraversableOnce as Vector };
