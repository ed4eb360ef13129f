import { DelayedError, type Job, Worker } from "bullmq";
import type { Logger } from "pino";
import { redact } from "../engine/logs/redact.js";
import { DAY, MINUTE, SECOND } from "../engine/units/time.js";
import { countingCrashes } from "./crash-count.js";
import { FairShares } from "./fair-shares.js";
import type { Metrics } from "./metrics.js";
import { type JobData, LANES, type Lane, QUEUE_PREFIX } from "./queues.js";
import { RetryLater } from "./retry-later.js";
import type { Store } from "./store.js";
import type { QueuedTask, TaskHandler, TaskHandlers } from "./task.js";

export interface WorkerParts<Requests> {
  group: string;
  handlers: TaskHandlers<Requests>;
  /** Whose share of a lane a request counts against, if anyone's. */
  senderOf(request: Requests[keyof Requests]): string | undefined;
  store: Store;
  logger: Logger;
  metrics: Metrics;
  now(): number;
}

const CONCURRENCY: Record<Lane, number> = { pastes: 32, logs: 8, alerts: 8, updates: 4 };
const MAX_FAILURES = 5;
/** A request that is in progress at this many crashes is taken to be their cause. */
const MAX_CRASHES = 5;
const MAX_BACKOFF_MS = MINUTE;
const PATIENCE_MS = DAY;
/** Longer than Slack goes on redelivering, which is a day at most. */
const KEEP_DONE_MS = 2 * DAY;

/** Serves every lane until `close`, which waits for the tasks in progress. */
export function startWorkers<Requests>(parts: WorkerParts<Requests>): { close(): Promise<void> } {
  const workers = LANES.map((lane) => {
    const shares = new FairShares();
    const serve = (job: Job<JobData<Requests[keyof Requests]>>, token?: string): Promise<void> =>
      shares.serve(job, token, parts.senderOf(job.data.request), () => serveJob(parts, job, token));
    return new Worker<JobData<Requests[keyof Requests]>>(`${parts.group}-${lane}`, serve, {
      connection: parts.store.redis,
      prefix: QUEUE_PREFIX,
      concurrency: CONCURRENCY[lane],
      // Short, so that a dead instance's tasks are taken up soon. A task that runs twice does no harm.
      lockDuration: 10 * SECOND,
      stalledInterval: 2 * SECOND,
      // Past its own limit BullMQ would fail a job without telling anyone.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
      runRetryDelay: SECOND,
      settings: { backoffStrategy: (failures) => Math.min(SECOND * 2 ** (failures - 1), MAX_BACKOFF_MS) },
    }).on("error", (error) => parts.logger.debug({ err: error, lane }, "A worker had an error"));
  });
  return {
    async close() {
      await Promise.all(workers.map((worker) => worker.close()));
    },
  };
}

async function serveJob<Requests>(
  parts: WorkerParts<Requests>,
  job: Job<JobData<Requests[keyof Requests]>>,
  token?: string,
): Promise<void> {
  const { store, logger, metrics, now } = parts;
  const task: QueuedTask<Requests> = {
    id: job.id ?? "",
    kind: job.name as keyof Requests,
    ...job.data,
    failures: job.attemptsMade,
  };
  if (await store.get(`done:${task.id}`)) return;
  try {
    await countingCrashes(store, job, (crashes) => serveTask(parts, task, job, crashes));
  } catch (caught) {
    const error = caught instanceof Error ? caught : new Error(String(caught));
    const age = now() - task.receivedAt;
    if (age < PATIENCE_MS || job.attemptsStarted <= MAX_FAILURES * 2) {
      if (!(error instanceof RetryLater)) {
        logger.warn({ err: error, task: task.id }, "A task failed, and will be tried again");
        // BullMQ stores the message.
        throw new Error(redact(error.message));
      }
      logger.debug({ task: task.id, reason: error.message }, "A task waits");
      // The longer tasks have waited, the more of them there are, and the wider they are spread.
      const spread = Math.random() * Math.min(age / 4, MAX_BACKOFF_MS);
      await job.moveToDelayed(Date.now() + Math.ceil(error.afterMs + spread), token);
      throw new DelayedError();
    }
    metrics.unserved.inc({ reason: "expired" });
    logger.error(
      { err: error, task: task.id },
      "A task was dropped, because its answer could not be delivered for a day",
    );
  }
  await store.set(`done:${task.id}`, true, KEEP_DONE_MS);
}

async function serveTask<Requests>(
  { handlers, logger, metrics }: WorkerParts<Requests>,
  task: QueuedTask<Requests>,
  job: Job<JobData<Requests[keyof Requests]>>,
  crashes: number,
): Promise<void> {
  const handler = handlers[task.kind] as TaskHandler<Requests, keyof Requests> | undefined;
  if (!handler) throw new RetryLater(`This instance does not know tasks of the kind ${job.name}.`, MINUTE);
  const hasCrashed = crashes >= MAX_CRASHES;
  if (!hasCrashed && task.failures < MAX_FAILURES) return handler.handle(task);
  const reason = hasCrashed ? "the bot stopped each time it worked on this request" : job.failedReason;
  await handler.giveUp?.(task, reason);
  metrics.unserved.inc({ reason: "failed" });
  logger.error({ task: task.id, reason }, "A task failed too many times, and will not be tried again");
}
