// Writes the type declarations of the package's export to dist/types, following only the imports that they keep.
const { mkdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const ts = require("typescript");

const SOURCES = join(__dirname, "..", "src");
const TYPES = join(__dirname, "..", "dist", "types");

rmSync(TYPES, { recursive: true, force: true });
const modules = new Set([join("api", "index")]);
for (const name of modules) {
  const fileName = join(SOURCES, `${name}.ts`);
  const { outputText } = ts.transpileDeclaration(readFileSync(fileName, "utf8"), { fileName });
  mkdirSync(dirname(join(TYPES, name)), { recursive: true });
  writeFileSync(join(TYPES, `${name}.d.ts`), outputText);
  for (const { fileName: imported } of ts.preProcessFile(outputText).importedFiles) {
    modules.add(join(dirname(name), imported));
  }
}
