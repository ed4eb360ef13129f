import type { Engine } from "../../engine/engine.js";
import { holdsArchive, isPackage } from "../../engine/logs/archives/sniff.js";
import { ByteReader } from "../../engine/logs/byte-reader.js";
import { type LogSource, UnreadableLogError } from "../../engine/logs/log-source.js";
import { redact } from "../../engine/logs/redact.js";
import { joinRollingParts } from "../../engine/logs/rolling-parts.js";
import type { Scan } from "../../engine/scan/scan.js";

const MAX_PROBLEMS_NAMED = 3;

export interface ScannedSources {
  scans: Scan[];
  /** Why each of the others could not be read, a sentence each. */
  problems: string[];
}

/**
 * An archive gives a scan for each log in it, and the parts of a rolling event log give one together.
 * Empty and binary sources are set aside. Any other failure, such as a broken download, is the caller's to retry.
 */
export async function scanSources(
  engine: Engine,
  sources: readonly LogSource[],
  signal?: AbortSignal,
): Promise<ScannedSources> {
  const result: ScannedSources = { scans: [], problems: [] };
  for (const source of joinRollingParts(signal ? sources.map((each) => stoppable(each, signal)) : sources)) {
    signal?.throwIfAborted();
    await settingAside(result, () => scanSource(engine, source, result));
  }
  return result;
}

async function scanSource(engine: Engine, source: LogSource, result: ScannedSources): Promise<void> {
  const input = new ByteReader(source.open());
  const opened = { ...source, open: () => input.rest() };
  try {
    if (isPackage(source.name) || !(await holdsArchive(input))) {
      result.scans.push(await engine.scan(opened));
      return;
    }
    const { scans, problems } = await scanArchive(engine, opened);
    result.scans.push(...scans);
    result.problems.push(...problems);
  } finally {
    await input.close();
  }
}

async function scanArchive(engine: Engine, source: LogSource): Promise<ScannedSources> {
  const { ArchiveReader } = await import("../../engine/logs/archives/archive-reader.js");
  const archive = new ArchiveReader(source);
  const found: ScannedSources = { scans: [], problems: [] };
  for await (const log of archive.logs())
    await settingAside(found, async () => found.scans.push(await engine.scan(log)));
  const problems = [...archive.notes, ...found.problems];
  const isEmpty = found.scans.length === 0 && problems.length === 0 && !source.limit?.timeUp.aborted;
  return {
    scans: found.scans.sort((a, b) => (a.source < b.source ? -1 : 1)),
    problems: isEmpty ? [`${source.name} contains no log files.`] : problems,
  };
}

async function settingAside({ problems }: ScannedSources, scan: () => Promise<unknown>): Promise<void> {
  try {
    await scan();
  } catch (error) {
    if (!(error instanceof UnreadableLogError)) throw error;
    problems.push(error.message);
  }
}

/** An archive or a folder may have hundreds of files that cannot be read. */
export function firstProblems(problems: readonly string[]): string[] {
  const more = problems.length - MAX_PROBLEMS_NAMED;
  const named = problems.slice(0, MAX_PROBLEMS_NAMED).map(redact);
  return more > 0 ? [...named, `${more} more could not be read.`] : named;
}

function stoppable(source: LogSource, signal: AbortSignal): LogSource {
  return {
    ...source,
    async *open(): AsyncIterable<Uint8Array> {
      for await (const chunk of source.open()) {
        signal.throwIfAborted();
        yield chunk;
      }
    },
  };
}
