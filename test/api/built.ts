// The package's export, loaded by its name as a user's code would load it.
import { createRequire } from "node:module";

export const { createShell, replay } = createRequire(import.meta.url)("sparklab") as typeof import("../../src/api");
