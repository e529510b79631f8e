import * as files from "../../engine/formats/hadoop-rdds";
import type { SparkContext as Context } from "../../engine/spark-context";
import type { ClassTag } from "../../runtime/arrays";
import type { JavaClass } from "../../runtime/java-class";
import { holding, operations } from "./operations";

/** The part of a Hadoop `Configuration` that is read here. */
interface Configuration {
  get(name: string): string | null;
}

function readTagged(self: Context, path: string, _key: ClassTag, _value: ClassTag, format: ClassTag): unknown {
  return files.hadoopFile(self, path, format.runtimeClass().name);
}

export const SparkContext = operations({
  hadoopFile: (
    self: Context,
    path: string,
    format: JavaClass,
    _key: JavaClass,
    _value: JavaClass,
    minPartitions?: number,
  ) => files.hadoopFile(self, path, format.name, minPartitions),
  hadoopFile$tagged: readTagged,
  newAPIHadoopFile: (
    self: Context,
    path: string,
    format: JavaClass,
    _key: JavaClass,
    _value: JavaClass,
    conf?: Configuration,
  ) => files.hadoopFile(self, path, format.name, undefined, conf),
  newAPIHadoopFile$tagged: readTagged,
  sequenceFile: (self: Context, path: string, _key: JavaClass, _value: JavaClass, minPartitions?: number) =>
    files.hadoopFile(self, path, files.SEQUENCE_INPUT, minPartitions),
  sequenceFile$converted: (
    self: Context,
    path: string,
    minPartitions: number | undefined,
    key: ClassTag,
    value: ClassTag,
  ) => files.sequenceFile(self, path, minPartitions, key.runtimeClass().name, value.runtimeClass().name),
  objectFile: (self: Context, path: string, minPartitions: number | undefined, tag: ClassTag) =>
    holding(tag, files.objectFile(self, path, minPartitions)),
});

/** The implicits only prove that a type has a Writable; which one follows from its ClassTag. */
const PROOFS = {
  int: null,
  long: null,
  double: null,
  float: null,
  boolean: null,
  bytes: null,
  string: null,
  writable: (): null => null,
};

export const WritableFactory$ = PROOFS;
export const WritableConverter$ = PROOFS;
