import pLimit from "p-limit";
import type { AggregatedLog } from "../../engine/logs/aggregated/block.js";
import { bytesBetween, inflated, type RangeFile } from "../../engine/logs/aggregated/range-file.js";
import { UnreadableLogError } from "../../engine/logs/log-source.js";
import { orNothing, ServiceError } from "../net/service-error.js";
import { ByteCursor } from "../yarn/logs/byte-cursor.js";
import { type Extent, type LogFile, NoSuchLogError } from "../yarn/logs/log-place.js";
import type { StorageReader } from "./storage-reader.js";
import type { Folder } from "./store.js";

/** One log in a store, as text, however it is packed. `read` rejects as a `LogPlace` does. */
export interface StoredLog extends LogFile {
  modifiedAt?: number;
  read(extent: Extent, signal: AbortSignal): AsyncIterable<Buffer>;
}

const FILES_AT_ONCE = 4;
const GZIP_SUFFIX = ".gz";
/** Its header and trailer, with room for a file name. */
const GZIP_OVERHEAD = 300;
const BEST_GZIP_RATIO = 1032;
const USUAL_GZIP_RATIO = 10;

/** The logs in the folder of a container or a step. Where a log is there both plain and gzipped, the later one. */
export async function logsInFolder(
  reader: StorageReader,
  folder: Folder,
  signal: AbortSignal,
  isWanted: (fileName: string) => boolean = () => true,
): Promise<StoredLog[]> {
  const files = (await reader.list(folder, signal))
    .filter(({ isFolder, size, name }) => !isFolder && size > 0 && isWanted(name))
    .sort((a, b) => a.modifiedAt - b.modifiedAt);
  const logs = await pLimit(FILES_AT_ONCE).map(files, async (listed) => {
    const file = reader.open(listed);
    const log = file.name.endsWith(GZIP_SUFFIX) ? await gzipped(file, signal) : plain(file);
    return { ...log, modifiedAt: listed.modifiedAt };
  });
  return [...new Map(logs.map((log) => [log.name, log])).values()];
}

export function fromOffsets({ name, size, read }: AggregatedLog): StoredLog {
  return {
    name,
    size,
    read: (extent, signal) => headOf(read(extent && extent < 0 ? Math.max(0, size + extent) : 0, signal), extent),
  };
}

/** A damaged file, or one in another codec, counts as a failure of the store. */
export function asStorageFailure(error: unknown): unknown {
  if (!(error instanceof UnreadableLogError)) return error;
  return new ServiceError("storage", "unexpected", `has a file that I cannot read (${error.message.slice(0, -1)})`);
}

function plain(file: RangeFile): StoredLog {
  return fromOffsets({ ...file, read: (from, signal) => bytesBetween(file, from, file.size, signal) });
}

/** Gzip can only be read from its start, so a tail costs the whole download. */
async function gzipped(file: RangeFile, signal: AbortSignal): Promise<StoredLog> {
  return {
    name: file.name.slice(0, -GZIP_SUFFIX.length),
    size: await unpackedSize(file, signal),
    read(extent, stop) {
      const text = inflated(file, bytesBetween(file, 0, file.size, stop));
      return headOf(extent && extent < 0 ? tailOf(text, -extent, stop) : text, extent);
    },
  };
}

/** The last four bytes give the size, unless the file is cut off or has several members. Then it is an estimate. */
async function unpackedSize(file: RangeFile, signal: AbortSignal): Promise<number> {
  const trailer = file.read(Math.max(0, file.size - 4), Math.min(4, file.size), signal).catch((error) => {
    if (!(error instanceof NoSuchLogError)) throw error;
  });
  // A failure is met again, and reported, when the file is read.
  const bytes = await orNothing(trailer);
  const stated = bytes?.length === 4 ? bytes.readUInt32LE() : Number.NaN;
  const isPlausible = stated >= (file.size - GZIP_OVERHEAD) / 2 && stated <= file.size * BEST_GZIP_RATIO;
  return isPlausible ? stated : file.size * USUAL_GZIP_RATIO;
}

async function* headOf(text: AsyncIterable<Buffer>, extent: Extent): AsyncIterable<Buffer> {
  const cursor = new ByteCursor(text);
  try {
    yield* cursor.bytes(extent && extent > 0 ? extent : Infinity);
  } catch (error) {
    throw asStorageFailure(error);
  } finally {
    await cursor.close();
  }
}

/** Of a file that breaks off, the end of what could be read is given before the error. */
async function* tailOf(text: AsyncIterable<Buffer>, count: number, signal: AbortSignal): AsyncIterable<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of text) {
      signal.throwIfAborted();
      chunks.push(chunk);
      size += chunk.length;
      while (size - (chunks[0] as Buffer).length >= count) size -= (chunks.shift() as Buffer).length;
    }
  } catch (error) {
    if (error instanceof UnreadableLogError) yield Buffer.concat(chunks).subarray(-count);
    throw error;
  }
  yield Buffer.concat(chunks).subarray(-count);
}
