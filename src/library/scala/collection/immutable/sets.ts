import { hashSetOf } from "../../../../runtime/collection/immutable-set";
import { ListSet } from "../../../../runtime/collection/linked";
import { GenericCompanion } from "../generic/companions";

export { ImmutableHashSet as HashSet } from "../../../../runtime/collection/immutable-set";
export { Set$ } from "../hierarchy";
export { ListSet };

export const HashSet$ = new GenericCompanion(hashSetOf);
export const ListSet$ = new GenericCompanion((elements) => new ListSet(elements));
