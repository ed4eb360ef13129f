import { setTimeout as sleep } from "node:timers/promises";
import type { Engine } from "../../engine/engine.js";
import type { RunRecord } from "../../engine/record/run-record.js";
import { compareRuns } from "../../engine/run/comparison/compare-runs.js";
import type { RunComparison } from "../../engine/run/comparison/run-comparison.js";
import { MINUTE, SECOND } from "../../engine/units/time.js";
import { HistoryFormatError } from "../history/history-client.js";
import { ServiceError } from "../net/service-error.js";
import { withEnding } from "./compared-ending.js";
import { continuedTo } from "./continue-record.js";
import { fetchRecord, isCurrent } from "./fetch-record.js";
import { lastGoodRun } from "./last-good-run.js";
import type { Located } from "./locate.js";
import type { InvestigationRequest } from "./report.js";
import type { FetchedRecord, RecordOrder } from "./scan-event-log.js";

export interface HistoryAnswer extends Partial<FetchedRecord> {
  lastGoodRecord?: RunRecord;
  comparison?: RunComparison;
  /** Why there is no record, as a clause, where the servers did not simply lack the run. */
  problem?: { clause: string; isPassing: boolean };
}

/** The History Server looks for new event logs every 10 s by default. A job that died early never appears. */
const HISTORY_LAG = MINUTE;
const ASK_AGAIN_MS = 2 * SECOND;
/** The exit code of an application master whose job never made a SparkContext, and so no event log. */
const NO_CONTEXT = /exitCode: 13\b/;

/** All that Spark's own record adds. Whatever its servers do, the diagnosis goes on without it. */
export async function consultHistory(
  located: Located,
  engine: Engine,
  request: InvestigationRequest,
  deadline: AbortSignal,
): Promise<HistoryAnswer> {
  const { cluster, summary } = located;
  const order = { engine, cluster, deadline };
  const answer: HistoryAnswer = {};
  try {
    Object.assign(answer, await awaitRecord(located, order, request.waitMs ?? 0));
    if (!answer.record) return answer;
    const aliveAt = summary.state === "RUNNING" ? cluster.now() : summary.state === "KILLED" && summary.finishedAt;
    if (aliveAt && located.known) answer.record = continuedTo(answer.record, aliveAt);
    if (request.compareWith) return answer;
    const run = withEnding(answer.record, summary);
    answer.lastGoodRecord = await lastGoodRun(run, order, request.refusal);
    answer.comparison =
      answer.lastGoodRecord && compareRuns({ record: answer.lastGoodRecord, ending: "succeeded" }, run);
  } catch (error) {
    if (!answer.record) answer.problem = problemOf(error, deadline);
  }
  return answer;
}

/** Whether the History Server may yet get a run that it lacks, or the rest of it. */
export function mayLag({ cluster, summary: { finishedAt } }: Located): boolean {
  return cluster.sparkHistory !== undefined && finishedAt !== undefined && cluster.now() - finishedAt < HISTORY_LAG;
}

async function awaitRecord(located: Located, order: RecordOrder, waitMs: number): Promise<FetchedRecord | undefined> {
  const patience = NO_CONTEXT.test(located.known?.diagnostics ?? "") ? 0 : waitMs;
  const giveUpAt = performance.now() + Math.min(patience, (order.cluster.budget.seconds * SECOND) / 2);
  for (;;) {
    const fetched = await fetchRecord(located, order);
    const left = giveUpAt - performance.now();
    if ((fetched && isCurrent(fetched)) || !mayLag(located) || left <= 0) return fetched;
    await sleep(Math.min(left, ASK_AGAIN_MS), undefined, { signal: order.deadline });
  }
}

function problemOf(error: unknown, deadline: AbortSignal): HistoryAnswer["problem"] {
  if (error instanceof ServiceError) return { clause: error.message, isPassing: error.isPassing };
  if (error instanceof HistoryFormatError) return { clause: error.message.replace(/^T/, "t"), isPassing: false };
  if (deadline.aborted) return { clause: "Spark's record of the run could not be fetched in time", isPassing: true };
  return { clause: `Spark's record of the run could not be used (${error})`, isPassing: false };
}
