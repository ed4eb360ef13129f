import { noAmounts, type TaskRecord } from "../../record/run-record.js";
import { describeSize, MIB } from "../../units/size.js";
import { describeDuration, SECOND } from "../../units/time.js";
import type { MeasuredRun, MeasuredStage } from "./measured-run.js";
import { largest, settingsOf } from "./measured-run.js";
import { type DataRead, dataRead, describeData } from "./measurement.js";
import { shuffledTo } from "./sizing.js";

/** One partition of a stage that is far larger than the others. */
export interface Skew {
  /** Of the stage's data. Unknown where the task died before it reported, and nothing else shows its size. */
  share?: number;
  /** As shuffled, where that is known. */
  bytes?: number;
  figures: string;
}

const SLOW_TIME_RATIO = 2;
const SLOW_LEAD = 5 * SECOND;
const SKEWED_DATA_RATIO = 4;
/** Adaptive execution merges the other partitions into a few tasks, which hides most of the difference. */
const MERGED_DATA_RATIO = 1.8;
/** Below both, a task is not large, whatever the others read. */
const LARGE_TASK: DataRead = { bytes: 16 * MIB, rows: 100_000 };
const LEAST_FINISHED = 3;
const FINISHED_PER_FAILING_TASK = 8;
const MOST_TASKS = 0.75;
const FEW_TASKS = 0.1;
const HOT_SHARE = 0.3;
const LEAST_MERGED = 4 * MIB;

/** A task that took far longer than the others because it read far more. */
export function slowSkew(stage: MeasuredStage): Skew | undefined {
  const oversized = (stage.tasks?.slowest ?? []).filter((each) => {
    const { time } = othersOf(each, stage);
    const isSlow = each.amounts.runTime >= Math.max(time * SLOW_TIME_RATIO, time + SLOW_LEAD);
    return isSlow && stage.succeededTaskCount > 1 && isOversized(each, stage);
  });
  const [task] = oversized;
  // Many large tasks beside empty ones are the row groups of a file, and no skew.
  if (task === undefined || oversized.length > Math.max(2, stage.taskCount * FEW_TASKS)) return undefined;
  const [read, all, others] = [dataRead(task.amounts), dataRead(stage.total), othersOf(task, stage)];
  const own = `${describeData(read)} in ${describeDuration(task.amounts.runTime)}`;
  return {
    share: shareOf(read, all),
    bytes: read.bytes,
    figures: `task ${task.index} read ${own}; the median task ${describeData(others)} in ${describeDuration(others.time)}`,
  };
}

/**
 * Adaptive execution makes at least two tasks of a shuffle, unless the second would get less than 1 MB.
 * So where it made one of several MB, a single partition has nearly all of them.
 */
export function mergedSkew(stage: MeasuredStage, run: MeasuredRun): Skew | undefined {
  const settings = settingsOf(stage, run);
  const isAsUsual = !Object.keys(settings.job.conf).some((key) =>
    /coalescePartitions\.|default\.parallelism/.test(key),
  );
  const { bytes, rows } = shuffledTo(stage, run);
  if (stage.taskCount > 1 || !isMerged(stage) || !isAsUsual || bytes < LEAST_MERGED || !isLarge({ bytes, rows }))
    return undefined;
  return { bytes, figures: `one task got the whole shuffle of ${describeData({ bytes, rows })}` };
}

/** A partition far larger than the others in a stage that did not finish. `deaths` are of all its attempts. */
export function fatalSkew(stage: MeasuredStage, deaths: readonly TaskRecord[], run: MeasuredRun): Skew | undefined {
  return (
    largestPartition(stage) ??
    mergedSkew(stage, run) ??
    diedWithMost(stage, deaths, run) ??
    unreadRest(stage, run) ??
    oversizedDeath(stage, deaths, run)
  );
}

/** Adaptive execution knows each partition's size before any task reads it. */
function largestPartition({ operators }: MeasuredStage): Skew | undefined {
  const reads = operators.map(({ metrics, largestInTask = {} }) => ({
    all: metrics["partition data size"] ?? 0,
    most: largestInTask["partition data size"] ?? 0,
    partitions: metrics["number of partitions"] ?? 0,
  }));
  const { all = 0, most = 0, partitions = 0 } = largest(reads, (read) => read.most) ?? {};
  const others = (all - most) / (partitions - 1);
  if (partitions < 2 || most < MIB || most < others * (most >= all * HOT_SHARE ? MERGED_DATA_RATIO : SKEWED_DATA_RATIO))
    return undefined;
  const figures = `the largest partition has ${describeSize(most)} of the shuffle's ${describeSize(all)}`;
  return { share: most / all, bytes: most, figures };
}

/** Even where no task finished, one that failed may have read most of what was shuffled. */
function diedWithMost(stage: MeasuredStage, deaths: readonly TaskRecord[], run: MeasuredRun): Skew | undefined {
  const all = shuffledTo(stage, run);
  const task = largest(deaths, ({ amounts }) => amounts.shuffleReadBytes);
  if (task === undefined || all.bytes === 0 || stage.attempt > 0) return undefined;
  const read = dataRead(task.amounts);
  const share = Math.min(shareOf(read, all), 1);
  const others = (1 - share) / (stage.taskCount - 1);
  if (share < HOT_SHARE || !(share >= others * SKEWED_DATA_RATIO) || !isLarge(read)) return undefined;
  const figures = `task ${task.index} of ${stage.taskCount} had read ${describeData(read)} when it failed, of ${describeData(all)} in all`;
  return { share, bytes: read.bytes, figures };
}

