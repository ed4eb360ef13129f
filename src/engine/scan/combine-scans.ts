import type { RunRecord } from "../record/run-record.js";
import { IMPACTS } from "./circumstances.js";
import type { Observation, Scan } from "./scan.js";

/** Event logs repeat what the driver and the executors log. Beside those logs, they keep only what they add. */
export function combineScans(scans: readonly Scan[]): readonly Scan[] {
  const records = scans.flatMap(({ record }) => record ?? []).sort((a, b) => a.startedAt - b.startedAt);
  const logs = scans.filter(({ record }) => !record);
  const latest =
    records.findLast((record) => logs.some(({ source }) => isOfApplication(source, record))) ?? records.at(-1);
  if (!latest) return scans;
  const attempts = records.filter(({ applicationId }) => applicationId === latest.applicationId);
  const reported = logs.flatMap(({ observations }) => observations);
  const highestImpacts = new Map<string, number>();
  for (const each of reported)
    for (const name of namesOf(each)) highestImpacts.set(name, Math.max(rankOf(each), highestImpacts.get(name) ?? 0));
  // The event log cannot show that the job's code caught a failure and died of another.
  const showsFatalError = reported.some((each) => isFatal(each) && each.hasSpecificException);
  const adds = (each: Observation): boolean =>
    namesOf(each).some((name) => rankOf(each) > (highestImpacts.get(name) ?? -1)) &&
    !(showsFatalError && isFatal(each));
  return scans.flatMap((scan) => {
    if (!scan.record) return scan;
    if (!attempts.includes(scan.record)) return [];
    const notes = scan.record === latest ? [...scan.notes, ...notesOn(latest, attempts, records)] : scan.notes;
    return { ...scan, notes, observations: scan.observations.filter(adds) };
  });
}

function notesOn(latest: RunRecord, attempts: readonly RunRecord[], all: readonly RunRecord[]): string[] {
  const applications = new Set(all.map(({ applicationId }) => applicationId)).size;
  const hasFailed = ({ jobs }: RunRecord): boolean => jobs.some(({ status }) => status === "failed");
  const mayHaveRecovered =
    latest.isComplete && latest.jobs.length > 0 && !hasFailed(latest) && attempts.some(hasFailed);
  return [
    applications > 1 &&
      `The event logs are of ${applications} applications. Only ${latest.applicationId ?? latest.source} was diagnosed.`,
    mayHaveRecovered &&
      `No job failed in attempt ${latest.attemptId}, so the application may have succeeded in the end.`,
  ].filter((note) => note !== false);
}

/** The names of containers hold the figures of their application's id. */
function isOfApplication(source: string, { applicationId = "" }: RunRecord): boolean {
  const figures = /^application(_\d+_\d+)$/.exec(applicationId)?.[1];
  return figures !== undefined && source.includes(figures);
}

function namesOf({ matches }: Observation): string[] {
  const ruleIds = matches.flatMap(({ ruleId }) => ruleId ?? []);
  const { exception, message = "" } = matches.at(-1)?.values ?? {};
  return ruleIds.length > 0 ? ruleIds : [`${exception} ${message.slice(0, 40).replace(/\d+/g, "")}`];
}

function rankOf({ impact }: Observation): number {
  return IMPACTS.indexOf(impact);
}

export function isFatal({ impact }: Observation): boolean {
  return impact === "job" || impact === "final";
}
