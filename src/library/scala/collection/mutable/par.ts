export { Seq as ArrayBuffer, Seq as ArrayLike } from "../par";
