import { describeSize, GIB, MIB } from "../../units/size.js";
import { describeDuration, MINUTE, SECOND } from "../../units/time.js";
import { type MeasuredRun, sum } from "./measured-run.js";
import { type Problem, percent, runProblem } from "./measurement.js";
import { asBytes } from "./sizing.js";

const GC_SHARE = 0.2;
const LEAST_GC_TIME = 10 * SECOND;
/** In a shorter run, start-up dominates and the heap is sampled too seldom. */
const LEAST_RUN_TIME = 2 * MINUTE;
const IDLE_SHARE = 0.7;
const LEAST_IDLE_CORE_TIME = 10 * MINUTE;
const OVERSIZED_PEAK_SHARE = 0.35;
const LEAST_OVERSIZED_HEAP = 2 * GIB;
const HEADROOM = 2;
const LEAST_OVERHEAD = 384 * MIB;

export function garbageCollection(run: MeasuredRun): Problem | undefined {
  const { executors } = run.record;
  const collecting = sum(executors.map(({ gcTime }) => gcTime));
  const working = sum(executors.map(({ taskTime }) => taskTime));
  if (collecting < Math.max(LEAST_GC_TIME, working * GC_SHARE) || working === 0) return undefined;
  return runProblem("measured-gc-time", run, {
    figures: `${describeDuration(collecting)} of ${describeDuration(working)} of task time went to garbage collection`,
    values: { share: percent(Math.min(collecting / working, 1)) },
  });
}

export function idleExecutors(run: MeasuredRun): Problem | undefined {
  const { executors, startedAt, endedAt } = run.record;
  // An executor's task time leaves out tasks that still run, or that died with it.
  if (!isLongAndWell(run)) return undefined;
  const held = sum(
    executors.map(({ cores, addedAt = startedAt, removedAt = endedAt }) => cores * (removedAt - addedAt)),
  );
  const used = sum(executors.map(({ taskTime }) => taskTime)) * (run.settings.amount("spark.task.cpus") ?? 1);
  if (held - used < Math.max(LEAST_IDLE_CORE_TIME, held * IDLE_SHARE)) return undefined;
  return runProblem("measured-idle-executors", run, {
    figures: `${executors.length} executors held ${describeDuration(held)} of core time, and tasks used ${describeDuration(used)}`,
    values: { share: percent(1 - used / held) },
  });
}

export function oversizedMemory(run: MeasuredRun): Problem | undefined {
  const { record, settings, stages } = run;
  if (!isLongAndWell(run) || stages.some(({ total, failedTaskCount }) => total.diskSpilled + failedTaskCount > 0))
    return undefined;
  const heapBytes = settings.amount("spark.executor.memory") ?? 0;
  const peakBytes = Math.max(0, ...record.executors.map(({ peakHeap = 0 }) => peakHeap));
  if (heapBytes < LEAST_OVERSIZED_HEAP || peakBytes === 0 || peakBytes > heapBytes * OVERSIZED_PEAK_SHARE)
    return undefined;
  const overhead = settings.amount("spark.executor.memoryOverhead") ?? 0;
  const overheadFollowsHeap = settings.own("spark.executor.memoryOverhead") === undefined && overhead > LEAST_OVERHEAD;
  const values = {
    heap: describeSize(heapBytes),
    peak: describeSize(peakBytes),
    enough: asBytes(Math.max(peakBytes * HEADROOM, GIB)),
    overhead: overheadFollowsHeap && asBytes(overhead),
  };
  const figures = `The fullest executor used ${values.peak} of a ${values.heap} heap`;
  return runProblem("measured-oversized-memory", run, { figures, values });
}

function isLongAndWell({ record: { isComplete, jobs, startedAt, endedAt } }: MeasuredRun): boolean {
  return isComplete && endedAt - startedAt >= LEAST_RUN_TIME && !jobs.some(({ status }) => status === "failed");
}
