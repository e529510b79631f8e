// Holds numbers, text and time against Java 17 itself, on seeded random inputs.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BigDecimal as Decimals } from "../../src/library/java/math/big-decimal";
import { SimpleDateFormat } from "../../src/library/java/text/date-format";
import { Duration$, Period$ } from "../../src/library/java/time/amounts";
import { UNITS, type UnitName, plus, until } from "../../src/library/java/time/arithmetic";
import { toLocalDateTime } from "../../src/library/java/time/conversions";
import { DateTimeFormatter$ } from "../../src/library/java/time/format";
import { ZoneId$ } from "../../src/library/java/time/zoned";
import { TimeZone$ } from "../../src/library/java/util/calendar";
import { BigDecimal, ROUNDING_MODES, type RoundingMode } from "../../src/runtime/big-decimal";
import { BoxedDouble, BoxedLong } from "../../src/runtime/boxes";
import * as elementary from "../../src/runtime/elementary-functions";
import { withEnvironment } from "../../src/runtime/environment";
import { Throwable } from "../../src/runtime/exceptions";
import { doubleToBits } from "../../src/runtime/java-math";
import { doubleToString, floatToString } from "../../src/runtime/number-text";
import { DecimalPattern } from "../../src/runtime/text/decimal-format";
import { javaFormat } from "../../src/runtime/text/format";
import { javaRegex, javaSplit } from "../../src/runtime/text/java-regex";
import { parseDouble, parseInt, parseLong } from "../../src/runtime/text/parse-number";
import { JavaDate } from "../../src/runtime/time/legacy-values";
import { Instant, ZonedDateTime } from "../../src/runtime/time/values";

type Answer = (...question: string[]) => unknown;

const ENVIRONMENT = { out() {}, err() {}, cwd: "/", variables: { TZ: "UTC" }, conf: new Map(), callSite: "" };

function attempt(answer: () => unknown): string {
  try {
    return String(withEnvironment(ENVIRONMENT, answer));
  } catch (thrown) {
    if (thrown instanceof Throwable) return thrown.toString();
    throw thrown;
  }
}

/** The questions on which Java disagrees. */
function disagreements(topic: string, count: number, parts: fc.Arbitrary<unknown>[], answer: Answer): string[] {
  const questions = fc
    .sample(fc.tuple(...parts), { seed: 17, numRuns: count, unbiased: true })
    .map((q) => q.map(String));
  const input = questions.map((question) => [topic, ...question].map(encodeURIComponent).join(" ")).join("\n");
  const answers = execFileSync("java", ["test/services/JavaOracle.java"], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  }).split("\n");
  return questions.flatMap((question, index) => {
    const [java, ours] = [decodeURIComponent(answers[index]), attempt(() => answer(...question))];
    return java === ours ? [] : [JSON.stringify({ question, java, ours })];
  });
}

function agrees(topic: string, count: number, parts: fc.Arbitrary<unknown>[], answer: Answer): void {
  expect(disagreements(topic, count, parts, answer).slice(0, 8)).toEqual([]);
}

const oneOf = (words: string): fc.Arbitrary<string> => fc.constantFrom(...words.split(" "));
const joined = (piece: fc.Arbitrary<string>, maxLength: number, separator = ""): fc.Arbitrary<string> =>
  fc.array(piece, { minLength: 1, maxLength }).map((pieces) => pieces.join(separator));
const between = (min: number, max: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 2 ** 50 }).map((n) => min + (n / 2 ** 50) * (max - min));
const scaled = (digits: number, min: number, max: number): fc.Arbitrary<string> =>
  fc
    .tuple(fc.integer({ min: -(10 ** digits), max: 10 ** digits }), fc.integer({ min, max }))
    .map(([n, e]) => `${n}E${e}`);
const doubles = fc.oneof(
  fc.double({ noNaN: true }),
  scaled(2, -30, 30),
  scaled(7, -12, 3),
  between(0, 0.05),
  between(0, 1e4),
  between(0, 1e19),
  fc.integer({ min: -1074, max: 1023 }).map((power) => 2 ** power),
);

