// A folder imports only from the rows below it; folders in one row do not know each other.
const rows = [
  ["cli", "api"],
  ["terminal", "transcript", "cluster"],
  ["shell"],
  ["compiler", "library"],
  ["streaming"],
  ["sql"],
  ["engine"],
  ["storage"],
  ["runtime"],
];

const under = (folders) => `^src/(${folders.join("|")})/`;

const layers = rows.flatMap((row, index) =>
  row.map((folder) => {
    const notBelow = rows.slice(0, index + 1).flat();
    const barred = index === 0 ? ["cli"] : notBelow;
    return {
      name: `layer-${folder}`,
      severity: "error",
      from: { path: under([folder]) },
      to: { path: under(barred), pathNot: under([folder]) },
    };
  }),
);

module.exports = {
  forbidden: [
    ...layers,
    {
      name: "compiler-knows-no-spark-and-no-io",
      severity: "error",
      from: { path: under(["compiler"]) },
      to: { path: under(["streaming", "sql", "engine", "storage"]) },
    },
    {
      name: "node-only-at-the-edges",
      severity: "error",
      from: {
        path: under(["shell", "compiler", "library", "streaming", "sql", "engine", "runtime"]),
        pathNot: "^src/(engine/workers|streaming/sources)/",
      },
      to: { dependencyTypes: ["core"] },
    },
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
  ],
  options: { doNotFollow: { path: "node_modules" }, tsConfig: { fileName: "tsconfig.json" } },
};
