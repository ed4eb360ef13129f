import { redact } from "../../engine/logs/redact.js";
import { HOUR, MINUTE, SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import { ServiceError } from "../net/service-error.js";
import type { StoredApplication } from "../storage/stored-application.js";
import type { StoredFacts } from "../storage/stored-facts.js";
import type { ApplicationSummary } from "../yarn/application.js";
import { InvestigationError } from "./report.js";

/** Of a cluster that is started for its jobs and ends with them. */
const SHORT_LIFE = 24 * HOUR;
/** EMR copies logs every 5 minutes, and YARN gives its aggregation 10. */
export const UPLOAD_WAIT = 10 * MINUTE;

export function isRecentUpload({ lastUploadAt }: StoredApplication, cluster: Cluster, span = UPLOAD_WAIT): boolean {
  return cluster.now() - lastUploadAt < span;
}

/** Gives a search of the storage the time of the cluster's budget. Undefined where it fails, which `failures` gets. */
export async function inStorage<Value>(
  { budget: { seconds } }: Cluster,
  signal: AbortSignal,
  failures: ServiceError[],
  search: (stop: AbortSignal) => Promise<Value>,
): Promise<Value | undefined> {
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), seconds * SECOND);
  try {
    return await search(AbortSignal.any([signal, timeout.signal]));
  } catch (error) {
    if (error instanceof ServiceError) failures.push(error);
    else if (!timeout.signal.aborted) throw error;
    else failures.push(new ServiceError("storage", "unreachable", `could not be searched within ${seconds} s`));
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

/** What is still unknown stays empty, and so fits no access rule. */
export function withFacts(summary: ApplicationSummary, facts: StoredFacts): ApplicationSummary {
  return { ...summary, ...facts, name: summary.name || redact(facts.name ?? "") };
}

/** A job whose logs show no ending is taken to run for as long as they keep arriving. */
export function storedSummary(
  recorded: ApplicationSummary,
  facts: StoredFacts,
  stored: StoredApplication,
  cluster: Cluster,
): ApplicationSummary {
  const mayRun = facts.finalStatus === undefined && !stored.isAggregated && isRecentUpload(stored, cluster);
  return { ...(!mayRun && { finishedAt: stored.lastUploadAt }), ...withFacts(recorded, facts) };
}

/** Nothing shows whether such an application exists, but its id says when its cluster started. */
export function mayStillArrive(applicationId: string, cluster: Cluster): boolean {
  const clusterStart = Number(applicationId.split("_")[1]);
  const isShortLived = Math.abs(cluster.now() - clusterStart) < SHORT_LIFE;
  return isShortLived && !cluster.hasResourceManager && cluster.storage !== undefined;
}

export function notStoredYet(id: string): InvestigationError {
  const message = `The log storage has no logs of ${id} yet. They can take 5 minutes or more to arrive. Check the id, or try again later.`;
  return new InvestigationError(message, "unreachable");
}

export function noStep(
  clusterId: string,
  stepId: string,
  clusters: readonly Cluster[],
  hasClusterFolder: boolean,
): InvestigationError {
  if (hasClusterFolder) return notStoredYet(`the step ${stepId}`);
  if (clusters.some(({ storage }) => storage?.hasContainerLogs)) {
    const message = `The log storage has no folder for the EMR cluster ${clusterId}. Check the id, and the cluster's log URI.`;
    return new InvestigationError(message, "not-found");
  }
  const message = `The logs of the step ${stepId} cannot be fetched, because no log storage is set. Set CONTAINER_LOGS_URL to EMR's log URI, or send the log itself.`;
  return new InvestigationError(message, "no-cluster");
}
