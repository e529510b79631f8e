// Queries over random tables give what their definitions, written as plain loops, give.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { schedulerListeners } from "../../src/engine/events";
import { shellSession } from "../../src/library/spark/sql/spark-session";
import { runSql } from "../../src/sql/catalog/run-sql";
import { QueryExecution } from "../../src/sql/execution/query-execution";
import { Sandbox } from "../storage/sandbox";

type Cell = number | null;
type Table = [Cell, Cell][];
type Rows = readonly (readonly unknown[])[];

const cell = fc.option(fc.integer({ min: 0, max: 3 }), { freq: 4 });
const table = fc.array(fc.tuple(cell, cell), { maxLength: 8 });
const SETTINGS = [
  "spark.sql.autoBroadcastJoinThreshold=10MB",
  "spark.sql.autoBroadcastJoinThreshold=-1",
  "spark.sql.adaptive.enabled=false",
];

function query(text: string): Rows {
  const { session } = shellSession();
  return new QueryExecution(runSql(session, text), session).collect();
}

function define(name: string, rows: Table): void {
  const values = [[9, 9], ...rows].map((row) => `(${row.map(String).join()})`);
  query(`CREATE OR REPLACE TEMP VIEW ${name} AS SELECT * FROM VALUES ${values.join()} t(k, v) WHERE NOT k <=> 9`);
}

function sorted(rows: Rows): string[] {
  return rows.map((row) => JSON.stringify(row)).sort();
}

/** The query reads the tables `a` and `b`, whose columns are `k` and `v`. */
function agrees(text: string, reference: (a: Table, b: Table) => Rows): void {
  const sandbox = new Sandbox({ "spark.sql.shuffle.partitions": "3" });
  const law = fc.property(table, table, fc.subarray(SETTINGS), (a, b, settings) =>
    sandbox.run(() => {
      query("SET spark.sql.adaptive.enabled=true");
      for (const setting of settings) query(`SET ${setting}`);
      define("a", a);
      define("b", b);
      expect(sorted(query(text))).toEqual(sorted(reference(a, b)));
    }),
  );
  fc.assert(law, { seed: 8, numRuns: 20 });
}

const equal = (x: Cell, y: Cell): boolean => x !== null && x === y;
const less = (x: Cell, y: Cell): boolean => x !== null && y !== null && x < y;
const present = (cells: Cell[]): number[] => cells.filter((each) => each !== null);
const sum = (cells: Cell[]): Cell => (present(cells).length === 0 ? null : present(cells).reduce((x, y) => x + y));
const values = (rows: Table): Cell[] => rows.map(([, v]) => v);

const CONDITIONS: [string, (x: Table[number], y: Table[number]) => boolean][] = [
  ["a.k = b.k", (x, y) => equal(x[0], y[0])],
  ["a.k <=> b.k AND a.v < b.v", (x, y) => x[0] === y[0] && less(x[1], y[1])],
  ["a.k < b.k AND a.v = 1", (x, y) => less(x[0], y[0]) && x[1] === 1],
];

describe.each(CONDITIONS)("a join on %s", (condition, matches) => {
  const inner = (a: Table, b: Table): Cell[][] =>
    a.flatMap((x) => b.filter((y) => matches(x, y)).map((y) => [...x, ...y]));
  const loneLeft = (a: Table, b: Table): Table => a.filter((x) => !b.some((y) => matches(x, y)));
  const left = (a: Table, b: Table): Cell[][] => loneLeft(a, b).map((x) => [...x, null, null]);
  const right = (a: Table, b: Table): Cell[][] =>
    b.filter((y) => !a.some((x) => matches(x, y))).map((y) => [null, null, ...y]);
  const join = (type: string): string => `SELECT * FROM a ${type} JOIN b ON ${condition}`;

  it("pairs the rows that match", () => agrees(join("INNER"), inner));
  it("pads the right", () => agrees(join("LEFT"), (a, b) => [...inner(a, b), ...left(a, b)]));
  it("pads the left", () => agrees(join("RIGHT"), (a, b) => [...inner(a, b), ...right(a, b)]));
  it("pads both", () => agrees(join("FULL"), (a, b) => [...inner(a, b), ...left(a, b), ...right(a, b)]));
  it("keeps the rows without a match", () => agrees(join("ANTI"), loneLeft));
  it("is filtered after it pads", () =>
    agrees(`${join("FULL")} WHERE a.v > 0 AND b.v IS NULL`, (a, b) =>
      [...inner(a, b), ...left(a, b)].filter((row) => less(0, row[1]) && row[3] === null),
    ));
  it("counts for each outer row", () =>
    agrees(`SELECT k, (SELECT count(*) FROM b WHERE ${condition}) FROM a`, (a, b) =>
      a.map((x) => [x[0], b.filter((y) => matches(x, y)).length]),
    ));
});

