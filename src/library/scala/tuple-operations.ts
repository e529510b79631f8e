import type { Tuple } from "../../runtime/tuples";

export { Tuple2 } from "../../runtime/tuples";

export const Predef$ = {
  zippable: (tuple: Tuple): Tuple => tuple,
};
