// What `spark.catalog` lists. Each class is a row of named fields, which its `FIELDS` describe for its encoder.
import { ScalaObject } from "../../../runtime/scala-object";
import { ExpressionEncoder } from "./encoder";
import { type Shape, leafShape } from "./shape";

const PACKAGE = "org.apache.spark.sql.catalog";
const TEXT = leafShape("java.lang.String") as Shape;
const FLAG = leafShape("boolean") as Shape;
const NAMES: Shape = { kind: "collection", className: "scala.Array", element: TEXT };

export interface EntryClass<E extends Entry = Entry> {
  new (...values: unknown[]): E;
  readonly className: string;
  readonly FIELDS: Readonly<Record<string, Shape>>;
}

export abstract class Entry extends ScalaObject {
  constructor(...values: unknown[]) {
    super();
    const names = Object.keys((this.constructor as unknown as EntryClass).FIELDS);
    Object.assign(this, Object.fromEntries(names.map((name, index) => [name, values[index]])));
  }

  productElement(index: number): unknown {
    return Object.values(this)[index];
  }

  /** The fields that are not null, under the labels given for them. */
  protected describe(title: string, labels: Readonly<Record<string, string>> = {}): string {
    const shown = Object.entries(this).filter(
      ([, value]) => value !== null && !(Array.isArray(value) && value.length === 0),
    );
    return `${title}[${shown.map(([name, value]) => `${labels[name] ?? name}='${String(value)}'`).join(", ")}]`;
  }
}

export function encoderOf(type: EntryClass): ExpressionEncoder {
  const fields = Object.entries(type.FIELDS).map(([name, shape]) => ({ name, shape }));
  return new ExpressionEncoder({
    kind: "product",
    className: type.className,
    fields,
    construct: (...values) => new type(...values),
  });
}

export class CatalogMetadata extends Entry {
  static override readonly className = `${PACKAGE}.CatalogMetadata`;
  static readonly FIELDS = { name: TEXT, description: TEXT };

  override toString(): string {
    return this.describe("Catalog").replace(/]$/, ", ]");
  }
}

export class Database extends Entry {
  static override readonly className = `${PACKAGE}.Database`;
  static readonly FIELDS = { name: TEXT, catalog: TEXT, description: TEXT, locationUri: TEXT };

  override toString(): string {
    return this.describe("Database", { locationUri: "path" });
  }
}

export class Table extends Entry {
  static override readonly className = `${PACKAGE}.Table`;
  static readonly FIELDS = {
    name: TEXT,
    catalog: TEXT,
    namespace: NAMES,
    description: TEXT,
    tableType: TEXT,
    isTemporary: FLAG,
  };
  declare readonly namespace: readonly string[];

  database(): string | null {
    return this.namespace.at(0) ?? null;
  }

  override toString(): string {
    return this.describe("Table", { namespace: "database" });
  }
}

export class Column extends Entry {
  static override readonly className = `${PACKAGE}.Column`;
  static readonly FIELDS = {
    name: TEXT,
    description: TEXT,
    dataType: TEXT,
    nullable: FLAG,
    isPartition: FLAG,
    isBucket: FLAG,
  };

  override toString(): string {
    return this.describe("Column");
  }
}

class FunctionEntry extends Entry {
  static override readonly className = `${PACKAGE}.Function`;
  static readonly FIELDS = {
    name: TEXT,
    catalog: TEXT,
    namespace: NAMES,
    description: TEXT,
    className: TEXT,
    isTemporary: FLAG,
  };

  override toString(): string {
    return this.describe("Function");
  }
}

export { FunctionEntry as Function };
