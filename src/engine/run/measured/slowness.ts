import { SECOND } from "../../units/time.js";
import { largeBroadcast, largeCollect } from "./driver.js";
import { driverAlone } from "./driver-alone.js";
import { garbageCollection, idleExecutors, oversizedMemory } from "./executors.js";
import { noPartitionFilter, smallFilesRead, smallFilesWritten } from "./files.js";
import { hotKey } from "./hot-keys.js";
import { needlessShuffle, nestedLoop, slowJoinCondition } from "./joins.js";
import { type MeasuredRun, type MeasuredStage, sum } from "./measured-run.js";
import type { Detector, Problem } from "./measurement.js";
import { slowDeserialization, spill, tooFewPartitions, tooManyPartitions } from "./partitions.js";
import { rowAtATimeUdf, rowsThroughPython } from "./python.js";
import { repeatedScans, repeatedWork } from "./repeated-work.js";
import { multipliedRows } from "./row-growth.js";
import { coalescedToOne, jdbcInOneTask, unsplittableFile, windowWithoutPartition } from "./single-tasks.js";
import { fatalSkew, mergedSkew, slowSkew } from "./skew.js";
import { lingeringTasks, slowNode, straggler } from "./stragglers.js";

const skewed: Detector = (stage, run) => {
  // A task that has not ended has reported nothing, but the shuffle shows what it was given.
  const skew = slowSkew(stage) ?? mergedSkew(stage, run) ?? (lingeringTasks(stage, run) && fatalSkew(stage, [], run));
  return skew && hotKey(skew, stage, run);
};

/** A stage gets the first that fits, so causes stand before their effects: a skewed stage also spills. */
const DETECTORS: readonly Detector[] = [
  nestedLoop,
  multipliedRows,
  windowWithoutPartition,
  jdbcInOneTask,
  coalescedToOne,
  unsplittableFile,
  skewed,
  largeBroadcast,
  largeCollect,
  smallFilesWritten,
  repeatedScans,
  noPartitionFilter,
  smallFilesRead,
  slowNode,
  lingeringTasks,
  straggler,
  slowJoinCondition,
  rowAtATimeUdf,
  rowsThroughPython,
  needlessShuffle,
  spill,
  tooFewPartitions,
  slowDeserialization,
  tooManyPartitions,
];

/** To fix a shorter stage would hardly shorten the run. */
const LEAST_SHARE_OF_WORK = 0.15;
const LEAST_STAGE_TIME = 5 * SECOND;
const MAX_PROBLEMS = 4;

/** What slows this run or wastes its resources: each kind once, and first the one with the most time at stake. */
export function slowness(run: MeasuredRun): Problem[] {
  const least = Math.max(LEAST_STAGE_TIME, run.record.busyTime * LEAST_SHARE_OF_WORK);
  const times = new Map(run.stages.map((stage) => [stage, timeOf(stage, run)]));
  const found = [...times].filter(([, time]) => time >= least).map(([stage]) => firstProblem(DETECTORS, stage, run));
  const timeAtStake = ({ stages }: Problem): number =>
    sum(stages.map((stage) => times.get(stage) ?? timeOf(stage, run)));
  const inStages = [repeatedWork(run), ...found]
    .filter((problem) => problem !== undefined)
    .sort((a, b) => timeAtStake(b) - timeAtStake(a))
    .filter(({ ruleId }, index, all) => all.findIndex((other) => other.ruleId === ruleId) === index)
    .slice(0, MAX_PROBLEMS);
  const gc = garbageCollection(run);
  // Executors wait for a troubled stage, and its fix changes what they need.
  const waste = inStages.length > 0 || gc ? [] : [driverAlone(run), idleExecutors(run), oversizedMemory(run)];
  return [...inStages, gc, ...waste].filter((problem) => problem !== undefined);
}

export function firstProblem(
  detectors: readonly Detector[],
  stage: MeasuredStage,
  run: MeasuredRun,
): Problem | undefined {
  for (const detect of detectors) {
    const problem = detect(stage, run);
    if (problem) return problem;
  }
  return undefined;
}

/** With the time after it in which the driver worked alone on what it got: a large result, or many files to commit. */
function timeOf(stage: MeasuredStage, run: MeasuredRun): number {
  const { endedAt } = stage;
  if (
    endedAt === undefined ||
    !(largeCollect(stage, run) ?? largeBroadcast(stage, run) ?? smallFilesWritten(stage, run))
  )
    return stage.elapsed;
  const later = run.stages.filter((other) => other !== stage && (other.endedAt ?? Infinity) > endedAt);
  const resumedAt = Math.min(run.record.endedAt, ...later.map(({ submittedAt = endedAt }) => submittedAt));
  return stage.elapsed + Math.max(0, resumedAt - endedAt);
}
