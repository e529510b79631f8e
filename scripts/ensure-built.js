// Installs and builds if it must, so that `npm start` and `npm test` work on a fresh clone and never run stale code.
const { spawnSync } = require("node:child_process");
const { existsSync, readdirSync, statSync } = require("node:fs");
const { join } = require("node:path");
const { CODE_CACHE } = require("../bin/bundle.js");

const ROOT = join(__dirname, "..");

/** Standard output stays free for the shell that starts next. */
function run(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function changedAt(path) {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** The code cache is the last thing that a full build writes. */
function isStale() {
  const builtAt = changedAt(CODE_CACHE);
  const under = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path));
  return ["package.json", ...under("src"), ...under("scripts")].some((path) => changedAt(join(ROOT, path)) > builtAt);
}

if (!existsSync(join(ROOT, "node_modules", "esbuild"))) {
  // On Windows npm is a batch file, which only a shell can start.
  run("npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund", [], { shell: true });
}
if (isStale()) {
  run(process.execPath, [join(__dirname, "build.js")], { env: { ...process.env, SPARKLAB_QUICK_BUILD: "" } });
}
