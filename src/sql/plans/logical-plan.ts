// Logical plans are immutable data. The parser and `Dataset` build them; analysis removes the kinds of `UnresolvedPlan`,
// resolves every expression, and gives each item of a select list a name.
import type { Step } from "../../engine/rdds/map-partitions-rdd";
import type { Origin } from "../analysis-exception";
import type { DataSource, Row, SourceFilter } from "./data-source";
import type { Alias, Attribute, Expression, SortOrder, WindowSpec } from "./expression";

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly origin?: Origin;
}

interface Unary<Kind extends string> extends Node<Kind> {
  readonly child: LogicalPlan;
}

export interface UnresolvedRelation extends Node<"unresolvedRelation"> {
  readonly nameParts: readonly string[];
}

/** `VALUES (1, 'a'), (2, 'b')`. Without names, the columns are `col1`, `col2` and so on. */
export interface InlineTable extends Node<"inlineTable"> {
  readonly names?: readonly string[];
  readonly rows: readonly (readonly Expression[])[];
}

/** `FROM range(10)`, or any generator: `FROM explode(array(1, 2))`. */
export interface TableFunction extends Node<"tableFunction"> {
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface With extends Unary<"with"> {
  readonly definitions: readonly { readonly name: string; readonly plan: LogicalPlan }[];
}

/** The WINDOW clause, around the query that uses its names. */
export interface WithWindows extends Unary<"withWindows"> {
  readonly windows: ReadonlyMap<string, WindowSpec>;
}

/** The names in `AS t(a, b)`. */
export interface ColumnAliases extends Unary<"columnAliases"> {
  readonly names: readonly string[];
}

/** Its child is the aggregate that it filters. */
export interface Having extends Unary<"having"> {
  readonly condition: Expression;
}

export interface Pivot extends Unary<"pivot"> {
  /** Without it, every column that the pivot does not mention. */
  readonly groupBy?: readonly Expression[];
  /** Several columns are one call of `struct`, and so is each of their values. */
  readonly column: Expression;
  readonly values: readonly Expression[];
  readonly aggregates: readonly Expression[];
}

export interface Unpivot extends Unary<"unpivot"> {
  /** Without them, every column that is not a value. */
  readonly ids?: readonly Expression[];
  /** One item for each row made, with one column for each of `valueNames`. Without them, all that are not ids. */
  readonly values?: readonly { readonly columns: readonly Expression[]; readonly label?: string }[];
  readonly variableName: string;
  readonly valueNames: readonly string[];
  readonly excludeNulls: boolean;
}

/** `LATERAL VIEW [OUTER] generator qualifier AS names`. */
export interface LateralView extends Unary<"lateralView"> {
  readonly generator: Expression;
  readonly outer: boolean;
  readonly qualifier?: string;
  readonly names: readonly string[];
}

/** What a query without FROM selects from. */
export type OneRow = Node<"oneRow">;

export interface LocalRelation extends Node<"localRelation"> {
  readonly output: readonly Attribute[];
  readonly rows: readonly Row[];
}

export interface Range extends Node<"range"> {
  readonly output: readonly Attribute[];
  readonly start: bigint;
  readonly end: bigint;
  readonly step: bigint;
  readonly partitions?: number;
}

export interface Relation extends Node<"relation"> {
  readonly source: DataSource;
  readonly output: readonly Attribute[];
  /** For each column of `output`, its place in the source's schema. */
  readonly columns: readonly number[];
  readonly filters: readonly SourceFilter[];
}

/** Items need no alias: analysis names them. */
export interface Project extends Unary<"project"> {
  readonly list: readonly Expression[];
  /** Columns of the child that a qualified name still finds: the keys that a USING join merged. */
  readonly hidden?: readonly Attribute[];
}

export interface Filter extends Unary<"filter"> {
  readonly condition: Expression;
}

export interface Aggregate extends Unary<"aggregate"> {
  /** An integer literal with an `origin` is a position in `list`, and the name `all` is GROUP BY ALL. */
  readonly groupBy: readonly Expression[];
  /** ROLLUP, CUBE and GROUPING SETS, spelled out: for each set, positions in `groupBy`. */
  readonly groupingSets?: readonly (readonly number[])[];
  readonly list: readonly Expression[];
}

export interface Sort extends Unary<"sort"> {
  /** An integer literal with an `origin` is a position in the child's output, and the name `all` is ORDER BY ALL. */
  readonly order: readonly SortOrder[];
  /** False for SORT BY, which sorts each partition. */
  readonly global: boolean;
}

export interface Limit extends Unary<"limit"> {
  readonly count: Expression;
}

export interface Offset extends Unary<"offset"> {
  readonly count: Expression;
}

/** SELECT DISTINCT, or with `keys`, the first row of each key. */
export interface Distinct extends Unary<"distinct"> {
  readonly keys?: readonly Expression[];
}

export type JoinType = "inner" | "cross" | "leftOuter" | "rightOuter" | "fullOuter" | "leftSemi" | "leftAnti";

export interface Join extends Node<"join"> {
  readonly left: LogicalPlan;
  readonly right: LogicalPlan;
  readonly joinType: JoinType;
  readonly condition?: Expression;
  /** Analysis turns these two into a condition. */
  readonly using?: readonly string[];
  readonly natural?: boolean;
  /** The right side may read the left's columns. Analysis rewrites it so that it does not. */
  readonly lateral?: boolean;
  /** Makes a semi join keep every left row, and say in this column whether it had a match. */
  readonly exists?: Attribute;
  /** Whether a left row is known to match one right row at most. */
  readonly matchesOnce?: boolean;
}

export interface SetOperation extends Node<"setOperation"> {
  readonly operator: "union" | "intersect" | "except";
  readonly all: boolean;
  readonly left: LogicalPlan;
  readonly right: LogicalPlan;
}

export interface SubqueryAlias extends Unary<"subqueryAlias"> {
  /** The alias last, after any catalog and database. */
  readonly qualifier: readonly string[];
}

/** Each row of the child, joined with the rows that a generator gives for it. */
export interface Generate extends Unary<"generate"> {
  readonly generator: Expression;
  readonly outer: boolean;
  readonly generated: readonly Attribute[];
}

/** One row for each projection of each row. */
export interface Expand extends Unary<"expand"> {
  readonly projections: readonly (readonly Expression[])[];
  readonly output: readonly Attribute[];
}

/** Appends window functions that share their partitioning and order. */
export interface Window extends Unary<"window"> {
  readonly functions: readonly Alias[];
}

export interface Sample extends Unary<"sample"> {
  readonly lowerBound: number;
  readonly upperBound: number;
  readonly withReplacement: boolean;
  readonly seed: bigint;
}

export interface Repartition extends Unary<"repartition"> {
  readonly partitions?: number;
  /** Sort orders partition by range, other expressions by hash, and none in turn. */
  readonly by: readonly Expression[];
  /** False for `coalesce`. */
  readonly shuffle: boolean;
}

export interface Hint extends Unary<"hint"> {
  readonly name: string;
  readonly parameters: readonly Expression[];
}

/** Scala code over a partition's rows. */
export interface RowTransform {
  /** As `explain` shows it. */
  readonly name: string;
  readonly step: Step<Row, Row>;
}

/** The typed operations of a Dataset. The transform sees `input` of each row. */
export interface MapPartitions extends Unary<"mapPartitions"> {
  readonly transform: RowTransform;
  readonly input: readonly Expression[];
  readonly output: readonly Attribute[];
}

export type UnresolvedPlan =
  | UnresolvedRelation
  | InlineTable
  | TableFunction
  | With
  | WithWindows
  | ColumnAliases
  | Having
  | Pivot
  | Unpivot
  | LateralView;

export type LogicalPlan =
  | UnresolvedPlan
  | OneRow
  | LocalRelation
  | Range
  | Relation
  | Project
  | Filter
  | Aggregate
  | Sort
  | Limit
  | Offset
  | Distinct
  | Join
  | SetOperation
  | SubqueryAlias
  | Generate
  | Expand
  | Window
  | Sample
  | Repartition
  | Hint
  | MapPartitions;
