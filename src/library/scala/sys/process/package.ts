import { Process$ } from "./process-builder";

export const package$ = { stringToProcess: Process$.ofLine, stringSeqToProcess: Process$.apply };
