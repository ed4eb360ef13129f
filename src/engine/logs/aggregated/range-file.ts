import { KIB, MIB } from "../../units/size.js";
import { UnreadableLogError } from "../log-source.js";

/** A file of which any part can be read, wherever it is kept. */
export interface RangeFile {
  name: string;
  size: number;
  /** Exactly these bytes, which lie inside the file. */
  read(start: number, length: number, signal?: AbortSignal): Promise<Buffer>;
}

const FIRST_RANGE = 64 * KIB;
const LONGEST_RANGE = 4 * MIB;

/** The ranges grow, so that a short look costs little and a long read takes few requests. */
export async function* bytesBetween(
  file: RangeFile,
  start: number,
  end: number,
  signal?: AbortSignal,
): AsyncGenerator<Buffer> {
  if (!(start >= 0 && end <= file.size)) throw damaged(file);
  for (let at = start, range = FIRST_RANGE; at < end; at += range, range = Math.min(2 * range, LONGEST_RANGE)) {
    yield await file.read(at, Math.min(range, end - at), signal);
  }
}

/** Unpacks gzip or zlib, whichever the bytes are. */
export async function* inflated(file: RangeFile, packed: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const [{ createUnzip }, { pipeline }] = await Promise.all([import("node:zlib"), import("node:stream")]);
  try {
    // The iterator meets the same error as the callback would.
    yield* pipeline(packed, createUnzip({ chunkSize: 128 * KIB }), () => {});
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith("Z_") ? damaged(file) : error;
  }
}

export function damaged({ name }: RangeFile): UnreadableLogError {
  return new UnreadableLogError(`${name} is incomplete or damaged.`);
}
