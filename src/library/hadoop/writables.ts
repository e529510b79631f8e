import { NullWritable } from "../../engine/formats/writables";

export * from "../../engine/formats/writables";

const NOTHING = new NullWritable();

export const NullWritable$ = { get: (): NullWritable => NOTHING };
