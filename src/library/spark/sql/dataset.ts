// A Dataset is an analysed plan, and the encoder by which its rows are read. Its methods are in the `dataset-` files.
import { bound } from "../../../engine/bound";
import { SparkException, requireThat } from "../../../engine/exceptions";
import { RDD } from "../../../engine/rdd";
import { mapPartitions } from "../../../engine/rdds/map-partitions-rdd";
import { inVariedOrder, variesOrder } from "../../../engine/shuffle-order";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { noteReplyOrder } from "../../../runtime/reply-order";
import { ScalaObject } from "../../../runtime/scala-object";
import { AnalysisException, quoted } from "../../../sql/analysis-exception";
import { analyze, analyzeExpression } from "../../../sql/analysis/analyzer";
import { unresolvedColumnText } from "../../../sql/analysis/errors";
import { findColumn } from "../../../sql/analysis/scope";
import { QueryExecution } from "../../../sql/execution/query-execution";
import { rddSource } from "../../../sql/execution/rdd-source";
import { intLiteral, project, renamedColumns } from "../../../sql/plans/builders";
import type { Row } from "../../../sql/plans/data-source";
import { type Attribute, type Expression, alias, unresolvedAttribute } from "../../../sql/plans/expression";
import { localRelation, relationOf } from "../../../sql/plans/leaves";
import type { LogicalPlan } from "../../../sql/plans/logical-plan";
import { outputOf, schemaOf } from "../../../sql/plans/output";
import { hasPromisedOrder } from "../../../sql/plans/promised-order";
import type { SqlConf } from "../../../sql/sql-conf";
import type { DataType, StructField, StructType } from "../../../sql/types/data-type";
import { JavaList } from "../../java/util/adapters/list";
import { Column, expressionsOf, nameParts } from "./column";
import { type ExpressionEncoder, rowEncoder } from "./encoder";
import type { SparkSession } from "./spark-session";
import { type Decoding, decodeRows, encodeRows } from "./typed-steps";

const FIELDS_SHOWN = 2;

function briefType(type: DataType): string {
  return type.kind === "struct" ? `struct<${briefFields(type.fields)}>` : type.simpleString();
}

/** The first fields, and a count of the rest. */
export function briefFields(
  fields: readonly StructField[],
  unit = (count: number): string => (count === 1 ? "field" : "fields"),
): string {
  const shown = fields.slice(0, FIELDS_SHOWN).map(({ name, dataType }) => `${name}: ${briefType(dataType)}`);
  const rest = fields.length - FIELDS_SHOWN;
  return shown.join(", ") + (rest > 0 ? ` ... ${rest} more ${unit(rest)}` : "");
}

