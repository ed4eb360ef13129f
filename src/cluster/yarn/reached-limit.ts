import type { Application } from "./application.js";
import type { Queue } from "./scheduler.js";
import type { ReachedLimit, Waiting } from "./waiting.js";

/** The scheduler, the usable nodes and the unfinished applications, at one moment. Memory is in MB. */
export interface ClusterLoad {
  queues: Map<string, Queue>;
  nodes: { usedMb: number; freeMb: number }[];
  applications: Application[];
}

export interface Obstacle {
  limit: ReachedLimit;
  /** Whether an application's memory counts towards the limit. */
  counts(application: Application): boolean;
}

const CAPACITY = "yarn.scheduler.capacity";

/** The first limit that leaves no room for the application's next container, in the order in which YARN applies them. */
export function findObstacle(
  application: Application,
  needs: Waiting["needs"],
  load: ClusterLoad,
): Obstacle | undefined {
  if (load.nodes.length === 0) return { limit: { kind: "no-nodes" }, counts: () => false };
  const queue = load.queues.get(application.summary.queue);
  const lineage = withParents(queue);
  const totalMb = load.nodes.reduce((total, { usedMb, freeMb }) => total + usedMb + freeMb, 0);
  const freeMb = load.nodes.map((node) => node.freeMb);
  // Before Hadoop 2.8 the size of a request is not shown.
  const wantedMb = application.requestedMb ?? 1;
  const user = queue?.users?.user.find(({ username }) => username === application.summary.user);
  const isIn = (scope: Queue) => (other: Application) =>
    withParents(load.queues.get(other.summary.queue)).includes(scope);
  const isOfUser = (scope: Queue) => (other: Application) =>
    isIn(scope)(other) && other.summary.user === user?.username;

  const obstacles: Obstacle[] = [];
  const check = (limit: ReachedLimit, counts: Obstacle["counts"]): void => {
    const { usedMb, limitMb } = limit;
    if (usedMb === undefined || limitMb === undefined || usedMb + wantedMb <= limitMb) return;
    // The Capacity Scheduler admits one container whatever these limits, and the Fair Scheduler does not.
    if (usedMb > 0 || limit.kind === "queue-capacity" || (queue && isFair(queue))) obstacles.push({ limit, counts });
  };
  // Once it is activated, its own master counts as used, and these limits are behind it.
  if (queue && needs === "master" && !application.diagnostics.includes("Application is Activated")) {
    const running = load.applications.filter((other) => other.memoryMb > 0 && isIn(queue)(other)).length;
    if (running >= (queue.maxParallelApps ?? queue.maxApps ?? Infinity))
      obstacles.push({ limit: applicationCount(queue), counts: isIn(queue) });
    check(masterShare(queue), isIn(queue));
    const ofUser = { usedMb: user?.AMResourceUsed, limitMb: queue.userAMResourceLimit };
    check(
      { kind: "user-master-share", ...ofUser, setting: `${CAPACITY}.${queue.path}.user-limit-factor` },
      isOfUser(queue),
    );
  }
  for (const scope of lineage) {
    const limit = queueCapacity(scope, totalMb);
    if ((limit.limitMb ?? totalMb) < totalMb) check(limit, isIn(scope));
  }
  if (freeMb.every((free) => free < wantedMb)) {
    const usedMb = freeMb.reduce((used, free) => used - free, totalMb);
    obstacles.push({ limit: { kind: "cluster-capacity", usedMb, limitMb: totalMb }, counts: () => true });
  }
  if (queue) {
    const ofUser = { usedMb: user?.resourcesUsed, limitMb: user?.userResourceLimit };
    check({ kind: "user-limit", ...ofUser, setting: `${CAPACITY}.${queue.path}.user-limit-factor` }, isOfUser(queue));
  }
  return obstacles[0];
}

function withParents(queue: Queue | undefined): Queue[] {
  return queue ? [queue, ...withParents(queue.parent)] : [];
}

function isFair(queue: Queue): boolean {
  return queue.usedResources !== undefined;
}

function applicationCount(queue: Queue): ReachedLimit {
  const setting = isFair(queue) ? "maxRunningApps" : `${CAPACITY}.${queue.path}.max-parallel-apps`;
  return { kind: "running-applications", setting };
}

function masterShare(queue: Queue): ReachedLimit {
  return {
    kind: "master-share",
    usedMb: queue.usedAMResource ?? queue.amUsedResources,
    limitMb: queue.AMResourceLimit ?? queue.amMaxResources,
    setting: isFair(queue) ? "maxAMShare" : `${CAPACITY}.${queue.path}.maximum-am-resource-percent`,
  };
}

function queueCapacity(queue: Queue, totalMb: number): ReachedLimit {
  return {
    kind: "queue-capacity",
    usedMb: queue.resourcesUsed ?? queue.usedResources,
    limitMb: queue.maxResources ?? Math.round((totalMb * (queue.absoluteMaxCapacity ?? 100)) / 100),
    setting: isFair(queue) ? "maxResources" : `${CAPACITY}.${queue.path}.maximum-capacity`,
  };
}
