// What Spark's methods do around the engine's operations: name the call site, tag element classes, report the order of a
// result, and pick or refuse a partitioner.
import { withOperation } from "../../engine/call-site";
import { SparkException } from "../../engine/exceptions";
import { defaultPartitioner } from "../../engine/operations/pairs";
import { HashPartitioner, Partitioner } from "../../engine/partitioner";
import type { RDD } from "../../engine/rdd";
import { ClassTag } from "../../runtime/arrays";
import type { AnyFunction } from "../../runtime/closure";
import type { JavaClass } from "../../runtime/java-class";
import { noteReplyOrder } from "../../runtime/reply-order";

/** Makes each method name the RDDs and jobs that it creates. An overload is called `name$variant`. */
export function operations<Methods extends Record<string, AnyFunction>>(methods: Methods): Methods {
  const named = Object.entries(methods).map(([key, method]) => {
    const name = key === "++" ? "$plus$plus" : key.split("$")[0];
    return [key, (...args: never[]) => withOperation(name, () => method(...args))];
  });
  return Object.fromEntries(named) as Methods;
}

/** Records the class of a new RDD's elements: that of a tag, or of another RDD. */
export function holding<T>(model: ClassTag | RDD, rdd: RDD<T>): RDD<T> {
  rdd.elementClass = model instanceof ClassTag ? model.runtimeClass() : model.elementClass;
  return rdd;
}

/** Records of `rdd` as a Scala array. */
export function arrayOf<T>(rdd: RDD, records: T[]): T[] {
  return rdd.elementClass ? new ClassTag(rdd.elementClass).tag(records) : records;
}

/** Tells the shell that `result` shows the records of `rdd` in their order. */
export function inOrderOf<T>(rdd: RDD, result: T): T {
  noteReplyOrder(rdd.order);
  return result;
}

/** The same for a result whose order is its own: a sorted one is promised, and a hash map's is not. */
export function reordered<T>(rdd: RDD, promised: boolean, result: T): T {
  noteReplyOrder({ records: promised, groups: rdd.order.groups });
  return result;
}

/** Most shuffles take a partitioner, a number of partitions, or neither, and then an implicit stands in its place. */
export function partitionerFrom(argument: unknown, ...rdds: RDD[]): Partitioner {
  if (argument instanceof Partitioner) return argument;
  return typeof argument === "number" ? new HashPartitioner(argument) : defaultPartitioner(...rdds);
}

/**
 * An array's hash code is its identity, so equal arrays would never meet. Spark finds out only after it has made `spent`
 * RDDs from `spentBy`, whose ids are gone.
 */
export function refuseArrayKeys(
  keyClass: JavaClass | undefined,
  partitioner: Partitioner | "combining",
  spentBy?: RDD,
  spent = 1,
): void {
  if (!keyClass?.getComponentType()) return;
  if (partitioner !== "combining" && !(partitioner instanceof HashPartitioner)) return;
  for (let i = 0; i < spent; i++) spentBy?.context.newId("rdd");
  if (partitioner === "combining") throw new SparkException("Cannot use map-side combining with array keys.");
  throw new SparkException("HashPartitioner cannot partition array keys.");
}
