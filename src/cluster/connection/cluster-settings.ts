import type { ConnectionSettings } from "../net/connection-settings.js";
import type { StorageSettings } from "../storage/storage-settings.js";

/** The most that is spent on the logs of one application. */
export interface ReadBudget {
  megabytes: number;
  seconds: number;
}

export const DEFAULT_BUDGET: ReadBudget = { megabytes: 512, seconds: 60 };

export interface ClusterSettings extends ConnectionSettings {
  name: string;
  /** Several for high availability. With none, only the history servers and the storage are asked. */
  resourceManagerUrls: string[];
  /** The MapReduce JobHistoryServer, which serves aggregated logs. */
  historyUrl?: string;
  sparkHistoryUrl?: string;
  /** A program and its first arguments, such as `["yarn", "logs"]`. It runs without a shell. */
  logsCommand?: string[];
  /** Beside a ResourceManager, it is read only for what the servers do not have. */
  storage?: StorageSettings;
  budget?: Partial<ReadBudget>;
}
