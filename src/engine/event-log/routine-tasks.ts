// Nearly all of a large log is the starts and ends of tasks that succeed at once. Patterns read those in a fraction
// of the time that parsing takes. An entry in any other form is left to `task-event.ts`, which gives the same result.
import type { Amounts } from "../record/run-record.js";
import { partitionOf, type TaskEnd, type TaskStart, toMilliseconds, type Updates } from "./task-event.js";

const NUMBER = String.raw`\d{1,18}`;
const NAME = String.raw`[\w.:-]{1,200}`;
/** Fields with plain values, which differ between versions of Spark. */
const OTHERS = String.raw`(?:"[\w ]+":(?:[\w.-]+|"\w*"),)*?`;

const number = (name: string): string => `"${name}":(${NUMBER})`;
const sticky = (...parts: string[]): RegExp => new RegExp(parts.join(""), "y");

const STAGE = `${number("Stage ID")},${number("Stage Attempt ID")},`;
const TASK = [
  String.raw`"Task Info":\{${number("Task ID")},${number("Index")},"Attempt":0,(?:${number("Partition ID")},)?`,
  `${number("Launch Time")},"Executor ID":"(${NAME})","Host":"(${NAME})",${OTHERS}${number("Finish Time")},`,
  String.raw`${OTHERS}"Accumulables":\[`,
].join("");
const START = sticky(String.raw`\{"Event":"SparkListenerTaskStart",`, STAGE, TASK);
const END = sticky(
  String.raw`\{"Event":"SparkListenerTaskEnd",`,
  STAGE,
  String.raw`"Task Type":"\w+","Task End Reason":\{"Reason":"Success"\},`,
  TASK,
);

const FLAGS = `"Internal":(?:true|false),"Count Failed Values":(?:true|false)`;
const SQL_UPDATE = sticky(
  String.raw`\{${number("ID")},"Name":"[^"\\]*","Update":"(-?${NUMBER})","Value":"-?\d+",${FLAGS},"Metadata":"sql"\},?`,
);
const OTHER_UPDATES = sticky(
  String.raw`(?:\{"ID":\d+,"Name":"[^"\\]*","Update":(?:-?\d+|"[^"\\]*"),"Value":(?:-?\d+|"[^"\\]*"),${FLAGS}\},?){1,100}`,
);
const METRICS = sticky(
  String.raw`\]\},(?:"Task Executor Metrics":\{${number("JVMHeapMemory")}[^{}]*\},)?"Task Metrics":\{`,
  `${number("Executor Deserialize Time")},${OTHERS}${number("Executor Run Time")},${number("Executor CPU Time")},`,
  `(?:${number("Peak Execution Memory")},)?${OTHERS}${number("Result Size")},${number("JVM GC Time")},${OTHERS}`,
  `${number("Memory Bytes Spilled")},${number("Disk Bytes Spilled")},`,
  String.raw`"Shuffle Read Metrics":\{${OTHERS}${number("Remote Bytes Read")},${OTHERS}${number("Local Bytes Read")},`,
  String.raw`${number("Total Records Read")}[^{}]*(?:\{[^{}]*\})?\},`,
  String.raw`"Shuffle Write Metrics":\{${number("Shuffle Bytes Written")},${OTHERS}${number("Shuffle Records Written")}\},`,
  String.raw`"Input Metrics":\{${number("Bytes Read")},${number("Records Read")}\},`,
  String.raw`"Output Metrics":\{${number("Bytes Written")},${number("Records Written")}\},"Updated Blocks":\[\]\}\}\r?$`,
);
const PEAK_MEMORY_OF_SPARK_2 = /\.peakExecutionMemory","Update":(\d+)/;

const MAX_KNOWN_NAMES = 10_000;
const knownNames = new Map<string, string>();

export function readRoutineStart(line: string): TaskStart | undefined {
  const head = matchAt(START, line, 0);
  return head && line.endsWith("]}}") ? toTask(head) : undefined;
}

export function readRoutineEnd(line: string): TaskEnd | undefined {
  const head = matchAt(END, line, 0);
  if (!head) return undefined;
  const updates: Updates = [];
  let at = END.lastIndex;
  while (line[at] === "{") {
    const update = matchAt(SQL_UPDATE, line, at);
    if (!update && !matchAt(OTHER_UPDATES, line, at)) return undefined;
    const amount = Number(update?.[2]);
    if (update && amount >= 0) updates.push([Number(update[1]), amount]);
    at = (update ? SQL_UPDATE : OTHER_UPDATES).lastIndex;
  }
  const metrics = matchAt(METRICS, line, at);
  if (!metrics) return undefined;
  return {
    task: toTask(head),
    outcome: "succeeded",
    error: undefined,
    writesShuffle: head[0].includes('"ShuffleMapTask"'),
    endedAt: Number(head[9]),
    amounts: toAmounts(metrics, line),
    updates,
    peakHeap: Number(metrics[1] ?? 0),
  };
}

function matchAt(pattern: RegExp, line: string, at: number): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  return pattern.exec(line) ?? undefined;
}

function toTask(head: RegExpExecArray): TaskStart {
  const [stageAttempt, index] = [Number(head[2]), Number(head[4])];
  return {
    stageId: Number(head[1]),
    stageAttempt,
    taskId: Number(head[3]),
    index,
    partition: partitionOf(Number(head[5] ?? -1), stageAttempt, index),
    executorId: known(head[7]),
    host: known(head[8]),
    launchedAt: Number(head[6]),
  };
}

function toAmounts(metrics: RegExpExecArray, line: string): Amounts {
  return {
    runTime: Number(metrics[3]),
    cpuTime: toMilliseconds(Number(metrics[4])),
    gcTime: Number(metrics[7]),
    deserializeTime: Number(metrics[2]),
    inputBytes: Number(metrics[15]),
    inputRows: Number(metrics[16]),
    shuffleReadBytes: Number(metrics[10]) + Number(metrics[11]),
    shuffleReadRows: Number(metrics[12]),
    shuffleWriteBytes: Number(metrics[13]),
    shuffleWriteRows: Number(metrics[14]),
    outputBytes: Number(metrics[17]),
    outputRows: Number(metrics[18]),
    resultBytes: Number(metrics[6]),
    memorySpilled: Number(metrics[8]),
    diskSpilled: Number(metrics[9]),
    peakExecutionMemory: Number(metrics[5] ?? PEAK_MEMORY_OF_SPARK_2.exec(line)?.[1] ?? 0),
  };
}

/** A part of a line would keep the whole line in memory. */
function known(name = ""): string {
  const found = knownNames.get(name);
  if (found !== undefined) return found;
  if (knownNames.size === MAX_KNOWN_NAMES) knownNames.clear();
  const copy = Buffer.from(name).toString();
  knownNames.set(copy, copy);
  return copy;
}
