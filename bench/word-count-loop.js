// The word count of jobs/wordcount.scala, as one would write it by hand.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");

function topWords(path) {
  const counts = new Map();
  for (const line of readFileSync(path, "utf8").split("\n")) {
    for (const word of line.split(" ")) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).slice(0, 3);
}

for (let lap = 0; lap < 3; lap++) {
  const start = Date.now();
  const top = topWords(join(process.argv[2], "words.txt")).map(([word, count]) => `(${count},${word})`);
  console.log(`LAP ${Date.now() - start} List(${top.join(", ")})`);
}
