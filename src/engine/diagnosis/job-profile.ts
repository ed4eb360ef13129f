import type { RunRecord } from "../record/run-record.js";
import type { Scan } from "../scan/scan.js";
import { type JobFacts, mergeFacts } from "../spark/job-facts.js";
import type { JobProfile } from "../spark/job-profile.js";
import type { DiagnosisContext } from "./diagnosis.js";

/** What the caller knows wins over what the logs show. */
export function jobProfile(scans: readonly Scan[], given: DiagnosisContext): JobProfile {
  const context = withRecordedProfile(given, recordOf(scans, given));
  const seen = scans.reduce((facts: JobFacts, scan) => mergeFacts(facts, scan.facts), { conf: {} });
  const localMaster: JobProfile["conf"] = scans.some(({ isLocalMode }) => isLocalMode)
    ? { "spark.master": "local" }
    : {};
  return {
    sparkVersion: context.sparkVersion ?? seen.sparkVersion,
    javaVersion: context.javaVersion ?? seen.javaVersion,
    maxContainerMb: context.maxContainerMb ?? seen.maxContainerMb,
    ceilings: context.ceilings,
    executorContainerMb: seen.executorContainerMb,
    driverContainerMb: seen.driverContainerMb,
    // Logs show defaults as if the job had set them.
    conf: context.confIsComplete ? { ...context.conf } : { ...localMaster, ...seen.conf, ...context.conf },
    confIsComplete: context.confIsComplete ?? false,
  };
}

/** Of several attempts, the first in which a stage failed, since that is the one whose error gets the blame. */
export function recordOf(scans: readonly Scan[], { record }: DiagnosisContext): RunRecord | undefined {
  const records = scans.flatMap((scan) => scan.record ?? []).sort((a, b) => a.startedAt - b.startedAt);
  const attempts = records.filter(({ applicationId }) => applicationId === records.at(-1)?.applicationId);
  return record ?? attempts.find(({ stages }) => stages.some(({ status }) => status === "failed")) ?? attempts.at(-1);
}

function withRecordedProfile(context: DiagnosisContext, record: RunRecord | undefined): DiagnosisContext {
  if (!record?.profile.confIsComplete) return context;
  const { sparkVersion, javaVersion, conf } = record.profile;
  return {
    ...context,
    sparkVersion: context.sparkVersion ?? sparkVersion,
    javaVersion: context.javaVersion ?? javaVersion,
    conf: { ...conf, ...context.conf },
    confIsComplete: true,
  };
}
