import type { ChalkInstance } from "chalk" with { "resolution-mode": "import" };

export type Painter = ChalkInstance;

/** Paints text in the sixteen colours that every terminal has, or leaves it as it is. */
export function painter(enabled: boolean): Painter {
  const { Chalk } = require("chalk") as { Chalk: new (options: { level: number }) => Painter };
  return new Chalk({ level: enabled ? 1 : 0 });
}
