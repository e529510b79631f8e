// The lineage as SVG: a box for each step, to the right of its parents, and a dashed arrow for each shuffle.
import { type Trace, type TracedStep, counted, total } from "./trace";

const BOX = { width: 132, height: 58 };
const GAP = { x: 76, y: 22 };

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

function placesOf(steps: readonly TracedStep[]): Map<number, { column: number; x: number; y: number }> {
  const places = new Map<number, { column: number; x: number; y: number }>();
  const heights: number[] = [];
  for (const { id, parents } of steps.toSorted((a, b) => a.id - b.id)) {
    const column = Math.max(0, ...parents.map((parent) => (places.get(parent)?.column ?? -1) + 1));
    const row = heights[column] ?? 0;
    heights[column] = row + 1;
    places.set(id, { column, x: 2 + column * (BOX.width + GAP.x), y: 2 + row * (BOX.height + GAP.y) });
  }
  return places;
}

export function lineagePicture({ steps }: Trace): string {
  const places = placesOf(steps);
  const at = (id: number): { x: number; y: number } => places.get(id) ?? { x: 0, y: 0 };
  const arrows = steps.flatMap((step) =>
    step.parents.map((parent) => {
      const [x1, y1] = [at(parent).x + BOX.width, at(parent).y + BOX.height / 2];
      const [x2, y2] = [at(step.id).x - 4, at(step.id).y + BOX.height / 2];
      const crossing = step.crossings.find(({ from }) => from === parent);
      const path = `<path class="${crossing ? "shuffle" : "narrow"}" d="M${x1} ${y1} C${x1 + 36} ${y1} ${x2 - 36} ${y2} ${x2} ${y2}" marker-end="url(#head)"/>`;
      return crossing
        ? `${path}<text class="crossed" x="${x1 + GAP.x / 2 - 3}" y="${y1 - 9}">${crossing.recordsCrossed} cross</text>`
        : path;
    }),
  );
  const boxes = steps.map(
    ({ id, operation, stage, partitions }) => `<g id="step-${id}" transform="translate(${at(id).x} ${at(id).y})">
<rect width="${BOX.width}" height="${BOX.height}" rx="8"/><text class="name" x="${BOX.width / 2}" y="24">${escaped(operation)}</text>
<text x="${BOX.width / 2}" y="43">stage ${stage}, ${counted(total(partitions), "record")}</text></g>`,
  );
  const width = Math.max(...[...places.values()].map(({ x }) => x)) + BOX.width + 2;
  const height = Math.max(...[...places.values()].map(({ y }) => y)) + BOX.height + 2;
  const label = escaped(`Lineage: ${steps.map(({ operation }) => operation).join(", then ")}`);
  return `<svg role="img" aria-label="${label}" width="${width}" height="${height}">
<marker id="head" viewBox="0 0 8 8" refX="6" refY="4" markerWidth="7" markerHeight="7" orient="auto"><path d="M0 0 8 4 0 8z"/></marker>
${[...arrows, ...boxes].join("\n")}</svg>`;
}
