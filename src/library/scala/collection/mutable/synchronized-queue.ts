import { MutableQueue } from "../../../../runtime/collection/mutable-seqs";

export class SynchronizedQueue<A = unknown> extends MutableQueue<A> {
  static override readonly className = "scala.collection.mutable.SynchronizedQueue";

  override stringPrefix(): string {
    return "SynchronizedQueue";
  }
}
