// What `spark.catalog` lists. Each class is a row of named fields, from which its encoder and its text both follow.
import { ScalaObject } from "../../../runtime/scala-object";
import { ExpressionEncoder } from "./encoder";
import { type Shape, knownLeafShape } from "./shape";

const TEXT = knownLeafShape("java.lang.String");
const FLAG = knownLeafShape("boolean");
const NAMES: Shape = { kind: "collection", className: "scala.Array", element: TEXT };

export interface EntryClass<Field extends string> {
  new (values: Readonly<Record<Field, unknown>>): ScalaObject;
  readonly className: string;
  encoder(): ExpressionEncoder;
}

/** How `toString` departs from `Name[field='value', ...]`. */
interface Style<Field extends string> {
  readonly title?: string;
  readonly labels?: Partial<Record<Field, string>>;
  readonly end?: string;
}

function isAbsent(value: unknown): boolean {
  return value === null || (Array.isArray(value) && value.length === 0);
}

function entryClass<Field extends string>(
  name: string,
  shapes: Readonly<Record<Field, Shape>>,
  { title = name, labels, end = "]" }: Style<NoInfer<Field>> = {},
): EntryClass<Field> {
  type Values = Readonly<Record<Field, unknown>>;
  const names = Object.keys(shapes) as Field[];
  return class extends ScalaObject {
    static override readonly className = `org.apache.spark.sql.catalog.${name}`;

    constructor(private readonly values: Values) {
      super();
      Object.assign(this, values);
    }

    static encoder(): ExpressionEncoder {
      const fields = names.map((field) => ({ name: field, shape: shapes[field] }));
      const construct = (...values: unknown[]): ScalaObject =>
        new this(Object.fromEntries(names.map((field, index) => [field, values[index]])) as Values);
      return new ExpressionEncoder({ kind: "product", className: this.className, fields, construct });
    }

    productElement(index: number): unknown {
      return this.values[names[index]];
    }

    override toString(): string {
      const present = names.filter((field) => !isAbsent(this.values[field]));
      const shown = present.map((field) => `${labels?.[field] ?? field}='${String(this.values[field])}'`);
      return `${title}[${shown.join(", ")}${end}`;
    }
  };
}

export const CatalogMetadata = entryClass(
  "CatalogMetadata",
  { name: TEXT, description: TEXT },
  { title: "Catalog", end: ", ]" },
);

export const Database = entryClass(
  "Database",
  { name: TEXT, catalog: TEXT, description: TEXT, locationUri: TEXT },
  { labels: { locationUri: "path" } },
);

const IN_NAMESPACE = { name: TEXT, catalog: TEXT, namespace: NAMES, description: TEXT };
const TABLE_FIELDS = { ...IN_NAMESPACE, tableType: TEXT, isTemporary: FLAG };
const COLUMN_FIELDS = { name: TEXT, description: TEXT, dataType: TEXT, nullable: FLAG };

export class Table extends entryClass("Table", TABLE_FIELDS, { labels: { namespace: "database" } }) {
  declare readonly namespace: readonly string[];

  database(): string | null {
    return this.namespace.at(0) ?? null;
  }
}

export const Column = entryClass("Column", { ...COLUMN_FIELDS, isPartition: FLAG, isBucket: FLAG });

const FunctionEntry = entryClass("Function", { ...IN_NAMESPACE, className: TEXT, isTemporary: FLAG });

export { FunctionEntry as Function };
