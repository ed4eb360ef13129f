import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { DAY, SECOND } from "../engine/units/time.js";
import type { QueueDepth } from "./metrics.js";
import { RetryLater } from "./retry-later.js";
import { KEY_PREFIX } from "./store.js";

export const QUEUE_PREFIX = `${KEY_PREFIX}:queue`;

/** Each lane has its own workers, so that a paste waits neither for alerts nor for anyone's large logs. */
export const LANES = ["pastes", "logs", "alerts", "updates"] as const;
export type Lane = (typeof LANES)[number];

export interface JobData<Request = unknown> {
  request: Request;
  receivedAt: number;
}

const KEEP_MS = 7 * DAY;
const STATES = ["waiting", "active", "delayed"] as const;

/** The BullMQ queues, on a connection that fails at once while Redis is not available. */
export class Queues<Requests> {
  private readonly queues: Record<Lane, Queue<JobData>>;

  /** Instances with the same `group` share their work. */
  constructor(
    private readonly redis: Redis,
    readonly group: string,
    private readonly laneOf: (kind: keyof Requests, request: Requests[keyof Requests]) => Lane,
    private readonly now: () => number,
  ) {
    const open = (lane: Lane): Queue<JobData> =>
      new Queue<JobData>(`${group}-${lane}`, {
        connection: redis,
        prefix: QUEUE_PREFIX,
        streams: { events: { maxLen: 100 } },
        defaultJobOptions: {
          // The workers decide when to give up, and keep their own record of what is done.
          attempts: Number.MAX_SAFE_INTEGER,
          backoff: { type: "custom" },
          removeOnComplete: true,
          removeOnFail: true,
          stackTraceLimit: 0,
        },
      }).on("error", () => {}); // The connection reports its own.
    this.queues = { pastes: open("pastes"), logs: open("logs"), alerts: open("alerts"), updates: open("updates") };
  }

  async ready(): Promise<void> {
    await Promise.all(LANES.map((lane) => this.queues[lane].getVersion()));
  }

  /** Resolves once Redis has the request. A second one with the same kind and `key` is served once. */
  async add<Of extends keyof Requests & string>(
    kind: Of,
    key: string,
    request: Requests[Of],
    delayMs = 0,
  ): Promise<void> {
    const queue = this.queues[this.laneOf(kind, request)];
    const jobId = jobIdOf(kind, key);
    await queue.add(kind, { request, receivedAt: this.now() }, { jobId, delay: delayMs }).catch(waitForRedis);
    // If this is lost, `renewExpiries` sets it later.
    this.redis.pexpire(queue.toKey(jobId), KEEP_MS).catch(() => {});
  }

  /** Whether a request is waiting or in progress. */
  async holds(kind: keyof Requests & string, key: string): Promise<boolean> {
    const keys = LANES.map((lane) => this.queues[lane].toKey(jobIdOf(kind, key)));
    return (await this.redis.exists(keys).catch(waitForRedis)) > 0;
  }

  async depths(): Promise<QueueDepth[]> {
    const byLane = LANES.map(async (lane) => {
      const counts = await this.queues[lane].getJobCounts(...STATES);
      return STATES.map((state) => ({ lane, state, count: counts[state] ?? 0 }));
    });
    return (await Promise.all(byLane)).flat();
  }

  /** BullMQ gives its keys no expiry. With this called now and then, they expire a week after the last instance stops. */
  async renewExpiries(): Promise<void> {
    for (const queue of Object.values(this.queues)) {
      const jobKeys = (await queue.getRanges([...STATES], 0, -1)).map((id) => queue.toKey(id));
      const lasting = Object.values(queue.keys).filter((key) => key !== queue.keys["stalled-check"]);
      await this.redis.pipeline([...lasting, ...jobKeys].map((key) => ["pexpire", key, KEEP_MS])).exec();
    }
  }

  async close(): Promise<void> {
    await Promise.all(LANES.map((lane) => this.queues[lane].close()));
  }
}

/** A task that uses the queues while Redis is not available has not failed. */
function waitForRedis({ message }: Error): never {
  throw new RetryLater(message, SECOND);
}

function jobIdOf(kind: string, key: string): string {
  return `${kind}-${key}`;
}
