import type { Difference, RunComparison } from "../../engine/run/comparison/run-comparison.js";
import { sum } from "../../engine/run/metrics/run-metrics.js";
import { isSameJob } from "../../engine/run/metrics/same-job.js";
import { settingDifferences } from "../../engine/run/metrics/setting-differences.js";
import { describeSize, MIB } from "../../engine/units/size.js";
import { HOUR } from "../../engine/units/time.js";
import type { HistoryClient, HistoryRun } from "./history-client.js";

export type { RunComparison };

export interface ComparisonOptions {
  signal?: AbortSignal;
  /** YARN's word on an earlier run, which the History Server lacks. False rules the run out. */
  succeeded?: (applicationId: string) => Promise<boolean | undefined>;
}

/** Long enough to find a monthly job's last run. */
const LOOK_BACK = 35 * 24 * HOUR;
/** Each may make the server replay an event log. */
const MAX_RUNS_OPENED = 5;
const MAX_RUNS_CONSIDERED = 25;
const MAX_DIFFERENCES = 10;
const INPUT_GROWTH = 1.5;

/** Undefined where the server lacks this run, or has no earlier successful one of the same name and user. */
export async function compareWithLastSuccess(
  history: HistoryClient,
  applicationId: string,
  options: ComparisonOptions = {},
): Promise<RunComparison | undefined> {
  const failed = await history.run(applicationId, options.signal);
  const success = failed && (await lastSuccess(history, failed, options));
  if (failed === undefined || success === undefined) return undefined;
  const [settings, input] = await Promise.all([differencesBetween(success, failed), inputGrowth(success, failed)]);
  if (settings === undefined) return undefined;
  return { applicationId: success.id, differences: [...input, ...settings].slice(0, MAX_DIFFERENCES) };
}

/** The versions and settings that differ between two applications. Undefined where the server lacks either. */
export async function changedSettings(
  history: HistoryClient,
  beforeId: string,
  afterId: string,
  signal?: AbortSignal,
): Promise<Difference[] | undefined> {
  const [before, after] = await Promise.all([history.run(beforeId, signal), history.run(afterId, signal)]);
  return before && after && (await differencesBetween(before, after))?.slice(0, MAX_DIFFERENCES);
}

async function lastSuccess(
  history: HistoryClient,
  failed: HistoryRun,
  { signal, succeeded }: ComparisonOptions,
): Promise<HistoryRun | undefined> {
  const { startTime, sparkUser } = failed.attempt;
  const earlier = (await history.completedRuns(startTime - LOOK_BACK, startTime, signal))
    .filter(
      ({ id, name, attempt }) => id !== failed.id && attempt.sparkUser === sparkUser && isSameJob(failed.name, name),
    )
    .sort((a, b) => b.attempt.startTime - a.attempt.startTime)
    .slice(0, MAX_RUNS_CONSIDERED);
  let opened = 0;
  for (const run of earlier) {
    const yarnsWord = await succeeded?.(run.id);
    if (yarnsWord === false) continue;
    if (++opened > MAX_RUNS_OPENED) break;
    // YARN calls a client-mode run successful even where its driver threw, so its jobs are checked in any case.
    const jobs = await run.jobs();
    if (jobs.every(({ status }) => status === "SUCCEEDED") && (jobs.length > 0 || yarnsWord)) return run;
  }
  return undefined;
}

async function differencesBetween(before: HistoryRun, after: HistoryRun): Promise<Difference[] | undefined> {
  const [earlier, later] = await Promise.all([before.profile(), after.profile()]);
  return earlier && later && settingDifferences(earlier, later);
}

/** Only growth is told: a run that failed early has read less, whatever its input. */
async function inputGrowth(success: HistoryRun, failed: HistoryRun): Promise<Difference[]> {
  const [before, after] = await Promise.all([inputBytes(success), inputBytes(failed)]);
  if (after < Math.max(before * INPUT_GROWTH, MIB)) return [];
  return [{ what: "Input size", before: describeSize(before), after: describeSize(after) }];
}

async function inputBytes(run: HistoryRun): Promise<number> {
  // Later attempts of a stage read the same input again.
  return sum((await run.stages()).filter(({ attemptId }) => attemptId === 0).map((stage) => stage.inputBytes));
}
