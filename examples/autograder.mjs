// Marks students' scripts, each of which has to define `pay` and `totals`:  node autograder.mjs submissions/*.scala
import { readFileSync } from "node:fs";
import { createShell } from "sparklab";

const CHECKS = [
  ["println(pay.count)", "12\n"],
  ["println(totals.collect.sorted.mkString)", "(F,370000)(M,480000)\n"],
];

for (const file of process.argv.slice(2)) {
  const shell = await createShell({ confine: "lab-data", timeout: 10 });
  await shell.run(readFileSync(file, "utf8"), file);
  let marks = 0;
  for (const [code, expected] of CHECKS) {
    if ((await shell.evaluate(code)).text === expected) marks++;
  }
  await shell.close();
  console.log(`${file}: ${marks}/${CHECKS.length}`);
}
