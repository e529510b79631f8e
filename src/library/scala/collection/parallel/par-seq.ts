// Parallel sequences run on one thread. That gives Scala's answer wherever Scala has just one; the rest is refused.
import { ArraySeq } from "../../../../runtime/collection/mutable-seqs";
import { ArrayBackedSeq, type Seq } from "../../../../runtime/collection/seq";
import { vectorOf } from "../../../../runtime/collection/vector";
import { equals } from "../../../../runtime/equality";
import { Unsupported } from "../../../../runtime/exceptions";
import { TraversableOnce } from "../folds";
import { GenericCompanion } from "../generic/companions";

export class ParVector<A = unknown> extends ArrayBackedSeq<A> {
  static override readonly className: string = "scala.collection.parallel.immutable.ParVector";

  seq(): Seq<A> {
    return vectorOf(this.array.slice());
  }

  buildGeneric<B>(elements: B[]): ArrayBackedSeq<B> {
    return new ParVector(elements);
  }

  stringPrefix(): string {
    return "ParVector";
  }

  override printsItself(): boolean {
    return true;
  }
}

export class ParRange extends ParVector<number> {
  static override readonly className = "scala.collection.parallel.immutable.ParRange";

  override stringPrefix(): string {
    return "ParRange";
  }
}

export class ParArray<A = unknown> extends ParVector<A> {
  static override readonly className = "scala.collection.parallel.mutable.ParArray";

  override seq(): Seq<A> {
    return new ArraySeq(this.array);
  }

  override buildGeneric<B>(elements: B[]): ParArray<B> {
    return new ParArray(elements);
  }

  override stringPrefix(): string {
    return "ParArray";
  }
}

function aggregate<A, S>(self: ParVector<A>, zero: () => S, add: (total: S, x: A) => S, combine: (a: S, b: S) => S): S {
  if (!equals(combine(zero(), zero()), zero())) {
    throw new Unsupported("a parallel fold whose zero is not neutral: its result depends on the number of cores");
  }
  return TraversableOnce.foldLeft(self, zero(), add);
}

export const ParSeq$ = new GenericCompanion((elements) => new ParVector(elements));

export const ParSeq = {
  seq: (self: ParVector): Seq => self.seq(),
  foreach(): never {
    throw new Unsupported("foreach on a parallel collection: its order differs from run to run");
  },
  fold: <A>(self: ParVector<A>, zero: A, op: (a: A, b: A) => A): A => aggregate(self, () => zero, op, op),
  aggregate,
};
