// What recordings of Spark cannot show: notes on standard error, and the ways in which sparklab is safer.
import { describe, expect, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";

describe("a read that probably went wrong", () => {
  const INFERRED = 'spark.read.option("header", true).option("inferSchema", true)';

  test.each([
    ["a;b\n1;2\n", `${INFERRED}.csv`, 'separated by ";"'],
    ["Sales\na,b\n1,2\n3,4\n", `${INFERRED}.csv`, '"Sales", which looks like a title'],
    ["a, b\n1, 2\n", `${INFERRED}.csv`, "ignoreLeadingWhiteSpace"],
    ['a,b\n1,"2,5"\n', `${INFERRED}.csv`, "decimal commas"],
    ["a,b\n1,31/01/2024\n", `${INFERRED}.csv`, "dateFormat"],
    ["a\n1\n2\nN/A\n", `${INFERRED}.csv`, 'column a is inferred to hold strings, because of "N/A"'],
    ["1\nx\ny\n", 'spark.read.schema("a INT").csv', '2 values were read as null, as in Spark. The first is "x"'],
    ['{\n"a": 1\n}\n{"a": 1}\n', "spark.read.json", "multiLine"],
    ["```csv\na,b\n1,2\n```\n", `${INFERRED}.csv`, "looks like a title"],
    ["a ,b\n1,2\n", `${INFERRED}.csv`, "ignoreTrailingWhiteSpace"],
    ['a,b\n1,"x\ny"\n', `${INFERRED}.csv`, "multiLine"],
    ["a,b\n1,Paris, TX\n", `${INFERRED}.csv`, "drops the fields beyond the first line's 2"],
    ["a,b\n1,$2.50\n", `${INFERRED}.csv`, "have a unit"],
    ['{"a": 1}\n{"a": 2}\n', 'spark.read.option("multiLine", true).json', "leave multiLine out"],
    ['{"a": 1}\n{a: 2}\n', "spark.read.json", "allowUnquotedFieldNames"],
    ['{"a": 1}\n{"a": "n/a"}\n', "spark.read.json", "only some of its values are numbers"],
    ["a,b\n1,x\n", `${INFERRED}.csv`, ""],
  ])("%j is explained", async (file, read, cause) => {
    const cwd = folderWith({ file, "read.scala": `${read}("file").collect` });
    const { status, stdout, stderr } = await sparklab(["run", "read.scala"], { cwd });
    expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
    expect(stderr).toEqual(cause === "" ? "" : expect.stringContaining(cause));
  });
});

test("an overwrite that fails leaves the old rows whole", async () => {
  const failing = "select if(id = 3, raise_error('no'), id) as id, 1 as p from range(4)";
  const script = lines(
    "import scala.util.Try",
    'sql("create table t partitioned by (p) as select id, 1 as p from range(10)")',
    'spark.table("t").write.parquet("folder")',
    `assert(Try(sql("insert overwrite t ${failing}")).isFailure)`,
    `assert(Try(sql("${failing}").write.mode("overwrite").saveAsTable("t")).isFailure)`,
    `assert(Try(sql("${failing}").write.mode("overwrite").parquet("folder")).isFailure)`,
    'println((spark.table("t").count, spark.read.parquet("folder").count))',
    'spark.read.parquet("folder").where("id < 2").write.mode("overwrite").parquet("folder")',
    'println(spark.read.parquet("folder").count)',
  );
  const finished = await sparklab(["run", "a.scala"], { cwd: folderWith({ "a.scala": script }) });
  expect(finished).toMatchObject({ status: 0, stdout: lines("(10,10)", "2") });
});

test("worker threads read and write what the driver does", async () => {
  const script = lines(
    "val rows = sql(\"select id, id % 3 as p, concat('é', id) as s, id / 4 as x from range(0, 1000, 1, 4)\")",
    'for (format <- Seq("csv", "json", "parquet")) {',
    '  rows.write.format(format).option("header", true).partitionBy("p").save(format)',
    '  val read = spark.read.format(format).option("header", true).option("inferSchema", true).load(format)',
    '  println(read.selectExpr("sum(id * p)", "max(s)", "sum(x)").first)',
    "}",
  );
  const threads = ["sparklab.threads=2", "sparklab.threads.force=true"].flatMap((setting) => ["--conf", setting]);
  const finished = await sparklab(["run", ...threads, "a.scala"], { cwd: folderWith({ "a.scala": script }) });
  expect(finished).toMatchObject({ status: 0, stdout: "[499167,é999,124875.0]\n".repeat(3) });
});

// The reference shell has no Hive, so these rules were observed on Spark 3.5 with `spark.sql.catalogImplementation=hive`.
test("Hive's delimited tables load files, and read what does not parse as null", async () => {
  const script = lines(
    "val hc = new org.apache.spark.sql.hive.HiveContext(sc)",
    `hc.sql("create table people (name string, age int, weight double) row format delimited fields terminated by ','")`,
    `for (_ <- 1 to 2) hc.sql("load data local inpath 'people.txt' into table people")`,
    'hc.table("people").collect.foreach(println)',
    'hc.sql("create table p (name string, tags array<string>, m map<string, int>) partitioned by (dno int) " +',
    `  "row format delimited fields terminated by ';' collection items terminated by '|' map keys terminated by ':'")`,
    `hc.sql("insert overwrite table p partition (dno = 11) select 'Ada', array('F', null), map('F', 5)")`,
    'sc.textFile("spark-warehouse/p/dno=11").foreach(println)',
  );
  const cwd = folderWith({ "a.scala": script, "people.txt": "Ada, 36\nBo,41\n" });
  const rows = lines("[Ada,null,null]", "[Bo,41,null]");
  expect(await sparklab(["run", "a.scala"], { cwd })).toMatchObject({
    status: 0,
    stdout: `${rows}${rows}Ada;F|\\N;F:5\n`,
  });
});

test("Hive's SerDes keep their own rules for escapes, quotes and spellings", async () => {
  const script = String.raw`
    val hc = new org.apache.spark.sql.hive.HiveContext(sc)
    hc.sql("""create table odd (s string, b boolean, t timestamp, d date)
      row format delimited fields terminated by '44' escaped by '\\'""")
    hc.sql("create table csv (id int, a string, b string) row format serde 'org.apache.hadoop.hive.serde2.OpenCSVSerde'")
    for (name <- Seq("odd", "csv")) {
      hc.sql(s"load data local inpath '$name' into table $name")
      hc.table(name).collect.foreach(println)
    }`;
  const files = { odd: "1\\,5,TRUE,2024-01-05,2024-02-30\nx,yes,2024-01-05 10:00:00,\n", csv: '1,"a,""b""",\n3\n' };
  expect(await sparklab(["run", "a.scala"], { cwd: folderWith({ "a.scala": script, ...files }) })).toMatchObject({
    status: 0,
    stdout: lines("[1,5,true,null,2024-03-01]", "[x,null,2024-01-05 10:00:00.0,null]", '[1,a,"b",]', "[3,null,null]"),
  });
});

test("a setting or an option that would change an answer is refused, and not ignored", async () => {
  const input = lines(
    'spark.conf.set("spark.sql.groupByOrdinal", true)',
    'spark.conf.set("spark.sql.groupByOrdinal", false)',
    'spark.read.option("unescapedQuoteHandling", "SKIP_VALUE").csv(Seq("a").toDS)',
  );
  const { stdout } = await sparklab([], { input });
  expect(stdout.match(/(?<=sparklab does not support ).*/g)).toEqual([
    "the setting spark.sql.groupByOrdinal=false",
    "the option unescapedQuoteHandling=SKIP_VALUE",
  ]);
});
