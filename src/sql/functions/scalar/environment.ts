// Functions of where and when a query runs, random numbers, and failing on purpose.
import { XORShiftRandom } from "../../../engine/random/xor-shift-random";
import { RuntimeException } from "../../../runtime/exceptions";
import { arbitrarySeed } from "../../../runtime/java-random";
import { type Long, longAdd, longShiftLeft } from "../../../runtime/long";
import {
  BooleanType,
  type DataType,
  DoubleType,
  IntegerType,
  LongType,
  NullType,
  StringType,
} from "../../types/data-type";
import { currentInputFile } from "../../formats/input-file";
import type { Value } from "../../types/value";
import {
  type Evaluate,
  type Family,
  InvalidCall,
  type ScalarEntry,
  type SessionContext,
  type TaskView,
} from "../entry";
import type { Values } from "../nested/elements";
import { ANY, ARRAY, exactly, oneOf } from "../parameters";
import { NULLABLE, type Options, SAME, applicationText, prepared, scalar } from "../signature";

/** A function that is not deterministic: `start` gives each task its evaluation. */
function varying(
  entry: ScalarEntry,
  start: (task: TaskView, constants: readonly (Value | undefined)[]) => Evaluate,
): ScalarEntry {
  return {
    ...entry,
    bind(call) {
      const constants = call.args.map(({ constant }) => constant);
      return { ...entry.bind(call), start: (task) => start(task, constants) };
    },
  };
}

function unstarted(): never {
  throw new Error("a function that is not deterministic needs a task");
}

function ofTask(type: DataType, start: (task: TaskView) => () => Value, options?: Options): ScalarEntry {
  return varying(scalar([], type, unstarted, options), start);
}

function ofSession(read: (session: SessionContext) => string, name?: string): ScalarEntry {
  return prepared(
    [],
    StringType,
    ({ session }) =>
      () =>
        read(session),
    { name },
  );
}

/** Each partition adds its number to the seed. */
function random(draw: (generator: XORShiftRandom) => number, name?: string): ScalarEntry {
  const entry = prepared(
    [exactly(oneOf(IntegerType, LongType))],
    DoubleType,
    ({ args: [seed], name: called }) => {
      if (!seed || seed.constant !== undefined) return unstarted;
      throw new InvalidCall(
        "SEED_EXPRESSION_IS_UNFOLDABLE",
        `The seed expression "${seed.text}" of the expression "${called}(${seed.text})" must be foldable.`,
      );
    },
    { name, optional: 1, nullable: false, passing: "nullable" },
  );
  return varying(entry, ({ partition }, [seed = arbitrarySeed()]) => {
    const generator = new XORShiftRandom(longAdd((seed ?? 0) as Long, partition));
    return () => draw(generator);
  });
}

function shuffled(values: Values): Values {
  const keyed = values.map((value) => ({ value, key: Math.random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ value }) => value);
}

function raise(message: string | null): never {
  throw new RuntimeException(message);
}

/** Keeps a function from being folded into a constant, so that it fails in a task, as it does in Spark. */
function failing(entry: ScalarEntry): ScalarEntry {
  return {
    ...entry,
    bind(call) {
      const bound = entry.bind(call);
      return { ...bound, start: () => bound.evaluate };
    },
  };
}

/** The partition's number is in the upper 31 bits. */
function increasingIds({ partition }: TaskView): () => Long {
  const first = longShiftLeft(partition, 33);
  let count = 0;
  return () => longAdd(first, count++);
}

const assertionText = (condition: string): string => `'${condition}' is not true!`;
const rand = random((generator) => generator.nextDouble(), "rand");
const database = ofSession((session) => session.database, "current_database");
const user = ofSession((session) => session.user, "current_user");

export const environment: Family = {
  rand,
  random: rand,
  randn: random((generator) => generator.nextGaussian()),
  uuid: ofTask(StringType, () => () => crypto.randomUUID()),
  shuffle: varying(scalar([ARRAY], SAME, unstarted), () => shuffled),

  monotonically_increasing_id: ofTask(LongType, increasingIds),
  spark_partition_id: ofTask(
    IntegerType,
    ({ partition }) =>
      () =>
        partition,
    { name: "SPARK_PARTITION_ID" },
  ),
  input_file_name: ofTask(StringType, (task) => () => task.inputFile()),
  input_file_block_start: ofTask(LongType, () => () => currentInputFile()?.start ?? -1),
  input_file_block_length: ofTask(LongType, () => () => currentInputFile()?.length ?? -1),

  current_catalog: ofSession(() => "spark_catalog"),
  current_database: database,
  current_schema: database,
  current_user: user,
  user,

  typeof: prepared(
    [ANY],
    StringType,
    ({ types }) =>
      () =>
        types[0].catalogString(),
    { nullable: false, passing: "lazy" },
  ),
  raise_error: failing(scalar([StringType], NullType, raise, { ...NULLABLE, passing: "nullable" })),
  assert_true: failing(
    prepared(
      [BooleanType, StringType],
      NullType,
      ({ args }) =>
        (holds: boolean | null, message = assertionText(args[0].text)) =>
          holds ? null : raise(message),
      {
        optional: 1,
        nullable: true,
        passing: "nullable",
        text: (call) =>
          applicationText(call.name, call, call.args.length === 1 ? [assertionText(call.args[0].text)] : []),
      },
    ),
  ),
};
