import {
  type AggregatedFile,
  type AggregatedLog,
  type Block,
  BlockCursor,
  isCompressedWith,
  logIn,
  type Span,
} from "./block.js";
import { damaged, type RangeFile } from "./range-file.js";

// A TFile is a series of blocks of records, then its indexes, then a footer. YARN writes one record for each container.

export const TFILE_MAGIC = Buffer.from("d111d36891b5d7b639df414092bae150", "hex");
/** The offset of the list of indexes, a version, and the magic bytes again. */
const FOOTER_BYTES = 8 + 4 + TFILE_MAGIC.length;
const MAX_TEXT_BYTES = 1 << 17;
const MAX_COUNT = 1_000_000;
const OWNER_KEY = "APPLICATION_OWNER";

interface BlockSummary {
  lastKey: string;
  records: number;
}

/** Reads the indexes, and each block only as far as the key of its last record. */
export async function openTFile(file: RangeFile, signal?: AbortSignal): Promise<AggregatedFile> {
  const indexes = await readIndexes(file, signal);
  const [places, keys] = [indexes.get("data:BCFile.index"), indexes.get("data:TFile.index")];
  if (!places || !keys) throw damaged(file);
  const blocks = await BlockCursor.over(places, signal, readBlocks);
  const summaries = await BlockCursor.over(keys, signal, (cursor) => readSummaries(cursor, blocks.length));
  const result: AggregatedFile = { containers: new Map() };
  const found = (key: string, block: Block, start: number): void => {
    if (key.startsWith("container_")) result.containers.set(key, (stop) => readLogs(block, start, stop));
  };
  for (const [index, block] of blocks.entries()) {
    const { lastKey, records } = summaries[index] as BlockSummary;
    await BlockCursor.over(block, signal, async (cursor) => {
      for (let record = 1; record < records; record++) {
        const start = cursor.position;
        const key = await readKey(cursor);
        const value = new Value(cursor);
        if (key === OWNER_KEY) result.owner = await value.text();
        await value.skip(Infinity);
        found(key, block, start);
      }
      found(lastKey, block, cursor.position);
    });
  }
  return result;
}

async function readIndexes(file: RangeFile, signal?: AbortSignal): Promise<Map<string, Block>> {
  const end = file.size - FOOTER_BYTES;
  const footer = end > 0 ? await file.read(end, FOOTER_BYTES, signal) : undefined;
  if (!footer?.subarray(-TFILE_MAGIC.length).equals(TFILE_MAGIC)) throw damaged(file);
  const start = Number(footer.readBigInt64BE());
  return BlockCursor.over({ file, start, length: end - start, isCompressed: false }, signal, async (cursor) => {
    const indexes = new Map<string, Block>();
    for (let left = await readCount(cursor); left > 0; left--) {
      const name = (await readSized(cursor)).toString();
      indexes.set(name, await readBlock(cursor, (await readSized(cursor)).toString()));
    }
    return indexes;
  });
}

async function readBlocks(cursor: BlockCursor): Promise<Block[]> {
  const codec = (await readSized(cursor)).toString();
  const blocks: Block[] = [];
  for (let left = await readCount(cursor); left > 0; left--) blocks.push(await readBlock(cursor, codec));
  return blocks;
}

async function readBlock(cursor: BlockCursor, codec: string): Promise<Block> {
  const { file } = cursor.block;
  const [start, length, _unpackedLength] = [await readLong(cursor), await readLong(cursor), await readLong(cursor)];
  return { file, start, length, isCompressed: isCompressedWith(codec, file) };
}

async function readSummaries(cursor: BlockCursor, count: number): Promise<BlockSummary[]> {
  const summaries: BlockSummary[] = [];
  const _firstKey = count > 0 && (await readSized(cursor));
  while (summaries.length < count) {
    const _entryLength = await readLong(cursor);
    summaries.push({ lastKey: await readKey(cursor), records: await readCount(cursor) });
  }
  return summaries;
}

/** A container's record holds the name, the length and the bytes of each of its files. */
function readLogs(block: Block, start: number, signal?: AbortSignal): Promise<AggregatedLog[]> {
  return BlockCursor.over(block, signal, async (cursor) => {
    await cursor.skip(start);
    await readKey(cursor);
    const value = new Value(cursor);
    const logs: AggregatedLog[] = [];
    while (await value.hasMore()) {
      const [name, length] = [await value.text(), await value.text()];
      if (!/^\d{1,15}$/.test(length) || logs.length === MAX_COUNT) throw damaged(block.file);
      logs.push(logIn(block, name, await value.skip(Number(length))));
    }
    return logs;
  });
}

/** A record's value. It comes in chunks, each behind its length, which is negative for all but the last. */
class Value {
  private leftInChunk = 0;
  private isLastChunk = false;

  constructor(private readonly cursor: BlockCursor) {}

  async hasMore(): Promise<boolean> {
    while (this.leftInChunk === 0 && !this.isLastChunk) {
      const length = await readLong(this.cursor);
      this.isLastChunk = length >= 0;
      this.leftInChunk = Math.abs(length);
    }
    return this.leftInChunk > 0;
  }

  /** As Java's `writeUTF` stores it. */
  async text(): Promise<string> {
    return (await this.bytes((await this.bytes(2)).readUInt16BE())).toString();
  }

  /** Returns where the skipped bytes are. They are fewer than `count` where the value ends. */
  skip(count: number): Promise<Span[]> {
    return this.take(count, async (length) => {
      const start = this.cursor.position;
      await this.cursor.skip(length);
      return { start, length };
    });
  }

  private async bytes(count: number): Promise<Buffer> {
    const bytes = Buffer.concat(await this.take(count, (length) => this.cursor.bytes(length)));
    if (bytes.length < count) throw damaged(this.cursor.block.file);
    return bytes;
  }

  private async take<Part>(count: number, takePart: (length: number) => Promise<Part>): Promise<Part[]> {
    const parts: Part[] = [];
    for (let left = count; left > 0 && (await this.hasMore()); ) {
      if (parts.length === MAX_COUNT) throw damaged(this.cursor.block.file);
      const length = Math.min(left, this.leftInChunk);
      parts.push(await takePart(length));
      this.leftInChunk -= length;
      left -= length;
    }
    return parts;
  }
}

/** Inside its own length, a key has the two bytes of length that Java's `writeUTF` adds. */
async function readKey(cursor: BlockCursor): Promise<string> {
  return (await readSized(cursor)).toString("utf8", 2);
}

async function readSized(cursor: BlockCursor): Promise<Buffer> {
  return cursor.bytes(await readCount(cursor, MAX_TEXT_BYTES));
}

async function readCount(cursor: BlockCursor, most = MAX_COUNT): Promise<number> {
  const count = await readLong(cursor);
  if (count < 0 || count > most) throw damaged(cursor.block.file);
  return count;
}

/** TFile's own integer of variable length. Its first byte says how many follow, and holds the highest part. */
async function readLong(cursor: BlockCursor): Promise<number> {
  const first = (await cursor.bytes(1)).readInt8();
  if (first >= -32) return first;
  if (first < -120) {
    const bytes = await cursor.bytes(first + 129);
    return bytes.subarray(1).reduce((sum, byte) => sum * 256 + byte, bytes.readInt8());
  }
  const [following, bias] = first >= -72 ? [1, 52] : first >= -104 ? [2, 88] : [3, 112];
  return (await cursor.bytes(following)).reduce((sum, byte) => sum * 256 + byte, first + bias);
}
