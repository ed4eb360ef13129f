import type { Engine } from "../../engine/engine.js";
import type { LogSource } from "../../engine/logs/log-source.js";
import type { RunRecord } from "../../engine/record/run-record.js";
import type { Scan } from "../../engine/scan/scan.js";
import { MIB } from "../../engine/units/size.js";
import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import { type Service, ServiceError } from "../net/service-error.js";
import { scanSources } from "./scan-sources.js";

export interface RecordOrder {
  engine: Engine;
  cluster: Cluster;
  deadline: AbortSignal;
}

export interface FetchedRecord {
  record: RunRecord;
  /** Of the event log, where the record was read from that. */
  scan?: Scan;
  isLive?: boolean;
}

/** Of the budget, for one event log. The rest of the time is for the REST API and for an earlier run. */
const SHARE_OF_TIME = 1 / 3;
const SHARE_OF_BYTES = 1 / 4;
/** An event log packs to about a twentieth. */
const UNPACKED_PER_BYTE = 32;

/**
 * Undefined where the log is absent or damaged. Rejects where it exceeds its share of the budget, since a part of it would
 * show tasks as unfinished that did finish.
 */
export async function scanEventLog(
  service: Service,
  { engine, cluster: { budget }, deadline }: RecordOrder,
  sourceOf: (signal: AbortSignal) => LogSource,
): Promise<FetchedRecord | undefined> {
  const tooLarge = new AbortController();
  const giveUp = (): void => tooLarge.abort();
  const timer = setTimeout(giveUp, budget.seconds * SECOND * SHARE_OF_TIME);
  const timeUp = AbortSignal.any([deadline, tooLarge.signal]);
  const maxBytes = budget.megabytes * MIB * SHARE_OF_BYTES;
  const source = sourceOf(timeUp);
  async function* open(): AsyncIterable<Uint8Array> {
    let bytes = 0;
    for await (const chunk of source.open()) {
      bytes += chunk.length;
      if (bytes > maxBytes) giveUp();
      timeUp.throwIfAborted();
      yield chunk;
    }
  }
  try {
    const limit = { unpackedBytes: maxBytes * UNPACKED_PER_BYTE, timeUp, onReached: giveUp };
    const { scans, problems } = await scanSources(engine, [{ ...source, limit, open }]);
    const scan = scans.findLast(({ record }) => record?.profile.confIsComplete);
    timeUp.throwIfAborted();
    if (!scan?.record || problems.length > 0) return undefined;
    return { record: { ...scan.record, source: source.name }, scan };
  } catch (error) {
    if (!tooLarge.signal.aborted) throw error;
    throw new ServiceError(service, "unexpected", "has an event log that could not be read within the budget");
  } finally {
    clearTimeout(timer);
  }
}
