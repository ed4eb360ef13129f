import { z } from "zod";
import { redact } from "../../engine/logs/redact.js";
import { MINUTE, SECOND } from "../../engine/units/time.js";
import { type GetJson, HistoryClient } from "../history/history-client.js";
import type { AllowedHosts } from "../net/allowed-hosts.js";
import type { HttpClient } from "../net/http-client.js";
import { orNothing } from "../net/service-error.js";
import { type Application, type Container, HOST_AND_PORT, hostOf, type Node } from "./application.js";
import { cached } from "./cached.js";
import { Failover } from "./failover.js";
import type { ClusterLoad } from "./reached-limit.js";
import {
  type ApplicationRow,
  applicationSchema,
  applicationsSchema,
  attemptsSchema,
  confSchema,
  liveContainersSchema,
  nodesSchema,
} from "./resource-manager-schema.js";
import { largestContainerOf, type Queue, queuesIn } from "./scheduler.js";

/** Epoch milliseconds by the ResourceManager's clock, both ends included. */
export interface TimeWindow {
  from: number;
  to?: number;
}

const MAX_ALLOCATION = "yarn.scheduler.maximum-allocation-mb";
const ENDED_STATES = ["FINISHED", "FAILED", "KILLED"];
const GONE_NODE_STATES = ["LOST", "DECOMMISSIONED", "SHUTDOWN", "REBOOTED"];

const AGGREGATION: Record<string, Application["aggregation"]> = {
  DISABLED: "off",
  NOT_START: "underway",
  RUNNING: "underway",
  RUNNING_WITH_FAILURE: "underway",
  SUCCEEDED: "done",
  FAILED: "failed",
  TIME_OUT: "failed",
};

/** Any other 404 comes from a wrong URL or a gateway, and says nothing about the application. */
const isUnknownApplication = (status: number, body: string): boolean =>
  status === 404 && /NotFoundException/.test(body);
const isNeverAbsent = (): boolean => false;

const isSpark = ({ applicationType }: ApplicationRow): boolean => applicationType.toUpperCase() === "SPARK";

function fits(row: ApplicationRow, { from, to = Infinity }: TimeWindow): boolean {
  return isSpark(row) && ENDED_STATES.includes(row.state) && row.finishedTime >= from && row.finishedTime <= to;
}

/** An application that this user may not view has no times, and so shows nothing either way. */
function isUnfiltered(rows: ApplicationRow[], window: TimeWindow): boolean {
  return rows.some((row) => row.startedTime > 0 && !fits(row, window));
}

/** The ResourceManager's REST API. What all applications share is cached, so that a storm of failures asks once. */
export class ResourceManager {
  private readonly failover: Failover;
  private readonly nodeRows: () => Promise<z.infer<typeof nodesSchema> | undefined>;
  private readonly recentQueues: () => Promise<Map<string, Queue>>;
  private readonly clusterLimit: () => Promise<number | undefined>;
  /** A gateway speaks HTTPS whatever the nodes behind it speak, so this is learnt from the cluster's own links. */
  private nodeProtocol: string | undefined;

  constructor(
    private readonly http: HttpClient,
    private readonly hosts: AllowedHosts,
    private readonly clusterName: string,
    urls: readonly string[],
    now: () => number,
  ) {
    this.failover = new Failover(http, urls);
    this.nodeRows = cached(() => this.failover.get("/nodes", nodesSchema, {}), MINUTE, now);
    this.recentQueues = cached(() => this.queues(), 10 * MINUTE, now);
    this.clusterLimit = cached(() => this.configuredLimit(), 10 * MINUTE, now);
  }

  /** The servers themselves answer at the root of their host. */
  get isBehindGateway(): boolean {
    return new URL(this.failover.activeUrl).pathname !== "/";
  }

  /** The API has no paging and no order, and its `limit` keeps an arbitrary subset, so the window is the only bound. */
  async finishedApplications({ from, to }: TimeWindow, signal?: AbortSignal): Promise<Application[]> {
    // The server refuses a negative time, a fraction, and a window that ends before it begins.
    const window = { from: Math.max(0, Math.floor(from)), to: to && Math.floor(to) };
    if (window.to !== undefined && window.to < window.from) return [];
    const rows = await this.finishedRows(window, signal);
    return (this.isBehindGateway && isUnfiltered(rows, window) ? rows.filter((row) => fits(row, window)) : rows)
      .sort((a, b) => a.finishedTime - b.finishedTime || a.id.localeCompare(b.id))
      .map((row) => this.toApplication(row));
  }

