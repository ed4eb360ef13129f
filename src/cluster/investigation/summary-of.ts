import { redact } from "../../engine/logs/redact.js";
import type { Cluster } from "../connection/cluster.js";
import type { HistoryRun } from "../history/history-client.js";
import type { ApplicationSummary } from "../yarn/application.js";

/** Of an application that no ResourceManager lists. */
export function summaryOf(id: string, cluster: Cluster, run?: HistoryRun): ApplicationSummary {
  return {
    id,
    cluster: cluster.name,
    name: redact(run?.name ?? ""),
    user: run?.attempt.sparkUser ?? "",
    queue: "",
    tags: [],
    state: "",
    finalStatus: "UNDEFINED",
    startedAt: run?.attempt.startTime ?? 0,
    ...(run?.attempt.completed && { finishedAt: run.attempt.endTime }),
  };
}
