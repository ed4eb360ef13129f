import { type ByteReader, type Chunks, DamagedDataError } from "../byte-reader.js";

const LONG_COPY = 7;

/** The chunks of compress-lzf's `LZFOutputStream`. No library for them is kept up that needs no compiler. */
export async function* unpackLzf(input: ByteReader): Chunks {
  while (!(await input.isAtEnd())) {
    const header = await input.read(5);
    if (header.toString("latin1", 0, 2) !== "ZV") throw new DamagedDataError("No chunk starts here.");
    const [isStored, length] = [header[2] === 0, header.readUInt16BE(3)];
    const size = isStored ? length : (await input.read(2)).readUInt16BE();
    const packed = await input.read(length);
    yield isStored ? packed : unpackChunk(packed, size);
  }
}

/** A control byte announces either bytes to take as they are, or a copy of earlier output. */
function unpackChunk(packed: Buffer, size: number): Buffer {
  const chunk = Buffer.alloc(size);
  let [from, to] = [0, 0];
  const next = (): number => packed[from++] ?? 0;
  while (from < packed.length && to < size) {
    const control = next();
    const kind = control >> 5;
    if (kind === 0) {
      for (const end = to + control + 1; to < end; ) chunk[to++] = next();
      continue;
    }
    const end = to + kind + (kind === LONG_COPY ? next() : 0) + 2;
    const distance = ((control & 31) << 8) + next() + 1;
    if (distance > to) break;
    for (; to < end; to++) chunk[to] = chunk[to - distance] ?? 0;
  }
  if (to !== size || from !== packed.length) throw new DamagedDataError("A chunk has another size.");
  return chunk;
}
