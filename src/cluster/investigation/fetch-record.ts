import type { Engine } from "../../engine/engine.js";
import type { LogSource } from "../../engine/logs/log-source.js";
import type { RunRecord } from "../../engine/record/run-record.js";
import type { Scan } from "../../engine/scan/scan.js";
import { MIB } from "../../engine/units/size.js";
import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import { HistoryFormatError, type HistoryRun } from "../history/history-client.js";
import { restRecord } from "../history/rest-record.js";
import { ServiceError } from "../net/service-error.js";
import { type ApplicationSummary, hasFailed } from "../yarn/application.js";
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

/** The way to a record, which gives undefined where it does not have the run. */
type Way = () => Promise<FetchedRecord | undefined>;

const HISTORY_SERVER = "Spark History Server";
/** Of the budget, for one event log. The rest of the time is for the REST API and for an earlier run. */
const SHARE_OF_TIME = 1 / 3;
const SHARE_OF_BYTES = 1 / 4;
/** An event log packs to about a twentieth. */
const UNPACKED_PER_BYTE = 32;

/** Undefined where no source has the run. Rejects with the last failure where one could not be asked and none gave it. */
export function fetchRecord(summary: ApplicationSummary, order: RecordOrder): Promise<FetchedRecord | undefined> {
  const { cluster, deadline } = order;
  const now = summary.state === "RUNNING" ? cluster.now() : undefined;
  const fromDriver: Way = async () => {
    const run =
      now === undefined ? undefined : await cluster.resourceManager?.driverApi(summary.id).run(summary.id, deadline);
    const record = run && (await restRecord(run, "Spark UI", now));
    return record && { record, isLive: true };
  };
  const fromHistory: Way = async () => {
    const run = await cluster.sparkHistory?.run(summary.id, deadline);
    const attempts = [run ?? [], (hasFailed(summary) && run?.firstAttempt) || []].flat();
    return mostTelling(attempts.map((attempt) => () => recordOfAttempt(attempt, order)));
  };
  // An event log is written in blocks, so only the driver knows which tasks run now.
  return firstOf([() => fromDriver().catch(ignoreFailure), fromHistory]);
}

/** Only the event log has the plans' lines and all their metrics, and it is as fresh as the file. */
export function recordOfAttempt(run: HistoryRun, order: RecordOrder): Promise<FetchedRecord | undefined> {
  const download: Way = () =>
    scanEventLog(order, (signal) => ({
      name: HISTORY_SERVER,
      async *open(): AsyncIterable<Uint8Array> {
        yield* (await order.cluster.sparkHistory?.eventLog(run, signal)) ?? [];
      },
    }));
  const ask: Way = async () => {
    const record = await restRecord(run, HISTORY_SERVER);
    return record && { record };
  };
  return firstOf([() => download().catch(ignoreFailure), ask]);
}

/** A later attempt often fails at once, on what the first one left behind. The ways are the latest's, then the first's. */
async function mostTelling([latest, first]: Way[]): Promise<FetchedRecord | undefined> {
  const hasFailedTasks = (fetched?: FetchedRecord): boolean =>
    fetched?.record.stages.some(({ failedTaskCount }) => failedTaskCount > 0) ?? false;
  const last = await latest?.();
  const earliest = hasFailedTasks(last) ? undefined : await first?.().catch(ignoreFailure);
  return hasFailedTasks(earliest) ? earliest : last;
}

async function firstOf(ways: Way[]): Promise<FetchedRecord | undefined> {
  let failure: unknown;
  for (const way of ways) {
    try {
      const fetched = await way();
      if (fetched) return fetched;
    } catch (error) {
      ignoreFailure(error);
      failure ??= error;
    }
  }
  if (failure) throw failure;
  return undefined;
}

function ignoreFailure(error: unknown): undefined {
  if (error instanceof ServiceError || error instanceof HistoryFormatError) return undefined;
  throw error;
}

/** Undefined where the log is too large or damaged. A part of it would show tasks as unfinished that did finish. */
async function scanEventLog(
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
    if (!scan?.record || problems.length > 0 || timeUp.aborted) return undefined;
    return { record: { ...scan.record, source: source.name }, scan };
  } catch (error) {
    if (timeUp.aborted && !deadline.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
