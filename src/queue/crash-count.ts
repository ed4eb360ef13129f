import { randomUUID } from "node:crypto";
import type { Job } from "bullmq";
import { DAY } from "../engine/units/time.js";
import type { Store } from "./store.js";

const KEEP_MS = 2 * DAY;

/**
 * Runs one try of a job, and tells it at how many crashes the job was in progress. BullMQ counts a stall also when
 * Redis was away for longer than a lock lasts, but only a crash leaves a try without an end.
 */
export async function countingCrashes(
  store: Store,
  { id, stalledCounter }: Pick<Job, "id" | "stalledCounter">,
  work: (crashes: number) => Promise<void>,
): Promise<void> {
  // Most jobs never stall, and are spared the writes. So the first stall always counts as a crash.
  if (stalledCounter === 0) return work(0);
  const name = `tries:${id}`;
  const thisTry = randomUUID();
  try {
    const [, withoutEnd] = await store.change(name, KEEP_MS, (batch, key) => batch.sadd(key, thisTry).scard(key));
    await work(Math.min(Number(withoutEnd), stalledCounter));
  } finally {
    await store.redis.srem(store.key(name), thisTry);
  }
}
