import type { Painter } from "../shell/colour";
import { type Highlight, highlight } from "../shell/highlight";

const COLOURS = {
  keyword: "yellow",
  string: "green",
  number: "cyan",
  literal: "cyan",
  comment: "gray",
  type: "blueBright",
} as const satisfies Record<Highlight["kind"], keyof Painter>;

/** chalk ends a colour at each line's end, so the lines can be drawn apart. */
export function colouredLines(text: string, paint: Painter): string[] {
  let painted = "";
  let done = 0;
  for (const { start, end, kind } of highlight(text)) {
    painted += text.slice(done, start) + paint[COLOURS[kind]](text.slice(start, end));
    done = end;
  }
  return (painted + text.slice(done)).split("\n");
}
