import { Numeric } from "../../../runtime/numeric";
import { NumericOps } from "./numeric-ops";

export {
  byteNumeric as Numeric$ByteIsIntegral$,
  charNumeric as Numeric$CharIsIntegral$,
  doubleNumeric as Numeric$DoubleIsFractional$,
  floatNumeric as Numeric$FloatIsFractional$,
  intNumeric as Numeric$IntIsIntegral$,
  longNumeric as Numeric$LongIsIntegral$,
  shortNumeric as Numeric$ShortIsIntegral$,
} from "../../../runtime/numeric";

export { Numeric };

const implicits = {
  infixNumericOps: (x: unknown, num: Numeric): NumericOps => new NumericOps(x, num),
};

export { implicits as Fractional$Implicits$, implicits as Integral$Implicits$, implicits as Numeric$Implicits$ };
export const Numeric$ = {};
export const Integral$ = {};
export const Fractional$ = {};