export class Dataset extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.Dataset";
  /** As in Spark, a closure may capture a Dataset, and finds it useless. */
  static readonly transient = ["owner", "analyzed", "knownRdd"];
  private readonly analyzed: LogicalPlan;
  readonly schema: StructType;
  readonly encoder: ExpressionEncoder;
  private knownRdd: RDD | undefined;

  /** Without an encoder, it is a DataFrame. */
  constructor(
    private readonly owner: SparkSession,
    plan: LogicalPlan,
    encoder?: ExpressionEncoder,
  ) {
    super();
    this.analyzed = analyze(plan, owner.session);
    this.schema = schemaOf(this.plan);
    this.encoder = encoder && encoder.shape.kind !== "external" ? encoder : rowEncoder(this.schema);
    encoder?.deserializer(this.schema, this.conf.timeZone);
  }

  get sparkSession(): SparkSession {
    if (this.owner) return this.owner;
    throw new SparkException(
      "Dataset transformations and actions can only be invoked by the driver, not inside of other Dataset transformations; " +
        "for example, dataset1.map(x => dataset2.values.count() * x) is invalid because the values transformation and count " +
        "action cannot be performed inside of the dataset1.map transformation. For more information, see SPARK-28702.",
    );
  }

  get plan(): LogicalPlan {
    return this.sparkSession && this.analyzed;
  }

  get conf(): SqlConf {
    return this.sparkSession.session.conf;
  }

  get output(): readonly Attribute[] {
    return outputOf(this.plan);
  }

  get decoding(): Decoding {
    return { encoder: this.encoder, schema: this.schema, zone: this.conf.timeZone };
  }

  /** A Dataset of the same type. */
  withPlan(plan: LogicalPlan): Dataset {
    return new Dataset(this.sparkSession, plan, this.encoder);
  }

  frame(plan: LogicalPlan = this.plan): Dataset {
    return new Dataset(this.sparkSession, plan);
  }

  select(columns: readonly Column[]): Dataset {
    return this.frame(project(expressionsOf(columns), this.plan));
  }

  /** A column or a field of one, or undefined. */
  find(name: string): Expression | undefined {
    const parts = nameParts(name);
    const found = findColumn(this.output, parts, this.conf);
    if (!found || found.fields.length === 0) return found && { ...found.column, dataset: this.plan };
    const field = analyzeExpression(unresolvedAttribute(...parts), this.plan, this.sparkSession.session);
    return alias(field, parts[parts.length - 1]);
  }

  col(name: string): Column {
    const expression: Expression | undefined = name === "*" ? { kind: "star", columns: this.output } : this.find(name);
    if (expression) return new Column(expression);
    const suggestions = this.schema.fieldNames().map((each) => quoted(each));
    throw new AnalysisException(unresolvedColumnText(nameParts(name), suggestions));
  }

  execution(plan: LogicalPlan = this.plan): QueryExecution {
    return new QueryExecution(plan, this.sparkSession.session);
  }

  rows(limit?: number): readonly Row[] {
    const { plan } = this;
    const isPromised = hasPromisedOrder(plan);
    noteReplyOrder({ records: isPromised, groups: true });
    if (!isPromised && variesOrder()) return inVariedOrder(this.execution(plan).collect(), "rows").slice(0, limit);
    const limited: LogicalPlan = limit === undefined ? plan : { kind: "limit", count: intLiteral(limit), child: plan };
    return this.execution(limited).collect();
  }

  rdd(): RDD {
    if (!this.knownRdd) {
      this.knownRdd = mapPartitions(this.execution().toRdd(), bound(decodeRows, this.decoding));
      this.knownRdd.elementClass = this.encoder.clsTag().runtimeClass();
      this.knownRdd.order = { records: hasPromisedOrder(this.plan), groups: true };
    }
    return this.knownRdd;
  }

  override toString(): string {
    return `[${briefFields(this.schema.fields)}]`;
  }
}

export function datasetOf(spark: SparkSession, source: RDD | Elements | JavaList, encoder: ExpressionEncoder): Dataset {
  const data = source instanceof JavaList ? source.contents : source;
  const schema = encoder.schema();
  if (!(data instanceof RDD)) {
    return new Dataset(spark, localRelation(schema, Array.from(elementsOf(data), encoder.serializer())), encoder);
  }
  const rows = rddSource(schema, () => mapPartitions(data, bound(encodeRows, encoder)));
  return new Dataset(spark, relationOf(rows), encoder);
}

export function notAmongColumns(name: string, { schema }: Dataset): AnalysisException {
  return new AnalysisException(`Cannot resolve column name "${name}" among (${schema.fieldNames().join(", ")}).`);
}

/** `toDF`. */
export function renamed(dataset: Dataset, names?: readonly string[]): Dataset {
  if (!names) return dataset.frame();
  const { output } = dataset;
  requireThat(
    names.length === output.length,
    `The number of columns doesn't match.\nOld column names (${output.length}): ${output.map(({ name }) => name).join(", ")}\n` +
      `New column names (${names.length}): ${names.join(", ")}`,
  );
  return dataset.frame(renamedColumns(dataset.plan, names));
}
