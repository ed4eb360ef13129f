import { open, readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { aggregatedSources } from "./aggregated/aggregated-sources.js";
import { isHidden, type LogSource, UnreadableLogError } from "./log-source.js";

const READ_BYTES = 1 << 20;

const REASONS: Record<string, string> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "cannot be read by this user",
};

/** One source for a file, or one for each file with content below a folder. Hidden files are left out. */
export async function fileSources(path: string): Promise<LogSource[]> {
  const stats = await stat(path).catch(refuse(path));
  if (stats.isFile()) return sourcesInFile(path, basename(path), stats.size);
  if (!stats.isDirectory()) return [fileSource(path, basename(path))];
  const sources: LogSource[] = [];
  for (const name of (await readdir(path, { recursive: true }).catch(refuse(path))).sort()) {
    if (isHidden(name)) continue;
    // A container's folder holds links into caches that are long gone.
    const entry = await stat(join(path, name)).catch(() => undefined);
    if (entry?.isFile() && entry.size > 0) sources.push(...(await sourcesInFile(join(path, name), name, entry.size)));
  }
  if (sources.length === 0) throw new UnreadableLogError(`${path} contains no log files.`);
  return sources;
}

/** One of YARN's aggregated files holds many logs. */
async function sourcesInFile(path: string, name: string, size: number): Promise<LogSource[]> {
  return (await aggregatedSources(path, name, size)) ?? [fileSource(path, name)];
}

export function fileSource(path: string, name: string): LogSource {
  return { name, open: () => readAhead(path) };
}

/** Two buffers take turns, so the next read runs on another core while the caller works, and nothing is allocated. */
async function* readAhead(path: string): AsyncIterable<Uint8Array> {
  const file = await open(path).catch(refuse(path));
  let spare = Buffer.allocUnsafe(READ_BYTES);
  let reading = file.read(Buffer.allocUnsafe(READ_BYTES), 0, READ_BYTES);
  try {
    for (;;) {
      const { buffer, bytesRead } = await reading;
      if (bytesRead === 0) return;
      reading = file.read(spare, 0, READ_BYTES);
      // A failure waits for the next turn of the loop; until then it must not count as unhandled.
      reading.catch(() => {});
      spare = buffer;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

function refuse(path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new UnreadableLogError(`${path} ${REASONS[error.code ?? ""] ?? `cannot be read: ${error.message}`}.`);
  };
}
