import { bytesBetween } from "../../engine/logs/aggregated/range-file.js";
import type { LogSource } from "../../engine/logs/log-source.js";
import { isRollingPart, joinRollingParts } from "../../engine/logs/rolling-parts.js";
import { ServiceError } from "../net/service-error.js";
import { NoSuchLogError } from "../yarn/logs/log-place.js";
import type { StorageReader } from "./storage-reader.js";
import type { Folder, Listed } from "./store.js";

/** The event log of one attempt. */
export interface StoredEventLog {
  /** It may be opened more than once. */
  source: LogSource;
  /** As stored. */
  bytes: number;
  isInProgress: boolean;
  modifiedAt: number;
}

const ROLLING = "eventlog_v2_";
const IN_PROGRESS = ".inprogress";
/** What follows the application's id: the attempt in cluster mode, the codec, and the mark of a log that is open. */
const AFTER_ID = /^(?:_(\d+))?(?:\.(?:lz4|lzf|snappy|zstd|gz))?(?:\.inprogress)?$/;

/** One for each attempt, the first attempt first. */
export async function eventLogsIn(
  reader: StorageReader,
  folder: Folder,
  applicationId: string,
  signal: AbortSignal,
): Promise<StoredEventLog[]> {
  const attempts = new Map<number, StoredEventLog>();
  for (const prefix of [applicationId, ROLLING + applicationId]) {
    for (const entry of await reader.list(folder, signal, prefix)) {
      const suffix = AFTER_ID.exec(entry.name.slice(prefix.length));
      const log = suffix && entry.isFolder === (prefix !== applicationId) && (await eventLogAt(reader, entry, signal));
      const attempt = Number(suffix?.[1] ?? 0);
      // A copy of the folder may hold a log both from before and from after Spark closed it.
      if (log && attempts.get(attempt)?.isInProgress !== false) attempts.set(attempt, log);
    }
  }
  return [...attempts].sort(([a], [b]) => a - b).map(([, log]) => log);
}

async function eventLogAt(
  reader: StorageReader,
  entry: Listed,
  signal: AbortSignal,
): Promise<StoredEventLog | undefined> {
  const files = entry.isFolder ? await reader.list(entry, signal) : [entry];
  const parts = files.filter(({ name, size }) => size > 0 && (!entry.isFolder || isRollingPart(name)));
  const [source] = joinRollingParts(
    parts.map((part) => ({
      name: entry.isFolder ? `${entry.name}/${part.name}` : part.name,
      open: () => download(reader, part, signal),
    })),
  );
  return (
    source && {
      source,
      bytes: parts.reduce((sum, { size }) => sum + size, 0),
      isInProgress: files.some(({ name }) => name.endsWith(IN_PROGRESS)),
      modifiedAt: parts.reduce((latest, { modifiedAt }) => Math.max(latest, modifiedAt), 0),
    }
  );
}

async function* download(reader: StorageReader, file: Listed, signal: AbortSignal): AsyncIterable<Buffer> {
  try {
    yield* bytesBetween(reader.open(file), 0, file.size, signal);
  } catch (error) {
    // Spark renames the file when the application ends.
    throw error instanceof NoSuchLogError ? new ServiceError("storage", "broken", `no longer has ${file.name}`) : error;
  }
}
