// Runs the lab on standard input, then saves V8's code cache, which by then holds every function that a lab needs.
const { renameSync, writeFileSync } = require("node:fs");
const { CODE_CACHE, load } = require("../bin/bundle.js");

const bundle = load();
process.on("exit", () => {
  writeFileSync(`${CODE_CACHE}.partial`, bundle.script.createCachedData());
  renameSync(`${CODE_CACHE}.partial`, CODE_CACHE);
});
bundle.exports.main([]);
