import type { Application } from "./application.js";
import type { Queue, QueueUser } from "./scheduler.js";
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

/** The container that is waited for. */
interface Request {
  user: string;
  megabytes: number;
}

/** The first limit that leaves no room for the application's next container, in the order in which YARN applies them. */
export function findObstacle(
  application: Application,
  needs: Waiting["needs"],
  load: ClusterLoad,
): Obstacle | undefined {
  if (load.nodes.length === 0) return { limit: { kind: "no-nodes" }, counts: () => false };
  const queue = load.queues.get(application.summary.queue);
  // Once it is activated, its own master counts as used, and the limits on masters are behind it.
  const awaitsAdmission = needs === "master" && !application.diagnostics.includes("Application is Activated");
  // Before Hadoop 2.8 the size of a request is not shown.
  const request = { user: application.summary.user, megabytes: application.requestedMb ?? 1 };
  return [
    ...(queue && awaitsAdmission ? admissionLimits(queue, request, load) : []),
    ...withParents(queue).map((scope) => queueCapacity(scope, request, load)),
    clusterCapacity(request, load),
    queue && userLimit(queue, request, load),
  ].find((obstacle) => obstacle !== undefined);
}

function admissionLimits(queue: Queue, request: Request, load: ClusterLoad): (Obstacle | undefined)[] {
  const inQueue = membersOf(queue, load);
  const running = load.applications.filter((other) => other.memoryMb > 0 && inQueue(other)).length;
  const count: ReachedLimit = {
    kind: "running-applications",
    setting: settingOf(queue, "max-parallel-apps", "maxRunningApps"),
  };
  const share: ReachedLimit = {
    kind: "master-share",
    usedMb: queue.usedAMResource ?? queue.amUsedResources,
    limitMb: queue.AMResourceLimit ?? queue.amMaxResources,
    setting: settingOf(queue, "maximum-am-resource-percent", "maxAMShare"),
  };
  const userShare: ReachedLimit = {
    kind: "user-master-share",
    usedMb: usageOf(queue, request)?.AMResourceUsed,
    limitMb: queue.userAMResourceLimit,
    setting: settingOf(queue, "user-limit-factor"),
  };
  return [
    running >= (queue.maxParallelApps ?? queue.maxApps ?? Infinity) ? { limit: count, counts: inQueue } : undefined,
    // The Capacity Scheduler admits the first master whatever its size.
    isFair(queue) || share.usedMb ? ifExceeded(share, request, inQueue) : undefined,
    userShare.usedMb ? ifExceeded(userShare, request, membersOf(queue, load, request.user)) : undefined,
  ];
}

function queueCapacity(queue: Queue, request: Request, load: ClusterLoad): Obstacle | undefined {
  const { totalMb } = memoryOf(load);
  const limitMb = queue.maxResources ?? Math.round((totalMb * (queue.absoluteMaxCapacity ?? 100)) / 100);
  if (limitMb >= totalMb) return undefined;
  const usedMb = queue.resourcesUsed ?? queue.usedResources;
  const setting = settingOf(queue, "maximum-capacity", "maxResources");
  return ifExceeded({ kind: "queue-capacity", usedMb, limitMb, setting }, request, membersOf(queue, load));
}

function clusterCapacity({ megabytes }: Request, load: ClusterLoad): Obstacle | undefined {
  if (load.nodes.some(({ freeMb }) => freeMb >= megabytes)) return undefined;
  const { usedMb, totalMb } = memoryOf(load);
  return { limit: { kind: "cluster-capacity", usedMb, limitMb: totalMb }, counts: () => true };
}

/** A user is given containers until the limit is passed, and not only while the next one fits. */
function userLimit(queue: Queue, request: Request, load: ClusterLoad): Obstacle | undefined {
  const { resourcesUsed: usedMb, userResourceLimit: limitMb } = usageOf(queue, request) ?? {};
  const limit: ReachedLimit = { kind: "user-limit", usedMb, limitMb, setting: settingOf(queue, "user-limit-factor") };
  return ifExceeded(limit, { ...request, megabytes: 0 }, membersOf(queue, load, request.user));
}

function ifExceeded(limit: ReachedLimit, { megabytes }: Request, counts: Obstacle["counts"]): Obstacle | undefined {
  return (limit.usedMb ?? 0) + megabytes > (limit.limitMb ?? Infinity) ? { limit, counts } : undefined;
}

function membersOf(queue: Queue, { queues }: ClusterLoad, user?: string): Obstacle["counts"] {
  return ({ summary }) =>
    (user === undefined || summary.user === user) && withParents(queues.get(summary.queue)).includes(queue);
}

function usageOf({ users }: Queue, { user }: Request): QueueUser | undefined {
  return users?.user.find(({ username }) => username === user);
}

function memoryOf({ nodes }: ClusterLoad): { usedMb: number; totalMb: number } {
  const usedMb = nodes.reduce((total, node) => total + node.usedMb, 0);
  return { usedMb, totalMb: nodes.reduce((total, { freeMb }) => total + freeMb, usedMb) };
}

function settingOf(queue: Queue, ofCapacityScheduler: string, ofFairScheduler?: string): string | undefined {
  return isFair(queue) ? ofFairScheduler : `yarn.scheduler.capacity.${queue.path}.${ofCapacityScheduler}`;
}

function withParents(queue: Queue | undefined): Queue[] {
  return queue ? [queue, ...withParents(queue.parent)] : [];
}

function isFair(queue: Queue): boolean {
  return queue.usedResources !== undefined;
}
