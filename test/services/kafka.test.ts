// Against a real broker. Needs `tools/real-kafka start`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, execute, folderWith, lines, sparklab } from "../product";
import { IMPORTS, Running } from "../streaming/running";

const WEATHER = readFileSync(join(ROOT, "lab-data/weather.csv"), "utf8").trimEnd().split("\n");
const SLOW = 120_000;

/** As Spark prints them when all the readings lie in one partition. */
const SUMS = [
  "((722020:12839,2008,12,30),16.1)",
  "((725030:14732,2008,12,30),11.600000000000001)",
  "((725030:14732,2008,12,31),19.300000000000004)",
  "((725030:14732,2008,12,29),8.8)",
  "((722020:12839,2008,12,29),13.800000000000004)",
  "((722020:12839,2008,12,31),11.3)",
];

async function broker(args: string[], input?: string): Promise<void> {
  expect(await execute(join(ROOT, "tools/real-kafka"), args, { input })).toMatchObject({ status: 0 });
}

const newTopic = () => `weather-${crypto.randomUUID()}`;
const produce = (topic: string, records: string[], ...flags: string[]) =>
  broker(["produce", topic, ...flags], lines(...records));

function prelude(topic: string, settings = ""): string[] {
  return [
    IMPORTS,
    "import org.apache.spark.streaming.kafka010._",
    "import org.apache.kafka.common.serialization._",
    `val params = Map[String, Object]("bootstrap.servers" -> "127.0.0.1:9092", "group.id" -> "${topic}", ` +
      '"auto.offset.reset" -> "earliest", "key.deserializer" -> classOf[StringDeserializer], ' +
      `"value.deserializer" -> classOf[StringDeserializer]) ++ Map[String, Object](${settings})`,
    "def subscribe(ssc: StreamingContext) = KafkaUtils.createDirectStream[String, String](ssc, " +
      `LocationStrategies.PreferConsistent, ConsumerStrategies.Subscribe[String, String](Array("${topic}"), params))`,
    'def rain(line: String) = { val f = line.split(","); ((f(0), f(1).toInt, f(2).toInt, f(3).toInt), f(11).toDouble) }',
  ];
}

/** Runs two batches of `body`, which has `stream`. */
function twoBatches(topic: string, body: string, settings?: string, before: string[] = []) {
  const rest = ["val ssc = new StreamingContext(sc, Seconds(5))", "val stream = subscribe(ssc)", body];
  const script = lines(
    ...prelude(topic, settings),
    ...before,
    ...rest,
    "ssc.start(); ssc.awaitTerminationOrTimeout(10000)",
  );
  const flags = [
    "--conf",
    "sparklab.clock=virtual",
    "--packages",
    "org.apache.spark:spark-streaming-kafka-0-10_2.12:3.5.5",
  ];
  return sparklab(["run", ...flags, "lab.scala"], { cwd: folderWith({ "lab.scala": script }) });
}

const VALUES = "stream.map(_.value).foreachRDD(_.collect.foreach(println))";

