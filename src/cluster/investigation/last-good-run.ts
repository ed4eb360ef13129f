import { redact } from "../../engine/logs/redact.js";
import type { RunRecord } from "../../engine/record/run-record.js";
import type { ComparedRun } from "../../engine/run/comparison/compared-run.js";
import { isSameJob } from "../../engine/run/comparison/same-job.js";
import { isMuchLonger } from "../../engine/run/comparison/times.js";
import { orNothing } from "../net/service-error.js";
import { withEnding } from "./compared-ending.js";
import { recordOfAttempt } from "./fetch-record.js";
import type { InvestigationRequest } from "./report.js";
import type { RecordOrder } from "./scan-event-log.js";

/** Each costs an event log. */
const MAX_RUNS_OPENED = 5;
const MAX_RUNS_CONSIDERED = 25;

/**
 * The latest earlier run of the same name and user that succeeded. For a run that has not failed, it is read only where
 * the server's list shows that it took much less time.
 */
export async function lastGoodRun(
  { record, ending }: ComparedRun,
  order: RecordOrder,
  refusal: InvestigationRequest["refusal"],
): Promise<RunRecord | undefined> {
  const { cluster, deadline } = order;
  const earlier = ((await cluster.sparkHistory?.runsBefore(record.startedAt, deadline)) ?? [])
    .filter(({ id, attempt }) => id !== record.applicationId && attempt.sparkUser === record.user)
    .filter(({ name }) => isSameJob(record.name, redact(name)))
    .sort((a, b) => b.attempt.startTime - a.attempt.startTime)
    .slice(0, MAX_RUNS_CONSIDERED);
  let opened = 0;
  for (const run of earlier) {
    const summary = (await orNothing(cluster.application(run.id, deadline)))?.summary;
    // An earlier run is shown only to those who may see it.
    if (summary && (summary.finalStatus !== "SUCCEEDED" || refusal?.(summary))) continue;
    const { startTime, endTime } = run.attempt;
    if (ending !== "failed" && !isMuchLonger(record.endedAt - record.startedAt, endTime - startTime)) break;
    if (++opened > MAX_RUNS_OPENED) break;
    const candidate = (await recordOfAttempt(run, order))?.record;
    if (!candidate || withEnding(candidate, summary).ending !== "succeeded") continue;
    // With no word from YARN, a run that started no job may have failed before its first.
    if (summary || candidate.jobs.length > 0) return candidate;
  }
  return undefined;
}
