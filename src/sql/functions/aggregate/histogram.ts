// `histogram_numeric`: each value is a bin of its own, until there are more bins than were asked for.
import { INT_MAX } from "../../../runtime/arithmetic";
import { Unsupported } from "../../../runtime/exceptions";
import { ArrayType, DoubleType, IntegerType, StructField, StructType } from "../../types/data-type";
import type { Value } from "../../types/value";
import type { Aggregator, Family } from "../entry";
import { outOfRange, unexpectedNull } from "../mismatches";
import { foldable } from "../parameters";
import type { Binding } from "../signature";
import { APPROXIMATE_INPUT, type Aggregation, aggregate, fromDouble, toDouble } from "./definition";

type Bin = readonly [centre: number, height: number];

/** Joins the two closest bins until few enough are left. Spark breaks a tie at random. */
function trimBins(bins: Bin[], limit: number): Bin[] {
  while (bins.length > limit) {
    const gaps = bins.slice(1).map(([centre], i) => centre - bins[i][0]);
    const least = Math.min(...gaps);
    const at = gaps.indexOf(least);
    if (at !== gaps.lastIndexOf(least)) throw new Unsupported("histogram_numeric where bins are equally close");
    const [[x1, y1], [x2, y2]] = bins.slice(at, at + 2);
    bins.splice(at, 2, [x1 * (y1 / (y1 + y2)) + (x2 / (y1 + y2)) * y2, y1 + y2]);
  }
  return bins;
}

function histogram(binding: Binding): Aggregation {
  const [type] = binding.types;
  const limit = foldable(binding, 1, IntegerType, "nb") as number | null;
  if (limit === null) throw unexpectedNull("nb");
  if (limit < 2) throw outOfRange("nb", `[2, ${INT_MAX}]`, String(limit));
  const [read, convert] = [toDouble(type), fromDouble(type)];
  const byCentre = ([a]: Bin, [b]: Bin): number => a - b;
  const merge = (bins: Bin[], later: Bin[]): Bin[] => trimBins([...bins, ...later].sort(byCentre), limit);
  const aggregator: Aggregator<Bin[]> = {
    skipsNulls: true,
    initial: () => [],
    update(bins, value: Value) {
      const at = bins.findIndex(([centre]) => centre === read(value));
      return at < 0 ? merge(bins, [[read(value), 1]]) : bins.with(at, [bins[at][0], bins[at][1] + 1]);
    },
    merge,
    result: (bins) => (bins.length === 0 ? null : bins.map(([centre, height]) => [convert(centre), height])),
  };
  const bin = new StructType([new StructField("x", type), new StructField("y", DoubleType)]);
  return { type: new ArrayType(bin), buffer: "object", aggregator };
}

export const histograms: Family = { histogram_numeric: aggregate([APPROXIMATE_INPUT, IntegerType], histogram) };
