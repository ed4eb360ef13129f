import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import type { HistoryRun } from "../history/history-client.js";
import { HistoryFormatError } from "../history/history-client.js";
import { ServiceError } from "../net/service-error.js";
import type { ApplicationSummary } from "../yarn/application.js";
import type { ApplicationLogs, LogsOf } from "../yarn/logs/application-logs.js";
import { yieldsBytes } from "../yarn/logs/log-place.js";
import { type NoListing, WHY_NO_LISTING } from "../yarn/logs/rest-logs.js";
import { InvestigationError, type InvestigationRequest } from "./report.js";
import { summaryOf } from "./summary-of.js";

export interface Located extends LogsOf {
  cluster: Cluster;
  /** What the access rules are asked about. Where no ResourceManager knows the application, its queue is empty. */
  summary: ApplicationSummary;
  /** Set where the history servers had to be asked to find the application. */
  logs?: ApplicationLogs;
  /** Why the ResourceManager could not be asked. */
  failure?: ServiceError;
}

/** What kept the history servers and the logs command from finding an application. */
interface Obstacles {
  failures: ServiceError[];
  noListing?: NoListing;
}

/** Finds the cluster that knows the application: by its ResourceManager, its history servers, or its logs command. */
export async function locate(
  id: string,
  configured: readonly Cluster[],
  { cluster: name, signal }: InvestigationRequest,
): Promise<Located> {
  const clusters = configured.filter((cluster) => name === undefined || cluster.name === name);
  if (clusters.length === 0) throw noCluster(id, name, configured);
  const failures = new Map<Cluster, ServiceError>();
  const located = await firstFound(clusters, signal, async (cluster, stop): Promise<Located | undefined> => {
    const known = await cluster.application(id, stop).catch((error) => {
      if (!(error instanceof ServiceError)) throw error;
      failures.set(cluster, error);
      return undefined;
    });
    return known && { id, cluster, known, user: known.summary.user, summary: known.summary };
  });
  if (located) return located;
  const obstacles: Obstacles = { failures: [...failures.values()] };
  const remembered =
    (await firstFound(clusters, signal, (cluster, stop) => inHistory(id, cluster, stop, obstacles))) ??
    (await firstFound(clusters, signal, (cluster, stop) => byCommand(id, cluster, stop, obstacles)));
  if (remembered) return { ...remembered, failure: failures.get(remembered.cluster) };
  throw notFound(id, obstacles);
}

async function inHistory(
  id: string,
  cluster: Cluster,
  signal: AbortSignal,
  obstacles: Obstacles,
): Promise<Located | undefined> {
  let run: HistoryRun | undefined;
  try {
    run = await cluster.sparkHistory?.run(id, signal);
  } catch (error) {
    if (error instanceof ServiceError) obstacles.failures.push(error);
    else if (!(error instanceof HistoryFormatError)) throw error;
  }
  const user = run?.attempt.sparkUser;
  const logs = cluster.logsOf({ id, user });
  await logs.discover(signal);
  obstacles.failures.push(...logs.failures.all);
  obstacles.noListing ??= logs.noListing;
  if (!run && logs.containerIds.length === 0) return undefined;
  return { id, cluster, user, summary: summaryOf(id, cluster, run), logs };
}

/** The command is stopped at its first output, and none of that is kept: the access rules have not been asked yet. */
async function byCommand(
  id: string,
  cluster: Cluster,
  signal: AbortSignal,
  { failures }: Obstacles,
): Promise<Located | undefined> {
  if (!cluster.logsCommand) return undefined;
  const { seconds } = cluster.budget;
  const timeout = AbortSignal.timeout(seconds * SECOND);
  try {
    const output = cluster.logsCommand.read({ applicationId: id }, AbortSignal.any([signal, timeout]));
    if (await yieldsBytes(output))
      return { id, cluster, summary: summaryOf(id, cluster), logs: cluster.logsOf({ id }) };
  } catch (error) {
    if (error instanceof ServiceError) failures.push(error);
    else if (timeout.aborted)
      failures.push(new ServiceError("logs-command", "unreachable", `sent nothing for ${seconds} s`));
    else throw error;
  }
  return undefined;
}

/** Asks all at once, so that a cluster that hangs does not hold up the answer of another. */
async function firstFound<Found>(
  clusters: readonly Cluster[],
  signal: AbortSignal | undefined,
  ask: (cluster: Cluster, stop: AbortSignal) => Promise<Found | undefined>,
): Promise<Found | undefined> {
  const found = new AbortController();
  const stop = AbortSignal.any([found.signal, ...(signal ? [signal] : [])]);
  try {
    return await new Promise((resolve, reject) => {
      const asked = clusters.map((cluster) => ask(cluster, stop).then((answer) => answer && resolve(answer)));
      Promise.all(asked).then(() => resolve(undefined), reject);
    });
  } finally {
    found.abort();
  }
}

function noCluster(id: string, name: string | undefined, configured: readonly Cluster[]): InvestigationError {
  const message =
    configured.length === 0
      ? `The logs of ${id} cannot be fetched, because no cluster is set. Set YARN_RM_URL, or send the log itself.`
      : `There is no cluster named ${name}. The clusters are: ${configured.map((each) => each.name).join(", ")}.`;
  return new InvestigationError(message, "no-cluster");
}

function notFound(id: string, { failures: [failure], noListing }: Obstacles): InvestigationError {
  if (failure) return lookupFailed(id, failure);
  const advice = "Check the id. YARN does not keep old applications. If this one is old, send the log itself.";
  const message = noListing
    ? `${id} was not found, but its logs may still exist: ${WHY_NO_LISTING[noListing]}. ${advice}`
    : `I could not find ${id}. ${advice}`;
  return new InvestigationError(message, "not-found");
}

export function lookupFailed(id: string, { message, isPassing }: ServiceError): InvestigationError {
  const advice = isPassing
    ? "Try again later, or send the log itself."
    : "Run `spark-diagnose doctor` to see what to fix.";
  return new InvestigationError(
    `I could not look up ${id}: ${message}. ${advice}`,
    isPassing ? "unreachable" : "unreadable",
  );
}
