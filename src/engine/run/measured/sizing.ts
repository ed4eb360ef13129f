import type { Operator } from "../../record/run-record.js";
import { roundUp } from "../../spark/catalogue/round-values.js";
import { integer } from "../../spark/catalogue/setting.js";
import { GIB, MIB } from "../../units/size.js";
import { isShuffle, shufflesInto } from "../plan/tree.js";
import { type MeasuredRun, type MeasuredStage, settingsOf, slotsDuring, sum } from "./measured-run.js";
import { dataRead } from "./measurement.js";

type Values = Record<string, string | undefined>;

/** What Spark keeps of the heap for itself. */
const RESERVED_HEAP = 300 * MIB;
/** Data that is held whole is read, turned into objects and copied to the output, all at once. */
const COPIES_IN_HEAP = 3;
const FEWEST_COPIES = 1.5;
/** What the default overhead leaves of a container. */
const HEAP_SHARE_OF_CONTAINER = 0.9;
/** How much larger rows usually are in memory than in a compressed shuffle. */
const COMPRESSION = 3;
const TASKS_PER_SLOT = 2;
const LEAST_TASKS = 8;
export const IDEAL_PARTITION = 128 * MIB;

/** The heap that can hold this much data whole, for a rule's `atLeast`. Undefined where no container is large enough. */
export function heapToHold(bytes: number, { settings }: MeasuredRun): string | undefined {
  // The size is not known where every task died before the first shuffle.
  if (bytes === 0) return asBytes((settings.amount("spark.executor.memory") ?? GIB) * 2);
  const most = (settings.job.maxContainerMb ?? Infinity) * MIB * HEAP_SHARE_OF_CONTAINER;
  return bytes * FEWEST_COPIES + RESERVED_HEAP > most ? undefined : asBytes(bytes * COPIES_IN_HEAP + RESERVED_HEAP);
}

/** What one task has for sorting and aggregating. */
export function taskMemory({ settings }: MeasuredRun): number {
  const usableHeap = (settings.amount("spark.executor.memory") ?? GIB) - RESERVED_HEAP;
  const share = (settings.amount("spark.memory.fraction") ?? 1) / (settings.amount("spark.executor.cores") || 1);
  return Math.max(usableHeap * share, MIB);
}

/** The shuffles of the plan that a stage reads. */
export function shufflesRead({ operators }: MeasuredStage): Operator[] {
  return [...new Set(operators.flatMap(shufflesInto))].filter((each) => isShuffle(each) && !operators.includes(each));
}

/** All that was shuffled to a stage, whether or not its tasks lived to read it. `inMemory` is before compression. */
export function shuffledTo(stage: MeasuredStage, run: MeasuredRun): { bytes: number; rows: number; inMemory: number } {
  const shuffles = shufflesRead(stage);
  const parents = (stage.parentIds ?? []).flatMap(
    (id) => run.stages.find((each) => each.id === id && each.status === "succeeded")?.total ?? [],
  );
  const reported = (metric: string): number => sum(shuffles.map(({ metrics }) => metrics[metric] ?? 0));
  const bytes = reported("shuffle bytes written") || sum(parents.map((each) => each.shuffleWriteBytes));
  const rows = reported("shuffle records written") || sum(parents.map((each) => each.shuffleWriteRows));
  return { bytes, rows, inMemory: reported("data size") || bytes * COMPRESSION };
}

/** Enough tasks to keep every core busy, and each partition near the usual size. */
export function goodTaskCount(stage: MeasuredStage, run: MeasuredRun): number {
  const bySize = Math.ceil(dataRead(stage.total).bytes / IDEAL_PARTITION);
  return roundCount(Math.max(slotsDuring(stage, run) * TASKS_PER_SLOT, bySize, LEAST_TASKS));
}

/** The placeholder of the setting that gave this stage its number of tasks; undefined where the code or the input did. */
export function partitionCountOption(stage: MeasuredStage, run: MeasuredRun): string | undefined {
  if (!readsShuffle(stage, run)) return undefined;
  const [key, option] = stage.isSql
    ? ["spark.sql.shuffle.partitions", "sqlPartitions"]
    : ["spark.default.parallelism", "rddPartitions"];
  // A flag cannot change what the code sets.
  const isFromFlag = settingsOf(stage, run).amount(key) === run.settings.amount(key);
  return isFromFlag && stage.taskCount === run.settings.amount(key) ? option : undefined;
}

/** The placeholder values that would split this stage into about `wanted` tasks. */
export function moreTasks(stage: MeasuredStage, wanted: number, run: MeasuredRun): Values {
  const tasks = String(roundCount(wanted));
  const option = partitionCountOption(stage, run);
  if (option !== undefined) return { wanted: tasks, [option]: tasks };
  const bytesEach = Math.floor(Math.max(dataRead(stage.total).bytes, shuffledTo(stage, run).bytes) / wanted);
  if (!stage.isSql || stage.taskCount === 1 || bytesEach < MIB) return { wanted: tasks };
  if (!readsShuffle(stage, run)) return { wanted: tasks, splitSize: asBytes(bytesEach) };
  const settings = settingsOf(stage, run);
  const configured = settings.amount("spark.sql.shuffle.partitions") ?? 0;
  if (!settings.isOn("spark.sql.adaptive.enabled") || stage.taskCount >= configured) return { wanted: tasks };
  return { wanted: tasks, advisorySize: asBytes(bytesEach), sqlPartitions: wanted > configured ? tasks : undefined };
}

export function readsShuffle(stage: MeasuredStage, run: MeasuredRun): boolean {
  if (stage.total.shuffleReadBytes > 0) return true;
  // A stage's parents get their ids before it does, and its job lists them even where they were skipped.
  const isFirstOfItsJob = run.record.jobs.some(({ stageIds }) => Math.min(...stageIds) === stage.id);
  return stage.parentIds ? stage.parentIds.length > 0 : !isFirstOfItsJob;
}

export function roundCount(amount: number): number {
  return roundUp(integer(), amount) ?? amount;
}

export function asBytes(bytes: number): string {
  return `${Math.ceil(bytes)} bytes`;
}
