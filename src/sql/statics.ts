// What a task may name in order to run SQL on another thread.
import { registerStatics } from "../runtime/statics";
import { bindPivotFirst } from "./analysis/pivot-first";
import { ShuffledRowRDD } from "./execution/adaptive-shuffle";
import { aggregateRows } from "./execution/aggregate-step";
import { bucketByHash, bucketByRange, bucketInTurn, sampleKeys } from "./execution/exchange";
import { cartesianRows, hashJoinRows, mergeJoinRows, nestedLoopRows } from "./execution/join-steps";
import { firstRows, leastRows, sliceRows } from "./execution/limit";
import { expandRows, filterRows, generateRows, projectRows, sampleRows } from "./execution/narrow";
import { runStep } from "./execution/operator";
import { sortRows } from "./execution/ordering";
import { pickColumns } from "./execution/rdd-source";
import { RangeRDD } from "./execution/scans";
import { windowRows } from "./execution/window";
import "./formats/csv/format";
import "./formats/file-source";
import "./formats/file-writer";
import "./formats/json/format";
import * as dataTypes from "./types/data-type";
import { Metadata } from "./types/metadata";

registerStatics("sql", { ...dataTypes, Metadata, RangeRDD, ShuffledRowRDD, runStep });
registerStatics("sql", { expandRows, filterRows, generateRows, pickColumns, projectRows, sampleRows });
registerStatics("sql", { bucketByHash, bucketByRange, bucketInTurn, sampleKeys, sortRows });
registerStatics("sql", { aggregateRows, bindPivotFirst, firstRows, leastRows, sliceRows, windowRows });
registerStatics("sql", { cartesianRows, hashJoinRows, mergeJoinRows, nestedLoopRows });
