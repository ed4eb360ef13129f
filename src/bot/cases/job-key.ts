import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import { isSameJob, jobIdentity } from "../../engine/run/comparison/same-job.js";
import { digest } from "../../queue/digest.js";
import type { Alert } from "./requests.js";

/** Equal for all runs of one job. Undefined for a shell or notebook, whose name says nothing of what it ran. */
export function jobKeyOf({ cluster, user, name }: ApplicationSummary): string | undefined {
  return isSameJob(name, name) ? digest(cluster, user, jobIdentity(name)) : undefined;
}

/** For a job that is known only by its scheduler's name for it. */
export function jobKeyOfName(name: string): string {
  return digest(jobIdentity(name));
}

/** For a run that nothing ties to another. */
export function keyOfUnnamedRun(failureId: string | undefined): string {
  return digest(failureId);
}

/** What a failure's job is recognised by. */
export interface JobKeys {
  jobKey: string;
  schedulerName?: string;
  /** Earlier versions took an Alertmanager rule for the job, and stored mutes and streaks under this key. */
  ruleKey?: string;
}

export function jobKeysOf({ failureId, job, rule }: Alert, application?: ApplicationSummary): JobKeys {
  const applicationKey = application && jobKeyOf(application);
  const jobKey = applicationKey ?? (job ? jobKeyOfName(job) : keyOfUnnamedRun(failureId));
  const ruleKey = rule && !applicationKey ? jobKeyOfName(rule) : undefined;
  // A rule's name, with or without labels, may cover several of the applications that YARN can tell apart.
  const isRuleName = rule !== undefined && (job === rule || job?.startsWith(`${rule} (`));
  return { jobKey, schedulerName: isRuleName ? undefined : job, ruleKey: ruleKey === jobKey ? undefined : ruleKey };
}