  /** All that it still lists, in any state. It keeps a limited number of those that have ended. */
  async sparkApplications(signal?: AbortSignal): Promise<Application[]> {
    const rows = await this.rows("applicationTypes=SPARK&deSelects=resourceRequests", signal);
    return rows.filter(isSpark).map((row) => this.toApplication(row));
  }

  /** Whether a query is lost on its way, as in the `yarn` service of Knox before 2.1. Nothing ended in 1970. */
  async ignoresFilters(): Promise<boolean> {
    return (await this.finishedRows({ from: 1, to: 2 })).length > 0;
  }

  /** Knox's `resourcemanager` service encrypts the nodes' ids, and blanks their addresses. */
  async hidesNodes(): Promise<boolean> {
    return ((await this.nodeRows())?.nodes?.node ?? []).some(({ id }) => !HOST_AND_PORT.test(id));
  }

  async application(id: string, signal?: AbortSignal): Promise<Application | undefined> {
    const options = { signal, isAbsent: isUnknownApplication };
    const body = await this.failover.get(`/apps/${encodeURIComponent(id)}`, applicationSchema, options);
    return body && this.toApplication(body.app);
  }

  /** The application master's container of each attempt that got one, the first attempt first. */
  async masters(id: string, signal?: AbortSignal): Promise<Container[]> {
    const body = await this.failover.get(`/apps/${encodeURIComponent(id)}/appattempts`, attemptsSchema, { signal });
    return (body?.appAttempts?.appAttempt ?? [])
      .filter(({ containerId }) => containerId.startsWith("container_"))
      .sort((a, b) => a.id - b.id)
      .map(({ containerId, nodeId, nodeHttpAddress }) => ({
        id: containerId,
        nodes: HOST_AND_PORT.test(nodeId) ? [this.toNode(nodeId, nodeHttpAddress)] : [],
      }));
  }

  /** The containers that run now, each with its node's id. Empty before Hadoop 2.9. */
  async liveContainers(id: string, attempt: number, signal?: AbortSignal): Promise<[id: string, node: string][]> {
    const attemptId = `${id.replace("application", "appattempt")}_${String(attempt).padStart(6, "0")}`;
    const path = `/apps/${encodeURIComponent(id)}/appattempts/${encodeURIComponent(attemptId)}/containers`;
    const rows = await this.failover.get(path, liveContainersSchema, { signal });
    return (rows ?? []).map(({ containerId, assignedNodeId }) => [containerId, assignedNodeId]);
  }

  async nodes(): Promise<Node[]> {
    const rows = (await this.nodeRows())?.nodes?.node ?? [];
    return rows
      .filter(({ id }) => HOST_AND_PORT.test(id))
      .map(({ id, state, nodeHTTPAddress }) =>
        this.toNode(id, GONE_NODE_STATES.includes(state) ? "" : nodeHTTPAddress),
      );
  }

  /** The queue's limit, or else the cluster's. Whatever is configured, YARN grants no more than its largest node. */
  async largestContainerMb(queue: string): Promise<number | undefined> {
    const [queues, nodes] = await Promise.all([orNothing(this.recentQueues()), orNothing(this.nodeRows())]);
    const configured = largestContainerOf(queues?.get(queue)) ?? (await orNothing(this.clusterLimit()));
    const sizes = (nodes?.nodes?.node ?? []).map(({ usedMemoryMB, availMemoryMB }) => usedMemoryMB + availMemoryMB);
    const largestNode = sizes.reduce((largest, size) => Math.max(largest, size), 0);
    return configured && largestNode > 0 ? Math.min(configured, largestNode) : configured;
  }

