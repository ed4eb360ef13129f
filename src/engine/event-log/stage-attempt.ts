import { noAmounts, type StageRecord, type TaskRecord } from "../record/run-record.js";
import { IndexSet } from "./index-set.js";
import type { TaskEnd, TaskStart } from "./task-event.js";
import { addAmounts, TaskSpread } from "./task-spread.js";

const MAX_LISTED_TASKS = 50;

export type StageFacts = Omit<StageRecord, "succeededTaskCount" | "failedTaskCount" | "total" | "tasks">;

/** Follows the tasks of one attempt of a stage. */
export class StageAttempt {
  private readonly total = noAmounts();
  private readonly spread = new TaskSpread();
  private readonly succeeded = new IndexSet();
  private succeededTaskCount = 0;
  private failedTaskCount = 0;
  private readonly slowest: TaskRecord[] = [];
  private readonly failed: TaskRecord[] = [];
  private readonly killed: TaskRecord[] = [];

  constructor(readonly facts: StageFacts) {}

  get hasFailedTasks(): boolean {
    return this.failedTaskCount > 0;
  }

  endTask({ task, outcome, error, endedAt, amounts }: TaskEnd): void {
    if (outcome === "resubmitted") return;
    const duration = Math.max(0, endedAt - task.launchedAt);
    const list = outcome === "succeeded" ? this.slowest : outcome === "failed" ? this.failed : this.killed;
    if (outcome === "failed") this.failedTaskCount++;
    if (outcome === "succeeded") {
      if (!this.succeeded.add(task.index)) return;
      this.succeededTaskCount++;
      addAmounts(this.total, amounts);
      this.spread.add(amounts);
    }
    if (list.length < MAX_LISTED_TASKS || duration > (list.at(-1)?.duration ?? 0))
      insert(list, { ...identify(task), duration, ...(error && { error }), amounts });
  }

  end(ending: Pick<StageFacts, "status" | "failureReason" | "endedAt">): void {
    Object.assign(this.facts, ending);
    this.spread.settle();
  }

  finish(running: readonly TaskStart[], recordEndedAt: number): StageRecord {
    const isOpen = ({ index }: { index: number }): boolean => !this.succeeded.has(index);
    const unfinished = this.killed.filter(isOpen);
    // The tasks that are left of a stage that succeeded are spare copies, or their ends were not logged.
    for (const task of this.facts.status === "succeeded" ? [] : running.filter(isOpen))
      insert(unfinished, { ...identify(task), duration: recordEndedAt - task.launchedAt, amounts: noAmounts() });
    // A task that never succeeded counts with the attempt that ran longest.
    const partial = [...this.failed, ...this.killed]
      .filter(isOpen)
      .sort((a, b) => a.amounts.runTime - b.amounts.runTime);
    const total = { ...this.total };
    for (const amounts of new Map(partial.map((task) => [task.index, task.amounts])).values())
      addAmounts(total, amounts);
    const { succeededTaskCount, failedTaskCount, slowest, failed } = this;
    const tasks = { ...this.spread.finish(), slowest, failed, unfinished };
    return { ...this.facts, succeededTaskCount, failedTaskCount, total, tasks };
  }
}

function identify({
  index,
  partition,
  executorId,
  host,
  launchedAt,
}: TaskStart): Omit<TaskRecord, "duration" | "amounts"> {
  return { index, partition, executorId, host, launchedAt };
}

function insert(slowestFirst: TaskRecord[], task: TaskRecord): void {
  slowestFirst.splice(slowestFirst.findLastIndex(({ duration }) => duration >= task.duration) + 1, 0, task);
  if (slowestFirst.length > MAX_LISTED_TASKS) slowestFirst.pop();
}
