import type { Amounts } from "../../engine/record/run-record.js";
import type { Stage, Task, TaskSummary } from "./history-schema.js";

const NANOSECONDS_PER_MS = 1e6;

type Shared = Pick<Stage, keyof Stage & keyof Task["taskMetrics"]>;

export function amountsOfStage(stage: Stage): Amounts {
  return {
    ...sharedAmounts((name) => stage[name]),
    inputBytes: stage.inputBytes,
    inputRows: stage.inputRecords,
    outputBytes: stage.outputBytes,
    outputRows: stage.outputRecords,
    shuffleReadBytes: stage.shuffleReadBytes,
    shuffleReadRows: stage.shuffleReadRecords,
    shuffleWriteBytes: stage.shuffleWriteBytes,
    shuffleWriteRows: stage.shuffleWriteRecords,
  };
}

export function amountsOfTask({ taskMetrics: task }: Task): Amounts {
  return {
    ...sharedAmounts((name) => task[name]),
    inputBytes: task.inputMetrics?.bytesRead ?? 0,
    inputRows: task.inputMetrics?.recordsRead ?? 0,
    outputBytes: task.outputMetrics?.bytesWritten ?? 0,
    outputRows: task.outputMetrics?.recordsWritten ?? 0,
    shuffleReadBytes: task.shuffleReadMetrics.localBytesRead + task.shuffleReadMetrics.remoteBytesRead,
    shuffleReadRows: task.shuffleReadMetrics.recordsRead,
    shuffleWriteBytes: task.shuffleWriteMetrics.bytesWritten,
    shuffleWriteRows: task.shuffleWriteMetrics.recordsWritten,
  };
}

/** `index` is the quantile's place among those that were asked for. */
export function amountsAtQuantile(summary: TaskSummary, index: number): Amounts {
  const at = (values?: number[]): number => values?.[index] ?? 0;
  return {
    ...sharedAmounts((name) => at(summary[name])),
    inputBytes: at(summary.inputMetrics?.bytesRead),
    inputRows: at(summary.inputMetrics?.recordsRead),
    outputBytes: at(summary.outputMetrics?.bytesWritten),
    outputRows: at(summary.outputMetrics?.recordsWritten),
    shuffleReadBytes: at(summary.shuffleReadMetrics.readBytes),
    shuffleReadRows: at(summary.shuffleReadMetrics.readRecords),
    shuffleWriteBytes: at(summary.shuffleWriteMetrics.writeBytes),
    shuffleWriteRows: at(summary.shuffleWriteMetrics.writeRecords),
  };
}

function sharedAmounts(
  amount: (name: keyof Shared) => number,
): Omit<Amounts, `${"input" | "output" | "shuffle"}${string}`> {
  return {
    runTime: amount("executorRunTime"),
    cpuTime: Math.round(amount("executorCpuTime") / NANOSECONDS_PER_MS),
    gcTime: amount("jvmGcTime"),
    deserializeTime: amount("executorDeserializeTime"),
    resultBytes: amount("resultSize"),
    memorySpilled: amount("memoryBytesSpilled"),
    diskSpilled: amount("diskBytesSpilled"),
    peakExecutionMemory: amount("peakExecutionMemory"),
  };
}
