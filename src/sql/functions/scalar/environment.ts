// Functions of where and when a query runs, random numbers, and failing on purpose.
import { XORShiftRandom } from "../../../engine/random/xor-shift-random";
import { RuntimeException } from "../../../runtime/exceptions";
import { arbitrarySeed } from "../../../runtime/java-random";
import { type Long, longAdd, longShiftLeft } from "../../../runtime/long";
import { currentInputFile } from "../../formats/input-file";
import {
  BooleanType,
  type DataType,
  DoubleType,
  IntegerType,
  LongType,
  NullType,
  StringType,
} from "../../types/data-type";
import type { Value } from "../../types/value";
import {
  type Call,
  type Evaluate,
  type Family,
  InvalidCall,
  type ScalarEntry,
  type SessionContext,
  type TaskView,
} from "../entry";
import type { Values } from "../nested/elements";
import { ANY, ARRAY, exactly, oneOf } from "../parameters";
import { type Binding, NULLABLE, type Options, SAME, applicationText, constant, prepared, scalar } from "../signature";

/** A function that is not deterministic: `start` gives each task its evaluation. */
function varying(entry: ScalarEntry, start: (task: TaskView, call: Call) => Evaluate): ScalarEntry {
  return { ...entry, bind: (call) => ({ ...entry.bind(call), start: (task) => start(task, call) }) };
}

/** Each partition adds its number to the seed. */
function generatorOf({ partition }: TaskView, seed: Long = arbitrarySeed()): XORShiftRandom {
  return new XORShiftRandom(longAdd(seed, partition));
}

function unstarted(): never {
  throw new Error("a function that is not deterministic needs a task");
}

function ofTask(type: DataType, start: (task: TaskView) => () => Value, options?: Options): ScalarEntry {
  return varying(scalar([], type, unstarted, options), start);
}

function ofSession(read: (session: SessionContext) => string, name?: string): ScalarEntry {
  return constant([], StringType, ({ session }) => read(session), { name });
}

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
  return varying(entry, (task, { args, seed }) => {
    const generator = generatorOf(task, args.length === 0 ? seed : ((args[0].constant ?? 0) as Long));
    return () => draw(generator);
  });
}

function uuids(task: TaskView, { seed }: Call): Evaluate {
  const generator = generatorOf(task, seed);
  const digit = (letter: string): number => (letter === "x" ? generator.nextInt(16) : 8 + generator.nextInt(4));
  return () => "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (letter) => digit(letter).toString(16));
}

function shuffles(task: TaskView, { seed }: Call): Evaluate {
  const generator = generatorOf(task, seed);
  return (values: Values) => {
    const keyed = values.map((value) => ({ value, key: generator.nextDouble() }));
    return keyed.sort((a, b) => a.key - b.key).map(({ value }) => value);
  };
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

function partitionNumber({ partition }: TaskView): () => number {
  return () => partition;
}

const assertionText = (condition: string): string => `'${condition}' is not true!`;

function asserter({ args }: Binding): Evaluate {
  const usualMessage = assertionText(args[0].text);
  return (holds: boolean | null, message: string | null = usualMessage) => (holds ? null : raise(message));
}

const assertTrue = prepared([BooleanType, StringType], NullType, asserter, {
  optional: 1,
  nullable: true,
  passing: "nullable",
  text: (call) => applicationText(call.name, call, call.args.length === 1 ? [assertionText(call.args[0].text)] : []),
});
const rand = random((generator) => generator.nextDouble(), "rand");
const database = ofSession((session) => session.database, "current_database");
const user = ofSession((session) => session.user, "current_user");

export const environment: Family = {
  rand,
  random: rand,
  randn: random((generator) => generator.nextGaussian()),
  uuid: varying(scalar([], StringType, unstarted), uuids),
  shuffle: varying(scalar([ARRAY], SAME, unstarted), shuffles),

  monotonically_increasing_id: ofTask(LongType, increasingIds),
  spark_partition_id: ofTask(IntegerType, partitionNumber, { name: "SPARK_PARTITION_ID" }),
  input_file_name: ofTask(StringType, (task) => () => task.inputFile()),
  input_file_block_start: ofTask(LongType, () => () => currentInputFile()?.start ?? -1),
  input_file_block_length: ofTask(LongType, () => () => currentInputFile()?.length ?? -1),

  current_catalog: ofSession(() => "spark_catalog"),
  current_database: database,
  current_schema: database,
  current_user: user,
  user,

  typeof: constant([ANY], StringType, ({ types }) => types[0].catalogString(), { nullable: false, passing: "lazy" }),
  raise_error: failing(scalar([StringType], NullType, raise, { ...NULLABLE, passing: "nullable" })),
  assert_true: failing(assertTrue),
};
