import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import type { HistoryRun } from "../history/history-client.js";
import { HistoryFormatError } from "../history/history-client.js";
import { ServiceError } from "../net/service-error.js";
import type { EmrStep } from "../storage/emr-steps.js";
import { parseEmrTarget } from "../storage/emr-target.js";
import type { Wanted } from "../storage/layouts.js";
import type { StoredApplication } from "../storage/stored-application.js";
import type { ApplicationSummary } from "../yarn/application.js";
import type { ApplicationLogs, LogsOf } from "../yarn/logs/application-logs.js";
import { yieldsBytes } from "../yarn/logs/log-place.js";
import { type NoListing, WHY_NO_LISTING } from "../yarn/logs/rest-logs.js";
import { inStorage, mayStillArrive, noStep, notStoredYet, storedSummary, withFacts } from "./locate-in-storage.js";
import { InvestigationError, type InvestigationRequest } from "./report.js";
import { summaryOf } from "./summary-of.js";

export interface Located extends LogsOf {
  cluster: Cluster;
  /** What the access rules are asked about. Where no ResourceManager knows the application, its queue is empty. */
  summary: ApplicationSummary;
  /** Set where the history servers had to be asked to find the application. */
  logs?: ApplicationLogs;
  stored?: StoredApplication;
  /** True where no ResourceManager knows the application, and `summary` is what its stored logs show. */
  isFromStorage?: boolean;
  /** Why the ResourceManager could not be asked. */
  failure?: ServiceError;
}

/** What kept the history servers, the storage and the logs command from finding an application. */
interface Obstacles {
  failures: ServiceError[];
  noListing?: NoListing;
}

/** An application, with what the request has said of where it ran. */
interface Sought extends Pick<Wanted, "id" | "emrClusterId"> {
  step?: EmrStep;
}

/** `target` is an application's id, or an `EmrTarget`. */
export async function locate(
  target: string,
  configured: readonly Cluster[],
  request: InvestigationRequest,
): Promise<Located> {
  const { cluster: name, signal } = request;
  const clusters = configured.filter((cluster) => name === undefined || cluster.name === name);
  if (clusters.length === 0) throw noCluster(target, name, configured);
  const emr = parseEmrTarget(target);
  if (!emr) return locateApplication({ id: target }, clusters, signal);
  if ("applicationId" in emr) {
    return locateApplication({ id: emr.applicationId, emrClusterId: emr.clusterId }, clusters, signal);
  }
  const { cluster, step } = await locateStep(emr, clusters, request);
  const id = [...step.submissions.keys()].at(-1);
  if (id) return locateApplication({ id, emrClusterId: emr.clusterId, step }, [cluster], signal);
  return stepAlone(target, step, cluster);
}

/** Finds the cluster that knows it: by its ResourceManager, its history servers and storage, or its logs command. */
async function locateApplication(
  sought: Sought,
  clusters: readonly Cluster[],
  signal: AbortSignal | undefined,
): Promise<Located> {
  const { id } = sought;
  const failures = new Map<Cluster, ServiceError>();
  const located = await firstFound(clusters, signal, async (cluster, stop): Promise<Located | undefined> => {
    const known = await cluster.application(id, stop).catch((error) => {
      if (!(error instanceof ServiceError)) throw error;
      failures.set(cluster, error);
      return undefined;
    });
    if (!known) return undefined;
    const { user } = known.summary;
    // The storage checks no access list of YARN's, so the ResourceManager's word is heeded here.
    const stored = known.isViewable ? cluster.storage?.application({ ...sought, user }, sought.step) : undefined;
    return { id, cluster, known, user, summary: known.summary, stored };
  });
  if (located) return located;
  const obstacles: Obstacles = { failures: [...failures.values()] };
  const remembered =
    (await firstFound(clusters, signal, (cluster, stop) => inHistory(sought, cluster, stop, obstacles))) ??
    (await firstFound(clusters, signal, (cluster, stop) => byCommand(id, cluster, stop, obstacles)));
  if (remembered) return { ...remembered, failure: failures.get(remembered.cluster) };
  throw notFound(id, clusters, obstacles);
}

async function inHistory(
  sought: Sought,
  cluster: Cluster,
  signal: AbortSignal,
  obstacles: Obstacles,
): Promise<Located | undefined> {
  const { id } = sought;
  let run: HistoryRun | undefined;
  try {
    run = await cluster.sparkHistory?.run(id, signal);
  } catch (error) {
    if (error instanceof ServiceError) obstacles.failures.push(error);
    else if (!(error instanceof HistoryFormatError)) throw error;
  }
  const stored = cluster.storage?.application({ ...sought, user: run?.attempt.sparkUser }, sought.step);
  const facts = stored && (await inStorage(cluster, signal, obstacles.failures, (stop) => stored.facts(stop)));
  const recorded = summaryOf(id, cluster, run);
  const summary = stored && facts ? storedSummary(recorded, facts, stored, cluster) : recorded;
  const user = summary.user || undefined;
  // Only a storage that has the application is asked again.
  const found = { id, cluster, user, summary, ...(facts && { stored, isFromStorage: true }) };
  const logs = cluster.logsOf(found);
  await logs.discover(signal);
  obstacles.failures.push(...logs.failures.all);
  obstacles.noListing ??= logs.noListing;
  return run || facts || logs.containers.ids.length > 0 ? { ...found, logs } : undefined;
}

/** A step's log holds the output of every application that it submitted, so the access rules must allow them all. */
async function locateStep(
  { clusterId, stepId }: { clusterId: string; stepId: string },
  clusters: readonly Cluster[],
  { refusal, signal }: InvestigationRequest,
): Promise<{ cluster: Cluster; step: EmrStep }> {
  const failures: ServiceError[] = [];
  let mayArrive = false;
  const found = await firstFound(clusters, signal, async (cluster, stop) => {
    const step = await inStorage(cluster, stop, failures, async (until) =>
      cluster.storage?.step(clusterId, stepId, until),
    );
    if (step !== "not-yet") return step && { cluster, step };
    mayArrive = true;
    return undefined;
  });
  if (!found) throw failures[0] ? lookupFailed(stepId, failures[0]) : noStep(clusterId, stepId, clusters, mayArrive);
  for (const [id, facts] of [...found.step.submissions].slice(0, -1)) {
    const refused = refusal?.(withFacts(summaryOf(id, found.cluster), facts));
    if (refused) throw new InvestigationError(refused, "refused");
  }
  return found;
}

/** A step that failed before it submitted anything has only its own log. */
function stepAlone(id: string, step: EmrStep, cluster: Cluster): Located {
  const stored = cluster.storage?.application({ id }, step);
  const summary = { ...summaryOf(id, cluster), finishedAt: stored?.lastUploadAt };
  return { id, cluster, summary, stored, isFromStorage: true, logs: cluster.logsOf({ id, stored }) };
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

function notFound(
  id: string,
  clusters: readonly Cluster[],
  { failures: [failure], noListing }: Obstacles,
): InvestigationError {
  if (failure) return lookupFailed(id, failure);
  if (clusters.some((cluster) => mayStillArrive(id, cluster))) return notStoredYet(id);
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
