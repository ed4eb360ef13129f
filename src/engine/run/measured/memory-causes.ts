import type { RunRecord, TaskRecord } from "../../record/run-record.js";
import { describeSize, GIB } from "../../units/size.js";
import { allAs, asSource } from "../plan/operators.js";
import { subtree } from "../plan/tree.js";
import { broadcastIn, broadcastProblem, fatalCollect, largeBroadcast } from "./driver.js";
import { hotKey, wholeGroups } from "./hot-keys.js";
import { nestedLoop } from "./joins.js";
import { largest, type MeasuredRun, type MeasuredStage } from "./measured-run.js";
import { count, type Detector, type Problem, stageProblem } from "./measurement.js";
import { largePartitions } from "./partitions.js";
import { pythonMemory } from "./python.js";
import { computedArray, multipliedRows } from "./row-growth.js";
import { coalescedToOne, jdbcInOneTask, wholeFile, windowWithoutPartition } from "./single-tasks.js";
import { asBytes } from "./sizing.js";
import { fatalSkew } from "./skew.js";
import { firstProblem } from "./slowness.js";

const LEAST_GROWTH = 2;
/** Of an executor's heap, which holds each broadcast both as blocks and as a table. */
const HEAVY_BROADCAST_SHARE = 0.2;

/** The stage whose tasks died and never succeeded. Where several did, the first of the last query's: the others redid its input. */
export function fatalStage({ stages }: MeasuredRun, stageIdInLogs?: string): MeasuredStage | undefined {
  const finished = new Set(stages.filter(({ status }) => status === "succeeded").map(({ id }) => id));
  const died = stages.filter((stage) => !finished.has(stage.id) && deathsIn(stage).length > 0);
  const ofLastQuery = died.filter(({ queryId }) => queryId !== undefined && queryId === died.at(-1)?.queryId);
  const { id } = died.find((stage) => String(stage.id) === stageIdInLogs) ?? ofLastQuery[0] ?? died.at(-1) ?? {};
  return largest(
    died.filter((stage) => stage.id === id),
    ({ succeededTaskCount }) => succeededTaskCount,
  );
}

/** Why the tasks of a stage ran out of memory, where the plan or the metrics show it. */
export function executorMemoryCause(
  fatal: MeasuredStage,
  run: MeasuredRun,
  isOutsideHeap: boolean,
): Problem | undefined {
  // A dying executor takes shuffle files with it, so one partition's failures spread over attempts of its stage.
  const deaths = run.stages.filter(({ id }) => id === fatal.id).flatMap(deathsIn);
  const skewed: Detector = (stage) => {
    const skew = fatalSkew(stage, deaths, run);
    return skew && hotKey(skew, stage, run);
  };
  // Spark's own operators work in the heap, so they cannot be what filled the rest of the container.
  if (isOutsideHeap) return firstProblem([skewed, wholeGroups, coalescedToOne, pythonMemory], fatal, run);
  const detectors = [
    windowWithoutPartition,
    jdbcInOneTask,
    multipliedRows,
    computedArray,
    heavyBroadcast,
    skewed,
    nestedLoop,
    grownInput,
    wholeGroups,
    coalescedToOne,
    wholeFile,
    largePartitions,
  ];
  return firstProblem(detectors, fatal, run);
}

/** What the driver was last given, if that was much. A broadcast that the error itself names counts at any size. */
export function driverMemoryCause(run: MeasuredRun, isAboutBroadcast: boolean): Problem | undefined {
  const last = run.stages.at(-1);
  const recent = run.stages
    .filter((stage) => stage === last || (stage.queryId !== undefined && stage.queryId === last?.queryId))
    .sort((a, b) => b.total.resultBytes - a.total.resultBytes);
  const detectors = isAboutBroadcast ? [broadcastProblem] : [largeBroadcast, fatalCollect];
  return recent.map((stage) => firstProblem(detectors, stage, run)).find(Boolean);
}

function deathsIn({ tasks }: MeasuredStage): TaskRecord[] {
  return tasks?.failed.filter(({ error }) => !/^(FetchFailed|TaskKilled)/.test(error ?? "")) ?? [];
}

function heavyBroadcast(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const below = stage.operators.filter(({ name }) => name.includes("BroadcastHashJoin")).flatMap(subtree);
  const heavy = (run.settings.amount("spark.executor.memory") ?? GIB) * HEAVY_BROADCAST_SHARE;
  const collector = run.stages.find((each) => {
    const exchange = broadcastIn(each);
    return exchange && below.includes(exchange) && (exchange.metrics["data size"] ?? 0) >= heavy;
  });
  return collector && broadcastProblem(collector, run);
}

/** The same job passed with a fraction of this input. Its heap then, times the growth, is enough now. */
function grownInput(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  if (run.lastGood === undefined) return undefined;
  const [before, source] = [largestScan(run.lastGood), largestScan(run.record)];
  const growth = (source?.bytes ?? 0) / (before?.bytes ?? Infinity);
  if (!before || !source || !(growth >= LEAST_GROWTH) || growth === Infinity) return undefined;
  const peak = Math.max(0, ...run.lastGood.executors.map(({ peakHeap = 0 }) => peakHeap));
  const heap = asBytes((peak || (run.settings.amount("spark.executor.memory") ?? GIB)) * growth);
  const sizes = { before: describeSize(before.bytes ?? 0), after: describeSize(source.bytes ?? 0) };
  const values = { growth: count(growth), ...sizes };
  const figures = `the input is ${sizes.after}; in the last good run it was ${sizes.before}`;
  const groups = wholeGroups(stage, run);
  if (groups === undefined)
    return stageProblem("measured-input-growth", stage, run, { figures, values: { ...values, heap } });
  const grown = stageProblem(groups.ruleId, stage, run, { figures });
  return { ...groups, values: { ...groups.values, heap }, evidence: grown.evidence };
}

function largestScan({ queries }: RunRecord): ReturnType<typeof asSource> {
  const sources = allAs(
    queries.flatMap(({ plan }) => subtree(plan)),
    asSource,
  );
  return largest(sources, ({ bytes = 0 }) => bytes);
}
