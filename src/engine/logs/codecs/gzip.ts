import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { type ByteReader, type Chunks, copiesOf, DamagedDataError } from "../byte-reader.js";

export async function* unpackGzip(input: ByteReader): Chunks {
  try {
    // The loop meets the same error as the callback would.
    yield* pipeline(copiesOf(input.rest()), createGunzip({ chunkSize: 1 << 18 }), () => {});
  } catch (error) {
    throw asDamage(error);
  }
}

/** An error of zlib's own is damage. Any other is the input's, such as a broken download. */
export function asDamage(error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return code?.startsWith("Z_") ? new DamagedDataError(message) : error;
}