describe("numbers", { timeout: 120_000 }, () => {
  test("a Double prints", () => agrees("double", 200_000, [doubles], (x) => doubleToString(Number(x))));
  test("a Float prints", () => agrees("float", 100_000, [doubles], (x) => floatToString(Math.fround(Number(x)))));

  const numberLike = joined(fc.constantFrom(..."0159..-+e f,x", "NaN", "2147483648"), 5);
  test("a Double parses", () => agrees("parseDouble", 5000, [numberLike], (text) => doubleToBits(parseDouble(text))));
  test("an Int parses", () => agrees("parseInt", 5000, [numberLike], (text) => parseInt(text)));
  test("a BigDecimal parses", () =>
    agrees("parseDecimal", 5000, [joined(oneOf("0 1 9 . - + e , x"), 5)], BigDecimal.parse));

  test("BigDecimal computes", () => {
    const operand = fc.oneof(scaled(1, -3, 2), scaled(9, -8, 2));
    const parts = [
      oneOf("add divide remainder pow sqrt hashCode"),
      operand,
      operand,
      oneOf("0 1 5 34"),
      fc.constantFrom(...ROUNDING_MODES.slice(0, -1)),
    ];
    agrees("decimal", 20_000, parts, (operation, left, right, precision, mode) => {
      const [x, y, context] = [
        BigDecimal.parse(left),
        BigDecimal.parse(right),
        { precision: Number(precision), mode: mode as RoundingMode },
      ];
      if (operation === "pow") return Decimals.pow(x, Number(BigInt.asIntN(32, y.toBigInt())) % 20, context);
      if (operation === "sqrt") return Decimals.sqrt(x, context);
      return operation === "hashCode" ? x.hashCode() : Decimals[operation as "add"](x, y, context);
    });
  });

  test.each([
    ["exp", [between(-20, 20)]],
    ["log", [between(0, 100)]],
    ["log10", [between(0, 100)]],
    ["sin", [between(-7, 7)]],
    ["cos", [between(-7, 7)]],
    ["tan", [between(-7, 7)]],
    ["pow", [between(0, 20), between(-10, 10)]],
    ["hypot", [between(-9, 9), between(-9, 9)]],
  ] as const)("Math.%s has the same last digit 99 times in 100", (name, operands) => {
    const ours: Answer = (_, x, y) => doubleToString(elementary[name](Number(x), Number(y)));
    expect(disagreements("math", 10_000, [fc.constant(name), ...operands], ours).length).toBeLessThan(100);
  });
});

