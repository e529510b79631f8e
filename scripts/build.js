// Builds dist/: the command, its worker threads, the package's export, and the command's code cache.
// SPARKLAB_QUICK_BUILD=1 leaves out the last two, which a change is rarely tried through.
const { execFileSync } = require("node:child_process");
const { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { basename, join } = require("node:path");
const { build } = require("esbuild");
const { BUNDLE, CODE_CACHE } = require("../bin/bundle.js");
const { dependencies } = require("../package.json");

const ROOT = join(__dirname, "..");
const QUICK = process.env.SPARKLAB_QUICK_BUILD === "1";

const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  logLevel: "warning",
  // Users install the dependencies. chalk is bundled, because it is ES modules only and `require` cannot load it.
  external: Object.keys(dependencies).filter((name) => name !== "chalk"),
};

/** Runs a TypeScript script as if from its own place, so that `__dirname` and relative paths mean what they say. */
async function runScript(path) {
  const filename = join(ROOT, path);
  const { outputFiles } = await build({ ...COMMON, entryPoints: [path], packages: "external", write: false });
  const script = new module.constructor(filename);
  Object.assign(script, { filename, paths: module.paths });
  script._compile(outputFiles[0].text, filename);
  if (process.exitCode) throw new Error(`${path} failed`);
}

function entryPoints() {
  const workers = readdirSync(join(ROOT, "src"), { recursive: true }).filter((path) => path.endsWith(".worker.ts"));
  return [
    { in: "src/cli/main.ts", out: "sparklab" },
    ...workers.map((path) => ({ in: join("src", path), out: basename(path, ".ts") })),
    ...(QUICK ? [] : [{ in: "src/api/index.ts", out: "api" }]),
  ];
}

/** Makes the bundle the one ASCII function that the loader expects. esbuild leaves other characters in regular expressions. */
function prepareForLoader() {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const body = readFileSync(BUNDLE, "utf8").replace(/[\u0080-\uffff]/g, escape);
  writeFileSync(BUNDLE, `(function (module, exports, require, __filename, __dirname) {${body}})`);
}

/** esbuild builds a module's exports anew at every `require`, which would make loading on first use cost on every use. */
function rememberExports(path) {
  const remembering =
    "var __exportsOf = new Map(), __toCommonJS = (mod) => __exportsOf.get(mod) ?? __exportsOf.set(mod, $1).get(mod);";
  writeFileSync(path, readFileSync(path, "utf8").replace(/^var __toCommonJS = \(mod\) => (.*);$/m, remembering));
}

function makeCodeCache() {
  const cwd = mkdtempSync(join(tmpdir(), "sparklab-warm-up-"));
  try {
    writeFileSync(join(cwd, "sales.txt"), "north,3\nsouth,4\nnorth,5\n");
    const input = readFileSync(join(__dirname, "warm-up.scala"));
    execFileSync(process.execPath, [join(__dirname, "make-code-cache.js")], { cwd, input, timeout: 60_000 });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

async function main() {
  process.chdir(ROOT);
  // V8 matches a cache to its source by length alone, so a stale one must never be left beside a new bundle.
  rmSync(CODE_CACHE, { force: true });
  await runScript("scripts/prepare-library.ts");
  await build({ ...COMMON, entryPoints: entryPoints(), outdir: "dist" });
  for (const { out } of entryPoints()) rememberExports(`dist/${out}.js`);
  prepareForLoader();
  if (!QUICK) makeCodeCache();
}

main().catch((error) => {
  // esbuild has already printed its own errors.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
});
