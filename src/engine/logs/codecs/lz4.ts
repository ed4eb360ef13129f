import { decompressBlock } from "lz4js";
import { type ByteReader, type Chunks, DamagedDataError } from "../byte-reader.js";
import { blockSize } from "./decoding.js";

const HEADER_BYTES = 21;
const STORED = 0x10;

/** The stream of lz4-java's `LZ4BlockOutputStream`, which is not the format of the `lz4` command. */
export async function* unpackLz4(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    const header = await input.read(HEADER_BYTES);
    if (header.toString("latin1", 0, 8) !== "LZ4Block") throw new DamagedDataError("No block starts here.");
    const isStored = (header.readUInt8(8) & 0xf0) === STORED;
    const size = blockSize(header.readUInt32LE(13));
    const packed = await input.read(blockSize(header.readUInt32LE(9)));
    yield isStored ? packed : unpackBlock(packed, size);
  }
}

function unpackBlock(packed: Buffer, size: number): Buffer {
  const block = Buffer.alloc(size);
  if (decompressBlock(packed, block, 0, packed.length, 0) !== size)
    throw new DamagedDataError("A block has another size.");
  return block;
}
