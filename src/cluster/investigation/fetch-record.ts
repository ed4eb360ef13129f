import { HistoryFormatError, type HistoryRun } from "../history/history-client.js";
import { restRecord } from "../history/rest-record.js";
import { ServiceError } from "../net/service-error.js";
import { hasFailed } from "../yarn/application.js";
import type { Located } from "./locate.js";
import { type FetchedRecord, type RecordOrder, scanEventLog } from "./scan-event-log.js";

/** The way to a record, which gives undefined where it does not have the run. */
type Way = () => Promise<FetchedRecord | undefined>;

const HISTORY_SERVER = "Spark History Server";

/** Undefined where no source has the run. Rejects where one could not be asked and no other gave it. */
export async function fetchRecord(located: Located, order: RecordOrder): Promise<FetchedRecord | undefined> {
  // An event log is written in blocks, so only the driver knows which tasks run now.
  const live = located.summary.state === "RUNNING" && (await fromDriver(located, order).catch(ignoreFailure));
  return live || bestOf([() => fromHistory(located, order), () => fromStorage(located, order)]);
}

/** False for the REST API's view of a run that has not ended, which is as old as the server's last look at the file. */
export function isCurrent({ scan, record }: FetchedRecord): boolean {
  return scan !== undefined || record.isComplete;
}

async function fromDriver({ id }: Located, { cluster, deadline }: RecordOrder): Promise<FetchedRecord | undefined> {
  const run = await cluster.resourceManager?.driverApi(id).run(id, deadline);
  const record = run && (await restRecord(run, "Spark UI", cluster.now()));
  return record && { record, isLive: true };
}

async function fromHistory(located: Located, order: RecordOrder): Promise<FetchedRecord | undefined> {
  const run = await order.cluster.sparkHistory?.run(located.id, order.deadline);
  return run && mostTelling(located, run, run.firstAttempt, (attempt) => recordOfAttempt(attempt, order));
}

async function fromStorage(located: Located, order: RecordOrder): Promise<FetchedRecord | undefined> {
  // Storage knows nothing of YARN's access lists.
  if (located.known?.isViewable === false) return undefined;
  const logs = (await order.cluster.storage?.eventLogs(located.id, order.deadline)) ?? [];
  const last = logs.pop();
  return last && mostTelling(located, last, logs[0], ({ source }) => scanEventLog("storage", order, () => source));
}

/** Only the event log has the plans' lines and all their metrics, and it is as fresh as the file. */
export function recordOfAttempt(run: HistoryRun, order: RecordOrder): Promise<FetchedRecord | undefined> {
  const download: Way = () =>
    scanEventLog("sparkhistory", order, (signal) => ({
      name: HISTORY_SERVER,
      async *open(): AsyncIterable<Uint8Array> {
        yield* (await order.cluster.sparkHistory?.eventLog(run, signal)) ?? [];
      },
    }));
  const ask: Way = async () => {
    const record = await restRecord(run, HISTORY_SERVER);
    return record && { record };
  };
  return bestOf([() => download().catch(ignoreFailure), ask]);
}

/** A later attempt often fails at once, on what the first one left behind. */
async function mostTelling<Attempt>(
  { summary }: Located,
  last: Attempt,
  first: Attempt | undefined,
  read: (attempt: Attempt) => Promise<FetchedRecord | undefined>,
): Promise<FetchedRecord | undefined> {
  const hasFailedTasks = (fetched?: FetchedRecord): boolean =>
    fetched?.record.stages.some(({ failedTaskCount }) => failedTaskCount > 0) ?? false;
  const latest = await read(last);
  if (!first || !hasFailed(summary) || hasFailedTasks(latest)) return latest;
  const earliest = await read(first).catch(ignoreFailure);
  return hasFailedTasks(earliest) ? earliest : latest;
}

/** The first record that is current, or else the first at all. */
async function bestOf(ways: Way[]): Promise<FetchedRecord | undefined> {
  let partial: FetchedRecord | undefined;
  let failure: unknown;
  for (const way of ways) {
    const fetched = await way().catch((error) => {
      failure ??= error;
      return ignoreFailure(error);
    });
    if (fetched && isCurrent(fetched)) return fetched;
    partial ??= fetched;
  }
  if (failure && !partial) throw failure;
  return partial;
}

function ignoreFailure(error: unknown): undefined {
  if (error instanceof ServiceError || error instanceof HistoryFormatError) return undefined;
  throw error;
}
