import type { Chunks } from "./byte-reader.js";
import { decodedBytes } from "./decode.js";
import { type LimitReached, type LogSource, UnreadableLogError } from "./log-source.js";

const APPLICATION = String.raw`(?:application_\d+_\d+|app-\d+-\d+|local-\d+|spark-[\w-]+)(?:_\w+)?`;
const PART = new RegExp(String.raw`^(.*[\\/])?events_(\d+)_(${APPLICATION})(\.[a-z4.]+)?$`);
/** An empty file whose name says whether the application has ended. The log itself says so too. */
const STATUS_MARKER = new RegExp(String.raw`(?:^|[\\/])appstatus_${APPLICATION}(?:\.inprogress)?$`);
const NEWLINE = Buffer.from("\n");

interface Part {
  source: LogSource;
  /** The name of the whole log. */
  log: string;
  index: number;
  /** It stands for all parts up to its own, without the jobs that had ended. */
  isCompact: boolean;
}

export function isRollingPart(name: string): boolean {
  return PART.test(name);
}

/** The sources, with the parts of each rolling event log joined into one where the first of them stood. */
export function joinRollingParts(sources: readonly LogSource[]): LogSource[] {
  return groupRollingParts(sources).flatMap((group) => {
    const parts = group.flatMap((source) => partOf(source) ?? []);
    return parts[0] ? join(parts[0].log, parts) : group;
  });
}

/** The parts of each rolling event log together, and each other source by itself. */
export function groupRollingParts(sources: readonly LogSource[]): LogSource[][] {
  const groups = new Map<string | LogSource, LogSource[]>();
  for (const source of sources.filter(({ name }) => !STATUS_MARKER.test(name))) {
    const key = partOf(source)?.log ?? source;
    if (!groups.get(key)?.push(source)) groups.set(key, [source]);
  }
  return [...groups.values()];
}

function partOf(source: LogSource): Part | undefined {
  const [, folder = "", index, application, extensions = ""] = PART.exec(source.name) ?? [];
  if (index === undefined) return undefined;
  const own = `eventlog_v2_${application}`;
  const log = folder.slice(0, -1).endsWith(own) ? folder.slice(0, -1) : `${folder}${own}`;
  return { source, log, index: Number(index), isCompact: extensions.includes(".compact") };
}

function join(name: string, all: Part[]): LogSource {
  const sorted = all.toSorted((a, b) => a.index - b.index || Number(b.isCompact) - Number(a.isCompact));
  const start = sorted.findLastIndex(({ isCompact }) => isCompact);
  const parts = sorted.slice(Math.max(0, start)).filter((part, at, list) => part.index !== list[at - 1]?.index);
  const notes: string[] = [];
  if (start >= 0) notes.push(`${name} was compacted, so it lacks the jobs that had ended by then.`);
  const gap = parts.find((part, at) => parts[at + 1] && parts[at + 1]?.index !== part.index + 1);
  if (gap) notes.push(`Part ${gap.index + 1} of ${name} is missing, so its figures are too low.`);
  const [first] = parts;
  if (first && parts.length === 1) return { ...first.source, name, notes };
  return { name, notes, open: () => concatenate(parts, notes) };
}

/** Each part is unpacked by itself, so that damage to one loses no other. */
async function* concatenate(parts: readonly Part[], notes: string[]): Chunks {
  let bytes = 0;
  let isStopped = false;
  for (const { source } of parts) {
    const limit = source.limit && {
      ...source.limit,
      unpackedBytes: Math.max(0, source.limit.unpackedBytes - bytes),
      onReached(reached: LimitReached): void {
        isStopped = true;
        source.limit?.onReached({ ...reached, bytesRead: bytes });
      },
    };
    let endsLine = true;
    try {
      for await (const chunk of decodedBytes({ ...source, limit }, (note) => notes.push(note))) {
        bytes += chunk.length;
        if (chunk.length > 0) endsLine = chunk.at(-1) === NEWLINE[0];
        yield chunk;
      }
    } catch (error) {
      if (!(error instanceof UnreadableLogError) || (bytes === 0 && source === parts.at(-1)?.source)) throw error;
      notes.push(error.message);
    }
    if (isStopped) return;
    if (!endsLine) yield NEWLINE;
  }
}
