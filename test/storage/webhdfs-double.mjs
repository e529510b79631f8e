// A worker thread with two servers on loopback: a small WebHDFS that keeps its files in memory, and in front of it a
// proxy that can misbehave. It needs a thread of its own because the client under test blocks the one it runs on.
import { createServer, request } from "node:http";
import { posix } from "node:path";
import { parentPort, workerData } from "node:worker_threads";

const FOLDER = null;
const files = new Map(["/", "/user", "/user/student"].map((path) => [path, FOLDER]));
const permissions = new Map();

const under = (folder) =>
  [...files.keys()].filter((path) => path !== folder && `${path}/`.startsWith(posix.join(folder, "/")));
const refusal = (status, exception, message) => [status, { RemoteException: { exception, message } }];

function statusOf(path, pathSuffix) {
  const content = files.get(path);
  const kind = content
    ? { type: "FILE", replication: 1, blockSize: 2048 }
    : { type: "DIRECTORY", replication: 0, blockSize: 0 };
  const permission = permissions.get(path) ?? (content ? "644" : "755");
  const times = { modificationTime: 0, accessTime: 0 };
  return {
    ...kind,
    ...times,
    pathSuffix,
    length: content?.length ?? 0,
    permission,
    owner: "student",
    group: "student",
  };
}

function makeFolders(path) {
  if (files.get(path)) throw refusal(403, "ParentNotDirectoryException", `${path} (is not a directory)`);
  if (!files.has(path)) makeFolders(posix.dirname(path));
  files.set(path, FOLDER);
}

const operations = {
  GETFILESTATUS: (path) => ({ FileStatus: statusOf(path, "") }),
  LISTSTATUS(path) {
    const entries = under(path).filter((entry) => posix.dirname(entry) === path);
    const FileStatus = files.get(path)
      ? [statusOf(path, "")]
      : entries.map((entry) => statusOf(entry, posix.basename(entry)));
    return { FileStatuses: { FileStatus } };
  },
  OPEN(path, { offset, length }) {
    if (+offset >= files.get(path).length) throw refusal(403, "IOException", `Offset=${offset} out of the range`);
    return files.get(path).subarray(+offset, +offset + +length);
  },
  CREATE(path, { overwrite }, body) {
    if (files.has(path) && overwrite !== "true") {
      throw refusal(403, "FileAlreadyExistsException", `${path} already exists`);
    }
    makeFolders(posix.dirname(path));
    files.set(path, body);
  },
  APPEND: (path, _, body) => void files.set(path, Buffer.concat([files.get(path), body])),
  MKDIRS: (path) => makeFolders(path) ?? { boolean: true },
  SETPERMISSION: (path, { permission }) => void permissions.set(path, permission),
  RENAME(path, { destination }) {
    const target = files.get(destination) === FOLDER ? posix.join(destination, posix.basename(path)) : destination;
    const free = !files.has(target) && files.get(posix.dirname(target)) === FOLDER && !target.startsWith(`${path}/`);
    if (!files.has(path) || !free) return { boolean: false };
    for (const old of [path, ...under(path)]) files.set(target + old.slice(path.length), files.get(old)).delete(old);
    return { boolean: true };
  },
  DELETE(path, { recursive }) {
    if (under(path).length > 0 && recursive !== "true") throw refusal(403, "PathIsNotEmptyDirectoryException", path);
    return { boolean: [path, ...under(path)].every((entry) => files.delete(entry)) };
  },
};

function reply(response, status, content = Buffer.alloc(0)) {
  response.writeHead(status).end(Buffer.isBuffer(content) ? content : JSON.stringify(content));
}

const webhdfs = createServer((incoming, response) => {
  const url = new URL(incoming.url, `http://${workerData.dataNodeHost ?? "127.0.0.1"}:${proxy.address().port}`);
  const path = decodeURIComponent(url.pathname.slice("/webhdfs/v1".length));
  const query = Object.fromEntries(url.searchParams);
  const op = query.op.toUpperCase();
  const chunks = [];
  incoming.on("data", (chunk) => chunks.push(chunk));
  incoming.on("end", () => {
    try {
      if (workerData.token && query.delegation !== workerData.token) {
        throw refusal(403, "InvalidToken", `token (${query.delegation}) can't be found in cache`);
      }
      if (!files.has(path) && !["CREATE", "MKDIRS", "RENAME", "DELETE"].includes(op)) {
        throw refusal(404, "FileNotFoundException", `File does not exist: ${path}`);
      }
      if (["OPEN", "CREATE", "APPEND"].includes(op) && !query.namenoderpcaddress) {
        response.writeHead(307, { location: `${url}&namenoderpcaddress=namenode:8020` }).end();
      } else {
        reply(response, 200, operations[op](path, query, Buffer.concat(chunks)));
      }
    } catch (thrown) {
      reply(response, ...thrown);
    }
  });
});

function forward(incoming, onAnswer) {
  const { url: path, method } = incoming;
  incoming.pipe(request({ host: "127.0.0.1", port: webhdfs.address().port, path, method }, onAnswer));
}

const SAFE_MODE = "Cannot create file/user/student/f. Name node is in safe mode.\nIt was turned on manually.";
const FULL = "File /user/student/f could only be written to 0 of the 1 minReplication nodes.\n\tat org.apache.hadoop";

const faults = {
  silence: () => {},
  "hang-up": (incoming) => incoming.socket.destroy(),
  401: (_, response) => reply(response, 401),
  403: (_, response) => reply(response, 403, Buffer.from("<html>Forbidden</html>")),
  503: (_, response) => reply(response, 503, Buffer.from("<html>Back soon</html>")),
  "login page": (_, response) => reply(response, 200, Buffer.from("<html>Log in</html>")),
  "safe mode": (_, response) => reply(response, ...refusal(403, "SafeModeException", SAFE_MODE)),
  "full disk": (incoming, response) =>
    incoming.resume().on("end", () => reply(response, ...refusal(403, "IOException", FULL))),
  "lost upload": (incoming, response) => incoming.resume().on("end", () => reply(response, 200)),
  "broken body"(incoming, response) {
    response.writeHead(200, { "content-length": 1000 }).write("{", () => incoming.socket.destroy());
  },
  "short body": (incoming, response) =>
    forward(incoming, (answer) => answer.once("data", (chunk) => reply(response, 200, chunk.subarray(0, 2)))),
};

const fault = { times: Infinity, ...workerData.fault };
const proxy = createServer((incoming, response) => {
  if (fault.kind && new RegExp(fault.on, "i").test(incoming.url) && fault.times-- > 0) {
    faults[fault.kind](incoming, response);
  } else forward(incoming, (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
});

webhdfs.listen(0, "127.0.0.1", () => proxy.listen(0, "127.0.0.1", () => parentPort.postMessage(proxy.address().port)));
