// Record-by-record steps, run as one loop. When a chain of them is pushed, it becomes one generated function in which
// each step has a call site of its own. V8 then sees one target at each site, inlines the user's lambdas, and never
// allocates the tuples that pass between them. When the chain is pulled, it takes one record at a time, as Spark does.
import { type Elements, iteratorOver } from "../runtime/collection/iterable";
import { Iterator, nextOnEmpty } from "../runtime/collection/iterator";
import { registerStatics } from "../runtime/statics";
import { fieldUseOf, splitFields } from "../runtime/text/fields";
import { bound, isBound } from "./bound";
import { type Sink, recordsOf } from "./records";

type Kind = "map" | "filter" | "flatMap";

interface Link {
  readonly kind: Kind;
  readonly f: (record: never) => unknown;
}

/** Each gives the body of the function that takes `x` through step `f` and hands what comes out to `next`. */
const TEMPLATES: Record<Kind, (f: string, next: string) => string> = {
  map: (f, next) => `${next}(${f}(x));`,
  filter: (f, next) => `if (${f}(x)) ${next}(x);`,
  flatMap: (f, next) => `const many = ${f}(x);
    if (Array.isArray(many)) for (let i = 0; i < many.length; i++) ${next}(many[i]);
    else many.foreach(${next});`,
};

type Fuser = (...functions: unknown[]) => Sink<unknown>;

const MAX_FUSERS = 500;
const fusers = new Map<string, Fuser>();

function sourceOf(f: object): string {
  return String(isBound(f) ? f.code : f);
}

function generate(kinds: readonly Kind[]): Fuser {
  const parameters = [...kinds.map((_, i) => `f${i}`), `step${kinds.length}`];
  const steps = kinds.map((kind, i) => `const step${i} = (x) => { ${TEMPLATES[kind](`f${i}`, `step${i + 1}`)} };`);
  // V8 shares the type feedback of equal texts, so each text is made unique.
  return new Function(...parameters, `${steps.join("\n")}\nreturn step0; // ${fusers.size}`) as Fuser;
}

/** The indices that these steps read of a record, if they use it in no other way before it is gone. */
function fieldsReadBy([link, ...later]: readonly Link[]): readonly number[] | undefined {
  const reads = link && fieldUseOf(link.f)?.reads;
  if (!reads || link.kind !== "filter") return reads;
  const laterReads = fieldsReadBy(later);
  return laterReads && [...new Set([...reads, ...laterReads])].sort((a, b) => a - b);
}

function withPartialSplits(links: readonly Link[]): Link[] {
  return links.map((link, at) => {
    const separator = link.kind === "map" ? fieldUseOf(link.f)?.splitsAt : undefined;
    const reads = separator && fieldsReadBy(links.slice(at + 1));
    return reads ? { kind: "map", f: bound(splitFields, separator, reads) } : link;
  });
}

function fuse(links: readonly Link[], sink: Sink<never>): Sink<unknown> {
  const key = [...links.map(({ kind, f }) => `${kind} ${sourceOf(f)}`), sourceOf(sink)].join("\n");
  let fuser = fusers.get(key);
  if (!fuser) {
    if (fusers.size === MAX_FUSERS) fusers.clear();
    fusers.set(key, (fuser = generate(links.map((link) => link.kind))));
  }
  return fuser(...links.map((link) => link.f), sink);
}

abstract class LinkIterator<T, U> extends Iterator<U> implements Link {
  abstract readonly kind: Kind;

  constructor(
    protected readonly input: Iterator<T>,
    readonly f: (record: T) => unknown,
  ) {
    super();
  }

  /** Whether a record has been pulled from the input and not yet passed on. */
  protected abstract holdsRecords(): boolean;

  override foreach(sink: Sink<U>): void {
    while (this.holdsRecords()) sink(this.next());
    const links: Link[] = [this];
    let source: Iterator<unknown> = this.input;
    while (source instanceof LinkIterator && !source.holdsRecords()) {
      links.unshift(source);
      source = source.input;
    }
    source.foreach(fuse(withPartialSplits(links), sink));
  }
}

class MapIterator<T, U> extends LinkIterator<T, U> {
  readonly kind = "map";

  hasNext(): boolean {
    return this.input.hasNext();
  }

  next(): U {
    return this.f(this.input.next()) as U;
  }

  protected holdsRecords(): boolean {
    return false;
  }
}

class FilterIterator<T> extends LinkIterator<T, T> {
  readonly kind = "filter";
  private found = false;
  private head: T | undefined = undefined;

  hasNext(): boolean {
    while (!this.found && this.input.hasNext()) {
      this.head = this.input.next();
      this.found = this.f(this.head) as boolean;
    }
    return this.found;
  }

  next(): T {
    if (!this.hasNext()) nextOnEmpty();
    this.found = false;
    return this.head as T;
  }

  protected holdsRecords(): boolean {
    return this.found;
  }
}

class FlatMapIterator<T, U> extends LinkIterator<T, U> {
  readonly kind = "flatMap";
  private current: Iterator<U> = recordsOf([]);

  hasNext(): boolean {
    while (!this.current.hasNext()) {
      if (!this.input.hasNext()) return false;
      this.current = iteratorOver(this.f(this.input.next()) as Elements<U>);
    }
    return true;
  }

  next(): U {
    return this.hasNext() ? this.current.next() : nextOnEmpty();
  }

  protected holdsRecords(): boolean {
    return this.current.hasNext();
  }
}

export function mapRecords<T, U>(f: (record: T) => U, input: Iterator<T>): Iterator<U> {
  return new MapIterator(input, f);
}

export function filterRecords<T>(f: (record: T) => boolean, input: Iterator<T>): Iterator<T> {
  return new FilterIterator(input, f);
}

export function flatMapRecords<T, U>(f: (record: T) => Elements<U>, input: Iterator<T>): Iterator<U> {
  return new FlatMapIterator(input, f);
}

registerStatics("engine", { mapRecords, filterRecords, flatMapRecords });
