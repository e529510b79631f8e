import { describe, expect, it } from "vitest";
import { MAX_NESTING } from "../../src/compiler/syntax/token-reader";
import { MAX_INPUT_LENGTH } from "../../src/shell/source";
import { scratchShell } from "./typing";

describe("an input's limits", () => {
  it("allow its length up to the limit, and refuse it beyond", async () => {
    const { type } = scratchShell();
    const ofLength = (length: number) => `"${"a".repeat(length - '"".isEmpty'.length)}".isEmpty`;
    expect((await type("val kept = 1", ofLength(MAX_INPUT_LENGTH))).out).toContain("Boolean = false");
    expect((await type(ofLength(MAX_INPUT_LENGTH + 1))).outcome).toBe("refused");
    expect((await type("kept")).out).toContain("Int = 1");
  });

  it("allow nesting up to the limit, and refuse it beyond", async () => {
    const { type } = scratchShell();
    const nested = (depth: number) => `val x = ${"(".repeat(depth - 2)}1${")".repeat(depth - 2)}`;
    expect((await type(nested(MAX_NESTING))).out).toContain("Int = 1");
    expect((await type(nested(MAX_NESTING + 1))).out).toContain(`nesting deeper than ${MAX_NESTING} levels`);
  });

  it("allow a long chain, and refuse an endless one", async () => {
    const { type } = scratchShell();
    expect((await type(`Some(0)${".map(_ + 1)".repeat(200)}`)).out).toContain("Some(200)");
    expect((await type(`Some(0)${".map(_ + 1)".repeat(20_000)}`)).outcome).toBe("refused");
  });

  it("allow a literal of many lines, and still find its error", async () => {
    const { type } = scratchShell();
    const rows = Array.from({ length: 1000 }, (_, index) => `  (${index}, ")"),`);
    expect((await type("List(", ...rows, ").size")).out).toContain("Int = 1000");
    expect((await type("List(", ...rows, "val )")).outcome).toBe("syntax-error");
  });
});

describe("JavaScript's names mean nothing special", () => {
  const NAMES = [
    "constructor",
    "__proto__",
    "prototype",
    "process",
    "eval",
    "require",
    "globalThis",
    "arguments",
    "undefined",
    "Math2",
    "toJSON",
  ];

  it.each(NAMES)("%s", async (name) => {
    const { type } = scratchShell();
    if (name !== "require") expect((await type(name)).out).toContain(`not found: value ${name}`);
    expect((await type(`"a".${name}`)).out).toContain("is not a member of String");
    await type(`case class Holder(${name} : Int) { def twice(${name} : Int) = ${name} * 2 }`);
    expect(
      (await type(`val ${name} = Holder(2)`, `sc.parallelize(Seq(${name})).map(h => h.twice(h.${name})).first`)).out,
    ).toContain("Int = 4");
    expect(
      (await type(`Map("${name}" -> 1).get("${name}") -> collection.mutable.Map[String, Int]().get("${name}")`)).out,
    ).toContain("(Some(1),None)");
    expect((await type(`Seq(${name}).toDF.select("${name}").first`)).out).toContain("[2]");
  });

  it("a name or a string never becomes code", async () => {
    const { type } = scratchShell();
    const hostile = '"); throw 1; ("';
    await type(`class \`${hostile}\`(val \`${hostile}\`: Int) { override def toString = """${hostile} \u2028 */""" }`);
    expect((await type(`new \`${hostile}\`(1)`)).out).toContain(`= ${hostile} \u2028 */`);
    expect((await type(`new \`${hostile}\`(7).\`${hostile}\``)).out).toContain("Int = 7");
  });
});

describe("a script", () => {
  it("stops at its first error, with the file's own line", async () => {
    const { shell } = scratchShell();
    const reply = await shell.run(
      'val xs = List(1)\n  .map(_ + 1)\nprintln(xs)\nxs.nope\nprintln("after")',
      "lab.scala",
      [],
    );
    expect(reply).toMatchObject({ text: "List(2)\n", outcome: "compile-error" });
  });

  it("with a main method runs as an application, whose objects all tasks share", async () => {
    const { shell } = scratchShell();
    const source = `package lab
      import org.apache.spark._
      object Sum {
        def scale(n: Int) = n * 2
        def main(args: Array[String]): Unit = {
          val sc = new SparkContext(new SparkConf().setMaster("local").setAppName("sum"))
          printf("%d%n", sc.parallelize(args.map(_.toInt)).map(scale).reduce(_ + _))
        }
      }`;
    expect(await shell.run(source, "Sum.scala", ["1", "2"])).toMatchObject({ text: "6\n", outcome: "ok" });
  });
});

describe("the commands that look back", () => {
  it(":save writes what ran, :replay runs it again and :reset forgets it", async () => {
    const { type } = scratchShell();
    await type("val a = 1", "nope", "val b = (a +", "  1)", ":save kept.scala");
    expect((await type(":replay")).out).toBe(
      "Replaying: val a = 1\na: Int = 1\n\nReplaying: val b = (a +\n  1)\nb: Int = 2\n\n",
    );
    expect((await type(":history 2")).out).toBe("  6  :replay\n  7  :history 2\n");
    expect((await type(":reset", "b")).out).toContain("not found: value b");
    expect((await type(":load kept.scala")).out).toContain("b: Int = 2");
  });

  it(":imports lists the imports", async () => {
    expect((await scratchShell().type("import scala.math.{Pi => pi}", ":imports")).out).toContain(
      " 8) import scala.math.{Pi=>pi}",
    );
  });
});

it(":sh runs a program, unless the shell is confined", async () => {
  const command = `:sh "${process.execPath}" -p 6*7`;
  expect((await scratchShell().type(command, "res0.lines")).out).toContain("List(42)");
  expect((await scratchShell({ "sparklab.confine": "." }).type(command)).out).toContain("--confine allows no process");
});
