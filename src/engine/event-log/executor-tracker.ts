import { type Fields, fieldsOf, numberOf } from "../logs/json-fields.js";
import type { ExecutorRecord } from "../record/run-record.js";
import type { TaskEnd } from "./task-event.js";
import { MAX_REASON_LENGTH, nameOf, startOf } from "./text.js";

const MAX_EXECUTORS = 10_000;

export class ExecutorTracker {
  driverPeakHeap: number | undefined;
  private executors = new Map<string, ExecutorRecord>();

  add(entry: Fields): void {
    const id = nameOf(entry["Executor ID"]);
    if (id === "driver") return;
    const info = fieldsOf(entry["Executor Info"]);
    this.executors.set(id, {
      id,
      host: nameOf(info.Host),
      cores: numberOf(info["Total Cores"]) ?? 0,
      addedAt: numberOf(entry.Timestamp),
      failedTaskCount: 0,
      taskTime: 0,
      gcTime: 0,
    });
    if (this.executors.size <= MAX_EXECUTORS) return;
    const kept = this.ranked().slice(0, MAX_EXECUTORS / 2);
    this.executors = new Map(kept.map((executor) => [executor.id, executor]));
  }

  remove(entry: Fields): void {
    const executor = this.executors.get(nameOf(entry["Executor ID"]));
    if (!executor) return;
    executor.removedAt ??= numberOf(entry.Timestamp);
    executor.removalReason ??= startOf(entry["Removed Reason"], MAX_REASON_LENGTH);
  }

  endTask({ task, outcome, endedAt, amounts, peakHeap }: TaskEnd): void {
    this.noteHeap(task.executorId, peakHeap);
    const executor = this.executors.get(task.executorId);
    if (!executor || outcome === "resubmitted") return;
    if (outcome === "failed") executor.failedTaskCount++;
    executor.taskTime += Math.max(0, endedAt - task.launchedAt);
    executor.gcTime += amounts.gcTime;
  }

  noteHeap(id: string, bytes: number): void {
    if (bytes === 0) return;
    const executor = this.executors.get(id);
    if (executor) executor.peakHeap = Math.max(executor.peakHeap ?? 0, bytes);
    else if (id === "driver") this.driverPeakHeap = Math.max(this.driverPeakHeap ?? 0, bytes);
  }

  /** Those on which tasks failed come first, then those that were there at the end, then the busiest. */
  ranked(): ExecutorRecord[] {
    return [...this.executors.values()].sort(
      (a, b) =>
        b.failedTaskCount - a.failedTaskCount ||
        Number(a.removedAt !== undefined) - Number(b.removedAt !== undefined) ||
        b.taskTime - a.taskTime,
    );
  }
}