describe("Kafka", { timeout: SLOW }, () => {
  test("the rain lab gives Spark's sums and offset ranges, and its group then has nothing left", async () => {
    const topic = newTopic();
    await broker(["topic", topic, "1"]);
    await produce(topic, WEATHER);
    const body = `stream.map(record => rain(record.value)).reduceByKey(_ + _).foreachRDD(_.collect.foreach(println))
      stream.foreachRDD(rdd => rdd.asInstanceOf[HasOffsetRanges].offsetRanges.foreach(println))`;
    const range = (from: number) => `OffsetRange(topic: '${topic}', partition: 0, range: [${from} -> 144])`;
    expect((await twoBatches(topic, body)).stdout).toBe(lines(...SUMS, range(0), range(144)));
    expect((await twoBatches(topic, body)).stdout).toBe(lines(range(144), range(144)));
  });

  test("all four codecs of Java's producer are read", async () => {
    const topic = newTopic();
    for (const codec of ["gzip", "snappy", "lz4", "zstd"]) await produce(topic, WEATHER, "--compression-codec", codec);
    expect((await twoBatches(topic, VALUES)).stdout).toBe(lines(...WEATHER).repeat(4));
  });

  test("a lab feeds its own topic, and commits by hand", async () => {
    const topic = newTopic();
    const feed = [
      "import org.apache.kafka.clients.producer._",
      'val props = new java.util.Properties(); props.put("bootstrap.servers", "127.0.0.1:9092")',
      'for (part <- Seq("key", "value")) props.put(part + ".serializer", classOf[StringSerializer].getName)',
      `println(new KafkaProducer[String, String](props).send(new ProducerRecord("${topic}", "k", "é")).get.offset)`,
    ];
    const byHand = '"enable.auto.commit" -> (false: java.lang.Boolean)';
    const commit = `${VALUES}
      stream.foreachRDD(rdd => stream.asInstanceOf[CanCommitOffsets].commitAsync(rdd.asInstanceOf[HasOffsetRanges].offsetRanges))`;
    expect((await twoBatches(topic, VALUES, byHand, feed)).stdout).toBe(lines("0", "é"));
    expect((await twoBatches(topic, commit, byHand, feed)).stdout).toBe(lines("1", "é", "é"));
    expect((await twoBatches(topic, VALUES, byHand, feed)).stdout).toBe(lines("2", "é"));
    expect((await twoBatches(topic, VALUES, '"auto.offset.reset" -> "latest", "group.id" -> "late"')).stdout).toBe("");
  });

  test("the connector for Kafka 0.8 reads too, or names its replacement", async () => {
    const topic = newTopic();
    await produce(topic, ["one"]);
    const input = lines(
      `${IMPORTS}, org.apache.spark.streaming.kafka._, _root_.kafka.serializer.StringDecoder`,
      "val ssc = new StreamingContext(sc, Seconds(5))",
      'KafkaUtils.createStream(ssc, "zookeeper", "group", Map("topic" -> 1))',
      'val params = Map("metadata.broker.list" -> "127.0.0.1:9092", "auto.offset.reset" -> "smallest")',
      `KafkaUtils.createDirectStream[String, String, StringDecoder, StringDecoder](ssc, params, Set("${topic}")).print()`,
      "ssc.start()",
      ":tick",
    );
    expect((await sparklab(["--manual-clock"], { input })).stdout).toMatch(
      /use KafkaUtils.createDirectStream[^]*\(null,one\)/,
    );
  });

  test("a missing topic and a bad record are named", async () => {
    const topic = newTopic();
    expect((await twoBatches(topic, VALUES)).stderr).toContain(`Kafka at 127.0.0.1:9092: there is no topic ${topic}`);
    await produce(topic, ["1", "two"]);
    const { status, stderr } = await twoBatches(topic, "stream.map(_.value.toInt).print()");
    expect(status).toBe(1);
    expect(stderr).toContain(`${topic}-0 (offset 1): two`);
  });

  test("running sums are right with the broker cut off and back, and with sparklab killed and recovered", async () => {
    const topic = newTopic();
    const script = lines(
      ...prelude(topic),
      'val ssc = StreamingContext.getOrCreate("cp", () => {',
      '  val ssc = new StreamingContext(sc, Milliseconds(300)); ssc.checkpoint("cp")',
      "  val add = (more: Seq[Double], old: Option[(Int, Double)]) =>",
      "    Some(more.foldLeft(old.getOrElse((0, 0.0)))((sofar, rain) => (sofar._1 + 1, sofar._2 + rain)))",
      "  subscribe(ssc).map(record => rain(record.value)).updateStateByKey(add).foreachRDD { rdd =>",
      '    println(rdd.mapValues(_._2).collect.mkString("", "\\n", "\\n") + rdd.values.keys.sum.toInt + " readings")',
      "  }",
      "  ssc",
      "})",
      "ssc.start(); ssc.awaitTermination()",
    );
    const cwd = folderWith({ "lab.scala": script });
    await produce(topic, WEATHER.slice(0, 40));
    const first = new Running(["run", "lab.scala"], cwd);
    await first.shows("\n40 readings");
    await broker(["stop"]);
    await first.shows("Kafka at 127.0.0.1:9092: Connection refused", "stderr").finally(() => broker(["resume"]));
    await produce(topic, WEATHER.slice(40, 100));
    await first.shows("\n100 readings", "stdout", SLOW);
    await first.kill();
    await produce(topic, WEATHER.slice(100));
    const second = new Running(["run", "lab.scala"], cwd);
    await second.shows("\n144 readings");
    const totals = second.stdout.split("\n144 readings")[0].split("\n").slice(-SUMS.length);
    expect(totals.sort()).toEqual(SUMS.toSorted());
  });
});
