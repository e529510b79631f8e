import type { RDD } from "../../../engine/rdd";
import { type Elements, elementsOf } from "../../../runtime/collection/iterable";
import { stringOf } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import type { TypeTag } from "../../../runtime/type-tag";
import { ColumnName } from "./column";
import { type Dataset, datasetOf, renamed } from "./dataset";
import { ExpressionEncoder, encoderFor, leafEncoder } from "./encoder";
import { constantEncoder } from "./encoders";
import { type Shape, shapeOf } from "./shape";
import type { SparkSession } from "./spark-session";

export class StringToColumn extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.SQLImplicits$StringToColumn";

  constructor(private readonly parts: readonly string[]) {
    super();
  }

  $(args: readonly unknown[]): ColumnName {
    return new ColumnName(this.parts.reduce((name, part, index) => name + stringOf(args[index - 1]) + part));
  }
}

export class DatasetHolder extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.DatasetHolder";

  constructor(private readonly dataset: Dataset) {
    super();
  }

  toDS(): Dataset {
    return this.dataset;
  }

  toDF(names?: readonly string[]): Dataset {
    return renamed(this.dataset, names);
  }
}

function arrayEncoder(element: Shape): ExpressionEncoder {
  return new ExpressionEncoder({ kind: "collection", className: "scala.Array", element });
}

function constantArrayEncoder(className: string): () => ExpressionEncoder {
  return () => arrayEncoder(leafEncoder(className).shape);
}

export class SQLImplicits extends ScalaObject {
  static override readonly className = "org.apache.spark.sql.SparkSession$implicits$";
  static readonly shared = true;

  readonly newIntEncoder = constantEncoder("int");
  readonly newLongEncoder = constantEncoder("long");
  readonly newDoubleEncoder = constantEncoder("double");
  readonly newFloatEncoder = constantEncoder("float");
  readonly newByteEncoder = constantEncoder("byte");
  readonly newShortEncoder = constantEncoder("short");
  readonly newBooleanEncoder = constantEncoder("boolean");
  readonly newStringEncoder = constantEncoder("java.lang.String");
  readonly newJavaDecimalEncoder = constantEncoder("java.math.BigDecimal");
  readonly newScalaDecimalEncoder = constantEncoder("scala.math.BigDecimal");
  readonly newDateEncoder = constantEncoder("java.sql.Date");
  readonly newLocalDateEncoder = constantEncoder("java.time.LocalDate");
  readonly newLocalDateTimeEncoder = constantEncoder("java.time.LocalDateTime");
  readonly newTimeStampEncoder = constantEncoder("java.sql.Timestamp");
  readonly newInstantEncoder = constantEncoder("java.time.Instant");
  readonly newBoxedIntEncoder = constantEncoder("java.lang.Integer");
  readonly newBoxedLongEncoder = constantEncoder("java.lang.Long");
  readonly newBoxedDoubleEncoder = constantEncoder("java.lang.Double");
  readonly newBoxedFloatEncoder = constantEncoder("java.lang.Float");
  readonly newBoxedBooleanEncoder = constantEncoder("java.lang.Boolean");
  readonly newByteArrayEncoder = constantEncoder("[B");
  readonly newIntArrayEncoder = constantArrayEncoder("int");
  readonly newLongArrayEncoder = constantArrayEncoder("long");
  readonly newDoubleArrayEncoder = constantArrayEncoder("double");
  readonly newFloatArrayEncoder = constantArrayEncoder("float");
  readonly newShortArrayEncoder = constantArrayEncoder("short");
  readonly newBooleanArrayEncoder = constantArrayEncoder("boolean");
  readonly newStringArrayEncoder = constantArrayEncoder("java.lang.String");
  readonly newProductEncoder = encoderFor;
  readonly newSequenceEncoder = encoderFor;
  readonly newMapEncoder = encoderFor;
  readonly newSetEncoder = encoderFor;

  constructor(private readonly spark: SparkSession) {
    super();
  }

  newProductArrayEncoder(element: TypeTag): ExpressionEncoder {
    return arrayEncoder(shapeOf(element));
  }

  StringToColumn(context: { readonly parts: Elements<string> }): StringToColumn {
    return new StringToColumn(elementsOf(context.parts));
  }

  symbolToColumn(symbol: { readonly name: string }): ColumnName {
    return new ColumnName(symbol.name);
  }

  rddToDatasetHolder(rdd: RDD, encoder: ExpressionEncoder): DatasetHolder {
    return new DatasetHolder(datasetOf(this.spark, rdd, encoder));
  }

  localSeqToDatasetHolder(elements: Elements, encoder: ExpressionEncoder): DatasetHolder {
    return new DatasetHolder(datasetOf(this.spark, elements, encoder));
  }
}
