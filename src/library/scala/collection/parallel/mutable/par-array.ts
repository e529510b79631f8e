import { GenericCompanion } from "../../generic/companions";
import { ParArray } from "../par-seq";

export const ParArray$ = new GenericCompanion((elements) => new ParArray(elements));
