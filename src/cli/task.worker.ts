// The entry of a thread that runs tasks. It loads the part of sparklab that a static's name points to.
import { serveTasks } from "../engine/workers/serve-tasks";
import "../library/linker";
import { declareStaticResolver } from "../runtime/statics";

const AREAS = new Map<string, () => unknown>([
  ["engine", () => require("../engine/statics")],
  ["spark", () => require("../library/spark/statics")],
  ["streaming", () => require("../library/spark/streaming/statics")],
  ["sql", () => require("../sql/statics")],
  ["spark.sql", () => require("../library/spark/sql/statics")],
]);

declareStaticResolver((name) => void AREAS.get(name.split("/")[0])?.());
serveTasks();
