import { RuntimeException, throwable } from "../exceptions";

export const DateTimeException = throwable("java.time.DateTimeException", RuntimeException);
export const ZoneRulesException = throwable("java.time.zone.ZoneRulesException", DateTimeException);
