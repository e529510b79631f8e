// Loaded before the command, to print the most memory that the whole process ever held, in megabytes.
const { writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

if (isMainThread) {
  process.on("exit", () => writeSync(1, `\nPEAK ${Math.round(process.resourceUsage().maxRSS / 1024)}\n`));
}
