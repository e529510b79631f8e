import type { BoxedChar } from "../../../../runtime/boxes";
import { StringOps, WrappedString, stringOfChars } from "../../../../runtime/collection/strings";
import { Companion } from "../generic/companions";

export { StringOps, WrappedString };

export const WrappedString$ = new Companion<BoxedChar>((chars) => new WrappedString(stringOfChars(chars)));
