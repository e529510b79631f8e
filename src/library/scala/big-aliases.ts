import { BigDecimal$, BigInt$ } from "./math/big-numbers";

export const package$ = { BigDecimal: BigDecimal$, BigInt: BigInt$ };
