// Loads dist/sparklab.js with V8's code cache. Parsing and compiling are most of a short lab's time, so the build
// saves the cache after running one. V8 ignores a cache from another version of itself, and compiles as usual.
"use strict";
const { readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = join(__dirname, "..", "dist", "sparklab.js");
const CODE_CACHE = join(__dirname, "..", "dist", "sparklab.cache");

function readIfPresent(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function load() {
  const source = readIfPresent(BUNDLE);
  if (!source) {
    console.error("sparklab is not built yet: run `npm start` or `npm run build`.");
    process.exit(1);
  }
  // The bundle is ASCII, and Latin-1 is the quickest way to decode that.
  const script = new Script(source.latin1Slice(), { filename: BUNDLE, cachedData: readIfPresent(CODE_CACHE) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, bundle.exports, require, BUNDLE, dirname(BUNDLE));
  return { script, exports: bundle.exports };
}

module.exports = { BUNDLE, CODE_CACHE, load };
