import { Decompress } from "fzstd";
import { MIB } from "../../units/size.js";
import { type ByteReader, type Chunks, DamagedDataError } from "../byte-reader.js";
import { decoding } from "./decoding.js";

const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a50;
const RLE_BLOCK = 1;
/** The decoder holds a whole window in memory. Only `zstd --long` and `--ultra` ask for more. */
const MAX_WINDOW_BYTES = 32 * MIB;

/** Spark ends a frame whenever it flushes. The format is that of RFC 8878. */
export async function* unpackZstd(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    const magic = (await input.read(4)).readUInt32LE();
    if (magic === FRAME_MAGIC) yield* unpackFrame(input);
    else if (magic >>> 4 === SKIPPABLE_MAGIC >>> 4) await skipFrame(input);
    else throw new DamagedDataError("No frame starts here.");
  }
}

/** The decoder unpacks all that it is given at once, so it is given one block at a time. */
async function* unpackFrame(input: ByteReader): Chunks {
  const unpacked: Uint8Array[] = [];
  const decoder = new Decompress((block) => unpacked.push(block));
  let { header, checksumBytes } = await readFrameHeader(input);
  for (let isLast = false; !isLast; header = Buffer.alloc(0)) {
    const blockHeader = Buffer.from(await input.read(3));
    const bits = blockHeader.readUIntLE(0, 3);
    isLast = (bits & 1) === 1;
    const size = ((bits >> 1) & 3) === RLE_BLOCK ? 1 : bits >> 3;
    const block = Buffer.concat([header, blockHeader, await input.read(size + (isLast ? checksumBytes : 0))]);
    decoding(() => decoder.push(block, isLast));
    yield* unpacked.splice(0);
  }
}

async function readFrameHeader(input: ByteReader): Promise<{ header: Buffer; checksumBytes: number }> {
  const flags = (await input.read(1)).readUInt8();
  const isOneSegment = (flags & 0x20) !== 0;
  const sizeBytes = flags >> 6 === 0 ? Number(isOneSegment) : 1 << (flags >> 6);
  const dictionaryBytes = (1 << (flags & 3)) >> 1;
  const fields = await input.read(Number(!isOneSegment) + dictionaryBytes + sizeBytes);
  const windowBytes = isOneSegment
    ? fields.subarray(dictionaryBytes).reduceRight((size, byte) => size * 256 + byte, 0)
    : 2 ** (10 + (fields.readUInt8() >> 3));
  if (windowBytes > MAX_WINDOW_BYTES) throw new DamagedDataError("Its window is too large.");
  const header = Buffer.concat([Buffer.alloc(4), Buffer.of(flags), fields]);
  header.writeUInt32LE(FRAME_MAGIC);
  return { header, checksumBytes: flags & 4 };
}

async function skipFrame(input: ByteReader): Promise<void> {
  for (let left = (await input.read(4)).readUInt32LE(); left > 0; left -= MIB) await input.read(Math.min(left, MIB));
}
