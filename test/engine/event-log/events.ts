// Entries of an event log in the form that Spark 3.5 writes, for runs that no small real job gives.

export const T0 = 1_772_000_000_000;
const SQL = "org.apache.spark.sql.execution.ui.SparkListener";

export const asLog = (...events) =>
  events
    .flat(Infinity)
    .map((event) => `${JSON.stringify(event)}\n`)
    .join("");

export const applicationStart = ({ conf = {}, attempt = "1", id = "application_1772000000000_0007" } = {}) => [
  { Event: "SparkListenerLogStart", "Spark Version": "3.5.1" },
  {
    Event: "SparkListenerEnvironmentUpdate",
    "JVM Information": { "Java Version": "17.0.9 (Eclipse Adoptium)" },
    "Spark Properties": { "spark.master": "yarn", "spark.executor.memory": "4g", ...conf },
  },
  {
    Event: "SparkListenerApplicationStart",
    "App Name": "orders",
    "App ID": id,
    Timestamp: T0,
    User: "etl",
    "App Attempt ID": attempt,
  },
];

export const applicationEnd = (at, more = {}) => ({
  Event: "SparkListenerApplicationEnd",
  Timestamp: T0 + at,
  ...more,
});

export const executorAdded = (id, at = 0) => ({
  Event: "SparkListenerExecutorAdded",
  Timestamp: T0 + at,
  "Executor ID": `${id}`,
  "Executor Info": { Host: `node-${id}.example.com`, "Total Cores": 4 },
});

export const executorRemoved = (id, reason, at = 0) => ({
  Event: "SparkListenerExecutorRemoved",
  Timestamp: T0 + at,
  "Executor ID": `${id}`,
  "Removed Reason": reason,
});

const properties = (query) => (query === undefined ? {} : { "spark.sql.execution.id": `${query}` });

export const jobStart = (id, stageIds, { query, at = 0 } = {}) => ({
  Event: "SparkListenerJobStart",
  "Job ID": id,
  "Submission Time": T0 + at,
  "Stage IDs": stageIds,
  Properties: properties(query),
});

export const jobEnd = (id, { failure, at = 0 } = {}) => ({
  Event: "SparkListenerJobEnd",
  "Job ID": id,
  "Completion Time": T0 + at,
  "Job Result": failure ? { Result: "JobFailed", Exception: { Message: failure } } : { Result: "JobSucceeded" },
});

function stageInfo(id, { attempt = 0, tasks = 1, scopes = ["map"], at = 0 }) {
  return {
    "Stage ID": id,
    "Stage Attempt ID": attempt,
    "Stage Name": "parquet at Orders.scala:88",
    "Number of Tasks": tasks,
    "RDD Info": scopes.map((name, index) => ({
      "RDD ID": id * 100 + scopes.length - index,
      Name: "MapPartitionsRDD",
      Scope: JSON.stringify({ id: `${index}`, name }),
      Callsite: "parquet at Orders.scala:88",
      "Parent IDs": index + 1 < scopes.length ? [id * 100 + scopes.length - index - 1] : [],
      "Storage Level": { "Use Disk": false, "Use Memory": false, Deserialized: false, Replication: 1 },
      "Number of Partitions": tasks,
    })),
    "Parent IDs": [],
    Details: "org.apache.spark.sql.DataFrameWriter.parquet(DataFrameWriter.scala:792)\nOrders$.main(Orders.scala:88)",
    "Submission Time": T0 + at,
  };
}

export const stageSubmitted = (id, options = {}) => ({
  Event: "SparkListenerStageSubmitted",
  "Stage Info": stageInfo(id, options),
  Properties: properties(options.query),
});

export const stageCompleted = (id, { failure, endAt = 0, sums = {}, ...options } = {}) => ({
  Event: "SparkListenerStageCompleted",
  "Stage Info": {
    ...stageInfo(id, options),
    "Completion Time": T0 + endAt,
    "Failure Reason": failure,
    Accumulables: Object.entries(sums).map(([ID, sum]) => ({ ID: Number(ID), Value: `${sum}`, Metadata: "sql" })),
  },
});

function taskEntry(kind, stage, index, options, more, info) {
  const { stageAttempt = 0, attempt = 0, executor = 1, at = 0 } = options;
  return {
    Event: `SparkListenerTask${kind}`,
    "Stage ID": stage,
    "Stage Attempt ID": stageAttempt,
    ...more,
    "Task Info": {
      "Task ID": options.taskId ?? stage * 1e6 + stageAttempt * 1e5 + attempt * 1e4 + index,
      Index: index,
      Attempt: attempt,
      "Partition ID": "partition" in options ? options.partition : index,
      "Launch Time": T0 + at,
      "Executor ID": `${executor}`,
      Host: `node-${executor}.example.com`,
      Locality: "NODE_LOCAL",
      Speculative: false,
      "Getting Result Time": 0,
      "Finish Time": 0,
      Failed: false,
      Killed: false,
      Accumulables: [],
      ...info,
    },
  };
}

export const taskStart = (stage, index, options = {}) => taskEntry("Start", stage, index, options);

