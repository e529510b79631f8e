// A trace as one page that needs nothing else. Records reach it as JSON and are shown through `textContent`, so data
// stays text.
import { framesOf } from "./frames";
import { escaped, lineagePicture } from "./lineage-picture";
import type { Trace } from "./trace";

const STYLE = `
:root { color-scheme: light dark; --page: #fff; --ink: #1c2128; --faint: #57606a; --panel: #f4f6f8; --edge: #c4ccd4; --accent: #c2410c; --chip: 88%; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14181d; --ink: #e6edf3; --faint: #a2adb8; --panel: #1f252c; --edge: #46505a; --accent: #fb923c; --chip: 26%; }
}
body { margin: 0 auto; padding: 24px; max-width: 1040px; font: 16px/1.45 system-ui, sans-serif; background: var(--page); color: var(--ink); }
h1 { font: 600 17px/1.4 ui-monospace, monospace; overflow-wrap: anywhere; margin: 0 0 20px; }
h2 { font-size: 19px; margin: 18px 0 2px; }
#lineage { overflow-x: auto; padding-bottom: 8px; }
svg text { fill: var(--faint); font-size: 11px; text-anchor: middle; }
svg .name { fill: var(--ink); font: 600 13px ui-monospace, monospace; }
svg .crossed { fill: var(--accent); font-weight: 600; font-size: 12px; }
rect { fill: var(--panel); stroke: var(--edge); }
.current rect { stroke: var(--accent); stroke-width: 2.5; }
.narrow, .shuffle { fill: none; stroke: var(--faint); stroke-width: 1.4; }
.shuffle { stroke: var(--accent); stroke-dasharray: 5 3; }
marker path { fill: var(--faint); }
nav { display: flex; gap: 10px; align-items: center; margin-top: 12px; color: var(--faint); }
button { font: inherit; padding: 5px 16px; border: 1px solid var(--edge); border-radius: 6px; background: var(--panel); color: var(--ink); cursor: pointer; }
button[aria-disabled="true"] { opacity: .45; cursor: default; }
#caption { margin: 0 0 14px; color: var(--faint); }
#partitions { display: grid; grid-template-columns: repeat(auto-fit, minmax(220px, 1fr)); gap: 14px; }
section { background: var(--panel); border: 1px solid var(--edge); border-radius: 8px; padding: 10px 12px; min-height: 110px; }
h3 { font-size: 13px; margin: 0 0 8px; color: var(--faint); font-weight: 500; }
.chip { display: inline-block; margin: 0 6px 6px 0; padding: 2px 8px; border-radius: 5px; font: 14px/1.5 ui-monospace, monospace;
  overflow-wrap: anywhere; white-space: pre-wrap; background: hsl(var(--hue) 60% var(--chip)); }
`;

const SCRIPT = `
const frames = JSON.parse(document.getElementById("frames").textContent);
const byId = (id) => document.getElementById(id);
const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
let chips = new Map();
let current = -1;

function element(tag, text, parent) {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
}

function draw(frame) {
  byId("partitions").replaceChildren();
  chips = new Map();
  frame.partitions.forEach(({ count, chips: shown }, index) => {
    const box = element("section", "", byId("partitions"));
    element("h3", "Partition " + index + ": " + count + (count === 1 ? " record" : " records"), box);
    for (const { key, text, origin } of shown) {
      const chip = element("span", text, box);
      chip.className = "chip";
      chip.style.setProperty("--hue", 210 + origin * 175);
      chips.set(key, chip);
    }
    if (count > shown.length) element("span", "and " + (count - shown.length) + " more", box);
  });
}

function show(index) {
  if (!frames[index] || index === current) return;
  const frame = frames[(current = index)];
  const before = new Map([...chips].map(([key, chip]) => [key, chip.getBoundingClientRect()]));
  byId("title").textContent = frame.title;
  byId("caption").textContent = frame.caption;
  byId("position").textContent = index + 1 + " of " + frames.length;
  byId("back").ariaDisabled = index === 0;
  byId("next").ariaDisabled = index === frames.length - 1;
  for (const box of document.querySelectorAll("svg g")) box.classList.toggle("current", box.id === "step-" + frame.step);
  draw(frame);
  for (const [key, chip] of isCalm ? [] : chips) {
    const [from, to] = [before.get(key), chip.getBoundingClientRect()];
    const start = from ? { transform: "translate(" + (from.x - to.x) + "px," + (from.y - to.y) + "px)" } : { opacity: 0 };
    chip.animate([start, { transform: "none", opacity: 1 }], { duration: from ? 900 : 250, easing: "ease-in-out" });
  }
}

byId("back").onclick = () => show(current - 1);
byId("next").onclick = () => show(current + 1);
addEventListener("keydown", ({ key }) => show({ ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: frames.length - 1 }[key]));
show(0);
`;

export function pageOf(trace: Trace): string {
  const frames = JSON.stringify(framesOf(trace)).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(trace.expression)}</title>
<style>${STYLE}</style>
<h1>${escaped(trace.expression)}</h1>
<div id="lineage" tabindex="0">${lineagePicture(trace)}</div>
<nav><button id="back">Back</button><button id="next">Next</button><span id="position"></span><span>(or the arrow keys)</span></nav>
<div aria-live="polite"><h2 id="title"></h2><p id="caption"></p></div>
<div id="partitions"></div>
<script type="application/json" id="frames">${frames}</script>
<script>${SCRIPT}</script>
</html>
`;
}
