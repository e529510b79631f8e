import { describe, expect, it } from "vitest";
import { createShell } from "../api/built";
import { folderWith } from "../product";

async function run(lines: string[], conf: Record<string, string> = {}): Promise<{ replies: string[]; errors: string }> {
  let errors = "";
  const shell = await createShell({
    conf: { "sparklab.threads.force": "true", "sparklab.threads.explain": "true", "sparklab.threads": "2", ...conf },
    onError: (text) => (errors += text),
  });
  const replies: string[] = [];
  for (const line of lines) replies.push((await shell.evaluate(line)).text.trim());
  await shell.close();
  return { replies, errors };
}

describe("worker threads", { timeout: 30_000 }, () => {
  it("run closures, classes, broadcasts, accumulators and cached partitions without help from the driver", async () => {
    const { replies, errors } = await run([
      "var bonus = 1",
      "trait Paid { def pay: Int; def total = pay + bonus }",
      "case class Clerk(dept: Int, pay: Int) extends Paid",
      'val names = sc.broadcast(Map(0 -> "hr", 1 -> "it")); val seen = sc.longAccumulator',
      "val clerks = sc.parallelize(1 to 6, 3).map { n => seen.add(1); Clerk(n % 2, n) }.cache",
      "def totals = clerks.groupBy(c => names.value(c.dept)).mapValues(_.map(_.total).sum).collect.sorted.mkString",
      "println(totals)",
      'bonus = 100; println(totals + " " + seen.value)',
      "clerks.foreach(print)",
    ]);
    expect(replies[6]).toBe("(hr,15)(it,12)");
    expect(replies[7]).toContain("(hr,312)(it,309) 6");
    expect(replies[8]).toBe("Clerk(1,1)Clerk(0,2)Clerk(1,3)Clerk(0,4)Clerk(1,5)Clerk(0,6)");
    expect(errors).toBe("");
  });

  it("run a stream's state and windows", async () => {
    const lab = `
      import org.apache.spark.streaming._
      val ssc = new StreamingContext(sc, Seconds(1))
      ssc.checkpoint(${JSON.stringify(folderWith())})
      val words = ssc.queueStream(collection.mutable.Queue(sc.parallelize(Seq("a", "a")), sc.parallelize(Seq("a"))))
      val recent = words.countByValueAndWindow(Seconds(2), Seconds(1))
      val totals = recent.updateStateByKey((counts: Seq[Long], old: Option[Long]) => Some(counts.sum + old.sum))
      totals.foreachRDD(_.foreach(print))
      ssc.start()`;
    const { replies, errors } = await run([lab, "Thread.sleep(2000)"], { "sparklab.clock": "virtual" });
    expect([replies[1], errors]).toEqual(["(a,2)(a,5)", ""]);
  });

  it("hand a task that changes shared state back to the driver", async () => {
    const { replies, errors } = await run([
      "val log = sc.broadcast(scala.collection.mutable.ArrayBuffer[Int]())",
      "sc.parallelize(1 to 4).foreach(log.value += _); println(log.value)",
    ]);
    expect(replies[1]).toBe("ArrayBuffer(1, 2, 3, 4)");
    expect(errors).toContain("changed what tasks share");
  });

  it("report a worker that runs out of memory, and carry on", async () => {
    const { replies } = await run(
      [
        "val kept = 7",
        "sc.parallelize(1 to 1, 1).map(n => List.fill(10000)(new Array[String](100000)).size).collect",
        "println(sc.parallelize(1 to 3).map(_ * kept).sum)",
      ],
      { "spark.driver.memory": "64m" },
    );
    expect(replies[1]).toMatch(/Job aborted due to stage failure: .*java.lang.OutOfMemoryError: Java heap space/);
    expect(replies[2]).toBe("42.0");
  });

  it("stop at an interrupt, and start again for the next job", async () => {
    const shell = await createShell({ conf: { "sparklab.threads.force": "true" }, timeout: 4 });
    await shell.evaluate("val numbers = sc.parallelize(1 to 4)");
    expect((await shell.evaluate("numbers.foreach(n => while (true) {})")).outcome).toBe("interrupted");
    expect((await shell.evaluate("println(numbers.count)")).text).toBe("4\n");
    await shell.close();
  });

  it("keep an application's objects unique", async () => {
    const program = `
      case object Even; case object Odd
      object Parity {
        def of(n: Int): Any = if (n % 2 == 0) Even else Odd
        def main(args: Array[String]): Unit = {
          val sc = new org.apache.spark.SparkContext()
          val counts = sc.parallelize(Seq(of(1), of(2), of(3))).map((_, 1)).reduceByKey(_ + _)
          println(counts.filter(_._1 == Odd).collect.toList == List((Odd, 2)))
        }
      }`;
    let errors = "";
    const conf = {
      "sparklab.threads.force": "true",
      "sparklab.threads.explain": "true",
      "sparklab.application": "true",
    };
    const shell = await createShell({ conf, onError: (text) => (errors += text) });
    expect([(await shell.run(program)).text, errors]).toEqual(["true\n", ""]);
    await shell.close();
  });

  it("report a scratch folder that cannot be written", async () => {
    const { replies } = await run(["sc.parallelize(1 to 300000).repartition(2).count"], {
      "spark.local.dir": "/no/such/folder",
    });
    expect(replies[0]).toContain("Cannot write a temporary file");
  });
});
