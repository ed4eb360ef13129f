import { z } from "zod";
import { listOf } from "./resource-manager-schema.js";

/** The Fair Scheduler's figure for a limit that is not set is the largest integer, or a negative one. */
const NO_LIMIT = 2 ** 31 - 1;

const limit = z.coerce.number().nonnegative().lt(NO_LIMIT).optional().catch(undefined);
const megabytes = z
  .object({ memory: limit })
  .transform(({ memory }) => memory)
  .optional()
  .catch(undefined);

const user = z.object({
  username: z.string(),
  resourcesUsed: megabytes,
  userResourceLimit: megabytes,
  AMResourceUsed: megabytes,
});

export type QueueUser = z.infer<typeof user>;

const queueSchema = z.object({
  queueName: z.string(),
  queuePath: z.string().optional(),
  // The Capacity Scheduler's.
  maximumAllocation: megabytes,
  resourcesUsed: megabytes,
  absoluteMaxCapacity: limit,
  usedAMResource: megabytes,
  AMResourceLimit: megabytes,
  userAMResourceLimit: megabytes,
  maxParallelApps: limit,
  users: z
    .object({ user: listOf(user) })
    .optional()
    .catch(undefined),
  // The Fair Scheduler's.
  maxContainerAllocation: megabytes,
  usedResources: megabytes,
  maxResources: megabytes,
  amUsedResources: megabytes,
  amMaxResources: megabytes,
  maxApps: limit,
});

/** Memory is in MB. */
export type Queue = z.infer<typeof queueSchema> & {
  /** Such as `root.etl.daily`. */
  path: string;
  parent?: Queue;
};

/** The queues of the scheduler's tree, by name and by path. Versions and schedulers nest them in different ways. */
export function queuesIn(tree: unknown, parent?: Queue, queues = new Map<string, Queue>()): Map<string, Queue> {
  if (typeof tree !== "object" || tree === null) return queues;
  const fields = "queueName" in tree ? queueSchema.safeParse(tree).data : undefined;
  const queue = fields && { ...fields, parent, path: fields.queuePath ?? pathOf(fields.queueName, parent) };
  if (queue) for (const name of [queue.queueName, queue.path]) queues.set(name, queue);
  for (const branch of Object.values(tree)) queuesIn(branch, queue ?? parent, queues);
  return queues;
}

export function largestContainerOf(queue: Queue | undefined): number | undefined {
  return queue?.maximumAllocation || queue?.maxContainerAllocation || undefined;
}

/** The Fair Scheduler's names are paths already. */
function pathOf(name: string, parent: Queue | undefined): string {
  return parent && !name.includes(".") ? `${parent.path}.${name}` : name;
}
