export { ParseException } from "../../../sql/parser/parse-exception";
