// Aggregates that set bits in a bitmap of fixed size.
import type { Long } from "../../../runtime/long";
import { BinaryType, LongType } from "../../types/data-type";
import { SparkArrayIndexOutOfBoundsException } from "../../types/exceptions";
import type { Aggregator, Family } from "../entry";
import { BITMAP_BITS } from "../operators/bitwise";
import { only } from "../parameters";
import { type Aggregation, aggregate } from "./definition";

function bitmapUnion(bitmap: Uint8Array, other: Uint8Array): Uint8Array {
  return bitmap.map((byte, i) => byte | (other[i] ?? 0));
}

function bitmapOf(update: Aggregator<Uint8Array>["update"]): () => Aggregation {
  const aggregator: Aggregator<Uint8Array> = {
    skipsNulls: true,
    initial: () => new Uint8Array(BITMAP_BITS / 8),
    update,
    merge: bitmapUnion,
    result: (bitmap) => bitmap.slice(),
  };
  return () => ({ type: BinaryType, nullable: false, buffer: "variable", aggregator });
}

function setBit(bitmap: Uint8Array, position: Long): Uint8Array {
  if (position < 0 || position >= BITMAP_BITS) {
    throw new SparkArrayIndexOutOfBoundsException(
      `[INVALID_BITMAP_POSITION] The 0-indexed bitmap position ${position} is out of bounds. ` +
        `The bitmap has ${BITMAP_BITS} bits (${bitmap.length} bytes).`,
    );
  }
  bitmap[Number(position) >> 3] |= 1 << (Number(position) & 7);
  return bitmap;
}

export const bitmaps: Family = {
  bitmap_construct_agg: aggregate([LongType], bitmapOf(setBit)),
  bitmap_or_agg: aggregate([only(BinaryType)], bitmapOf(bitmapUnion)),
};
