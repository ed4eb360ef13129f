import { z } from "zod";

/** Hadoop's JSON gives a list of one as the bare item, and an empty list as null or nothing. */
export function listOf<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .preprocess((value) => (value === null || value === undefined ? [] : [value].flat()), z.array(item))
    .default([]);
}

const text = z.coerce
  .string()
  .nullish()
  .transform((value) => value ?? "");
const count = z.coerce.number().default(0);

const application = z.object({
  id: z.string(),
  user: text,
  name: text,
  queue: text,
  state: z.string(),
  finalStatus: z.string(),
  diagnostics: text,
  applicationType: text,
  applicationTags: text,
  trackingUrl: text,
  amContainerLogs: text,
  amHostHttpAddress: text,
  startedTime: count,
  finishedTime: count,
  elapsedTime: count,
  vcoreSeconds: count,
  logAggregationStatus: text,
  allocatedMB: count,
  runningContainers: count,
  resourceRequests: listOf(z.object({ capability: z.object({ memory: count }), numContainers: count })).catch([]),
});
export type ApplicationRow = z.infer<typeof application>;

export const applicationSchema = z.object({ app: application });

export const applicationsSchema = z.object({ apps: z.object({ app: listOf(application) }).nullable() });

export const attemptsSchema = z.object({
  appAttempts: z
    .object({
      appAttempt: listOf(z.object({ id: count, containerId: text, nodeId: text, nodeHttpAddress: text })),
    })
    .nullable(),
});

const liveContainer = z.object({ containerId: z.string(), assignedNodeId: text });

export const liveContainersSchema = z
  .object({
    container: listOf(liveContainer),
    containers: z.object({ container: listOf(liveContainer) }).nullish(),
  })
  .nullable()
  .transform((body) => body?.containers?.container ?? body?.container ?? []);

export const nodesSchema = z.object({
  nodes: z
    .object({
      node: listOf(
        z.object({
          id: z.string(),
          state: text,
          nodeHostName: text,
          nodeHTTPAddress: text,
          usedMemoryMB: count,
          availMemoryMB: count,
        }),
      ),
    })
    .nullable(),
});

export const infoSchema = z.object({ clusterInfo: z.object({ haState: text, hadoopVersion: text }) });

const property = z.object({ key: z.string(), value: text });

/** Hadoop 2.7 ignores the name that was asked for, and gives every property. */
export const confSchema = z
  .object({ property: listOf(property), properties: listOf(property) })
  .transform((body) => [...body.property, ...body.properties]);
