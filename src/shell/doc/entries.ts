// What `:doc` says of each RDD operation. Its signature comes from the library, and a test runs every example.

export type Nature = "narrow" | "shuffle" | "action" | "source" | "mark";

export interface Entry {
  readonly nature: Nature;
  readonly sentence: string;
  readonly example: string;
}

const NUMBERS = "sc.parallelize(1 to 4)";
const PAIRS = 'sc.parallelize(Seq("a" -> 1, "b" -> 2, "a" -> 3))';
const OTHER = 'sc.parallelize(Seq("a" -> "x", "c" -> "y"))';

type Rows = Record<string, readonly [sentence: string, example: string]>;

const SOURCES: Rows = {
  parallelize: ["Cuts a local collection into partitions.", `${NUMBERS}.glom.collect`],
  textFile: ["Reads a file, a folder or a glob as lines.", 'sc.textFile("lab-data/story.txt").first'],
  wholeTextFiles: ["Reads each file as one (path, contents) pair.", 'sc.wholeTextFiles("lab-data/story.txt").count'],
};

const NARROW: Rows = {
  map: ["Turns each record into one new record.", `${NUMBERS}.map(_ * 2).collect`],
  flatMap: [
    "Turns each record into any number of records.",
    'sc.parallelize(Seq("a b", "c")).flatMap(_.split(" ")).collect',
  ],
  filter: ["Keeps the records that pass a test.", `${NUMBERS}.filter(_ > 2).collect`],
  mapValues: ["Changes each value, and keeps its key and the partitioner.", `${PAIRS}.mapValues(_ + 1).collect`],
  flatMapValues: ["Turns each value into several, under the same key.", `${PAIRS}.flatMapValues(1 to _).collect`],
  mapPartitions: [
    "Turns each whole partition into a new one.",
    `${NUMBERS}.mapPartitions(p => Iterator(p.sum)).collect`,
  ],
  mapPartitionsWithIndex: [
    "Is mapPartitions with the partition's number.",
    `${NUMBERS}.mapPartitionsWithIndex((i, p) => p.map(i -> _)).collect`,
  ],
  keyBy: ["Pairs each record with a key made from it.", `${NUMBERS}.keyBy(_ % 2).collect`],
  keys: ["Keeps the key of each pair.", `${PAIRS}.keys.collect`],
  values: ["Keeps the value of each pair.", `${PAIRS}.values.collect`],
  glom: ["Makes one array of each partition.", `${NUMBERS}.glom.collect`],
  union: ["Puts one RDD after another, duplicates and all.", `${NUMBERS}.union(${NUMBERS}).count`],
  cartesian: ["Pairs every record with every record of another RDD.", `${NUMBERS}.cartesian(${NUMBERS}).count`],
  zip: ["Pairs the records of two RDDs that are partitioned alike.", `${NUMBERS}.zip(${NUMBERS}).collect`],
  zipWithIndex: ["Numbers the records from 0, after one job to count them.", `${NUMBERS}.zipWithIndex.collect`],
  sample: ["Keeps each record with a given probability.", `${NUMBERS}.sample(false, 0.5, 1).collect`],
  coalesce: ["Merges partitions into fewer.", `${NUMBERS}.coalesce(1).getNumPartitions`],
};

const SHUFFLES: Rows = {
  reduceByKey: [
    "Folds each key's values into one, in each partition before the shuffle and again after it.",
    `${PAIRS}.reduceByKey(_ + _).collect`,
  ],
  groupByKey: ["Gathers each key's values. Every record crosses the shuffle.", `${PAIRS}.groupByKey().collect`],
  foldByKey: ["Is reduceByKey with a starting value.", `${PAIRS}.foldByKey(0)(_ + _).collect`],
  aggregateByKey: [
    "Folds each key's values into a result of another type.",
    `${PAIRS}.aggregateByKey(Set[Int]())(_ + _, _ ++ _).collect`,
  ],
  combineByKey: [
    "Aggregates by key with three functions: start, add a value, merge.",
    `${PAIRS}.combineByKey((v: Int) => 1, (n: Int, v: Int) => n + 1, (m: Int, n: Int) => m + n).collect`,
  ],
  groupBy: ["Gathers the records that give the same key.", `${NUMBERS}.groupBy(_ % 2).collect`],
  distinct: ["Drops duplicates.", `${PAIRS}.keys.distinct.collect`],
  sortByKey: ["Sorts pairs by key, after one job to sample them.", `${PAIRS}.sortByKey().collect`],
  sortBy: ["Sorts by a key made from each record, after one job to sample them.", `${NUMBERS}.sortBy(-_).collect`],
  join: ["Pairs up the values of the keys that both sides have.", `${PAIRS}.join(${OTHER}).collect`],
  leftOuterJoin: ["Is join that keeps every key of the left side.", `${PAIRS}.leftOuterJoin(${OTHER}).collect`],
  rightOuterJoin: ["Is join that keeps every key of the right side.", `${PAIRS}.rightOuterJoin(${OTHER}).collect`],
  fullOuterJoin: ["Is join that keeps every key of both sides.", `${PAIRS}.fullOuterJoin(${OTHER}).collect`],
  cogroup: ["Gathers each key's values from both sides.", `${PAIRS}.cogroup(${OTHER}).collect`],
  subtract: ["Drops the records that another RDD has.", `${NUMBERS}.subtract(sc.parallelize(1 to 2)).collect`],
  subtractByKey: ["Drops the keys that another RDD has.", `${PAIRS}.subtractByKey(${OTHER}).collect`],
  intersection: [
    "Keeps the distinct records that both RDDs have.",
    `${NUMBERS}.intersection(sc.parallelize(3 to 6)).collect`,
  ],
  repartition: ["Deals the records out to a new number of partitions.", `${NUMBERS}.repartition(3).getNumPartitions`],
  partitionBy: [
    "Places each pair by its key.",
    `${PAIRS}.partitionBy(new org.apache.spark.HashPartitioner(2)).glom.collect`,
  ],
};

