export interface ApplicationSummary {
  id: string;
  cluster: string;
  name: string;
  user: string;
  queue: string;
  tags: string[];
  state: string;
  finalStatus: string;
  /** Epoch milliseconds; `finishedAt` is absent while it runs. */
  startedAt: number;
  finishedAt?: number;
  trackingUrl?: string;
  deployMode?: "cluster" | "client";
}

export function hasFailed({ finalStatus }: ApplicationSummary): boolean {
  return finalStatus === "FAILED" || finalStatus === "KILLED";
}

/** What the ResourceManager knows about an application. */
export interface Application {
  summary: ApplicationSummary;
  /** YARN's account of how it ended. Not redacted. */
  diagnostics: string;
  /** Such as `SPARK` or `MAPREDUCE`. */
  type: string;
  /** `unknown` before Hadoop 2.8, and for a user who may not view the application. */
  aggregation: "off" | "underway" | "done" | "failed" | "unknown";
  /** Over its whole run. Where the scheduler counts memory only, each container counts as one core. */
  averageCores: number;
  /** What it holds now, with its application master. */
  memoryMb: number;
  containerCount: number;
  /** The smallest container that it has asked for and not been given. Never known before Hadoop 2.8. */
  requestedMb?: number;
  /** False where the ResourceManager hides the times and the containers from this user. */
  isViewable: boolean;
}

export interface Node {
  /** The host with the NodeManager's RPC port, which also names the node's file of aggregated logs. */
  id: string;
  host: string;
  /** The origin of its web server. Absent for a node that is lost or retired. */
  url?: string;
}

export const HOST_AND_PORT = /^(?:[\w.-]+|\[[\da-f:]+\]):\d+$/i;

export function hostOf(nodeId: string): string {
  return nodeId.replace(/:\d+$/, "");
}

export interface Container {
  id: string;
  /** Where it may have run. Several, where only its host is known and that host has had several NodeManagers. */
  nodes: Node[];
}
