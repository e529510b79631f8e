import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect, test } from "vitest";
import { lines, sparklab } from "../product";
import { IMPORTS } from "./running";

test("a broker that is down gives one note and empty batches, and a producer an error", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  await once(server.close(), "close");
  const input = lines(
    `${IMPORTS}, kafka010._, org.apache.kafka.clients.producer._, scala.collection.JavaConverters._`,
    'val roles = for (part <- Seq("key", "value"); role <- Seq("Serializer", "Deserializer")) yield ' +
      's"$part.${role.toLowerCase}" -> s"org.apache.kafka.common.serialization.String$role"',
    `val params = Map[String, Object]("bootstrap.servers" -> "${address}", "group.id" -> "g") ++ roles`,
    "val ssc = new StreamingContext(sc, Seconds(1))",
    'val strategy = ConsumerStrategies.Subscribe[String, String](Seq("t"), params)',
    "KafkaUtils.createDirectStream(ssc, LocationStrategies.PreferConsistent, strategy).count().print()",
    "ssc.start()",
    ":tick 3",
    'new KafkaProducer[String, String](params.asJava).send(new ProducerRecord("t", "v"))',
  );
  const { stdout, stderr } = await sparklab(["--manual-clock"], { input });
  expect(stdout.match(/^0$/gm), stdout).toHaveLength(3);
  expect(stderr).toBe(`note: Kafka at ${address}: Connection refused; sparklab keeps trying.\n`);
  expect(stdout).toContain(`TimeoutException: Kafka at ${address}: Connection refused`);
});
