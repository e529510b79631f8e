// The patterns of `java.text.DecimalFormat`, such as `#,##0.00`, and how a number prints by one.
import { BigDecimal, type RoundingMode } from "../big-decimal";
import { IllegalArgumentException } from "../exceptions";
import type { Long } from "../long";
import { ScalaObject } from "../scala-object";
import { type NumberSymbols, US_SYMBOLS, groupDigits } from "./format";

interface Affixes {
  readonly prefix: string;
  readonly suffix: string;
}

interface Layout {
  readonly positive: Affixes;
  readonly negative: Affixes;
  readonly multiplier: number;
  readonly alwaysShowPoint: boolean;
  /** Zero unless the notation is scientific. */
  readonly exponentDigits: number;
  readonly maxInteger: number;
  minInteger: number;
  minFraction: number;
  maxFraction: number;
  groupSize: number;
}

const AFFIX = String.raw`((?:'[^']*'|[^#0,.;'])*)`;
const SUBPATTERN = new RegExp(String.raw`${AFFIX}([#0,.]*)(?:E(0+))?${AFFIX}(?:;|$)`, "y");

function unquote(affix: string): string {
  return affix.replace(/'([^']*)'|¤/g, (_, quoted?: string) => (quoted === undefined ? "$" : quoted || "'"));
}

export function layoutOf(pattern: string): Layout {
  const malformed = (what: string): never => {
    throw new IllegalArgumentException(`${what} "${pattern}"`);
  };
  SUBPATTERN.lastIndex = 0;
  const [, prefix, digits, exponent = "", suffix] = SUBPATTERN.exec(pattern) ?? malformed("Malformed pattern");
  const second = SUBPATTERN.lastIndex < pattern.length ? SUBPATTERN.exec(pattern) : null;
  const [whole, fraction, extra] = digits.split(".") as (string | undefined)[];
  const integer = whole?.replaceAll(",", "") ?? "";
  if (extra !== undefined) malformed("Multiple decimal separators in pattern");
  if (/0.*#.*0/.test(digits)) malformed("Unexpected '0' in pattern");
  if (/0#/.test(integer) || /,|#0/.test(fraction ?? "") || whole?.endsWith(",")) malformed("Malformed pattern");

  // A pattern with a point and no zero, such as `#.##` or `.##`, counts the digit beside the point as one.
  const impliesZero = fraction !== undefined && !digits.includes("0") && digits.includes("#");
  const zeros = (part: string = ""): number => part.replaceAll("#", "").length;
  const positive = { prefix: unquote(prefix), suffix: unquote(suffix) };
  const signs = (prefix + suffix).replace(/'[^']*'/g, "");
  return {
    positive,
    negative: second
      ? { prefix: unquote(second[1]), suffix: unquote(second[4]) }
      : { ...positive, prefix: `-${positive.prefix}` },
    multiplier: signs.includes("%") ? 100 : signs.includes("‰") ? 1000 : 1,
    alwaysShowPoint: fraction === "" || (fraction !== undefined && integer === ""),
    exponentDigits: exponent.length,
    maxInteger: integer.length,
    minInteger: zeros(integer) + Number(impliesZero && integer !== ""),
    minFraction: zeros(fraction) + Number(impliesZero && integer === ""),
    maxFraction: pattern === "" ? 340 : (fraction?.length ?? 0),
    groupSize: /,([#0]+)$/.exec(whole ?? "")?.[1].length ?? 0,
  };
}

export class DecimalPattern extends ScalaObject {
  protected layout: Layout;
  protected mode: RoundingMode = "HALF_EVEN";
  protected groupingUsed = true;

  constructor(
    pattern: string,
    protected symbols: NumberSymbols = US_SYMBOLS,
  ) {
    super();
    this.layout = layoutOf(pattern);
  }

  formatLong(value: Long): string {
    return this.formatDecimal(BigDecimal.ofInteger(value));
  }

  /** Shows the digits that the number prints as, but lets its binary value decide a tie: 0.135 is a little more. */
  formatDouble(value: number): string {
    if (Number.isNaN(value)) return "NaN";
    const magnitude = Math.abs(value) * this.layout.multiplier;
    const text =
      magnitude === Infinity
        ? "∞"
        : this.digitsOf(BigDecimal.ofDouble(magnitude), BigDecimal.exactly(magnitude), value < 0);
    return this.withAffixes(text, value < 0 || Object.is(value, -0));
  }

  formatDecimal(value: BigDecimal): string {
    const magnitude = value.abs().multiply(BigDecimal.ofInteger(this.layout.multiplier));
    return this.withAffixes(this.digitsOf(magnitude, magnitude, value.signum() < 0), value.signum() < 0);
  }

  private withAffixes(text: string, isNegative: boolean): string {
    const { prefix, suffix } = isNegative ? this.layout.negative : this.layout.positive;
    return prefix + text + suffix;
  }

  private digitsOf(shown: BigDecimal, exact: BigDecimal, isNegative: boolean): string {
    const { exponentDigits, maxInteger, minInteger, maxFraction } = this.layout;
    const roundAt = (scale: number): BigDecimal => {
      if (shown.stripTrailingZeros().scale <= scale) return shown;
      // Java takes a whole Double for inexact, and so never sees a tie before its point.
      const mode = scale < 0 && shown !== exact && this.mode.startsWith("HALF") ? "HALF_UP" : this.mode;
      return (isNegative ? exact.negate() : exact).setScale(scale, mode).abs();
    };
    if (exponentDigits === 0) return this.plain(roundAt(maxFraction));

    const integerDigits = (x: BigDecimal): number => x.precision() - x.scale;
    const rounded = roundAt(maxInteger + maxFraction - integerDigits(shown));
    const isEngineering = maxInteger > 1 && maxInteger > minInteger;
    const lead = integerDigits(rounded);
    const shift = isEngineering ? Math.floor((lead - 1) / maxInteger) * maxInteger : lead - minInteger;
    const exponent = rounded.signum() === 0 ? 0 : shift;
    const power = String(Math.abs(exponent)).padStart(exponentDigits, "0");
    return `${this.plain(rounded.movePointRight(-exponent))}E${exponent < 0 ? "-" : ""}${power}`;
  }

  private plain(value: BigDecimal): string {
    const { minInteger, minFraction, groupSize, alwaysShowPoint } = this.layout;
    const [whole, digits = ""] = value.stripTrailingZeros().toPlainString().split(".");
    const fraction = digits.padEnd(minFraction, "0");
    const integer = whole.replace(/^0$/, fraction ? "" : "0").padStart(minInteger, "0");
    const grouped =
      groupSize > 0 && this.groupingUsed ? groupDigits(integer, this.symbols.grouping, groupSize) : integer;
    return grouped + (fraction || alwaysShowPoint ? this.symbols.decimal : "") + fraction;
  }
}
