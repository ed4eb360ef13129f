import { access, constants } from "node:fs/promises";
import { delimiter, resolve } from "node:path";
import { z } from "zod";
import { HOUR } from "../../engine/units/time.js";
import { type Cluster, connectCluster, httpFor } from "../connection/cluster.js";
import type { ClusterSettings } from "../connection/cluster-settings.js";
import { fixFor } from "../connection/fix-for.js";
import type { HttpClient } from "../net/http-client.js";
import { orNothing, type Service, ServiceError } from "../net/service-error.js";
import { apiOf } from "../yarn/failover.js";
import { infoSchema } from "../yarn/resource-manager-schema.js";
import type { Check } from "./check.js";
import { checkGateway } from "./check-gateway.js";
import { checkLogs } from "./check-logs.js";
import { checkStorage } from "./check-storage.js";

const historyInfoSchema = z.object({ historyInfo: z.object({ hadoopVersion: z.string() }) });

/** Asks each configured server who it is, then tries to read a recent application's logs. */
export async function checkCluster(settings: ClusterSettings): Promise<Check[]> {
  let http: HttpClient;
  let cluster: Cluster;
  try {
    ({ http } = await httpFor(settings));
    cluster = await connectCluster(settings);
  } catch (error) {
    return [{ name: "settings", status: "failed", detail: (error as Error).message }];
  }
  try {
    const [resourceManagers, ...others] = await Promise.all([
      checkResourceManagers(settings, http),
      checkJobHistory(settings, http),
      checkSparkHistory(settings, http),
      checkCommand(settings),
      checkStorage(cluster, settings),
    ]);
    const isActive = resourceManagers.some(({ status, detail }) => status === "ok" && detail.endsWith("active"));
    return [...resourceManagers, ...others.flat(), ...(isActive ? await checkApplications(cluster, settings) : [])];
  } finally {
    http.close();
    await cluster.close();
  }
}

async function checkResourceManagers(settings: ClusterSettings, http: HttpClient): Promise<Check[]> {
  if (settings.resourceManagerUrls.length === 0) {
    return [notSet("ResourceManager", "there are no alerts and no diagnostics", "YARN_RM_URL")];
  }
  const checks = await Promise.all(
    settings.resourceManagerUrls.map((url) =>
      probe(`ResourceManager ${new URL(url).host}`, settings, async () => {
        const { clusterInfo } = await ask(http, "resourcemanager", `${apiOf(url)}/info`, infoSchema);
        return `Hadoop ${clusterInfo.hadoopVersion}, ${(clusterInfo.haState || "active").toLowerCase()}`;
      }),
    ),
  );
  const answering = checks.filter(({ status }) => status === "ok");
  if (answering.some(({ detail }) => detail.endsWith("active"))) {
    // The cluster works for now, though it could not fail over.
    return checks.map((check) => (check.status === "failed" ? { ...check, status: "warning" } : check));
  }
  const fix =
    "List every ResourceManager of the cluster in YARN_RM_URL, and check their state with `yarn rmadmin -getServiceState`.";
  return checks.map((check) => (check.status === "ok" ? { ...check, status: "failed", fix } : check));
}

async function checkJobHistory(settings: ClusterSettings, http: HttpClient): Promise<Check | []> {
  if (!settings.historyUrl) {
    if (settings.storage?.containerLogs?.length) return [];
    return notSet("JobHistoryServer", "aggregated logs are not read over HTTP", "YARN_HISTORY_URL");
  }
  return probe("JobHistoryServer", settings, async () => {
    const url = `${settings.historyUrl}/ws/v1/history/info`;
    return `Hadoop ${(await ask(http, "jobhistory", url, historyInfoSchema)).historyInfo.hadoopVersion}`;
  });
}

async function checkSparkHistory(settings: ClusterSettings, http: HttpClient): Promise<Check | []> {
  const name = "Spark History Server";
  if (!settings.sparkHistoryUrl) {
    if (settings.storage?.eventLogs?.length) return [];
    return notSet(
      name,
      "a job's settings come only from its logs, and slow jobs are not measured",
      "SPARK_HISTORY_URL",
    );
  }
  const url = `${settings.sparkHistoryUrl.replace(/(\/api\/v1)?\/*$/, "")}/api/v1/applications?limit=1`;
  let isEmpty = false;
  const check = await probe(name, settings, async () => {
    isEmpty = (await ask(http, "sparkhistory", url, z.array(z.object({ id: z.string() })))).length === 0;
    return isEmpty ? "answers, but lists no application" : "lists applications";
  });
  const fix =
    "Set spark.eventLog.enabled=true for jobs, and set spark.eventLog.dir to the folder that this server reads.";
  return isEmpty ? { ...check, status: "warning", fix } : check;
}

async function checkCommand({ logsCommand }: ClusterSettings): Promise<Check[]> {
  const [program] = logsCommand ?? [];
  if (program === undefined) return [];
  const folders = /[\\/]/.test(program) ? ["."] : (process.env.PATH ?? "").split(delimiter);
  for (const path of folders.map((folder) => resolve(folder, program))) {
    const canRun = await access(path, constants.X_OK).then(
      () => true,
      () => false,
    );
    if (canRun) return [{ name: "logsCommand", status: "ok", detail: `runs ${path}` }];
  }
  const fix = "Give the program's full path, and each argument as a separate item: [/usr/bin/yarn, logs].";
  return [{ name: "logsCommand", status: "failed", detail: `${program} is not a program that can be run`, fix }];
}

async function checkApplications(cluster: Cluster, settings: ClusterSettings): Promise<Check[]> {
  try {
    const recent = await cluster.finishedApplications({ from: cluster.now() - 24 * HOUR });
    const queue = recent.at(-1)?.summary.queue ?? "default";
    const largest = await orNothing(cluster.resourceManager?.largestContainerMb(queue));
    const limit: Check = largest
      ? { name: "largest container", status: "ok", detail: `${largest} MB in the queue ${queue}` }
      : {
          name: "largest container",
          status: "warning",
          detail: "is not shown, so advice may ask for more memory than YARN allows",
          fix: "Let the bot's user read the ResourceManager's /conf page.",
        };
    const gateway = cluster.resourceManager ? await checkGateway(cluster.resourceManager) : [];
    return [...gateway, limit, await checkLogs(cluster, settings, recent)];
  } catch (error) {
    return [failed("applications", error, settings)];
  }
}

async function ask<Body>(http: HttpClient, service: Service, url: string, schema: z.ZodType<Body>): Promise<Body> {
  return (await http.json({ service, url, isAbsent: () => false }, schema)) as Body;
}

async function probe(name: string, settings: ClusterSettings, describe: () => Promise<string>): Promise<Check> {
  try {
    return { name, status: "ok", detail: await describe() };
  } catch (error) {
    return failed(name, error, settings);
  }
}

function failed(name: string, error: unknown, settings: ClusterSettings): Check {
  if (!(error instanceof ServiceError)) throw error;
  return { name, status: "failed", detail: error.problem, fix: fixFor(error, settings) };
}

function notSet(name: string, loss: string, variable: string): Check {
  return { name, status: "warning", detail: `is not set, so ${loss}`, fix: `Set ${variable}.` };
}
