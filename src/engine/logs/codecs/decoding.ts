import { DamagedDataError } from "../byte-reader.js";

/** Each library fails in its own way on a damaged block. */
export function decoding<Result>(decode: () => Result): Result {
  try {
    return decode();
  } catch (cause) {
    throw new DamagedDataError("A block cannot be decoded.", { cause });
  }
}
