// A trace as text.
import { type Crossing, type Sample, type Trace, counted, crossingSummary, total } from "./trace";

const WIDTH = 79;
const MAX_PARTITIONS = 4;

function row(label: string, { count, records }: Sample): string {
  let line = label;
  let shown = 0;
  for (const record of records) {
    const reserve = shown + 1 < count ? ` ... +${count}`.length : 0;
    if (shown > 0 && line.length + 2 + record.length + reserve > WIDTH) break;
    line += `  ${record}`;
    shown++;
  }
  return line + (count === 0 ? "  (empty)" : shown < count ? ` ... +${count - shown}` : "");
}

function firstOf<T>(items: readonly T[], lines: (item: T, index: number) => string[]): string[] {
  const rest = items.length - MAX_PARTITIONS;
  return [
    ...items.slice(0, MAX_PARTITIONS).flatMap(lines),
    ...(rest > 0 ? [`    ... and ${counted(rest, "more partition")}`] : []),
  ];
}

function crossingLines(crossing: Crossing): string[] {
  const flows = firstOf(crossing.flows, (targets, from) =>
    targets
      .slice(0, MAX_PARTITIONS)
      .flatMap((sample, to) => (sample.count > 0 ? [row(`    [${from}] -> [${to}]`, sample)] : [])),
  );
  return [`=== shuffle: ${crossingSummary(crossing)}`, ...flows];
}

export function diagramOf({ steps }: Trace): string {
  const lines = steps.flatMap((step, index) => {
    const startsStage = step.stage !== steps[index - 1]?.stage;
    return [
      ...step.crossings.flatMap(crossingLines),
      ...(startsStage ? [`Stage ${step.stage}`] : []),
      `  ${step.operation}: ${counted(total(step.partitions), "record")}`,
      ...firstOf(step.partitions, (sample, partition) => [row(`    [${partition}]`, sample)]),
    ];
  });
  return `${lines.join("\n")}\n`;
}
