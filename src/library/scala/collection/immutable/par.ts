export { Seq, Seq as Range, Seq as Vector } from "../par";
