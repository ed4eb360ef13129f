import type { JobProfile } from "../spark/job-profile.js";

/**
 * What Spark recorded of one attempt of an application, from its event log or from Spark's REST API.
 * Plain data of bounded size, since it crosses threads and is stored with its scan. Its text is redacted.
 * Times are epoch milliseconds, and durations are milliseconds.
 */
export interface RunRecord {
  /** Shown beside evidence: a file's name, or the server's. */
  source: string;
  applicationId?: string;
  attemptId?: string;
  name: string;
  user: string;
  /** Versions and settings, as submitted. */
  profile: JobProfile;
  /** The language of the job's own code, where its settings or call sites show it. */
  language?: "python" | "scala" | "java" | "sql" | "r";
  startedAt: number;
  /** Where the record is not complete: the last that was heard of the run, or the present if it is known to be running. */
  endedAt: number;
  /** False while the application runs, and where its driver was killed or its log was cut off. */
  isComplete: boolean;
  /** The time in which at least one stage had started its tasks and not ended, over all stages. */
  busyTime: number;
  /** In a long run, the failed and unfinished ones and the latest. */
  jobs: JobRecord[];
  /** Each attempt that was submitted, in that order. In a long run, the failed, the unfinished and the longest. */
  stages: StageRecord[];
  /** How many attempts of stages `stages` leaves out. */
  stagesLeftOut: number;
  /** Those that `stages` belong to. */
  queries: QueryRecord[];
  /** Without the driver. */
  executors: ExecutorRecord[];
  /** The most heap that the driver was seen to use. */
  driverPeakHeap?: number;
}

export interface JobRecord {
  id: number;
  status: "running" | "succeeded" | "failed";
  /** With those that were skipped. */
  stageIds: number[];
  queryId?: number;
  /** The job's description, which Spark sets itself where it lists files or broadcasts. */
  description?: string;
  submittedAt?: number;
  endedAt?: number;
}

/** Of one task, or the sum or median of a stage's tasks. What was not reported is 0. */
export interface Amounts {
  runTime: number;
  cpuTime: number;
  gcTime: number;
  deserializeTime: number;
  inputBytes: number;
  inputRows: number;
  shuffleReadBytes: number;
  shuffleReadRows: number;
  shuffleWriteBytes: number;
  shuffleWriteRows: number;
  outputBytes: number;
  outputRows: number;
  /** Sent to the driver. */
  resultBytes: number;
  memorySpilled: number;
  diskSpilled: number;
  peakExecutionMemory: number;
}

export interface StageRecord {
  id: number;
  attempt: number;
  status: "running" | "succeeded" | "failed";
  /** The call site, such as `collect at Orders.scala:88`. */
  name: string;
  /** The start of the stack that submitted it. */
  stack: string;
  failureReason?: string;
  queryId?: number;
  /** The stages whose shuffle output it reads. Absent where the source does not say. */
  parentIds?: number[];
  /** The RDDs that it computes. Absent where the source does not say. */
  rdds?: RddRecord[];
  submittedAt?: number;
  /** Absent where no task has started. */
  firstTaskAt?: number;
  endedAt?: number;
  taskCount: number;
  succeededTaskCount: number;
  failedTaskCount: number;
  total: Amounts;
  /** Kept for the longest, the failed and the unfinished stages. */
  tasks?: StageTasks;
}

export interface RddRecord {
  id: number;
  /** Such as `FileScanRDD`, `JDBCRDD` or the path of a text file. */
  name: string;
  /** The operation that made it, such as `groupByKey` or `WholeStageCodegen (2)`. */
  operation?: string;
  callSite: string;
  isCached: boolean;
}

export interface StageTasks {
  /** Of the tasks that succeeded, each amount by itself. Absent where none did. */
  median?: Amounts;
  max?: Amounts;
  /** The run times of those tasks in rising order; of more than 100, that many at even steps, with both ends. */
  runTimes: number[];
  /** Up to 50 of each, the slowest first. */
  slowest: TaskRecord[];
  failed: TaskRecord[];
  /** Those that had not ended when the stage or the record did, or that were killed then. */
  unfinished: TaskRecord[];
}

export interface TaskRecord {
  /** Its place in this attempt of the stage. */
  index: number;
  /** Unknown in a later attempt of a stage before Spark 3.3. */
  partition?: number;
  executorId: string;
  host: string;
  launchedAt: number;
  /** From its launch to its end, or to the record's. */
  duration: number;
  /** The start of why it failed, such as `ExecutorLostFailure (…)` or `FetchFailed(…)`, or the exception. */
  error?: string;
  /** A task that died with its executor, or has not ended, reports none. */
  amounts: Amounts;
}

/** One SQL execution: an action on a DataFrame, or a statement. */
export interface QueryRecord {
  id: number;
  /** The action's call site, unless the job has described its work. */
  description: string;
  /** The start of the stack that submitted it. */
  stack: string;
  startedAt: number;
  endedAt?: number;
  /** The SQL settings that differed from the submitted ones when it ran. Spark records them since 3.3. */
  settings?: Record<string, string>;
  /** The last version of the physical plan. Absent where the source does not have it. */
  plan?: Operator;
  /** Whether a logical plan asks for a broadcast. Absent where the source shows only the physical plan. */
  hasBroadcastHint?: boolean;
}

/** A node of the physical plan, with the wrappers of code generation and adaptive execution left in. */
export interface Operator {
  /** Such as `SortMergeJoin` or `Scan parquet db.orders`. */
  name: string;
  /** Its line in the plan, such as `SortMergeJoin [id#1L], [id#7L], Inner`. Empty where the source does not have it. */
  line: string;
  /** What a scan says of itself, such as `Location`, `PartitionFilters` and `ReadSchema`. */
  metadata?: Record<string, string>;
  /** By Spark's name, such as `number of output rows`. Sizes are bytes. One that was never reported is left out. */
  metrics: Record<string, number>;
  /** The most that one task reported, where tasks report it. */
  largestInTask?: Record<string, number>;
  /** The stages that ran it or began to. An exchange has the stage that writes it, and not the one that reads it. */
  stageIds: number[];
  /** Below a `ReusedExchange` stands a copy of what it reuses, with the same stages and metrics. */
  children: Operator[];
}

export interface ExecutorRecord {
  id: string;
  host: string;
  cores: number;
  addedAt?: number;
  removedAt?: number;
  removalReason?: string;
  failedTaskCount: number;
  /** Of its tasks that have ended. */
  taskTime: number;
  gcTime: number;
  peakHeap?: number;
}

export function noAmounts(): Amounts {
  return {
    runTime: 0,
    cpuTime: 0,
    gcTime: 0,
    deserializeTime: 0,
    inputBytes: 0,
    inputRows: 0,
    shuffleReadBytes: 0,
    shuffleReadRows: 0,
    shuffleWriteBytes: 0,
    shuffleWriteRows: 0,
    outputBytes: 0,
    outputRows: 0,
    resultBytes: 0,
    memorySpilled: 0,
    diskSpilled: 0,
    peakExecutionMemory: 0,
  };
}
