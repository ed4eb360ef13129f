import { createInflateRaw, type InflateRaw } from "node:zlib";
import { KIB } from "../../units/size.js";
import { type ByteReader, type Chunks, DamagedDataError } from "../byte-reader.js";
import { asDamage } from "../codecs/gzip.js";
import { type ArchiveEntry, ArchiveRefusedError } from "./entry.js";

const ENTRY = 0x04034b50;
const DIRECTORY = [0x02014b50, 0x06054b50];
const DESCRIPTOR = Buffer.from("PK\x07\x08", "latin1");
/** With and without its signature, for sizes of four and of eight bytes. */
const DESCRIPTOR_LENGTHS = [16, 24, 12, 20];
const [ENCRYPTED, HAS_DESCRIPTOR] = [1, 8];
const [STORED, DEFLATED] = [0, 8];
const IN_ZIP64_FIELD = 0xffffffff;
const STEP_BYTES = 64 * KIB;

/** Reads front to back, where libraries start from the directory at the end and so need the whole file. */
export async function* zipEntries(input: ByteReader): AsyncIterable<ArchiveEntry> {
  for (;;) {
    const signature = (await input.read(4)).readUInt32LE();
    if (DIRECTORY.includes(signature)) return;
    if (signature !== ENTRY) throw new DamagedDataError("No entry starts here.");
    const header = Buffer.from(await input.read(26));
    const [flags, method] = [header.readUInt16LE(2), header.readUInt16LE(4)];
    const path = (await input.read(header.readUInt16LE(22))).toString().replaceAll("\\", "/");
    const extra = await input.read(header.readUInt16LE(24));
    if (flags & ENCRYPTED) throw new ArchiveRefusedError("it is protected by a password");
    if (method !== STORED && method !== DEFLATED)
      throw new ArchiveRefusedError("it is compressed in another way than deflate; unpack it first");
    const size = flags & HAS_DESCRIPTOR ? undefined : sizeOf(header.readUInt32LE(18), extra);
    const content =
      method === DEFLATED ? inflate(input) : size === undefined ? upToDescriptor(input) : input.take(size);
    yield { path, isFile: !path.endsWith("/"), size, content };
    if (size === undefined) await skipDescriptor(input);
  }
}

function sizeOf(stated: number, extra: Buffer): number {
  if (stated !== IN_ZIP64_FIELD) return stated;
  for (let at = 0; at + 12 <= extra.length; at += 4 + extra.readUInt16LE(at + 2))
    if (extra.readUInt16LE(at) === 1) return Number(extra.readBigUInt64LE(at + 4));
  return stated;
}

async function* inflate(input: ByteReader): Chunks {
  const inflater = createInflateRaw({ chunkSize: 2 * STEP_BYTES });
  const feeding = feed(inflater, input).catch((error: Error) => inflater.destroy(error));
  try {
    yield* inflater;
  } catch (error) {
    throw asDamage(error);
  }
  await feeding;
}

/** Only the deflated data knows where it ends, so the input moves on by what zlib has taken. */
async function feed(inflater: InflateRaw, input: ByteReader): Promise<void> {
  while (!inflater.destroyed) {
    const step = (await input.available()).subarray(0, STEP_BYTES);
    if (step.length === 0) throw new DamagedDataError("It ends too early.");
    const before = inflater.bytesWritten;
    await new Promise((resolve) => inflater.write(step, resolve));
    const taken = inflater.bytesWritten - before;
    await input.read(taken);
    if (taken < step.length) return;
  }
}

/** Stored data of unknown size ends at the first descriptor that states its size. */
async function* upToDescriptor(input: ByteReader): Chunks {
  const overlap = 12;
  for (let size = 0; ; size += STEP_BYTES) {
    const window = await input.peek(STEP_BYTES + overlap);
    const isEnd = (at: number): boolean =>
      at + overlap <= window.length && window.readUInt32LE(at + 8) === (size + at) % 2 ** 32;
    let at = window.indexOf(DESCRIPTOR);
    while (at >= 0 && !isEnd(at)) at = window.indexOf(DESCRIPTOR, at + 1);
    yield* input.take(at < 0 ? STEP_BYTES : at);
    if (at >= 0) return;
  }
}

async function skipDescriptor(input: ByteReader): Promise<void> {
  const ahead = await input.peek(28);
  const length = DESCRIPTOR_LENGTHS.find(
    (at) => at + 4 <= ahead.length && [ENTRY, ...DIRECTORY].includes(ahead.readUInt32LE(at)),
  );
  if (length === undefined) throw new DamagedDataError("No entry starts here.");
  await input.read(length);
}
