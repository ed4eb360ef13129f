import { z } from "zod";
import type { Difference } from "../../engine/run/comparison/run-comparison.js";
import { MIB } from "../../engine/units/size.js";
import { changedSettings } from "../history/changed-settings.js";
import { HistoryClient } from "../history/history-client.js";
import { AllowedHosts } from "../net/allowed-hosts.js";
import { HttpClient } from "../net/http-client.js";
import type { ErrorListener } from "../net/service-error.js";
import { connectStores } from "../storage/connect-stores.js";
import { LogStorage } from "../storage/log-storage.js";
import type { Application } from "../yarn/application.js";
import { ApplicationLogs, type LogsOf } from "../yarn/logs/application-logs.js";
import { LogsCommand } from "../yarn/logs/logs-command.js";
import { ResourceManager, type TimeWindow } from "../yarn/resource-manager.js";
import { type ClusterSettings, DEFAULT_BUDGET, type ReadBudget } from "./cluster-settings.js";

export interface ClusterOptions {
  /** Called once for each failed request. */
  onError?: ErrorListener;
  now?: () => number;
}

/** One YARN cluster with its history servers. Each of them may be absent. */
export interface Cluster {
  readonly name: string;
  readonly hasResourceManager: boolean;
  /** Spark applications that ended in the window, however they ended, the oldest first. Rejects with `ServiceError`. */
  finishedApplications(window: TimeWindow, signal?: AbortSignal): Promise<Application[]>;
  /** Undefined where the ResourceManager does not know it. Rejects with `ServiceError`. */
  application(id: string, signal?: AbortSignal): Promise<Application | undefined>;
  /** The versions and settings that differ between two runs. Undefined where the History Server cannot tell. */
  changedSettings(beforeId: string, afterId: string, signal?: AbortSignal): Promise<Difference[] | undefined>;
  close(): Promise<void>;

  readonly budget: ReadBudget;
  readonly resourceManager?: ResourceManager;
  readonly sparkHistory?: HistoryClient;
  readonly logsCommand?: LogsCommand;
  readonly storage?: LogStorage;
  logsOf(application: LogsOf): ApplicationLogs;
  now(): number;
}

/** Makes no request. Rejects where `caFile` is unusable, or Kerberos is asked for without its package. */
export async function connectCluster(settings: ClusterSettings, options: ClusterOptions = {}): Promise<Cluster> {
  const { name, resourceManagerUrls, historyUrl, sparkHistoryUrl, logsCommand } = settings;
  const { onError, now = Date.now } = options;
  const { http, hosts } = await httpFor(settings, onError);
  const resourceManager =
    resourceManagerUrls.length > 0 ? new ResourceManager(http, hosts, name, resourceManagerUrls, now) : undefined;
  const sparkHistory = sparkHistoryUrl
    ? new HistoryClient(
        (url, signal) => http.json({ service: "sparkhistory", url, signal }, z.unknown()),
        sparkHistoryUrl,
        (url, signal) => http.open({ service: "sparkhistory", url, signal }),
      )
    : undefined;
  const budget = {
    megabytes: settings.budget?.megabytes ?? DEFAULT_BUDGET.megabytes,
    seconds: settings.budget?.seconds ?? DEFAULT_BUDGET.seconds,
  };
  const roots = settings.storage && (await connectStores(settings.storage, { connection: settings, http, onError }));
  const storage = roots && new LogStorage(roots, budget.megabytes * MIB);
  return {
    name,
    hasResourceManager: resourceManager !== undefined,
    finishedApplications: async (window, signal) => (await resourceManager?.finishedApplications(window, signal)) ?? [],
    application: async (id, signal) => resourceManager?.application(id, signal),
    changedSettings: async (beforeId, afterId, signal) =>
      sparkHistory && changedSettings(sparkHistory, beforeId, afterId, signal).catch(() => undefined),
    async close() {
      http.close();
      storage?.close();
    },
    budget,
    storage,
    resourceManager,
    sparkHistory,
    logsCommand: logsCommand && new LogsCommand(logsCommand, onError),
    logsOf: (application) => new ApplicationLogs(application, { http, historyUrl, resourceManager, sparkHistory }),
    now,
  };
}

export async function httpFor(
  settings: ClusterSettings,
  onError?: ErrorListener,
): Promise<{ http: HttpClient; hosts: AllowedHosts }> {
  const { resourceManagerUrls, historyUrl, sparkHistoryUrl } = settings;
  const webHdfs = settings.storage?.webHdfsUrls?.map((url) => `${url}/webhdfs`) ?? [];
  const hosts = new AllowedHosts([resourceManagerUrls, historyUrl ?? [], sparkHistoryUrl ?? [], webHdfs].flat());
  return { http: await HttpClient.create(settings, hosts, onError), hosts };
}
