import { pipe } from "../../engine/operations/pipe";
import type { RDD as Rdd } from "../../engine/rdd";
import { type Elements, elementsOf } from "../../runtime/collection/iterable";
import type { Tuple2 } from "../../runtime/tuples";
import { operations } from "./operations";

export const RDD = operations({
  /** As in Spark, a command is cut at white space and given to no shell. */
  pipe(self: Rdd, command: string | Elements<string>, variables: Elements<Tuple2<string, string>> = []) {
    const words = typeof command === "string" ? command.trim().split(/\s+/) : elementsOf(command);
    return pipe(self, words, new Map(elementsOf(variables).map(({ _1: name, _2: value }) => [name, value])));
  },
});
