import { SearchTree } from "../../runtime/collection/search-tree";
import { TreeSet, withKeys } from "../../runtime/collection/sorted";
import { NoSuchElementException } from "../../runtime/exceptions";
import { Ordered } from "../../runtime/ordered";
import { Ordering } from "../../runtime/ordering";
import { ScalaObject, simpleNameOf } from "../../runtime/scala-object";

export class Enumeration$Value extends Ordered<Enumeration$Value> {
  static override readonly className = "scala.Enumeration$Value";
  static readonly shared = true;

  constructor(
    private readonly owner: Enumeration,
    private readonly number: number,
    private readonly name: string | undefined,
  ) {
    super();
  }

  id(): number {
    return this.number;
  }

  compare(that: Enumeration$Value): number {
    return Math.sign(this.number - that.number);
  }

  override equals(that: unknown): boolean {
    return (
      that instanceof Enumeration$Value &&
      that.number === this.number &&
      that.owner.constructor === this.owner.constructor
    );
  }

  override hashCode(): number {
    return this.number;
  }

  /** As in Scala, a value with no name of its own has that of the field that holds it. */
  override toString(): string {
    const field = Object.entries(this.owner).find(([, value]) => this.equals(value))?.[0];
    return this.name ?? field?.slice(field.lastIndexOf("$") + 1) ?? `<Invalid enum: no field for #${this.number}>`;
  }
}

export class ValueOrdering extends Ordering<Enumeration$Value> {
  compare(a: Enumeration$Value, b: Enumeration$Value): number {
    return a.compare(b);
  }
}

export class Enumeration$ValueSet extends TreeSet<Enumeration$Value> {
  static override readonly className = "scala.Enumeration$ValueSet";

  constructor(
    tree: SearchTree<Enumeration$Value, unknown>,
    private readonly ownerName: string,
  ) {
    super(tree);
  }

  override stringPrefix(): string {
    return `${this.ownerName}.ValueSet`;
  }

  protected override over(tree: SearchTree<Enumeration$Value, unknown>): Enumeration$ValueSet {
    return new Enumeration$ValueSet(tree, this.ownerName);
  }
}

export class Enumeration extends ScalaObject {
  static override readonly className: string = "scala.Enumeration";
  private readonly members: Enumeration$Value[] = [];

  constructor(private nextId = 0) {
    super();
  }

  Value(idOrName?: number | string, name?: string): Enumeration$Value {
    const id = typeof idOrName === "number" ? idOrName : this.nextId;
    const value = new Enumeration$Value(this, id, typeof idOrName === "string" ? idOrName : name);
    this.nextId = id + 1;
    this.members.push(value);
    return value;
  }

  values(): Enumeration$ValueSet {
    return new Enumeration$ValueSet(withKeys(new SearchTree(new ValueOrdering()), this.members), this.toString());
  }

  maxId(): number {
    return Math.max(0, ...this.members.map((value) => value.id() + 1));
  }

  apply(id: number): Enumeration$Value {
    return this.find((value) => value.id() === id, `key not found: ${id}`);
  }

  withName(name: string): Enumeration$Value {
    return this.find((value) => value.toString() === name, `No value found for '${name}'`);
  }

  override toString(): string {
    return simpleNameOf(this);
  }

  private find(test: (value: Enumeration$Value) => boolean, complaint: string): Enumeration$Value {
    const found = this.members.find(test);
    if (!found) throw new NoSuchElementException(complaint);
    return found;
  }
}