const INTERNAL_METRICS = [
  ...["executorDeserializeTime", "executorDeserializeCpuTime", "executorRunTime", "executorCpuTime", "resultSize"],
  ...["jvmGCTime", "peakExecutionMemory", "input.bytesRead", "input.recordsRead"],
  ...["bytesWritten", "recordsWritten", "writeTime"].map((name) => `shuffle.write.${name}`),
];
const EXECUTOR_METRICS = [
  ...["JVMHeap", "JVMOffHeap", "DirectPool", "MappedPool"].map((name) => `${name}Memory`),
  ...["Execution", "Storage", "Unified"].flatMap((name) => [`OnHeap${name}Memory`, `OffHeap${name}Memory`]),
  ...["JVM", "Python", "Other"].flatMap((name) => [`ProcessTree${name}VMemory`, `ProcessTree${name}RSSMemory`]),
  ...["MinorGCCount", "MinorGCTime", "MajorGCCount", "MajorGCTime", "TotalGCTime"],
];

/** `updates` holds amounts by the ids of SQL accumulators. */
export function taskEnd(stage, index, options = {}) {
  const { reason = { Reason: "Success" }, runTime = 10, rows = 0, updates = {}, at = 0 } = options;
  const flags = { Internal: true, "Count Failed Values": true };
  const Accumulables = [
    ...Object.entries(updates).map(([id, amount]) => ({
      ID: Number(id),
      Name: "number of output rows",
      Update: `${amount}`,
      Value: `${amount * (index + 1)}`,
      ...flags,
      Metadata: "sql",
    })),
    ...INTERNAL_METRICS.map((name, at) => ({
      ID: 1e7 + stage * 40 + at,
      Name: `internal.metrics.${name}`,
      Update: runTime * at,
      Value: runTime * at * (index + 1),
      ...flags,
    })),
  ];
  const info = { "Finish Time": T0 + at + runTime, Failed: reason.Reason !== "Success", Accumulables };
  return {
    ...taskEntry("End", stage, index, options, { "Task Type": "ShuffleMapTask", "Task End Reason": reason }, info),
    "Task Executor Metrics": Object.fromEntries(EXECUTOR_METRICS.map((name, at) => [name, (rows * 997) >> at])),
    "Task Metrics": taskMetrics(runTime, rows),
  };
}

function taskMetrics(runTime, rows) {
  return {
    "Executor Deserialize Time": runTime >> 5,
    "Executor Deserialize CPU Time": runTime * 3011,
    "Executor Run Time": runTime,
    "Executor CPU Time": runTime * 800_000,
    "Peak Execution Memory": rows * 64,
    "Result Size": 2000 + (rows % 300),
    "JVM GC Time": runTime >> 4,
    "Result Serialization Time": 0,
    "Memory Bytes Spilled": 0,
    "Disk Bytes Spilled": 0,
    "Shuffle Read Metrics": {
      "Remote Blocks Fetched": 0,
      "Local Blocks Fetched": 0,
      "Fetch Wait Time": 0,
      "Remote Bytes Read": 0,
      "Remote Bytes Read To Disk": 0,
      "Local Bytes Read": 0,
      "Total Records Read": 0,
      "Remote Requests Duration": 0,
      "Push Based Shuffle": {
        "Corrupt Merged Block Chunks": 0,
        "Merged Fetch Fallback Count": 0,
        "Merged Remote Blocks Fetched": 0,
        "Merged Local Blocks Fetched": 0,
        "Merged Remote Chunks Fetched": 0,
        "Merged Local Chunks Fetched": 0,
        "Merged Remote Bytes Read": 0,
        "Merged Local Bytes Read": 0,
        "Merged Remote Requests Duration": 0,
      },
    },
    "Shuffle Write Metrics": {
      "Shuffle Bytes Written": rows * 20,
      "Shuffle Write Time": runTime * 7919,
      "Shuffle Records Written": rows,
    },
    "Input Metrics": { "Bytes Read": rows * 30, "Records Read": rows },
    "Output Metrics": { "Bytes Written": 0, "Records Written": 0 },
    "Updated Blocks": [],
  };
}

export const thrown = (trace) => ({ Reason: "ExceptionFailure", "Full Stack Trace": trace });

/** `metrics` holds accumulator ids by the metrics' names. */
export const node = (line, metrics = {}, ...children) => ({
  nodeName: /^WholeStageCodegen.*|^Scan \S+ \S+|^\w+/.exec(line)[0],
  simpleString: line,
  children,
  metadata: {},
  metrics: Object.entries(metrics).map(([name, accumulatorId]) => ({
    name,
    accumulatorId,
    metricType: name.endsWith("write time") ? "nsTiming" : "sum",
  })),
});

export const queryStart = (executionId, sparkPlanInfo, more = {}) => ({
  Event: `${SQL}SQLExecutionStart`,
  executionId,
  description: "parquet at Orders.scala:88",
  details: "",
  physicalPlanDescription: "== Physical Plan ==",
  sparkPlanInfo,
  time: T0,
  ...more,
});

export const planUpdate = (executionId, sparkPlanInfo) => ({
  Event: `${SQL}SQLAdaptiveExecutionUpdate`,
  executionId,
  sparkPlanInfo,
});

export const driverUpdates = (executionId, accumUpdates) => ({
  Event: `${SQL}DriverAccumUpdates`,
  executionId,
  accumUpdates,
});

export const queryEnd = (executionId, { errorMessage = "", at = 0 } = {}) => ({
  Event: `${SQL}SQLExecutionEnd`,
  executionId,
  time: T0 + at,
  errorMessage,
});
