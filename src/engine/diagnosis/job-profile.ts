import type { Scan } from "../scan/scan.js";
import { type JobFacts, mergeFacts } from "../spark/job-facts.js";
import type { JobProfile } from "../spark/job-profile.js";
import type { DiagnosisContext } from "./diagnosis.js";

/** What the caller knows wins over what the logs show. */
export function jobProfile(scans: readonly Scan[], context: DiagnosisContext): JobProfile {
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
