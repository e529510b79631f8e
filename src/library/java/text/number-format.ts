import { BigDecimal } from "../../../runtime/big-decimal";
import { BigInteger } from "../../../runtime/big-numbers";
import { type Box, BoxedDouble, BoxedLong } from "../../../runtime/boxes";
import { stringHashCode } from "../../../runtime/equality";
import { IllegalArgumentException, Unsupported } from "../../../runtime/exceptions";
import { LONG_MAX, longOf } from "../../../runtime/long";
import { type AnyNumber, doubleValue } from "../../../runtime/number-conversions";
import { isInstance } from "../../../runtime/reflection";
import { ScalaObject } from "../../../runtime/scala-object";
import { DecimalPattern, layoutOf } from "../../../runtime/text/decimal-format";
import type { NumberSymbols } from "../../../runtime/text/format";
import type { RoundingMode } from "../math/big-decimal";
import { DEFAULT_LOCALE, type Locale } from "../util/locale";
import { ParseException } from "./parse-exception";

const CURRENCIES = new Map(
  Object.entries({
    US: "USD",
    GB: "GBP",
    CA: "CAD",
    AU: "AUD",
    IN: "INR",
    JP: "JPY",
    CN: "CNY",
    KR: "KRW",
    BR: "BRL",
    FR: "EUR",
    DE: "EUR",
    IT: "EUR",
    ES: "EUR",
    PT: "EUR",
    IE: "EUR",
    MX: "MXN",
  }),
);

export class DecimalFormatSymbols extends ScalaObject implements NumberSymbols {
  static override readonly className = "java.text.DecimalFormatSymbols";
  decimal: string;
  grouping: string;

  constructor(locale: Locale = DEFAULT_LOCALE) {
    super();
    ({ decimal: this.decimal, grouping: this.grouping } = locale.numberSymbols());
  }

  getDecimalSeparator(): number {
    return this.decimal.charCodeAt(0);
  }

  setDecimalSeparator(separator: number): void {
    this.decimal = String.fromCharCode(separator);
  }

  getGroupingSeparator(): number {
    return this.grouping.charCodeAt(0);
  }

  setGroupingSeparator(separator: number): void {
    this.grouping = String.fromCharCode(separator);
  }
}

export const DecimalFormatSymbols$ = {
  getInstance: (locale?: Locale): DecimalFormatSymbols => new DecimalFormatSymbols(locale),
};

export class DecimalFormat extends DecimalPattern {
  static override readonly className = "java.text.DecimalFormat";
  constructor(
    pattern: string = "#,##0.###",
    symbols?: NumberSymbols,
    private readonly parsesIntegersOnly: boolean = false,
  ) {
    super(pattern, symbols);
  }

  format(value: unknown): string {
    if (value instanceof BigDecimal) return this.formatDecimal(value);
    if (value instanceof BigInteger || value instanceof BoxedLong) return this.formatLong(value.value);
    if (isInstance(value, "java.lang.Number")) return this.formatDouble(doubleValue(value as AnyNumber));
    throw new IllegalArgumentException("Cannot format given Object as a Number");
  }

  parse(text: string): Box {
    const { positive, negative, multiplier, groupSize } = this.layout;
    for (const affixes of [negative, positive]) {
      const plain = Array.from(text.slice(affixes.prefix.length), (character) => {
        if (character === this.symbols.decimal) return this.parsesIntegersOnly ? " " : ".";
        if (character === this.symbols.grouping) return groupSize > 0 && this.groupingUsed ? "," : " ";
        return character === "." || character === "," ? " " : character;
      }).join("");
      const digits = /^(?=[,.]*\d)(?:,*\d)*(?:\.\d*)?(?:E-?\d+)?/.exec(plain)?.[0];
      if (!digits || !text.startsWith(affixes.prefix)) continue;
      if (!text.startsWith(affixes.suffix, affixes.prefix.length + digits.length)) continue;
      const sign = affixes === negative ? "-" : "";
      const value = BigDecimal.parse(sign + digits.replaceAll(",", ""));
      const divided = value.divide(BigDecimal.ofInteger(multiplier));
      const isLong = divided.isWhole() && divided.abs().toBigInt() <= LONG_MAX;
      return isLong ? new BoxedLong(longOf(divided.toBigInt())) : new BoxedDouble(value.toDouble() / multiplier);
    }
    throw new ParseException(`Unparseable number: "${text}"`, 0);
  }

  applyPattern(pattern: string): void {
    this.layout = layoutOf(pattern);
  }

  getMinimumIntegerDigits(): number {
    return this.layout.minInteger;
  }

  setMinimumIntegerDigits(count: number): void {
    this.layout.minInteger = Math.max(count, 0);
  }

  getMinimumFractionDigits(): number {
    return this.layout.minFraction;
  }

  setMinimumFractionDigits(count: number): void {
    this.layout.minFraction = Math.max(count, 0);
    this.layout.maxFraction = Math.max(this.layout.maxFraction, count);
  }

  getMaximumFractionDigits(): number {
    return this.layout.maxFraction;
  }

  setMaximumFractionDigits(count: number): void {
    this.layout.maxFraction = Math.max(count, 0);
    this.layout.minFraction = Math.min(this.layout.minFraction, this.layout.maxFraction);
  }

  setGroupingUsed(used: boolean): void {
    this.groupingUsed = used;
  }

  setGroupingSize(size: number): void {
    this.layout.groupSize = size;
  }

  setRoundingMode(mode: RoundingMode): void {
    this.mode = mode.name();
  }

  setDecimalFormatSymbols({ decimal, grouping }: NumberSymbols): void {
    this.symbols = { decimal, grouping };
  }

  override hashCode(): number {
    const { exponentDigits, maxInteger, positive } = this.layout;
    return (((exponentDigits > 0 ? maxInteger : 309) * 37 + 3) * 37 + stringHashCode(positive.prefix)) | 0;
  }
}

/** A locale's pattern for money or percentages, from how `Intl` lays out a number. */
function localPattern(locale: Locale, options: Intl.NumberFormatOptions): string {
  const parts = new Intl.NumberFormat(locale.toLanguageTag(), options).formatToParts(options.currency ? 1 : 0.01);
  const symbols: Record<string, string> = { integer: "#,##0", decimal: ".", percentSign: "%" };
  return parts
    .map(({ type, value }) => symbols[type] ?? (type === "fraction" ? value : `'${value}'`))
    .join("")
    .replaceAll("''", "");
}

export const NumberFormat$ = {
  getInstance: (locale?: Locale): DecimalFormat => new DecimalFormat(undefined, locale?.numberSymbols()),
  getIntegerInstance: (locale?: Locale): DecimalFormat => new DecimalFormat("#,##0", locale?.numberSymbols(), true),
  getPercentInstance: (locale: Locale = DEFAULT_LOCALE): DecimalFormat =>
    new DecimalFormat(
      locale.isAmerican() ? "#,##0%" : localPattern(locale, { style: "percent" }),
      locale.numberSymbols(),
    ),
  getCurrencyInstance(locale: Locale = DEFAULT_LOCALE): DecimalFormat {
    if (locale.equals(DEFAULT_LOCALE)) return new DecimalFormat("$#,##0.00");
    const currency = CURRENCIES.get(locale.country);
    if (!currency) throw new Unsupported(`the currency of the locale "${locale.toString()}"`);
    return new DecimalFormat(localPattern(locale, { style: "currency", currency }), locale.numberSymbols());
  },
};
