import snappy from "snappyjs";
import type { ByteReader, Chunks } from "../byte-reader.js";
import { blockSize, decoding, MAX_BLOCK_BYTES } from "./decoding.js";

const HEADER_START = 0x82534e41;
const HEADER_BYTES = 16;

/** The stream of snappy-java's `SnappyOutputStream`: a header, then blocks with their length in front. */
export async function* unpackSnappy(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    const length = (await input.read(4)).readUInt32BE();
    if (length === HEADER_START) {
      await input.read(HEADER_BYTES - 4);
      continue;
    }
    const packed = await input.read(blockSize(length));
    yield decoding(() => snappy.uncompress(packed, MAX_BLOCK_BYTES));
  }
}
