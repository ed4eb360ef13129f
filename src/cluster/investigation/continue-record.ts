import type { RunRecord, StageRecord } from "../../engine/record/run-record.js";

/**
 * A job that hangs writes no events, so its log ends when the hang begins. This carries the record on to a time at which
 * the application is known to have been alive.
 */
export function continuedTo(record: RunRecord, time: number): RunRecord {
  const more = time - record.endedAt;
  const isBusy = record.stages.some(({ status, firstTaskAt }) => status === "running" && firstTaskAt !== undefined);
  // Spark flushes its log when a job starts, but not when a task does. The silence may then be that of its tasks.
  const isUnclear = !isBusy && record.jobs.some(({ status }) => status === "running");
  if (record.isComplete || more <= 0 || isUnclear) return record;
  const continued = (stage: StageRecord): StageRecord => {
    if (stage.status !== "running" || !stage.tasks) return stage;
    const unfinished = stage.tasks.unfinished.map((task) => ({ ...task, duration: time - task.launchedAt }));
    return { ...stage, tasks: { ...stage.tasks, unfinished } };
  };
  return {
    ...record,
    endedAt: time,
    busyTime: record.busyTime + (isBusy ? more : 0),
    stages: record.stages.map(continued),
  };
}
