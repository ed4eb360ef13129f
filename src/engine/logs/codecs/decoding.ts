import { MIB } from "../../units/size.js";
import { DamagedDataError } from "../byte-reader.js";

/** Each library fails in its own way on a damaged block. */
export function decoding<Result>(decode: () => Result): Result {
  try {
    return decode();
  } catch (cause) {
    throw new DamagedDataError("A block cannot be decoded.", { cause });
  }
}

/** The most that lz4-java allows. Spark's default is 32 KB. */
export const MAX_BLOCK_BYTES = 32 * MIB;

/** A size from a block's header, once it is known to be one. */
export function blockSize(size: number): number {
  if (size > MAX_BLOCK_BYTES) throw new DamagedDataError("A block is too large.");
  return size;
}
