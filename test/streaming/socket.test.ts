import { once } from "node:events";
import { type AddressInfo, type Socket, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { folderWith, lines, sparklab } from "../product";
import { IMPORTS, Running } from "./running";

async function serve(onConnection: (socket: Socket) => void, port = 0) {
  const server = createServer((socket) => onConnection(socket.on("error", () => {}))).listen(port, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  return { server, port: (server.address() as AddressInfo).port };
}

function labFor(port: number, batch: number, wait: string): string {
  return folderWith({
    "lab.scala": lines(
      IMPORTS,
      `val ssc = new StreamingContext(sc, Milliseconds(${batch}))`,
      `ssc.socketTextStream("127.0.0.1", ${port}).foreachRDD(_.collect.foreach(line => println(s"<$line>")))`,
      `ssc.start(); ${wait}`,
    ),
  });
}

test("a socket stream waits for its server, and reads every line once however it was cut", async () => {
  const { server, port } = await serve(() => {});
  await once(server.close(), "close");
  const running = new Running(["run", "lab.scala"], labFor(port, 50, "ssc.awaitTermination()"));
  await running.shows(`socket 127.0.0.1:${port}: Connection refused`, "stderr");
  const bytes = Buffer.from("café\r\ntwo\nlast");
  await serve((socket) => {
    socket.write(bytes.subarray(0, 4));
    setTimeout(() => socket.write(bytes.subarray(4, 6)), 60);
    setTimeout(() => socket.end(bytes.subarray(6)), 120);
  }, port);
  await running.shows("<last>");
  expect(running.stdout).toBe(lines("<café>", "<two>", "<last>"));
});

test("on the virtual clock the server is heard before time skips ahead", async () => {
  const { port } = await serve((socket) => socket.end("one\n"));
  const cwd = labFor(port, 10_000, "Thread.sleep(20000)");
  expect((await sparklab(["run", "--conf", "sparklab.clock=virtual", "lab.scala"], { cwd })).stdout).toBe("<one>\n");
});

test("--confine allows no socket", async () => {
  let connections = 0;
  const { port } = await serve(() => connections++);
  const { stderr } = await sparklab(["run", "--confine", ".", "lab.scala"], {
    cwd: labFor(port, 50, "Thread.sleep(200)"),
  });
  expect(stderr).toContain("--confine allows no network");
  expect(connections).toBe(0);
});
