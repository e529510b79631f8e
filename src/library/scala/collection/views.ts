import { toArray } from "../../../runtime/collection/iterable";
import type { View } from "../../../runtime/collection/view";
import type { CanBuildFrom } from "./generic/can-build-from";

export { Iterable$ as IterableView$, Seq$ as SeqView$ } from "./hierarchy";

export const IterableView = {
  force: (self: View, bf: CanBuildFrom): unknown => bf.buildFrom(self.underlying, toArray(self)),
};