it("finds NOT IN true only when no comparison is null", () =>
  agrees("SELECT * FROM a WHERE k NOT IN (SELECT k FROM b)", (a, b) =>
    a.filter(([x]) => b.every(([y]) => less(x, y) || less(y, x))),
  ));

it("aggregates distinct and plain arguments side by side", () =>
  agrees("SELECT k, count(DISTINCT v), sum(DISTINCT v + k), sum(v) FROM a GROUP BY k", (a) =>
    [...new Set(a.map(([k]) => k))].map((k) => {
      const group = values(a.filter((row) => row[0] === k));
      const distinct = [...new Set(present(group))];
      return [k, distinct.length, k === null ? null : sum(distinct.map((v) => v + k)), sum(group)];
    }),
  ));

it("takes a row away for each copy in EXCEPT ALL", () =>
  agrees("SELECT k FROM a EXCEPT ALL SELECT k FROM b", (a, b) => {
    const copies = (rows: Table, k: Cell): number => rows.filter((row) => row[0] === k).length;
    return a.filter(([k], index) => copies(a.slice(0, index), k) >= copies(b, k)).map(([k]) => [k]);
  }));

it("frames a window by the distance between values", () =>
  agrees("SELECT k, sum(v) OVER (ORDER BY k DESC RANGE BETWEEN 2 PRECEDING AND 1 FOLLOWING) FROM a", (a) =>
    a.map(([k]) => [
      k,
      sum(values(a.filter(([j]) => (j === null || k === null ? j === k : j <= k + 2 && j >= k - 1)))),
    ]),
  ));

describe("with more rows than fit in memory", () => {
  // Eighths add up exactly. Other doubles round by where a partial sum is handed on, as they do in Spark.
  const ROWS = "(SELECT id % 20000 k, id v, id / 8 d FROM range(60000))";

  function run(text: string, memory: string): { readonly rows: string[]; readonly spilled: number } {
    return new Sandbox({ "spark.driver.memory": memory, "sparklab.threads": "0" }).run(() => {
      let spilled = 0;
      schedulerListeners().add((event) => {
        if (event.kind === "taskEnded") spilled += event.metrics.spilledBytes;
      });
      return { rows: sorted(query(text)), spilled };
    });
  }

  it.each([
    `SELECT k, sum(d) x, first(v) y, collect_list(v) z FROM ${ROWS} GROUP BY k`,
    `SELECT k, count(DISTINCT v) x, max(string(v)) y, min(d) z FROM ${ROWS} GROUP BY k`,
    `SELECT k, v x, rank() OVER (PARTITION BY k ORDER BY d DESC) y, d z FROM ${ROWS}`,
  ])("%s spills, and gives the same", (text) => {
    const digest = `SELECT count(*), bit_xor(hash(k, x, y, z)) FROM (${text})`;
    const [roomy, tight] = [run(digest, "2g"), run(digest, "2m")];
    expect([roomy.spilled > 0, tight.spilled > 0]).toEqual([false, true]);
    expect(tight.rows).toEqual(roomy.rows);
  });
});
