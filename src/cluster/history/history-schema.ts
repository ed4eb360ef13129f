import { z } from "zod";

// The server leaves out nulls, and older versions lack many metrics.
const count = z.number().default(0);

/** Epoch milliseconds, from `2026-03-01T02:10:00.000GMT`. */
const time = z
  .string()
  .transform((text) => Date.parse(text.replace(/GMT$/, "Z")))
  .pipe(z.number());

const attempt = z.object({
  attemptId: z.string().optional(),
  startTime: time,
  endTime: time,
  lastUpdated: time.optional(),
  sparkUser: z.string(),
  completed: z.boolean(),
  appSparkVersion: z.string().optional(),
});

export const applicationSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The latest first. */
  attempts: z.tuple([attempt], attempt),
});

export const environmentSchema = z.object({
  runtime: z.object({ javaVersion: z.string().optional() }),
  sparkProperties: z.array(z.tuple([z.string(), z.string()])),
});

export const jobSchema = z.object({
  jobId: z.number(),
  status: z.string(),
  stageIds: z.array(z.number()),
  description: z.string().optional(),
  submissionTime: time.optional(),
  completionTime: time.optional(),
});

/** What a stage and a task both report under these names. Times are milliseconds, but CPU time is nanoseconds. */
function sharedAmounts<Amount extends z.ZodType>(amount: Amount) {
  return {
    executorRunTime: amount,
    executorCpuTime: amount,
    executorDeserializeTime: amount,
    jvmGcTime: amount,
    resultSize: amount,
    memoryBytesSpilled: amount,
    diskBytesSpilled: amount,
    peakExecutionMemory: amount,
  };
}

/** Of one task, or of all tasks at some quantiles. */
function taskAmounts<Amount extends z.ZodType>(amount: Amount) {
  return {
    ...sharedAmounts(amount),
    inputMetrics: z.object({ bytesRead: amount, recordsRead: amount }).optional(),
    outputMetrics: z.object({ bytesWritten: amount, recordsWritten: amount }).optional(),
  };
}

export const stageSchema = z.object({
  stageId: z.number(),
  attemptId: z.number(),
  status: z.string(),
  /** The call site, such as `collect at Orders.scala:88`. */
  name: z.string(),
  /** The stack that submitted it. */
  details: z.string().default(""),
  failureReason: z.string().optional(),
  numTasks: count,
  numActiveTasks: count,
  numCompleteTasks: count,
  numFailedTasks: count,
  submissionTime: time.optional(),
  firstTaskLaunchedTime: time.optional(),
  completionTime: time.optional(),
  ...sharedAmounts(count),
  inputBytes: count,
  inputRecords: count,
  outputBytes: count,
  outputRecords: count,
  shuffleReadBytes: count,
  shuffleReadRecords: count,
  shuffleWriteBytes: count,
  shuffleWriteRecords: count,
});

const perQuantile = z.array(z.number()).default([]);

/** Of a stage's successful tasks. */
export const taskSummarySchema = z.object({
  ...taskAmounts(perQuantile),
  shuffleReadMetrics: z.object({ readBytes: perQuantile, readRecords: perQuantile }).prefault({}),
  shuffleWriteMetrics: z.object({ writeBytes: perQuantile, writeRecords: perQuantile }).prefault({}),
});

export const taskSchema = z.object({
  /** Its place in this attempt of the stage; in the first attempt, its partition. */
  index: z.number(),
  /** From Spark 3.3; -1 in older event logs. */
  partitionId: z.number().default(-1),
  executorId: z.string().default(""),
  host: z.string(),
  status: z.string().default("SUCCESS"),
  launchTime: time,
  duration: count,
  errorMessage: z.string().optional(),
  /** A task that died with its executor reports none. */
  taskMetrics: z
    .object({
      ...taskAmounts(count),
      shuffleWriteMetrics: z.object({ bytesWritten: count, recordsWritten: count }).prefault({}),
      shuffleReadMetrics: z.object({ remoteBytesRead: count, localBytesRead: count, recordsRead: count }).prefault({}),
    })
    .prefault({}),
});

export const executorSchema = z.object({
  id: z.string(),
  hostPort: z.string().default(""),
  totalCores: count,
  failedTasks: count,
  totalDuration: count,
  totalGCTime: count,
  addTime: time.optional(),
  removeTime: time.optional(),
  removeReason: z.string().optional(),
  peakMemoryMetrics: z.object({ JVMHeapMemory: count }).optional(),
});

const planNode = z.object({
  nodeId: z.number(),
  nodeName: z.string(),
  /** Its line in the plan, which only the newest servers give. */
  desc: z.string().optional(),
  wholeStageCodegenId: z.number().optional(),
  /** Formatted for display, such as `6,000,000` or `209.6 MiB`. */
  metrics: z.array(z.object({ name: z.string(), value: z.string() })).default([]),
});

export const querySchema = z.object({
  id: z.number(),
  /** The action's call site, unless the job has described its work. */
  description: z.string().default(""),
  runningJobIds: z.array(z.number()).default([]),
  successJobIds: z.array(z.number()).default([]),
  failedJobIds: z.array(z.number()).default([]),
  status: z.string(),
  submissionTime: time,
  duration: count,
  modifiedConfigs: z.record(z.string(), z.string()).optional(),
  planDescription: z.string().default(""),
  nodes: z.array(planNode).default([]),
  /** From a child to its parent. */
  edges: z.array(z.object({ fromId: z.number(), toId: z.number() })).default([]),
});

export type Application = z.infer<typeof applicationSchema>;
export type Job = z.infer<typeof jobSchema>;
export type Stage = z.infer<typeof stageSchema>;
export type TaskSummary = z.infer<typeof taskSummarySchema>;
export type Task = z.infer<typeof taskSchema>;
export type Executor = z.infer<typeof executorSchema>;
export type Query = z.infer<typeof querySchema>;
export type PlanNode = z.infer<typeof planNode>;
