import { open } from "node:fs/promises";
import { type LogSource, UnreadableLogError } from "../log-source.js";
import type { AggregatedFile } from "./block.js";
import { isLogName, joinUploads } from "./container-files.js";
import { openAggregated } from "./open-aggregated.js";
import { damaged, type RangeFile } from "./range-file.js";

/** One source for each log in a TFile or IFile on this machine. Undefined for a file of any other kind. */
export async function aggregatedSources(path: string, name: string, size: number): Promise<LogSource[] | undefined> {
  try {
    const aggregated = await openAggregated(localFile(path, name, size));
    return aggregated && (await sourcesIn(aggregated));
  } catch (error) {
    // The reader of plain files meets the same error of the file system, and words it.
    if ((error as NodeJS.ErrnoException).syscall) return undefined;
    if (!(error instanceof UnreadableLogError)) throw error;
    // It fails as any other file does, so that the rest of its folder is still read.
    return [{ name, open: () => ({ [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) }) }];
  }
}

async function sourcesIn({ containers }: AggregatedFile): Promise<LogSource[]> {
  const sources: LogSource[] = [];
  for (const [container, list] of containers) {
    const logs = joinUploads(await list()).filter(({ name, size }) => size > 0 && isLogName(name));
    sources.push(...logs.map(({ name, read }) => ({ name: `${container}/${name}`, open: () => read(0) })));
  }
  return sources.sort((a, b) => a.name.localeCompare(b.name));
}

function localFile(path: string, name: string, size: number): RangeFile {
  const file: RangeFile = {
    name,
    size,
    async read(start, length) {
      const handle = await open(path);
      const buffer = Buffer.allocUnsafe(length);
      const { bytesRead } = await handle.read(buffer, 0, length, start).finally(() => handle.close());
      if (bytesRead < length) throw damaged(file);
      return buffer;
    },
  };
  return file;
}
