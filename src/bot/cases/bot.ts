import type { Logger } from "pino";
import type { Cluster } from "../../cluster/connection/cluster.js";
import type { Investigator } from "../../cluster/investigation/report.js";
import type { Config } from "../../config/config.js";
import type { Engine } from "../../engine/engine.js";
import type { Metrics } from "../../queue/metrics.js";
import type { Queues } from "../../queue/queues.js";
import type { Store } from "../../queue/store.js";
import type { Slack } from "../../slack/slack.js";
import type { Requests } from "./requests.js";

export type WatchedCluster = Pick<
  Cluster,
  "name" | "hasResourceManager" | "finishedApplications" | "application" | "changedSettings" | "storage" | "close"
>;

/** What reads logs. An instance that only receives has none. */
export interface Diagnostics {
  engine: Engine;
  investigator: Investigator;
  clusters: readonly WatchedCluster[];
}

/** All that a task is served with. */
export interface Bot extends Diagnostics {
  config: Config;
  store: Store;
  queues: Queues<Requests>;
  slack: Slack;
  metrics: Metrics;
  logger: Logger;
  now(): number;
}
