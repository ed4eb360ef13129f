import { redact } from "../../engine/logs/redact.js";
import type { Cluster } from "../connection/cluster.js";
import { HistoryFormatError } from "../history/history-client.js";
import { ServiceError } from "../net/service-error.js";
import { type ApplicationSummary, hasFailed } from "../yarn/application.js";
import { parseApplicationId } from "../yarn/application-id.js";
import { bestMatches } from "./match-name.js";
import { type FoundRuns, InvestigationError, type RunQuery } from "./report.js";
import { summaryOf } from "./summary-of.js";

/** Makes at most two requests of each cluster. */
export async function findRuns(clusters: readonly Cluster[], query: RunQuery): Promise<FoundRuns> {
  const { name, user, failedOnly, limit, refusal, signal } = query;
  const searchable = clusters.filter((cluster) => cluster.hasResourceManager || cluster.sparkHistory);
  if (searchable.length === 0) {
    const message = "I cannot search for runs, because no cluster is set. Set YARN_RM_URL, or send the log itself.";
    throw new InvestigationError(message, "no-cluster");
  }
  const failures: Error[] = [];
  const listed = (await Promise.all(searchable.map((cluster) => runsOf(cluster, failures, signal)))).flat();
  if (listed.length === 0 && failures[0]) throw searchFailed(failures[0]);
  const visible = listed.filter(
    (run) => (user === undefined || run.user.toLowerCase() === user.toLowerCase()) && !refusal?.(run),
  );
  // The name comes first, so that a job with no failed run is not taken for a typo of another.
  const { runs, match } = name === undefined ? { runs: visible, match: undefined } : bestMatches(name, visible);
  const wanted = runs.filter((run) => !failedOnly || hasFailed(run)).sort(newestFirst);
  return {
    runs: wanted.slice(0, limit),
    total: wanted.length,
    ...(match && { match }),
    notes: failures.map(({ message }) => redact(`Some runs may be missing: ${message}.`)),
  };
}

async function runsOf(cluster: Cluster, failures: Error[], signal?: AbortSignal): Promise<ApplicationSummary[]> {
  const setAside = (error: unknown): [] => {
    if (!(error instanceof ServiceError || error instanceof HistoryFormatError)) throw error;
    failures.push(error);
    return [];
  };
  const [applications = [], recorded = []] = await Promise.all([
    cluster.resourceManager?.sparkApplications(signal).catch(setAside),
    cluster.sparkHistory?.runsBefore(cluster.now(), signal).catch(setAside),
  ]);
  const known = new Set(applications.map(({ summary }) => summary.id));
  // A History Server may also hold local and standalone runs, whose ids cannot be diagnosed.
  const forgotten = recorded.filter(({ id }) => !known.has(id) && parseApplicationId(id));
  return [...applications.map(({ summary }) => summary), ...forgotten.map((run) => summaryOf(run.id, cluster, run))];
}

/** By its end, since a job that ran for weeks and failed today is news. One that still runs counts by its start. */
function newestFirst(a: ApplicationSummary, b: ApplicationSummary): number {
  const time = ({ finishedAt, startedAt }: ApplicationSummary): number => finishedAt ?? startedAt;
  return time(b) - time(a) || b.id.localeCompare(a.id, "en", { numeric: true });
}

function searchFailed(failure: Error): InvestigationError {
  const reason = failure instanceof ServiceError && failure.isPassing ? "unreachable" : "unreadable";
  return new InvestigationError(redact(`I could not search for runs: ${failure.message}.`), reason);
}
