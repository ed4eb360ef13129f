import type { RunRecord } from "../../engine/record/run-record.js";
import { orNothing } from "../net/service-error.js";
import type { Application } from "../yarn/application.js";
import { findObstacle } from "../yarn/reached-limit.js";
import type { Holder, Waiting } from "../yarn/waiting.js";
import type { Located } from "./locate.js";
import type { InvestigationRequest } from "./report.js";

const MAX_HOLDERS_NAMED = 5;

/** Undefined for an application that does not wait. Where the scheduler cannot be asked, it says only that it waits. */
export async function explainWait(
  { known, cluster }: Located,
  { refusal }: InvestigationRequest,
  deadline: AbortSignal,
  record?: RunRecord,
): Promise<Waiting | undefined> {
  const needs = known && needOf(known);
  if (!known || !needs) return undefined;
  const { id, queue, startedAt } = known.summary;
  const load = await orNothing(cluster.resourceManager?.load(deadline));
  const obstacle = load && findObstacle(known, needs, load);
  const others = load?.applications.filter(({ summary }) => summary.id !== id) ?? [];
  const holding = others
    .filter((other) => other.memoryMb > 0 && obstacle?.counts(other))
    .sort((a, b) => b.memoryMb - a.memoryMb);
  const named = holding.filter(({ summary }) => !refusal?.(summary)).slice(0, MAX_HOLDERS_NAMED);
  const unnamed = holding.filter((other) => !named.includes(other));
  const since = Math.max(startedAt, ...(record?.executors.map(({ removedAt = 0 }) => removedAt) ?? []));
  const isAhead = (other: Application): boolean =>
    needOf(other) === "master" && other.summary.queue === queue && other.summary.startedAt < startedAt;
  return {
    needs,
    duration: Math.max(0, cluster.now() - since),
    queue,
    ...(obstacle && { limit: obstacle.limit }),
    holders: named.map(asHolder),
    otherHolders: { count: unnamed.length, memoryMb: unnamed.reduce((total, { memoryMb }) => total + memoryMb, 0) },
    ahead: others.filter(isAhead).length,
  };
}

/** An ACCEPTED application that has a container is starting. One with dynamic allocation may want no executor. */
function needOf({ summary, isViewable, containerCount, requestedMb }: Application): Waiting["needs"] | undefined {
  if (!isViewable) return undefined;
  if (summary.state === "ACCEPTED") return containerCount === 0 ? "master" : undefined;
  return summary.state === "RUNNING" && containerCount <= 1 && requestedMb !== undefined ? "executors" : undefined;
}

function asHolder({ summary: { id, name, user, queue, startedAt }, memoryMb }: Application): Holder {
  return { id, name, user, queue, memoryMb, startedAt };
}
