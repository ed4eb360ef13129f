import { createEngine } from "../../../../src/engine/create-engine.js";
import { textSource } from "../../../../src/engine/logs/log-source.js";
import { noAmounts } from "../../../../src/engine/record/run-record.js";

// Small made-up runs. The lines of their plans are written as Spark 3.5 prints them.

export const MB = 2 ** 20;
const engine = await createEngine();

const TWO_WORD_NAME = /^(?:Scan \S+|Execute \w+|\w+)/;

/** An operator of stage 1, unless `more` says otherwise. */
export function op(line, rows?, children = [], more = {}) {
  const { metrics, ...rest } = more;
  return {
    name: TWO_WORD_NAME.exec(line)[0],
    line,
    metrics: { ...(rows !== undefined && { "number of output rows": rows }), ...metrics },
    stageIds: [1],
    children,
    ...rest,
  };
}

export function scan(format, rows, metrics = {}, metadata = {}) {
  return op(`FileScan ${format} [id#1L,kind#2,day#3]`, rows, [], {
    name: `Scan ${format} `,
    metrics: { "number of files read": 4, "size of files read": 200 * MB, ...metrics },
    metadata: {
      Location: "InMemoryFileIndex(1 paths)[hdfs://nn/events]",
      ReadSchema: "struct<id:bigint,kind:string>",
      PartitionFilters: "[]",
      ...metadata,
    },
  });
}

/** A shuffle that stage 0 wrote. */
export function shuffle(partitioning, rows, size = 100 * MB, below = op("Range (0, 9)", rows, [], { stageIds: [0] })) {
  return op(`Exchange ${partitioning}, ENSURE_REQUIREMENTS, [plan_id=3]`, undefined, [below], {
    stageIds: [0],
    metrics: { "shuffle records written": rows, "data size": size, "shuffle bytes written": size / 3 },
  });
}

export function task(index, amounts = {}, more = {}) {
  const duration = amounts.runTime ?? 1000;
  const all = { ...noAmounts(), runTime: duration, ...amounts };
  return { index, partition: index, executorId: "1", host: "node1", launchedAt: 5000, duration, amounts: all, ...more };
}

export const evenTasks = (count, amounts = {}) =>
  Array.from({ length: count }, (_, index) => task(index, { runTime: 10_000, ...amounts }));

export const died = (index, amounts = {}) => task(index, amounts, { error: "ExecutorLostFailure (executor 1 exited)" });

export function stage(succeeded, { failed = [], unfinished = [], ...more } = {}) {
  const each = (summarise) =>
    Object.fromEntries(
      Object.keys(noAmounts()).map((name) => [
        name,
        summarise(succeeded.map(({ amounts }) => amounts[name]).sort((a, b) => a - b)),
      ]),
    );
  const hasFinished = succeeded.length > 0;
  return {
    id: 1,
    attempt: 0,
    status: failed.length > 0 ? "failed" : unfinished.length > 0 ? "running" : "succeeded",
    name: "save at /jobs/etl.py:18",
    stack: "",
    queryId: 0,
    parentIds: [],
    submittedAt: 0,
    firstTaskAt: 0,
    endedAt: unfinished.length > 0 ? undefined : 60_000,
    taskCount: new Set([...succeeded, ...failed, ...unfinished].map(({ index }) => index)).size,
    succeededTaskCount: succeeded.length,
    failedTaskCount: failed.length,
    total: each((values) => values.reduce((a, b) => a + b, 0)),
    tasks: {
      median: hasFinished ? each((values) => values[Math.floor(values.length / 2)]) : undefined,
      max: hasFinished ? each((values) => values.at(-1)) : undefined,
      runTimes: succeeded.map(({ amounts }) => amounts.runTime).sort((a, b) => a - b),
      slowest: succeeded.toSorted((a, b) => b.duration - a.duration).slice(0, 50),
      failed,
      unfinished,
    },
    ...more,
  };
}

export const query = (plan, more = {}) => ({ id: 0, description: "", stack: "", startedAt: 0, plan, ...more });

export function record(plan, stages, { conf = {}, ...more } = {}) {
  return {
    source: "event log",
    name: "etl",
    user: "etl",
    language: "python",
    profile: { sparkVersion: "3.5.1", conf: { "spark.executor.cores": "4", ...conf }, confIsComplete: true },
    startedAt: 0,
    endedAt: 70_000,
    isComplete: true,
    busyTime: 60_000,
    jobs: [],
    stages: [stages].flat(),
    stagesLeftOut: 0,
    queries: plan ? [query(plan)] : [],
    executors: [{ id: "1", host: "node1", cores: 4, addedAt: 0, failedTaskCount: 0, taskTime: 200_000, gcTime: 0 }],
    ...more,
  };
}

export async function diagnose(run, log = "INFO SparkContext: Successfully stopped SparkContext", context = {}) {
  const scans = [await engine.scan(textSource("stderr", `26/03/01 02:10:00 ${log}`))];
  return engine.conclude(scans, { record: run, maxContainerMb: 8192, ...context });
}

export const moves = ({ changes }) => changes.map(({ key, to }) => `${key}=${to}`);
