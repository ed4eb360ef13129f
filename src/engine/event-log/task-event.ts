import { taskErrorOf } from "../logs/driver-lines.js";
import { type Fields, fieldsOf, listOf, numberOf, textOf } from "../logs/json-fields.js";
import type { Amounts } from "../record/run-record.js";
import { nameOf, startOf } from "./text.js";

const MAX_ERROR_LENGTH = 300;

export interface TaskStart {
  stageId: number;
  stageAttempt: number;
  taskId: number;
  index: number;
  partition?: number;
  executorId: string;
  host: string;
  launchedAt: number;
}

/** What was added to the metrics of operators, as pairs of an accumulator's id and an amount. */
export type Updates = [id: number, amount: number][];

export interface TaskEnd {
  task: TaskStart;
  /** `resubmitted`: it had succeeded, and its output was lost with its executor. */
  outcome: "succeeded" | "failed" | "killed" | "resubmitted";
  error?: string;
  writesShuffle: boolean;
  endedAt: number;
  amounts: Amounts;
  updates: Updates;
  peakHeap: number;
}

export function readTaskStart(entry: Fields): TaskStart {
  const info = fieldsOf(entry["Task Info"]);
  const stageAttempt = count(entry["Stage Attempt ID"]);
  const index = count(info.Index);
  return {
    stageId: count(entry["Stage ID"]),
    stageAttempt,
    taskId: count(info["Task ID"]),
    index,
    partition: partitionOf(numberOf(info["Partition ID"]) ?? -1, stageAttempt, index),
    executorId: nameOf(info["Executor ID"]),
    host: nameOf(info.Host),
    launchedAt: count(info["Launch Time"]),
  };
}

export function readTaskEnd(entry: Fields): TaskEnd {
  const info = fieldsOf(entry["Task Info"]);
  const ending = fieldsOf(entry["Task End Reason"]);
  const error = taskErrorOf(ending);
  return {
    task: readTaskStart(entry),
    outcome: error === undefined ? (OUTCOMES.get(ending.Reason) ?? "killed") : "failed",
    error: error && startOf(error, MAX_ERROR_LENGTH),
    writesShuffle: entry["Task Type"] === "ShuffleMapTask",
    endedAt: count(info["Finish Time"]),
    amounts: readAmounts(fieldsOf(entry["Task Metrics"]), listOf(info.Accumulables)),
    updates: readUpdates(info.Accumulables, "Update"),
    peakHeap: peakHeapOf(entry["Task Executor Metrics"]),
  };
}

const OUTCOMES = new Map<unknown, TaskEnd["outcome"]>([
  ["Success", "succeeded"],
  ["Resubmitted", "resubmitted"],
]);

/** Spark states it since 3.3. Before that, only a stage's first attempt runs its partitions in order. */
export function partitionOf(stated: number, stageAttempt: number, index: number): number | undefined {
  if (stated >= 0) return stated;
  return stageAttempt === 0 ? index : undefined;
}

export function toMilliseconds(nanoseconds: number): number {
  return Math.round(nanoseconds / 1e6);
}

export function peakHeapOf(executorMetrics: unknown): number {
  return count(fieldsOf(executorMetrics).JVMHeapMemory);
}

/** A metric that a task never set is reported as -1. */
export function readUpdates(accumulables: unknown, field: "Update" | "Value"): Updates {
  const updates: Updates = [];
  for (const each of listOf(accumulables)) {
    const accumulable = fieldsOf(each);
    if (accumulable.Metadata !== "sql") continue;
    const id = numberOf(accumulable.ID);
    const amount = numberOf(accumulable[field]) ?? -1;
    if (id !== undefined && amount >= 0) updates.push([id, amount]);
  }
  return updates;
}

function readAmounts(metrics: Fields, accumulables: unknown[]): Amounts {
  const input = fieldsOf(metrics["Input Metrics"]);
  const output = fieldsOf(metrics["Output Metrics"]);
  const read = fieldsOf(metrics["Shuffle Read Metrics"]);
  const written = fieldsOf(metrics["Shuffle Write Metrics"]);
  return {
    runTime: count(metrics["Executor Run Time"]),
    cpuTime: toMilliseconds(count(metrics["Executor CPU Time"])),
    gcTime: count(metrics["JVM GC Time"]),
    deserializeTime: count(metrics["Executor Deserialize Time"]),
    inputBytes: count(input["Bytes Read"]),
    inputRows: count(input["Records Read"]),
    shuffleReadBytes: count(read["Remote Bytes Read"]) + count(read["Local Bytes Read"]),
    shuffleReadRows: count(read["Total Records Read"]),
    shuffleWriteBytes: count(written["Shuffle Bytes Written"]),
    shuffleWriteRows: count(written["Shuffle Records Written"]),
    outputBytes: count(output["Bytes Written"]),
    outputRows: count(output["Records Written"]),
    resultBytes: count(metrics["Result Size"]),
    memorySpilled: count(metrics["Memory Bytes Spilled"]),
    diskSpilled: count(metrics["Disk Bytes Spilled"]),
    peakExecutionMemory: count(metrics["Peak Execution Memory"] ?? peakMemoryOfSpark2(accumulables)),
  };
}

function peakMemoryOfSpark2(accumulables: unknown[]): unknown {
  return accumulables.map(fieldsOf).find(({ Name }) => textOf(Name).endsWith(".peakExecutionMemory"))?.Update;
}

function count(value: unknown): number {
  return Math.max(0, numberOf(value) ?? 0);
}
