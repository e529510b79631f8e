import { StatCounter } from "../../engine/stat-counter";
import type { BoxedDouble } from "../../runtime/boxes";
import { type Elements, iteratorOver } from "../../runtime/collection/iterable";

export { StatCounter };

export const StatCounter$ = {
  apply: (values: Elements<BoxedDouble>): StatCounter => new StatCounter(iteratorOver(values)),
};
