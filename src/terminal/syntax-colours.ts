import type { Painter } from "../shell/colour";
import { highlight } from "../shell/highlight";

const COLOURS = new Map<string, "yellow" | "green" | "cyan" | "gray" | "blue">([
  ["keyword", "yellow"],
  ["string", "green"],
  ["number", "cyan"],
  ["literal", "cyan"],
  ["comment", "gray"],
  ["type", "blue"],
]);

/** chalk ends a colour at each line's end, so the lines can be drawn apart. */
export function colouredLines(text: string, paint: Painter): string[] {
  let painted = "";
  let done = 0;
  for (const { start, end, kind } of highlight(text)) {
    const colour = COLOURS.get(kind);
    if (!colour) continue;
    painted += text.slice(done, start) + paint[colour](text.slice(start, end));
    done = end;
  }
  return (painted + text.slice(done)).split("\n");
}
