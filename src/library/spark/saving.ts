import { saveAsTextFile } from "../../engine/operations/save";
import type { RDD as Rdd } from "../../engine/rdd";
import type { ClassTag } from "../../runtime/arrays";
import type { JavaClass } from "../../runtime/java-class";
import type { Option } from "../../runtime/option";
import { operations } from "./operations";
import type { PairView } from "./pair-view";

function files(): typeof import("../../engine/formats/hadoop-rdds") {
  return require("../../engine/formats/hadoop-rdds") as typeof import("../../engine/formats/hadoop-rdds");
}

export const RDD = operations({
  saveAsTextFile: (self: Rdd, path: string, codec?: JavaClass) =>
    saveAsTextFile(self, path, codec && files().codecNamed(codec.name)),
  saveAsObjectFile: (self: Rdd, path: string) => files().saveAsObjectFile(self, path),
});

function saveWithFormat(
  { rdd }: PairView,
  path: string,
  key: JavaClass,
  value: JavaClass,
  format: JavaClass,
  codec?: JavaClass,
): void {
  files().saveAsHadoopFile(rdd, path, format.name, {
    keyClass: key.name,
    valueClass: value.name,
    codecClass: codec?.name,
  });
}

function saveWithTag(self: PairView, path: string, format: ClassTag): void {
  saveWithFormat(self, path, self.keyTag.runtimeClass(), self.valueTag.runtimeClass(), format.runtimeClass());
}

export const PairRDDFunctions = operations({
  saveAsHadoopFile: saveWithFormat,
  saveAsHadoopFile$tagged: saveWithTag,
  saveAsNewAPIHadoopFile: (self: PairView, path: string, key: JavaClass, value: JavaClass, format: JavaClass) =>
    saveWithFormat(self, path, key, value, format),
  saveAsNewAPIHadoopFile$tagged: saveWithTag,
});

export const SequenceFileRDDFunctions = operations({
  saveAsSequenceFile({ rdd, keyTag, valueTag }: PairView, path: string, codec?: Option<JavaClass>) {
    const codecClass = codec?.isEmpty() === false ? codec.get().name : undefined;
    files().saveAsSequenceFile(rdd, path, {
      keyClass: keyTag.runtimeClass().name,
      valueClass: valueTag.runtimeClass().name,
      codecClass,
    });
  },
});
