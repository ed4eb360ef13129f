import type { TaskRecord } from "../../record/run-record.js";
import { describeDuration, SECOND } from "../../units/time.js";
import { executorsDuring, type MeasuredRun, type MeasuredStage } from "./measured-run.js";
import { dataRead, describeData, type Problem, stageProblem } from "./measurement.js";
import { dataRatio } from "./skew.js";

// Tasks that are slow although their data is ordinary.

const LEAST_TASKS = 4;
const SLOW_NODE_RATIO = 3;
const SLOW_NODE_LEAD = 5 * SECOND;
const STRAGGLER_RATIO = 5;
const STRAGGLER_LEAD = 10 * SECOND;
/** An executor's first tasks also load classes and start Python workers. */
const FIRST_TASK_LEAD = 30 * SECOND;
/** Longer than the History Server lags behind a job. */
const LINGERING_LEAD = 30 * SECOND;
const MOST_TASKS = 0.75;
const EVEN_DATA_RATIO = 1.5;
const LEAST_STRAGGLERS_ON_NODE = 3;
const NODE_SHARE_OF_STRAGGLERS = 0.8;

export function slowNode(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const slow = slowWithEvenData(stage, SLOW_NODE_RATIO, SLOW_NODE_LEAD);
  const executors = executorsDuring(stage, run);
  for (const host of new Set(slow.map((task) => task.host))) {
    const onHost = slow.filter((task) => task.host === host);
    if (onHost.length < Math.max(LEAST_STRAGGLERS_ON_NODE, slow.length * NODE_SHARE_OF_STRAGGLERS)) continue;
    // A host that runs most executors gets most slow tasks by chance.
    const hosted = executors.filter((executor) => executor.host === host).length;
    if (hosted === 0 || hosted > executors.length / 2) continue;
    const longest = describeDuration(Math.max(...onHost.map(({ amounts }) => amounts.runTime)));
    const median = describeDuration(medianTime(stage));
    const figures = `${onHost.length} of ${slow.length} slow tasks ran on ${host}, for up to ${longest}; the median task took ${median}`;
    return stageProblem("measured-slow-node", stage, run, { figures, values: { host, longest, median } });
  }
  return undefined;
}

export function straggler(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  if (stage.succeededTaskCount < LEAST_TASKS) return undefined;
  const slow = slowWithEvenData(stage, STRAGGLER_RATIO, STRAGGLER_LEAD).filter(
    (task) => !isAmongFirst(task, stage) || task.amounts.runTime >= medianTime(stage) + FIRST_TASK_LEAD,
  );
  const [task] = slow;
  if (task === undefined || slow.length > stage.taskCount * (1 - MOST_TASKS)) return undefined;
  if (task.amounts.runTime < stage.elapsed * 0.4) return undefined;
  const values = taskValues(task, task.amounts.runTime, stage);
  const read = dataRead(task.amounts);
  const data = read.rows > 0 ? `, with ordinary data: ${describeData(read)}` : "";
  const figures = `task ${task.index} took ${values.longest} on executor ${task.executorId}${data}; the median task took ${values.median}`;
  return stageProblem("measured-straggler", stage, run, { figures, values });
}

/** A task reports no metrics until it ends, so the reason for its delay stays open. */
export function lingeringTasks(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const { tasks, succeededTaskCount, taskCount } = stage;
  const [oldest] = tasks?.unfinished.toSorted((a, b) => a.launchedAt - b.launchedAt) ?? [];
  if (tasks?.max === undefined || oldest === undefined || stage.status === "succeeded") return undefined;
  if (succeededTaskCount < Math.max(LEAST_TASKS - 1, taskCount * MOST_TASKS)) return undefined;
  const runningFor = (stage.endedAt ?? run.record.endedAt) - oldest.launchedAt;
  if (runningFor < Math.max(medianTime(stage) * SLOW_NODE_RATIO, tasks.max.runTime + LINGERING_LEAD)) return undefined;
  const values = taskValues(oldest, runningFor, stage);
  const figures = `${succeededTaskCount} of ${taskCount} tasks have finished, the median in ${values.median}; task ${oldest.index} has run for ${values.longest} on executor ${oldest.executorId}`;
  return stageProblem("measured-lingering-tasks", stage, run, { figures, values });
}

function slowWithEvenData(stage: MeasuredStage, ratio: number, lead: number): TaskRecord[] {
  const threshold = Math.max(medianTime(stage) * ratio, medianTime(stage) + lead);
  return (stage.tasks?.slowest ?? []).filter(
    (task) => task.amounts.runTime >= threshold && dataRatio(task, stage) <= EVEN_DATA_RATIO,
  );
}

function isAmongFirst({ launchedAt }: TaskRecord, { firstTaskAt = 0 }: MeasuredStage): boolean {
  return launchedAt - firstTaskAt < SECOND;
}

function medianTime({ tasks }: MeasuredStage): number {
  return tasks?.median?.runTime ?? 0;
}

function taskValues(
  { index, executorId, host }: TaskRecord,
  time: number,
  stage: MeasuredStage,
): Record<string, string> {
  return {
    task: String(index),
    tasks: String(stage.taskCount),
    finished: String(stage.succeededTaskCount),
    executor: executorId,
    host,
    longest: describeDuration(time),
    median: describeDuration(medianTime(stage)),
  };
}
