// A trace as the pictures of a step-through. A record that has the same key in two frames is seen to move.
import { type Crossing, type Sample, type Trace, type TracedStep, counted, crossingSummary, total } from "./trace";

export interface Chip {
  readonly key: string;
  readonly text: string;
  /** The partition that it was in before the shuffle, which gives it its colour. */
  readonly origin: number;
}

export interface Frame {
  /** The id of the step to mark in the lineage. */
  readonly step: number;
  readonly title: string;
  readonly caption: string;
  readonly partitions: readonly { readonly count: number; readonly chips: readonly Chip[] }[];
}

const MAX_PARTITIONS = 8;

function chipsOf({ records }: Sample, place: string, origin: number): Chip[] {
  return records.map((text, index) => ({ key: `${place}/${index}`, text, origin }));
}

function stepFrame({ id, operation, stage, partitions }: TracedStep): Frame {
  return {
    step: id,
    title: `Stage ${stage}: ${operation}`,
    caption: `${counted(total(partitions), "record")} in ${counted(partitions.length, "partition")}.`,
    partitions: partitions
      .slice(0, MAX_PARTITIONS)
      .map((sample, index) => ({ count: sample.count, chips: chipsOf(sample, `${id}/${index}`, index) })),
  };
}

function crossingFrames(crossing: Crossing, reader: TracedStep): Frame[] {
  const flows = crossing.flows.map((targets, from) =>
    targets.map((sample, to) => ({ ...sample, chips: chipsOf(sample, `${crossing.from}/${from}>${to}`, from) })),
  );
  const gathered = (groups: typeof flows): Frame["partitions"] =>
    groups
      .slice(0, MAX_PARTITIONS)
      .map((group) => ({ count: total(group), chips: group.flatMap(({ chips }) => chips).slice(0, 24) }));
  const summary = crossingSummary(crossing);
  return [
    {
      step: crossing.from,
      title: `Before the shuffle for ${reader.operation}`,
      caption: `${summary[0].toUpperCase()}${summary.slice(1)}.`,
      partitions: gathered(flows),
    },
    {
      step: reader.id,
      title: "The shuffle",
      caption: `${counted(crossing.recordsCrossed, "record")} crossed. Each key goes to one partition; the colour shows where a record came from.`,
      partitions: gathered(reader.partitions.map((_, to) => flows.map((targets) => targets[to]))),
    },
  ];
}

export function framesOf({ steps }: Trace): Frame[] {
  return steps.flatMap((step) => [
    ...step.crossings.flatMap((crossing) => crossingFrames(crossing, step)),
    stepFrame(step),
  ]);
}
