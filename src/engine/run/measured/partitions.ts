import { describeSize, GIB, MIB } from "../../units/size.js";
import { describeDuration, SECOND } from "../../units/time.js";
import { type MeasuredRun, type MeasuredStage, slotsDuring, spreadsItsRows } from "./measured-run.js";
import { count, dataRead, type Problem, stageProblem } from "./measurement.js";
import {
  goodTaskCount,
  heapToHold,
  IDEAL_PARTITION,
  moreTasks,
  partitionCountOption,
  roundCount,
  shuffledTo,
  taskMemory,
} from "./sizing.js";

const LEAST_SPILL_TO_DISK = 32 * MIB;
const SPILL_SHARE_OF_DATA = 0.1;
const UNDERUSED_STAGE_TIME = 20 * SECOND;
const HUGE_PARTITION = GIB;
const MANY_TASKS = 1000;
const MANY_TASKS_PER_SLOT = 20;
const TINY_TASK_TIME = 100;
const SLOW_DESERIALIZATION = 500;
/** Partitions are never even, so each is sized to this share of what would just fit. */
const FILL = 0.5;

export function spill(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const { total, succeededTaskCount: finished } = stage;
  const least = Math.max(LEAST_SPILL_TO_DISK, dataRead(total).bytes * SPILL_SHARE_OF_DATA);
  if (total.diskSpilled < least || finished === 0) return undefined;
  const factor = Math.min(Math.ceil((1 + total.memorySpilled / finished / taskMemory(run)) / FILL), 32);
  const [onDisk, inMemory] = [describeSize(total.diskSpilled), describeSize(total.memorySpilled)];
  return stageProblem("measured-spill", stage, run, {
    figures: `${finished} tasks spilled ${onDisk} to disk, ${inMemory} as it was in memory`,
    values: { onDisk, taskMemory: describeSize(taskMemory(run)), ...moreTasks(stage, stage.taskCount * factor, run) },
  });
}

/** A stage that died, each of whose tasks was given more than its memory. */
export function largePartitions(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const { inMemory } = shuffledTo(stage, run);
  const each = inMemory / stage.taskCount;
  if (stage.attempt > 0 || each < taskMemory(run)) return undefined;
  const split = moreTasks(stage, Math.ceil(inMemory / Math.min(taskMemory(run) * FILL * FILL, IDEAL_PARTITION)), run);
  const hasSetting = Object.keys(split).length > 1;
  const values = { each: describeSize(each), taskMemory: describeSize(taskMemory(run)), tasks: count(stage.taskCount) };
  return stageProblem("measured-large-partitions", stage, run, {
    figures: `${describeSize(inMemory)} was shuffled to ${values.tasks} tasks, ${values.each} each`,
    values: { ...values, ...split, heap: !hasSetting && heapToHold(each, run) },
  });
}

export function tooFewPartitions(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  // A later attempt runs only the partitions that were lost.
  if (stage.elapsed < UNDERUSED_STAGE_TIME || stage.attempt > 0 || spreadsItsRows(stage)) return undefined;
  const slots = slotsDuring(stage, run);
  const medianBytes = stage.tasks?.median ? dataRead(stage.tasks.median).bytes : 0;
  if (stage.taskCount > slots / 2 && medianBytes < HUGE_PARTITION) return undefined;
  const values = { tasks: count(stage.taskCount), slots: count(slots), time: describeDuration(stage.elapsed) };
  const tasks = stage.taskCount === 1 ? "1 task" : `${values.tasks} tasks`;
  const size = medianBytes > 0 ? ` of about ${describeSize(medianBytes)}` : "";
  return stageProblem("measured-too-few-partitions", stage, run, {
    figures: `${tasks}${size} ran for ${values.time}, with room for ${slots} at once`,
    values: { ...values, ...moreTasks(stage, goodTaskCount(stage, run), run) },
  });
}

export function tooManyPartitions(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const medianTime = stage.tasks?.median?.runTime ?? Infinity;
  const many = Math.max(MANY_TASKS, slotsDuring(stage, run) * MANY_TASKS_PER_SLOT);
  if (stage.taskCount < many || medianTime > TINY_TASK_TIME) return undefined;
  const wanted = goodTaskCount(stage, run);
  // Other stages share the setting, so it is cut only as far as the largest of them allows.
  const largestShuffle = Math.max(...run.stages.map(({ total }) => total.shuffleReadBytes));
  const safe = Math.max(wanted, Math.ceil(largestShuffle / IDEAL_PARTITION), Math.ceil(stage.taskCount / 20));
  const option = safe <= stage.taskCount / 2 ? partitionCountOption(stage, run) : undefined;
  const values = { tasks: count(stage.taskCount), median: describeDuration(medianTime), wanted: String(wanted) };
  return stageProblem("measured-too-many-partitions", stage, run, {
    figures: `${values.tasks} tasks; the median took ${values.median}`,
    values: { ...values, ...(option && { [option]: String(roundCount(safe)) }) },
  });
}

export function slowDeserialization(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const median = stage.tasks?.median;
  // An executor's first tasks load classes and jars, which takes long in any job.
  if (median === undefined || stage.succeededTaskCount < 3 * Math.max(slotsDuring(stage, run), 2)) return undefined;
  if (median.deserializeTime < Math.max(SLOW_DESERIALIZATION, median.runTime / 2)) return undefined;
  const values = { unpacking: describeDuration(median.deserializeTime), running: describeDuration(median.runTime) };
  const figures = `the median task took ${values.unpacking} to deserialize and ${values.running} to run`;
  return stageProblem("measured-slow-deserialization", stage, run, { figures, values });
}
