import { GenericCompanion } from "../../generic/companions";
import { ParVector } from "../par-seq";

export const ParVector$ = new GenericCompanion((elements) => new ParVector(elements));
export { ParVector$ as ParSeq$ };
