import { Iterator, nextOnEmpty } from "../../../runtime/collection/iterator";
import { IllegalArgumentException } from "../../../runtime/exceptions";

/** Windows of `groupSize` elements, `step` apart. A short last one is given only if it holds something new. */
export class GroupedIterator<A = unknown> extends Iterator {
  static override readonly className = "scala.collection.Iterator$GroupedIterator";
  private previous: A[] | undefined = undefined;
  private pending: A[] | undefined = undefined;
  private padding: (() => A) | undefined = undefined;
  private allowsPartial = true;

  constructor(
    private readonly source: Iterator<A>,
    private readonly groupSize: number,
    private readonly step: number,
    private readonly build: (group: A[]) => unknown,
  ) {
    super();
    if (groupSize < 1 || step < 1) {
      throw new IllegalArgumentException(
        `requirement failed: size=${groupSize} and step=${step}, but both must be positive`,
      );
    }
  }

  withPadding(padding: () => A): this {
    this.padding = padding;
    return this;
  }

  withPartial(allowsPartial: boolean): this {
    this.allowsPartial = allowsPartial;
    if (allowsPartial) this.padding = undefined;
    return this;
  }

  hasNext(): boolean {
    this.pending ??= this.nextGroup();
    return this.pending !== undefined;
  }

  next(): unknown {
    if (!this.hasNext()) nextOnEmpty();
    const group = this.pending as A[];
    this.previous = group;
    this.pending = undefined;
    return this.build(group.slice());
  }

  private nextGroup(): A[] | undefined {
    const { source, previous, groupSize, padding } = this;
    for (let gap = previous ? this.step - groupSize : 0; gap > 0 && source.hasNext(); gap--) source.next();
    if (!source.hasNext()) return undefined;
    const group = previous?.slice(this.step) ?? [];
    while (group.length < groupSize && source.hasNext()) group.push(source.next());
    while (group.length < groupSize && padding) group.push(padding());
    return group.length === groupSize || this.allowsPartial ? group : undefined;
  }
}
