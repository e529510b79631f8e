// What evaluation throws.
import {
  ArithmeticException,
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NumberFormatException,
  RuntimeException,
  throwable,
} from "../../runtime/exceptions";
import { DateTimeException } from "../../runtime/time/exceptions";

export const SparkRuntimeException = throwable("org.apache.spark.SparkRuntimeException", RuntimeException);
export const SparkUpgradeException = throwable("org.apache.spark.SparkUpgradeException", RuntimeException);
export const SparkArithmeticException = throwable("org.apache.spark.SparkArithmeticException", ArithmeticException);
export const SparkDateTimeException = throwable("org.apache.spark.SparkDateTimeException", DateTimeException);
export const SparkNumberFormatException = throwable(
  "org.apache.spark.SparkNumberFormatException",
  NumberFormatException,
);
export const SparkIllegalArgumentException = throwable(
  "org.apache.spark.SparkIllegalArgumentException",
  IllegalArgumentException,
);
export const SparkArrayIndexOutOfBoundsException = throwable(
  "org.apache.spark.SparkArrayIndexOutOfBoundsException",
  ArrayIndexOutOfBoundsException,
);

/** How the errors of ANSI mode end. */
export const ANSI_HINT = 'If necessary set "spark.sql.ansi.enabled" to "false" to bypass this error.';
