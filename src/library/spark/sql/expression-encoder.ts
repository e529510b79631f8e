import { encoderFor, rowEncoder } from "./encoder";

export { ExpressionEncoder } from "./encoder";

export const ExpressionEncoder$ = { apply: encoderFor, ofRows: rowEncoder };

export const RowEncoder$ = { encoderFor: rowEncoder };