/** What the finished tasks did not read belongs to the few that are left. */
function unreadRest(stage: MeasuredStage, run: MeasuredRun): Skew | undefined {
  const { taskCount, succeededTaskCount, tasks } = stage;
  const [all, left] = [shuffledTo(stage, run), taskCount - succeededTaskCount];
  if (tasks?.max === undefined || stage.attempt > 0 || left < 1 || left > succeededTaskCount) return undefined;
  const most = dataRead(tasks.max);
  const rest = { bytes: all.bytes - most.bytes * (taskCount - 1), rows: all.rows - most.rows * (taskCount - 1) };
  if (shareOf(rest, all) < HOT_SHARE || shareOf(rest, most) < SKEWED_DATA_RATIO * left || !isLarge(rest))
    return undefined;
  const figures = `${succeededTaskCount} of ${taskCount} tasks finished with at most ${describeData(most)} each, of ${describeData(all)} in all`;
  return { share: shareOf(rest, all), bytes: Math.max(rest.bytes, 0), figures };
}

function oversizedDeath(stage: MeasuredStage, deaths: readonly TaskRecord[], run: MeasuredRun): Skew | undefined {
  const median = stage.tasks?.median;
  if (median === undefined || stage.succeededTaskCount < LEAST_FINISHED) return undefined;
  const measured = deaths.find((task) => isOversized(task, stage));
  const task = measured ?? repeatOffender(stage, deaths, median.runTime);
  if (task === undefined) return undefined;
  const fate = measured
    ? `had read ${describeData(dataRead(task.amounts))} when it failed`
    : `failed ${timesFailed(task, deaths)} times, after up to ${describeDuration(task.duration)}`;
  const others = `${describeData(dataRead(median))} in ${describeDuration(median.runTime)}`;
  const all = shuffledTo(stage, run);
  return {
    share: measured && all.bytes > 0 ? Math.min(shareOf(dataRead(task.amounts), all), 1) : undefined,
    figures: `partition ${task.partition} ${fate}; ${stage.succeededTaskCount} others finished, the median with ${others}`,
  };
}

/** A task that takes its executor down reports no metrics, so only its attempts and their length show it. */
function repeatOffender(stage: MeasuredStage, deaths: readonly TaskRecord[], median: number): TaskRecord | undefined {
  // Tasks that shared its executor died with it, but not every time.
  const most = Math.max(2, ...deaths.map((task) => timesFailed(task, deaths)));
  const repeated = deaths.filter((task) => timesFailed(task, deaths) === most);
  const partitions = repeated.length / most;
  const enoughFinished = Math.min(partitions * FINISHED_PER_FAILING_TASK, stage.taskCount * MOST_TASKS);
  if (partitions > 2 || stage.succeededTaskCount < enoughFinished) return undefined;
  const longest = largest(repeated, ({ duration }) => duration);
  return longest && longest.duration >= median * (SLOW_TIME_RATIO + 1) ? longest : undefined;
}

function timesFailed(task: TaskRecord, deaths: readonly TaskRecord[]): number {
  return task.partition === undefined ? 1 : deaths.filter(({ partition }) => partition === task.partition).length;
}

/** How many times the usual task's data this one read. */
export function dataRatio(task: TaskRecord, stage: MeasuredStage): number {
  return shareOf(dataRead(task.amounts), othersOf(task, stage));
}

function isOversized(task: TaskRecord, stage: MeasuredStage): boolean {
  const isMuchOfStage = shareOf(dataRead(task.amounts), dataRead(stage.total)) >= HOT_SHARE;
  const least = isMerged(stage) && isMuchOfStage ? MERGED_DATA_RATIO : SKEWED_DATA_RATIO;
  return isLarge(dataRead(task.amounts)) && dataRatio(task, stage) >= least;
}

/** The usual task's data and time. The median of two tasks is one of them, so there the other one is taken. */
function othersOf(task: TaskRecord, { tasks, succeededTaskCount }: MeasuredStage): DataRead & { time: number } {
  const other = succeededTaskCount === 2 ? tasks?.slowest.find((each) => each !== task)?.amounts : tasks?.median;
  return { ...dataRead(other ?? noAmounts()), time: other?.runTime ?? 0 };
}

function isMerged({ operators }: MeasuredStage): boolean {
  return operators.some(({ name, line }) => /ShuffleRead/.test(name) && /coalesced/.test(line));
}

function isLarge({ bytes, rows }: DataRead): boolean {
  return bytes >= LARGE_TASK.bytes || rows >= LARGE_TASK.rows;
}

/** By bytes or by rows, whichever is more: a hot key compresses well, and a collected one is a single row. */
function shareOf(part: DataRead, whole: DataRead): number {
  return Math.max(part.bytes / Math.max(whole.bytes, 1), part.rows / Math.max(whole.rows, 1));
}