const ACTIONS: Rows = {
  collect: ["Brings every record to the driver.", `${NUMBERS}.collect`],
  count: ["Counts the records.", `${NUMBERS}.count`],
  first: ["Gives the first record.", `${NUMBERS}.first`],
  take: ["Gives the first records, reading as few partitions as it can.", `${NUMBERS}.take(2)`],
  top: ["Gives the largest records.", `${NUMBERS}.top(2)`],
  takeOrdered: ["Gives the smallest records.", `${NUMBERS}.takeOrdered(2)`],
  takeSample: ["Gives a number of records at random.", `${NUMBERS}.takeSample(false, 2, 1)`],
  reduce: ["Folds all the records into one.", `${NUMBERS}.reduce(_ + _)`],
  fold: [
    "Is reduce with a starting value, used in each partition and once more at the end.",
    `${NUMBERS}.fold(0)(_ + _)`,
  ],
  aggregate: ["Folds the records into a result of another type.", `${NUMBERS}.aggregate("")(_ + _, _ + _)`],
  foreach: ["Runs a function on each record, in the tasks.", `${NUMBERS}.foreach(println)`],
  sum: ["Adds the numbers up, as Doubles.", `${NUMBERS}.sum`],
  mean: ["Gives the average.", `${NUMBERS}.mean`],
  stats: ["Gives the count, mean, deviation and extremes in one pass.", `${NUMBERS}.stats`],
  max: ["Gives the largest record.", `${NUMBERS}.max`],
  min: ["Gives the smallest record.", `${NUMBERS}.min`],
  collectAsMap: ["Brings the pairs to the driver. A key keeps its last value.", `${PAIRS}.collectAsMap`],
  lookup: ["Gives the values of one key.", `${PAIRS}.lookup("a")`],
  countByKey: ["Counts each key's records, through a shuffle of the counts.", `${PAIRS}.countByKey`],
  countByValue: ["Counts each distinct record, through a shuffle of the counts.", `${PAIRS}.keys.countByValue`],
  saveAsTextFile: [
    "Writes a new folder, with one part file for each partition.",
    `${NUMBERS}.saveAsTextFile("out/numbers")`,
  ],
};

const MARKS: Rows = {
  cache: ["Keeps the partitions in memory once an action has computed them.", `${NUMBERS}.cache().getStorageLevel`],
  persist: [
    "Is cache with a choice of storage level.",
    `${NUMBERS}.persist(org.apache.spark.storage.StorageLevel.DISK_ONLY).count`,
  ],
  toDebugString: ["Shows the lineage. Each indentation is a shuffle.", `${PAIRS}.groupByKey().toDebugString`],
  broadcast: ["Sends a read-only value to the tasks once.", "sc.broadcast(Map(1 -> 2)).value"],
  longAccumulator: [
    "Makes a counter that tasks add to and the driver reads.",
    `{ val n = sc.longAccumulator; ${NUMBERS}.foreach(n.add(_)); n.value }`,
  ],
};

const BY_NATURE: Record<Nature, Rows> = {
  source: SOURCES,
  narrow: NARROW,
  shuffle: SHUFFLES,
  action: ACTIONS,
  mark: MARKS,
};

export const ENTRIES = new Map(
  Object.entries(BY_NATURE).flatMap(([nature, rows]) =>
    Object.entries(rows).map(([name, [sentence, example]]): [string, Entry] => [
      name,
      { nature: nature as Nature, sentence, example },
    ]),
  ),
);
