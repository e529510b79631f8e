import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Unsupported } from "../../src/runtime/exceptions";
import { MAX_NESTING } from "../../src/sql/parser/cursor";
import { tokenize } from "../../src/sql/parser/lexer";
import { ParseException } from "../../src/sql/parser/parse-exception";
import { parseDataType, parseStatement } from "../../src/sql/parser/parser";

const STATEMENTS = [
  "with t(a) as (select 1) select distinct a, count(*) filter (where b > 1) n from t x left join u using (a) " +
    "where a not in (select b from v) and c like 'x%' escape '!' group by rollup(a, (b, c)) having n > 1 " +
    "order by 1 desc nulls last limit 3 offset 1",
  "select case a when 1 then -2.5 else cast(b as decimal(5, 2)) end, a.b[0].c, transform(xs, (x, i) -> x + i) from t",
  "select rank() over (partition by a order by b rows between 1 preceding and current row), f(a) over w " +
    "from t lateral view outer explode(xs) e as x window w as (order by a)",
  "(select interval 1 day 2 hours, date '2024-01-31', x'41') union all select * from values (1, 'a') as t(a, b)",
  "select /*+ broadcast(t) */ * from t tablesample (10 percent) pivot (sum(a) s for b in ('x' as y, 'z'))",
  "create external table if not exists d.t (a int comment 'x', b map<string, array<struct<c: date>>>) " +
    "partitioned by (y int) row format delimited fields terminated by ',' stored as textfile location '/x'",
  "insert overwrite table t partition (y = 1, m) select trim(both 'x' from a), extract(year from d) from u",
  "create or replace temporary view v using csv options (path 'a.csv', header true)",
  "alter table t add if not exists partition (y = 2024)",
  "show tables from d like 'a*'",
];

function parse(text: string): unknown {
  return parseStatement(text, { zone: "UTC" });
}

function failureOf(text: string): unknown {
  try {
    parse(text);
    return undefined;
  } catch (thrown) {
    return thrown;
  }
}

describe("the SQL parser", () => {
  it.each(STATEMENTS)("parses %s", (text) => {
    expect(parse(text)).toHaveProperty("kind");
  });

  it("ends in a statement, a ParseException or a refusal, however a statement is damaged", () => {
    const words = STATEMENTS.map((text) => tokenize(text).map((token) => token.text));
    const edit = fc.record({
      at: fc.nat(),
      dropped: fc.nat(3),
      added: fc.array(fc.oneof(fc.constantFrom(...words.flat()), fc.constantFrom(..."'`\\$é;")), { maxLength: 3 }),
    });
    const damaged = fc.property(fc.constantFrom(...words), fc.array(edit, { maxLength: 4 }), (original, edits) => {
      const tokens = [...original];
      for (const { at, dropped, added } of edits) tokens.splice(at % (tokens.length + 1), dropped, ...added);
      const failure = failureOf(tokens.join(" "));
      if (failure !== undefined && !(failure instanceof Unsupported)) expect(failure).toBeInstanceOf(ParseException);
    });
    fc.assert(damaged, { seed: 9, numRuns: 5000 });
  });

  it.each([
    ["select ", "(", "1", ")"],
    ["select ", "f(a, ", "1", ")"],
    ["select ", "- ", "a", ""],
    ["select ", "case when a then ", "1", " end"],
    ["", "select * from (", "select 1", ")"],
    ["select * from ", "(", "t", ")"],
    ["select cast(1 as ", "array<", "int", ">"],
    ["", "explain ", "select 1", ""],
  ])("refuses %s%s... past the limit on nesting", (head, open, core, close) => {
    const depth = MAX_NESTING * 10;
    const failure = failureOf(head + open.repeat(depth) + core + close.repeat(depth));
    expect(failure).toBeInstanceOf(ParseException);
  });

  it("reads back the SQL of a type", () => {
    const text = "STRUCT<`a b`: MAP<STRING, ARRAY<DECIMAL(5,2)>>, c: INTERVAL DAY TO SECOND>";
    expect(parseDataType(text).sql()).toBe(text);
  });
});
