import type { Finding } from "./diagnosis.js";

/** A failure that too much data in one process may have led to. */
export interface MemoryFailure {
  side: "driver" | "executor";
  /** What ran out. `array` is the JVM's limit of 2 GB on one array, which no setting raises. */
  limit: "heap" | "outside-heap" | "array";
  /** It also has causes other than memory, so only a measured size may explain it. */
  isVague: boolean;
  /** What the failure is called before its cause, in a title. */
  name: string;
}

/** Their own rule knows more than the plan shows. */
const KNOWN_CAUSE =
  /gpu|direct|virtual|native|off-heap|result-limit-low|plan-|metadata-|local-data|columnar-read|file-write/;
const VAGUE = /^(python-worker-crashed|heartbeat-timeout|executor-exited|executor-lost)$/;
const ARRAY_LIMIT = /^(buffer-overflowed-2gb|array-too-large|arrow-column-over-2gb)$/;
const ON_THE_DRIVER = /\b(driver|am|launcher)\b/;
const ERROR_NAME = /(OutOf)?MemoryError|spark\.driver\.maxResultSize|Container killed by YARN/;
const OUT_OF_MEMORY = { driver: "Driver out of memory", executor: "Executor out of memory" };

export function asMemoryFailure({ category, id, title }: Finding): MemoryFailure | undefined {
  if (ARRAY_LIMIT.test(id)) return { side: "executor", limit: "array", isVague: false, name: "Over the 2 GB limit" };
  const isVague = VAGUE.test(id);
  if (KNOWN_CAUSE.test(id) || !(isVague || category.endsWith("-memory"))) return undefined;
  const side = category === "driver-memory" || ON_THE_DRIVER.test(id) ? "driver" : "executor";
  const isOutsideHeap = isVague ? id.startsWith("python") : category === "container-memory";
  const name = ERROR_NAME.exec(title)?.[0] ?? OUT_OF_MEMORY[side];
  return { side, limit: isOutsideHeap ? "outside-heap" : "heap", isVague, name };
}

/** The changes of a measured cause, where they raise the limit that the failure met. */
export function changesFor(memory: MemoryFailure, failure: Finding, cause: Finding): Pick<Finding, "changes" | "cost"> {
  if (memory.limit === "array") return { changes: [], cost: undefined };
  const needsOwn =
    memory.side === "executor" &&
    memory.limit === "outside-heap" &&
    !cause.changes.some(({ key }) => key.endsWith("Overhead"));
  const { changes, cost } = needsOwn ? failure : cause;
  return { changes, cost };
}
