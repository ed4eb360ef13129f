import { MAX_REASON_LENGTH, startOf } from "../../engine/event-log/text.js";
import type { StageTasks, TaskRecord } from "../../engine/record/run-record.js";
import type { HistoryRun } from "./history-client.js";
import type { Stage, Task } from "./history-schema.js";
import { amountsAtQuantile, amountsOfTask } from "./rest-amounts.js";

const MEDIAN_AND_MAX = ["0.5", "1.0"];
const MAX_RUN_TIMES = 100;

/** `until` is the record's end. */
export async function tasksOf(run: HistoryRun, stage: Stage, until: number): Promise<StageTasks> {
  const [summary, slowest, failed, running] = await Promise.all([
    run.taskSummary(stage, MEDIAN_AND_MAX),
    run.slowestTasks(stage),
    stage.numFailedTasks > 0 ? run.tasks(stage, "FAILED") : [],
    stage.status === "ACTIVE" || stage.numActiveTasks > 0 ? run.tasks(stage, "RUNNING") : [],
  ]);
  const succeeded = slowest.filter(({ status }) => status === "SUCCESS");
  // When the job is cancelled, its tasks are killed. Spark also kills the loser of two speculative copies.
  const killed = stage.status === "FAILED" ? slowest.filter(({ status }) => status === "KILLED") : [];
  const asRecords = (tasks: Task[]): TaskRecord[] =>
    tasks.map((task) => taskRecord(task, stage, until)).sort((a, b) => b.duration - a.duration);
  return {
    ...(summary && { median: amountsAtQuantile(summary, 0), max: amountsAtQuantile(summary, 1) }),
    runTimes: await runTimesOf(run, stage, succeeded),
    slowest: asRecords(succeeded),
    failed: asRecords(failed),
    unfinished: asRecords([...running, ...killed]),
  };
}

async function runTimesOf(run: HistoryRun, stage: Stage, listed: Task[]): Promise<number[]> {
  if (listed.length >= stage.numCompleteTasks) {
    return listed.map(({ taskMetrics }) => taskMetrics.executorRunTime).sort((a, b) => a - b);
  }
  const length = Math.min(stage.numCompleteTasks, MAX_RUN_TIMES);
  const quantiles = Array.from({ length }, (_, step) => (step / Math.max(1, length - 1)).toFixed(4));
  return (await run.taskSummary(stage, quantiles))?.executorRunTime ?? [];
}

function taskRecord(task: Task, stage: Stage, until: number): TaskRecord {
  const { index, partitionId, executorId, host, launchTime } = task;
  return {
    index,
    partition: partitionId >= 0 ? partitionId : stage.attemptId === 0 ? index : undefined,
    executorId,
    host,
    launchedAt: launchTime,
    duration: task.status === "RUNNING" ? Math.max(0, until - launchTime) : task.duration,
    error: startOf(task.errorMessage, MAX_REASON_LENGTH) || undefined,
    amounts: amountsOfTask(task),
  };
}
