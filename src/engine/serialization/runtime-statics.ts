// Names for the runtime's classes and singletons, so that their instances can cross between threads.
import * as arrays from "../../runtime/arrays";
import * as bigDecimal from "../../runtime/big-decimal";
import * as bigNumbers from "../../runtime/big-numbers";
import * as boxes from "../../runtime/boxes";
import * as closure from "../../runtime/closure";
import * as arrayBuffer from "../../runtime/collection/array-buffer";
import * as compactBuffer from "../../runtime/collection/compact-buffer";
import * as hashMap from "../../runtime/collection/hash-map";
import * as hashSet from "../../runtime/collection/hash-set";
import * as hashTrie from "../../runtime/collection/hash-trie";
import * as immutableMap from "../../runtime/collection/immutable-map";
import * as immutableSet from "../../runtime/collection/immutable-set";
import * as linked from "../../runtime/collection/linked";
import * as linkedTable from "../../runtime/collection/linked-table";
import * as list from "../../runtime/collection/list";
import * as mapViews from "../../runtime/collection/map-views";
import * as mutableSeqs from "../../runtime/collection/mutable-seqs";
import * as numericRange from "../../runtime/collection/numeric-range";
import * as priorityQueue from "../../runtime/collection/priority-queue";
import * as queue from "../../runtime/collection/queue";
import * as range from "../../runtime/collection/range";
import * as searchTree from "../../runtime/collection/search-tree";
import * as sorted from "../../runtime/collection/sorted";
import * as strings from "../../runtime/collection/strings";
import * as vector from "../../runtime/collection/vector";
import * as wrappedArray from "../../runtime/collection/wrapped-array";
import * as exceptions from "../../runtime/exceptions";
import * as javaRandom from "../../runtime/java-random";
import * as numeric from "../../runtime/numeric";
import * as option from "../../runtime/option";
import * as ordering from "../../runtime/ordering";
import * as partialFunction from "../../runtime/partial-function";
import * as scalaObject from "../../runtime/scala-object";
import * as javaRegex from "../../runtime/text/java-regex";
import * as legacyValues from "../../runtime/time/legacy-values";
import * as values from "../../runtime/time/values";
import * as zone from "../../runtime/time/zone";
import * as typeTag from "../../runtime/type-tag";
import { registerStatics } from "../../runtime/statics";

const MODULES = {
  arrays,
  bigDecimal,
  bigNumbers,
  boxes,
  closure,
  arrayBuffer,
  compactBuffer,
  hashMap,
  hashSet,
  hashTrie,
  immutableMap,
  immutableSet,
  linked,
  linkedTable,
  list,
  mapViews,
  mutableSeqs,
  numericRange,
  priorityQueue,
  queue,
  range,
  searchTree,
  sorted,
  strings,
  vector,
  wrappedArray,
  exceptions,
  javaRandom,
  numeric,
  option,
  ordering,
  partialFunction,
  scalaObject,
  legacyValues,
  values,
  zone,
  javaRegex,
  typeTag,
};

for (const [name, members] of Object.entries(MODULES)) registerStatics(`runtime/${name}`, members);
registerStatics("runtime/smallMaps", immutableMap.SMALL_MAP_CLASSES);
registerStatics("runtime/wrappedArrays", wrappedArray.PRIMITIVE_WRAPPERS);
registerStatics("runtime/smallSets", immutableSet.SMALL_SET_CLASSES);
registerStatics("runtime", { Object });
