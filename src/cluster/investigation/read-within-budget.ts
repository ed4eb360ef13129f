import type { Engine } from "../../engine/engine.js";
import type { Scan } from "../../engine/scan/scan.js";
import { KIB, MIB } from "../../engine/units/size.js";
import type { ApplicationLogs } from "../yarn/logs/application-logs.js";
import { failedExecutorsIn } from "./failed-executors.js";
import { type Choice, LogReader } from "./log-reader.js";
import type { Coverage } from "./report.js";

export interface ReadOrder {
  engine: Engine;
  logs: ApplicationLogs;
  budgetBytes: number;
  budgetMs: number;
  deadline: AbortSignal;
  /** Diagnostics and pastes, which may name failed containers. */
  given: readonly Scan[];
  /** Whether these scans, with the given ones, leave nothing to look for. */
  isSettled(scans: Scan[]): boolean;
  onProgress?: (coverage: Coverage) => void;
}

export interface ReadLogs {
  scans: Scan[];
  coverage: Coverage;
  /** Containers that were asked for and not had in full. */
  missing: string[];
  /** Whether the output of spark-submit was read, from an EMR step's log. */
  hasStepLog?: boolean;
  /** Why the rest was left unread. */
  stoppedBy?: "settled" | "bytes" | "time";
}

const MASTER_TAIL = 4 * MIB;
/** Holds the versions, the settings and the launch of the first executors. */
const MASTER_HEAD = MIB;
const EXECUTOR_TAIL = MIB;
const LEAST_TAIL = 32 * KIB;
/** So little is read even when the cause is known, for exact line numbers and counts. */
const FEW_CONTAINERS = 32;
const FEW_BYTES = 32 * MIB;

const whole: Choice = () => undefined;

/** The driver, then the executors that failed, then the others; of each the tail, where a process says why it died. */
export async function readWithinBudget(order: ReadOrder): Promise<ReadLogs> {
  const { logs, budgetBytes, deadline, isSettled } = order;
  const reader: LogReader = new LogReader(order.engine, logs, deadline, () => order.onProgress?.(reader.coverage));
  const share = (part: number): number => budgetBytes * part;
  // The first attempt holds the cause, and the last what ended the application.
  const [first, ...later] = logs.masters.map(({ id }) => id);
  const masters = first ? [first, ...later.toReversed()] : [];
  const failedExecutors = (): string[] => failedExecutorsIn([...order.given, ...reader.scansOf(masters)], logs);
  /** Shares what is left under the ceiling among the containers, at two files each. */
  const readTails = (containers: string[], longest: number, ceiling: number): Promise<void> => {
    const fair = (ceiling - reader.bytesSpent) / containers.length / 2;
    const tail = Math.max(LEAST_TAIL, Math.min(longest, 2 ** Math.floor(Math.log2(Math.max(1, fair)))));
    return reader.read(containers, () => -tail, ceiling);
  };

  const inOrder = (): string[] => [...new Set([...masters.toSorted(), ...failedExecutors(), ...logs.containers.ids])];
  const settles = (): boolean => isSettled(reader.scansOf(inOrder()));
  const ceilingFor = (settled: boolean, part: number): number =>
    Math.min(share(part), settled ? reader.bytesSpent + FEW_BYTES : Infinity);
  const readEnds = async (drivers: string[], tailsPart: number, headsPart: number): Promise<void> => {
    await readTails(
      drivers,
      MASTER_TAIL,
      Math.max(share(tailsPart), Math.min(share(1), reader.bytesSpent + 4 * LEAST_TAIL)),
    );
    await reader.read(drivers, () => Math.min(MASTER_HEAD, Math.ceil(share(0.05))), share(headsPart));
  };

  await readEnds(masters, 0.25, 0.3);
  await logs.findStep(reader.scansOf(masters).some(isOfClientMode), deadline);
  const { stepId } = logs;
  if (stepId) {
    masters.unshift(stepId);
    await readEnds([stepId], 0.35, 0.37);
  }
  await readTails(failedExecutors(), EXECUTOR_TAIL, share(0.4));
  // A huge driver's log from a slow server must leave time for the executors' tails.
  const patience = new AbortController();
  const timer = setTimeout(() => patience.abort(), order.budgetMs / 4);
  const until = AbortSignal.any([deadline, patience.signal]);
  await reader.read(masters, whole, ceilingFor(settles(), 0.6), until).finally(() => clearTimeout(timer));
  await readTails(failedExecutors(), EXECUTOR_TAIL, share(0.7));

  let settled = settles();
  const suspects = new Set([...masters, ...failedExecutors()]);
  const others = (): string[] => logs.containers.ids.filter((id) => !suspects.has(id));
  if (!settled && others().length === 0) await listAll(logs, deadline);
  if (!settled || others().length <= FEW_CONTAINERS) {
    await readTails(others(), EXECUTOR_TAIL, share(0.9));
    settled = settles();
  }
  const worthWhole = inOrder().filter((id) => !settled || reader.isRead(id));
  await reader.read(worthWhole, whole, ceilingFor(settled, 1));

  const all = inOrder();
  const { coverage } = reader;
  const missing = all.filter((id) => reader.isMissing(id));
  const isUnread = all.length === 0 ? deadline.aborted : all.some((id) => !reader.isMissing(id) && !reader.isWhole(id));
  const stoppedBy = deadline.aborted ? "time" : settled ? "settled" : "bytes";
  const hasStepLog = stepId !== undefined && reader.isRead(stepId);
  return { scans: reader.scansOf(all), coverage, missing, hasStepLog, ...(isUnread && { stoppedBy }) };
}

function isOfClientMode({ facts }: Scan): boolean {
  return facts.conf["spark.submit.deployMode"] === "client";
}

/** For a master that logs no launches. */
async function listAll(logs: ApplicationLogs, deadline: AbortSignal): Promise<void> {
  try {
    await logs.listAll(deadline);
  } catch (error) {
    if (!deadline.aborted) throw error;
  }
}
