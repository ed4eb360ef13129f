import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import type { ClusterSettings } from "../connection/cluster-settings.js";
import { fixFor, VIEW_RIGHTS } from "../connection/fix-for.js";
import { ServiceError } from "../net/service-error.js";
import type { Application } from "../yarn/application.js";
import type { ApplicationLogs } from "../yarn/logs/application-logs.js";
import { yieldsBytes } from "../yarn/logs/log-place.js";
import { WHY_NO_LISTING } from "../yarn/logs/rest-logs.js";
import type { Check } from "./check.js";

const name = "container logs";
/** One application may have had no container, or have lost its node. */
const APPLICATIONS_TRIED = 3;

/** Reads the end of a recent driver's log, the way a diagnosis would. `recent` is oldest first. */
export async function checkLogs(cluster: Cluster, settings: ClusterSettings, recent: Application[]): Promise<Check> {
  const hidden = recent.filter(({ isViewable }) => !isViewable).length;
  if (hidden > 0) {
    const detail = `YARN does not let this user view ${hidden} of the last day's ${recent.length} applications`;
    return { name, status: hidden === recent.length ? "failed" : "warning", detail, fix: VIEW_RIGHTS };
  }
  const latest = recent.at(-1);
  if (!latest) {
    const fix =
      "Run this again after an application has ended. If one did end, the ResourceManager may hide it from this user.";
    return { name, status: "warning", detail: "not tried, because no Spark application ended in the last day", fix };
  }
  const deadline = AbortSignal.timeout(cluster.budget.seconds * SECOND);
  let failure: ServiceError | undefined;
  for (const known of recent.slice(-APPLICATIONS_TRIED).reverse()) {
    const { id, user } = known.summary;
    const logs = cluster.logsOf({ id, user, known, stored: cluster.storage?.application({ id, user }) });
    try {
      if (await yieldsBytes(driverTail(logs, deadline))) return wereRead(id, logs, settings);
      failure ??= logs.failures.all[0];
      const container = logs.masters.map((master) => ({ id: master.id, nodeId: master.nodes[0]?.id ?? "" })).at(-1);
      const output = container && cluster.logsCommand?.read({ applicationId: id, user, container }, deadline);
      if (output && (await yieldsBytes(output))) {
        return { name, status: "ok", detail: `read the logs of ${id} with logsCommand` };
      }
    } catch (error) {
      if (deadline.aborted) break;
      if (!(error instanceof ServiceError)) throw error;
      failure ??= error;
    }
  }
  if (failure) return { name, status: "failed", detail: failure.message, fix: fixFor(failure, settings) };
  const detail = deadline.aborted
    ? `the logs of ${latest.summary.id} did not arrive within ${cluster.budget.seconds} s`
    : `no server has the logs of ${latest.summary.id}`;
  const fix =
    latest.aggregation === "off"
      ? "Set yarn.log-aggregation-enable=true on the cluster: the nodes keep logs for a few hours only."
      : "Set YARN_HISTORY_URL to the JobHistoryServer that yarn.log.server.url names, or set CONTAINER_LOGS_URL or logsCommand.";
  return { name, status: "warning", detail, fix };
}

function wereRead(
  id: string,
  logs: ApplicationLogs,
  { sparkHistoryUrl, logsCommand, storage }: ClusterSettings,
): Check {
  const detail = `read the logs of ${id}`;
  if (!logs.noListing || sparkHistoryUrl || logsCommand || storage?.containerLogs?.length)
    return { name, status: "ok", detail };
  return {
    name,
    status: "warning",
    detail: `${detail}, but will not find them after the ResourceManager removes it from its list: ${WHY_NO_LISTING[logs.noListing]}`,
    fix: "Set SPARK_HISTORY_URL or logsCommand.",
  };
}

async function* driverTail(logs: ApplicationLogs, deadline: AbortSignal): AsyncIterable<Buffer> {
  await logs.discover(deadline);
  const master = logs.masters.at(-1);
  const file = master && (await logs.files(master.id, deadline))?.findLast(({ size }) => size > 0);
  if (master && file) yield* logs.read(master.id, file.name, -1024, deadline);
}
