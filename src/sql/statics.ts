// What a task may name in order to run SQL on another thread.
import { registerStatics } from "../runtime/statics";
import { bindPivotFirst } from "./analysis/pivot-first";
import { ShuffledRowRDD } from "./execution/adaptive-shuffle";
import { aggregateRows } from "./execution/aggregate-step";
import { bucketByHash, bucketInTurn } from "./execution/exchange";
import { cartesianRows, hashJoinRows, nestedLoopRows } from "./execution/broadcast-joins";
import { firstRows, sliceRows } from "./execution/limit";
import { mergeJoinRows } from "./execution/merge-join";
import { expandRows, filterRows, generateRows, projectRows, sampleRows } from "./execution/narrow";
import { runStep } from "./execution/operator";
import { sortRows } from "./execution/ordering";
import { bucketByRange, sampleKeys } from "./execution/range-partitioning";
import { pickColumns } from "./execution/rdd-source";
import { RangeRDD } from "./execution/scans";
import { leastRows } from "./execution/take-ordered";
import { windowRows } from "./execution/window";
import { Metadata } from "./types/metadata";
import "./formats/csv/format";
import "./formats/file-source";
import "./formats/file-writer";
import "./formats/json/format";
import * as dataTypes from "./types/data-type";

registerStatics("sql", { ...dataTypes, Metadata, RangeRDD, ShuffledRowRDD, runStep });
registerStatics("sql", { expandRows, filterRows, generateRows, pickColumns, projectRows, sampleRows });
registerStatics("sql", { bucketByHash, bucketByRange, bucketInTurn, sampleKeys, sortRows });
registerStatics("sql", { aggregateRows, bindPivotFirst, firstRows, leastRows, sliceRows, windowRows });
registerStatics("sql", { cartesianRows, hashJoinRows, mergeJoinRows, nestedLoopRows });
