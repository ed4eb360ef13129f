import { largest, type MeasuredRun, type MeasuredStage, stageLabel, sum } from "./measured/measured-run.js";

/** Where a run's time went. Times are milliseconds; those of `timeline` count from the run's start. */
export interface TimeAccount {
  total: number;
  /** From submission until the driver started, where YARN says. It is not part of `total`. */
  queued?: number;
  /** Stages were ready, and no executor had started. */
  waitingForExecutors: number;
  /** No stage was ready or running. */
  driverAlone: number;
  /** The longest first, at most three. */
  topStages: StageTime[];
  /** In the order of their start; of a long run, the 40 that matter most. */
  timeline: StageTime[];
  /** Of the stage at fault, or else of the longest. */
  taskSpread?: TaskSpread;
}

export interface StageTime {
  stage: number;
  /** Its main operator, such as `SortMergeJoin on user_id`, or else its call site. */
  operator: string;
  start: number;
  duration: number;
  taskCount: number;
  status: "running" | "succeeded" | "failed";
}

export interface TaskSpread {
  stage: number;
  /** Of the tasks that succeeded, in rising order; of more than 100, a sample at even steps. */
  succeeded: number[];
  failed: number[];
  unfinished: number[];
}

const TOP_STAGES = 3;
const STAGES_DRAWN = 40;

export function accountForTime(run: MeasuredRun, atFault?: MeasuredStage, submittedAt?: number): TimeAccount {
  const { startedAt, endedAt, busyTime } = run.record;
  const total = Math.max(0, endedAt - startedAt);
  const byLength = run.stages.toSorted((a, b) => b.elapsed - a.elapsed);
  const drawn = new Set([...(atFault ? [atFault] : []), ...byLength].slice(0, STAGES_DRAWN));
  const asTime = (stage: MeasuredStage): StageTime => ({
    stage: stage.id,
    operator: stageLabel(stage, run),
    start: Math.max(0, (stage.firstTaskAt ?? startedAt) - startedAt),
    duration: stage.elapsed,
    taskCount: stage.taskCount,
    status: stage.status,
  });
  const waitingForExecutors = Math.min(waitForFirstTasks(run), Math.max(0, total - busyTime));
  const taskSpread = spreadOf(atFault ?? largest(run.stages, ({ elapsed }) => elapsed));
  return {
    total,
    ...(submittedAt !== undefined && { queued: Math.max(0, startedAt - submittedAt) }),
    waitingForExecutors,
    driverAlone: Math.max(0, total - busyTime - waitingForExecutors),
    topStages: byLength.slice(0, TOP_STAGES).map(asTime),
    timeline: [...drawn].map(asTime).sort((a, b) => a.start - b.start),
    ...(taskSpread && { taskSpread }),
  };
}

/** The time in which a stage was ready and the job had no executor, counted once for stages that waited together. */
function waitForFirstTasks({ record: { stages, executors, endedAt } }: MeasuredRun): number {
  const waits = new Map<number, number>();
  for (const { submittedAt: from } of stages) {
    if (
      from === undefined ||
      executors.some(({ addedAt = 0, removedAt = Infinity }) => addedAt <= from && from < removedAt)
    )
      continue;
    const until = Math.min(endedAt, ...executors.map(({ addedAt = 0 }) => addedAt).filter((time) => time > from));
    waits.set(until, Math.max(waits.get(until) ?? 0, until - from));
  }
  return sum([...waits.values()]);
}

function spreadOf(stage: MeasuredStage | undefined): TaskSpread | undefined {
  if (stage?.tasks === undefined) return undefined;
  const { runTimes, failed, unfinished } = stage.tasks;
  const durations = (tasks: typeof failed): number[] => tasks.map(({ duration }) => duration).sort((a, b) => a - b);
  return { stage: stage.id, succeeded: runTimes, failed: durations(failed), unfinished: durations(unfinished) };
}
