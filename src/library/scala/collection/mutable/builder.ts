import type { ClassTag } from "../../../../runtime/arrays";
import { Builder as AnyBuilder } from "../generic/can-build-from";

export const Builder = {
  result: (self: AnyBuilder): unknown => self.result(),
  // A JavaScript array grows by itself.
  sizeHint: (): void => undefined,
};

export class ArrayBuilder extends AnyBuilder {
  static override readonly className = "scala.collection.mutable.ArrayBuilder";

  constructor(private readonly tag: ClassTag) {
    super((elements) => tag.tag(elements));
  }

  override toString(): string {
    return `ArrayBuilder.of${this.tag.runtimeClass().isPrimitive() ? this.tag.toString() : "Ref"}`;
  }
}

export const ArrayBuilder$ = {
  make: (tag: ClassTag): ArrayBuilder => new ArrayBuilder(tag),
};
