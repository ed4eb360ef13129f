import { IndexSet } from "./index-set.js";
import type { TaskEnd, Updates } from "./task-event.js";

const MAX_ACCUMULATORS = 3000;
const MAX_PARTIAL_TASKS = 50;

export interface Tally {
  sum: number;
  /** Absent where only the sum was reported. */
  largest?: number;
  count: number;
}

/** What the tasks of a stage added to the metrics of operators, over all its attempts, with each partition once. */
export class StageMetrics {
  /** By accumulator. */
  readonly tallies = new Map<number, Tally>();
  private readonly counted = new IndexSet();
  private countedTasks = 0;
  /** Of partitions that have not succeeded, the attempt that ran longest. */
  private readonly partial = new Map<number, TaskEnd>();

  constructor(private readonly partitionCount: number) {}

  take(end: TaskEnd): void {
    const { partition } = end.task;
    if (end.outcome === "succeeded") {
      // Before Spark 3.3, a later attempt does not say which partitions it runs again.
      const isNew = partition === undefined ? this.countedTasks < this.partitionCount : this.counted.add(partition);
      if (!isNew) return;
      this.countedTasks++;
      addUpdates(this.tallies, end.updates);
    } else if (end.updates.length > 0 && partition !== undefined && !this.counted.has(partition)) {
      const known = this.partial.get(partition);
      const isBetter = known ? end.amounts.runTime > known.amounts.runTime : this.partial.size < MAX_PARTIAL_TASKS;
      if (isBetter) this.partial.set(partition, end);
    }
  }

  /** A stage's own sums stand in for its tasks' where Spark dropped those. */
  takeSums(sums: Updates): void {
    if (this.countedTasks > 0) return;
    for (const [id, sum] of sums.slice(0, MAX_ACCUMULATORS)) this.tallies.set(id, { sum, count: this.partitionCount });
  }

  /** Adds what the tasks that never succeeded had reported. */
  close(): void {
    for (const [partition, { updates }] of this.partial)
      if (!this.counted.has(partition) && this.countedTasks < this.partitionCount) addUpdates(this.tallies, updates);
    this.partial.clear();
  }
}

export function addUpdates(tallies: Map<number, Tally>, updates: Updates): void {
  for (const [id, amount] of updates) {
    const tally = tallies.get(id);
    if (tally) {
      tally.sum += amount;
      tally.largest = Math.max(tally.largest ?? 0, amount);
      tally.count++;
    } else if (tallies.size < MAX_ACCUMULATORS) {
      tallies.set(id, { sum: amount, largest: amount, count: 1 });
    }
  }
}
