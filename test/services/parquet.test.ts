// Parquet of every column type, written by each of sparklab and Spark and read by the other.
import { expect, test } from "vitest";
import { folderWith, sparklab } from "../product";
import { sparkVariables } from "./standalone-cluster";

const ENGINES = { sparklab: [], spark: ["--engine", "spark", "--conf", "spark.ui.enabled=false"] };

const COLUMNS = [
  "id % 2 = 0",
  "tinyint(id - 100)",
  "smallint(-id)",
  "int(id * 1000)",
  "9007199254740993 + id",
  "float(id / 4)",
  "if(id = 2, double('NaN'), id / 3)",
  "cast(id / 8 as decimal(7, 3))",
  "cast(-id * 1000000000.25 as decimal(18, 2))",
  "cast(-id * 1000000000000000000000.5 as decimal(38, 10))",
  "concat('é😀', id % 5)",
  "binary(repeat('x', int(id % 3)))",
  "date_add(date '1969-12-01', int(id))",
  "timestamp_micros(id * 86400000001 - 1000000000000)",
  "timestamp_ntz '2024-02-29 13:45:10.123456'",
  "make_ym_interval(int(id), 2)",
  "make_dt_interval(int(id), 1, 2, 3.5)",
  "array(array(id, null), null, slice(array(1L), 1, int(id % 2)))",
  "map(int(id), map('k', id), -1, null)",
  "named_struct('a b', id, 'inner', if(id % 3 = 0, null, named_struct('xs', array(named_struct('s', string(id))))))",
];

/** Every seventh row is all nulls. */
const SELECT = COLUMNS.map((sql, index) => `if(id % 7 = 6, null, ${sql}) as c${index}`).join(", ");
const ROWS = `val rows = spark.sql("select id, ${SELECT} from range(200)")`;

const WRITE = `${ROWS}
for (codec <- Seq("snappy", "gzip", "none")) rows.write.option("compression", codec).parquet(args(0) + "/" + codec)
`;

const READ = `${ROWS}
def print(data: org.apache.spark.sql.DataFrame): Unit = {
  println(data.schema.catalogString)
  data.orderBy("id").show(200, false)
  println("====")
}
print(rows)
for (codec <- Seq("snappy", "gzip", "none")) print(spark.read.parquet(args(0) + "/" + codec))
`;

test.each([
  ["sparklab", "spark"],
  ["spark", "sparklab"],
] as const)("what %s writes, %s reads", { timeout: 600_000 }, async (writer, reader) => {
  const options = {
    cwd: folderWith({ "write.scala": WRITE, "read.scala": READ }),
    env: { ...sparkVariables(), TZ: "UTC" },
  };
  expect(await sparklab(["run", ...ENGINES[writer], "write.scala", "out"], options)).toMatchObject({ status: 0 });
  const read = await sparklab(["run", ...ENGINES[reader], "read.scala", "out"], options);
  expect(read).toMatchObject({ status: 0 });
  const [expected, ...found] = read.stdout.split("====\n").slice(0, -1);
  expect(expected).toContain("9007199254740993");
  expect(found).toEqual([expected, expected, expected]);
});
