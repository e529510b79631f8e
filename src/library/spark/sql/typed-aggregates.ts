// Spark 2's `typed.sum` and its kin: aggregates of a function of each element.
import { BoxedDouble, BoxedLong } from "../../../runtime/boxes";
import { type Long, longAdd } from "../../../runtime/long";
import { registerStatics } from "../../../runtime/statics";
import { Aggregator } from "./aggregators";
import type { TypedColumn } from "./column";
import { type ExpressionEncoder, leafEncoder } from "./encoder";
import type { Code } from "./typed-steps";

const PACKAGE = "org.apache.spark.sql.execution.aggregate";

type Tally = readonly [total: Long, count: number];

/** Adds up and counts the function's values that are not null. */
abstract class TypedTally extends Aggregator {
  constructor(private readonly f: Code) {
    super();
  }

  zero(): Tally {
    return [0, 0];
  }

  reduce(tally: Tally, element: unknown): Tally {
    const value = this.f(element);
    return value === null ? tally : this.merge(tally, [this.amountOf(value), 1]);
  }

  merge(first: Tally, second: Tally): Tally {
    return [this.add(first[0], second[0]), first[1] + second[1]];
  }

  outputEncoder(): ExpressionEncoder {
    return leafEncoder("double");
  }

  protected amountOf(value: unknown): Long {
    return (value as BoxedDouble | BoxedLong).value;
  }

  protected add(a: Long, b: Long): Long {
    return Number(a) + Number(b);
  }
}

class TypedSumDouble extends TypedTally {
  static override readonly className = `${PACKAGE}.TypedSumDouble`;

  finish([total]: Tally): BoxedDouble {
    return new BoxedDouble(Number(total));
  }
}

class TypedAverage extends TypedTally {
  static override readonly className = `${PACKAGE}.TypedAverage`;

  finish([total, count]: Tally): BoxedDouble {
    return new BoxedDouble(Number(total) / count);
  }
}

class TypedSumLong extends TypedTally {
  static override readonly className: string = `${PACKAGE}.TypedSumLong`;

  finish([total]: Tally): BoxedLong {
    return new BoxedLong(total);
  }

  override outputEncoder(): ExpressionEncoder {
    return leafEncoder("long");
  }

  protected override add(a: Long, b: Long): Long {
    return longAdd(a, b);
  }
}

class TypedCount extends TypedSumLong {
  static override readonly className = `${PACKAGE}.TypedCount`;

  protected override amountOf(): Long {
    return 1;
  }
}

export const typed$ = {
  avg: (f: Code): TypedColumn => new TypedAverage(f).toColumn(),
  count: (f: Code): TypedColumn => new TypedCount(f).toColumn(),
  sum: (f: Code): TypedColumn => new TypedSumDouble(f).toColumn(),
  sumLong: (f: Code): TypedColumn => new TypedSumLong(f).toColumn(),
};

registerStatics("spark.sql", { TypedAverage, TypedCount, TypedSumDouble, TypedSumLong });
