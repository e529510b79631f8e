export { ParSeq$, ParSeq$ as ParVector$ } from "../par-seq";