describe("text", { timeout: 120_000 }, () => {
  const specifier = (conversions: string): fc.Arbitrary<string> =>
    fc
      .tuple(oneOf("    - 0 + , ( # ,0 +( -,"), oneOf(" 1 12"), oneOf("  .0 .2 .9"), oneOf(conversions))
      .map((parts) => `%${parts.join("")}`);

  test("a Double formats", () =>
    agrees("format", 30_000, [specifier("f f f e g E s d"), fc.constant("double"), doubles], (format, _, x) =>
      javaFormat(format, [new BoxedDouble(Number(x))]),
    ));
  test("a Long formats", () =>
    agrees(
      "format",
      5000,
      [
        specifier("d d x X o s S b f i"),
        fc.constant("long"),
        fc.oneof(fc.integer(), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
      ],
      (format, _, x) => javaFormat(format, [new BoxedLong(parseLong(x))]),
    ));

  test("DecimalFormat formats", () => {
    const patterns = oneOf(
      "# 0 #.## #.00 0.0 .## .00 #,### #,##0.00 ###.# 000.### $#,##0.00;($#) 0.0% #% 0.00E0 ##0.##E00 #.#E0 #. 0.#0 0.0.0 '#'0",
    );
    agrees("decimalFormat", 10_000, [patterns, fc.oneof(scaled(3, -5, 3), scaled(7, -7, 0))], (pattern, x) =>
      new DecimalPattern(pattern).formatDouble(Number(x)),
    );
  });

  test("regular expressions match, split and fail", () => {
    const pieces = oneOf(
      String.raw`a b B 1 . \. - , \s \w \W \d \b \p{Punct} \p{L} [a-c] [^a] [\w-] [a-z&&[^b]] [^\d\s] [ ] ( ) (a|b) (?:ab) (?=a) (?<!b) (?>a+) (?i) (?m) (?s) | * + ? *? ++ {2} {1,} { ^ $ \Q.\E \y`,
    );
    agrees("regex", 30_000, [joined(pieces, 5), joined(fc.constantFrom(..."aabbB1é .,-\n"), 8)], (pattern, text) => {
      const regex = javaRegex(pattern);
      const found = regex.findAll(text).map((match) => `${match.start()}:${match.group()};`);
      return `${found.join("")} ${regex.matches(text)} ${javaSplit(text, pattern).join("/")}`;
    });
  });
});

describe("time", { timeout: 120_000 }, () => {
  const millis = fc.integer({ min: 0, max: 2e12 });
  const zones = oneOf("UTC America/New_York Europe/Paris Asia/Kolkata Australia/Sydney");
  const units = fc.constantFrom(...Object.keys(UNITS).slice(2, -2));
  const zoned = (time: string, zone: string): ZonedDateTime =>
    new ZonedDateTime(Instant.ofEpochMilli(Number(time)), ZoneId$.of(zone));
  const letters =
    "y yy yyyy YYYY M MM MMM MMMM d dd D E EEEE w W F a h hh H HH k K m mm ss S SSS z Z X XX XXX G 'at' '' T";
  const patterns = fc.constantFrom(
    "yyyy-MM-dd HH:mm:ss",
    "d/M/yy h:mm a",
    "yyyyMMddHHmm",
    "dd MMM yyyy H",
    "yyyy-MM-dd",
    "yyyy-mm-dd HH:MM",
    "YYYY-MM-dd",
  );
  const texts = fc.oneof(
    fc.constantFrom(
      "2024-02-29 10:30:00",
      "2023-02-30 24:00:00",
      "2024-13-01 1:2:3",
      "5/1/24 3:05 PM",
      "31/12/99 12:00 am",
      "202401051230",
      "05 Jan 2024 7",
      "05 JAN 2024 7",
      "2024-01-05",
      "24-1-5",
      "2024-01-05 10:30:00.5",
    ),
    joined(oneOf("2024 01 5 - / : 30"), 7),
  );

  function simpleFormat(pattern: string, zone: string): SimpleDateFormat {
    const format = new SimpleDateFormat(pattern);
    format.setTimeZone(TimeZone$.getTimeZone(zone));
    return format;
  }

  test("SimpleDateFormat formats", () =>
    agrees("simpleFormat", 4000, [joined(oneOf(`${letters} u`), 3, " "), millis, zones], (pattern, time, zone) =>
      simpleFormat(pattern, zone).format(new JavaDate(Number(time))),
    ));
  test("SimpleDateFormat parses", () =>
    agrees(
      "simpleParse",
      3000,
      [patterns, texts, fc.constant("UTC")],
      (pattern, text, zone) => simpleFormat(pattern, zone).parse(text).millis,
    ));
  test("DateTimeFormatter formats", () =>
    agrees(
      "timeFormat",
      4000,
      [joined(oneOf(`${letters} u Q QQQ e VV x ZZZZ O n`), 3, " "), millis, zones],
      (pattern, time, zone) => DateTimeFormatter$.ofPattern(pattern).format(zoned(time, zone)),
    ));
  test("DateTimeFormatter parses", () =>
    agrees("timeParse", 3000, [patterns.filter((pattern) => pattern[0] !== "Y"), texts], (pattern, text) =>
      DateTimeFormatter$.ofPattern(pattern).parseAs(text, toLocalDateTime),
    ));
  test("amounts add", () =>
    agrees("timePlus", 5000, [millis, zones, fc.integer({ min: -5, max: 40 }), units], (time, zone, amount, unit) =>
      plus(zoned(time, zone), Number(amount), unit as UnitName),
    ));
  test("gaps are measured", () =>
    agrees("timeUntil", 5000, [millis, millis, zones, units], (from, to, zone, unit) => {
      const [start, end] = [zoned(from, zone), zoned(to, zone)];
      return [
        until(start, end, unit as UnitName),
        Period$.between(start.local.date, end.local.date),
        Duration$.between(start, end),
      ].join(" ");
    }));
});