  /** Never from a cache, since it changes from second to second. */
  async load(signal?: AbortSignal): Promise<ClusterLoad> {
    const [queues, nodes, rows] = await Promise.all([
      this.queues(signal),
      this.failover.get("/nodes", nodesSchema, { signal, isAbsent: isNeverAbsent }),
      this.rows("states=ACCEPTED,RUNNING&deSelects=resourceRequests", signal),
    ]);
    return {
      queues,
      nodes: (nodes?.nodes?.node ?? [])
        .filter(({ state }) => state === "RUNNING")
        .map(({ usedMemoryMB, availMemoryMB }) => ({ usedMb: usedMemoryMB, freeMb: availMemoryMB })),
      applications: rows.map((row) => this.toApplication(row)),
    };
  }

  /** A running driver's REST API, through the web proxy. It redirects where the job has no UI. */
  driverApi(id: string): HistoryClient {
    const isAbsent = (status: number): boolean => status < 500;
    const getJson: GetJson = (url, signal) =>
      this.http.json({ service: "resourcemanager", url, signal, isAbsent, followsRedirects: false }, z.unknown());
    return new HistoryClient(getJson, `${this.failover.activeUrl.replace(/\/+$/, "")}/proxy/${encodeURIComponent(id)}`);
  }

  private async queues(signal?: AbortSignal): Promise<Map<string, Queue>> {
    return queuesIn(await this.failover.get("/scheduler", z.unknown(), { signal }));
  }

  private async finishedRows({ from, to }: TimeWindow, signal?: AbortSignal): Promise<ApplicationRow[]> {
    const end = to === undefined ? "" : `&finishedTimeEnd=${to}`;
    return this.rows(`applicationTypes=SPARK&states=${ENDED_STATES.join(",")}&finishedTimeBegin=${from}${end}`, signal);
  }

  /** A gateway may drop the query, so callers filter again. */
  private async rows(query: string, signal?: AbortSignal): Promise<ApplicationRow[]> {
    const body = await this.failover.get(`/apps?${query}`, applicationsSchema, { signal, isAbsent: isNeverAbsent });
    return body?.apps?.app ?? [];
  }

  private async configuredLimit(): Promise<number | undefined> {
    const url = `${this.failover.activeUrl}/conf?name=${MAX_ALLOCATION}&format=json`;
    // A secured cluster shows its configuration to administrators only.
    const isAbsent = (status: number): boolean => status >= 400 && status < 500;
    const properties = await this.http.json({ service: "resourcemanager", url, isAbsent }, confSchema);
    return Number(properties?.find(({ key }) => key === MAX_ALLOCATION)?.value) || undefined;
  }

  private toNode(id: string, httpAddress: string): Node {
    const protocol = this.nodeProtocol ?? new URL(this.failover.activeUrl).protocol;
    const url = HOST_AND_PORT.test(httpAddress) ? URL.parse(`${protocol}//${httpAddress}`)?.origin : undefined;
    if (url) this.hosts.addNode(url);
    return { id, host: hostOf(id), url };
  }

  private toApplication(row: ApplicationRow): Application {
    const [protocol, address] = row.amContainerLogs.split(/\/+/);
    if (address === row.amHostHttpAddress && /^https?:$/.test(protocol ?? "")) this.nodeProtocol = protocol;
    const requested = row.resourceRequests.filter(({ numContainers }) => numContainers > 0);
    return {
      summary: {
        id: row.id,
        cluster: this.clusterName,
        name: redact(row.name),
        user: row.user,
        queue: row.queue,
        tags: row.applicationTags.split(",").filter(Boolean).map(redact),
        state: row.state,
        finalStatus: row.finalStatus,
        startedAt: row.startedTime,
        ...(ENDED_STATES.includes(row.state) && { finishedAt: row.finishedTime }),
        ...(/^https?:\/\//.test(row.trackingUrl) && { trackingUrl: redact(row.trackingUrl) }),
      },
      diagnostics: row.diagnostics,
      type: row.applicationType,
      aggregation: AGGREGATION[row.logAggregationStatus] ?? "unknown",
      averageCores: row.vcoreSeconds / Math.max(1, row.elapsedTime / SECOND),
      // Both are -1 for an application that has no attempt running.
      memoryMb: Math.max(0, row.allocatedMB),
      containerCount: Math.max(0, row.runningContainers),
      ...(requested.length > 0 && { requestedMb: Math.min(...requested.map(({ capability }) => capability.memory)) }),
      isViewable: row.startedTime > 0,
    };
  }
}
