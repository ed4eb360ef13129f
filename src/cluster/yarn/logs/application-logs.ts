import { type HistoryClient, HistoryFormatError } from "../../history/history-client.js";
import type { HttpClient } from "../../net/http-client.js";
import { orNothing, ServiceError } from "../../net/service-error.js";
import { type Application, type Container, hostOf, type Node } from "../application.js";
import { findContainerIds } from "../application-id.js";
import type { ResourceManager } from "../resource-manager.js";
import { KnownContainers } from "./known-containers.js";
import { KnownNodes } from "./known-nodes.js";
import { type Extent, type LogFile, type LogPlace, NoSuchLogError, type StoredLogs } from "./log-place.js";
import { historyPage, nodePage } from "./page-logs.js";
import {
  historyRest,
  type ListedContainer,
  listAggregated,
  listAggregatedContainer,
  type NoListing,
  nodeRest,
} from "./rest-logs.js";
import { ServerFailures } from "./server-failures.js";

/** As much as is known of the application whose logs are wanted. */
export interface LogsOf {
  id: string;
  user?: string;
  /** Absent where no ResourceManager knows it. */
  known?: Application;
  stored?: StoredLogs;
}

interface Servers {
  http: HttpClient;
  historyUrl?: string;
  resourceManager?: ResourceManager;
  sparkHistory?: HistoryClient;
}

/** For each REST request the JobHistoryServer walks every node's file, while a page opens one. */
const MAX_NODES_FOR_REST = 8;
/** Its listing reads all of the logs, so for a job with more cores than this it is put off until it is needed. */
const MAX_CORES_FOR_LISTING = 64;

/** Finds one application's containers, and reads each from whichever server has it. */
export class ApplicationLogs {
  /** The application master of each attempt, the first attempt first. */
  masters: Container[] = [];
  /** The EMR step whose log is the output of spark-submit. Its files are listed and read as a container's are. */
  stepId: string | undefined;
  /** Why the JobHistoryServer could not say which containers there are. */
  noListing: NoListing | undefined;
  /** Whether any server was asked for a container's files. */
  wasSearched = false;
  readonly containers: KnownContainers;
  readonly failures = new ServerFailures();
  private readonly placed = new Map<string, LogPlace>();
  private listed = new Map<string, ListedContainer>();
  private listing: Promise<void> | undefined;
  private storedListing: Promise<void> | undefined;
  private hasHistoryRest = false;
  private prefersPages = false;
  private readonly nodes = new KnownNodes(() => this.failures.noting("nodes", this.servers.resourceManager?.nodes()));

  constructor(
    private readonly application: LogsOf,
    private readonly servers: Servers,
  ) {
    this.containers = new KnownContainers(application.id);
  }

  get hasHistoryServer(): boolean {
    return this.servers.historyUrl !== undefined;
  }

  /** Asks the ResourceManager and the history servers which containers there are. */
  async discover(signal: AbortSignal): Promise<void> {
    const { id, known } = this.application;
    const resourceManager = known && this.servers.resourceManager;
    const [masters = []] = await Promise.all([
      this.failures.noting("attempts", resourceManager?.masters(id, signal)),
      (known?.averageCores ?? 0) > MAX_CORES_FOR_LISTING || this.listAll(signal),
    ]);
    const lacksNodes = !known || (known.isViewable && masters.some(({ nodes }) => nodes.length === 0));
    if (lacksNodes && this.listed.size === 0 && !this.isRunning) await this.askSparkHistory(signal);
    if (!known && this.listed.size === 0) await this.listStored(signal);
    // The ResourceManager forgets early attempts of a long-lived application, and in the end all of it.
    const forgotten = this.firstOfEachAttempt()
      .filter((each) => !masters.some((master) => attemptOf(master.id) === attemptOf(each)))
      .map((each): Container => ({ id: each, nodes: [] }));
    this.masters = [...forgotten, ...masters].sort((a, b) => attemptOf(a.id) - attemptOf(b.id));
    for (const master of this.masters) this.containers.add(master.id);
    for (const node of masters.flatMap(({ nodes }) => nodes)) this.nodes.add(node);
    const last = this.masters.at(-1);
    if (!last || !this.isRunning) return;
    const live = await orNothing(resourceManager?.liveContainers(id, attemptOf(last.id), signal));
    for (const [container, nodeId] of live ?? []) this.containers.add(container, hostOf(nodeId));
  }

  /** Asks the JobHistoryServer for every container, once. */
  listAll(signal: AbortSignal): Promise<void> {
    this.listing ??= this.listHistory(signal);
    return this.listing;
  }

  /** Without a ResourceManager, a step's log is also the only place that has YARN's diagnostics. */
  async findStep(isClientMode: boolean, signal: AbortSignal): Promise<void> {
    const { known, stored } = this.application;
    this.stepId = await stored?.stepId(isClientMode || !known, signal);
  }

  /** Without a request, where the JobHistoryServer has listed them. */
  listedFiles(containerId: string): LogFile[] | undefined {
    return this.listed.get(containerId)?.files;
  }

  /** The container's node, where its host has only one. */
  async nodeIdOf(containerId: string): Promise<string | undefined> {
    const [node, another] = await this.nodesOf(containerId);
    return this.listed.get(containerId)?.nodeId ?? (another ? undefined : node?.id);
  }

  /** Undefined where no server has the container. */
  async files(containerId: string, signal: AbortSignal): Promise<LogFile[] | undefined> {
    const files = containerId === this.stepId ? undefined : await this.filesOnServers(containerId, signal);
    const { stored } = this.application;
    if (files || !stored) return files;
    await this.listStored(signal);
    return this.filesAt([stored.placeOf(containerId)], containerId, signal);
  }

  /** Turns to the next server until one has begun to deliver: logs move from the node to history at any moment. */
  async *read(containerId: string, file: string, extent: Extent, signal: AbortSignal): AsyncIterable<Buffer> {
    let failure: Error = new NoSuchLogError();
    const stored = this.application.stored?.placeOf(containerId) ?? [];
    const places = [containerId === this.stepId ? [] : await this.placesOf(containerId), stored].flat();
    const first = this.placed.get(containerId);
    for (const place of first ? [first, ...places.filter(({ key }) => key !== first.key)] : places) {
      if (this.failures.isDown(place.key)) continue;
      let hasBegun = false;
      try {
        for await (const chunk of place.read(file, extent, signal)) {
          hasBegun = true;
          yield chunk;
        }
        return;
      } catch (error) {
        if (error instanceof ServiceError) failure = this.failures.note(place.key, error);
        else if (!(error instanceof NoSuchLogError)) throw error;
        if (hasBegun) throw error;
      }
    }
    throw failure;
  }

  private get isRunning(): boolean {
    const { known } = this.application;
    return known !== undefined && known.summary.finishedAt === undefined;
  }

  private isMaster(containerId: string): boolean {
    return this.masters.some(({ id }) => id === containerId);
  }

  private async filesOnServers(containerId: string, signal: AbortSignal): Promise<LogFile[] | undefined> {
    const files =
      this.listedFiles(containerId) ?? (await this.filesAt(await this.placesOf(containerId), containerId, signal));
    if (files) return files;
    if (this.isMaster(containerId)) await this.listAll(signal);
    if (this.noListing === "query-dropped") await this.listOne(containerId, signal);
    return this.listedFiles(containerId);
  }

  private async filesAt(places: LogPlace[], containerId: string, signal: AbortSignal): Promise<LogFile[] | undefined> {
    for (const place of places) {
      this.wasSearched = true;
      const files = this.failures.isDown(place.key)
        ? undefined
        : await this.failures.noting(place.key, place.list(signal));
      if (!files) continue;
      this.placed.set(containerId, place);
      return files;
    }
    return undefined;
  }

  private listStored(signal: AbortSignal): Promise<void> | undefined {
    this.storedListing ??= this.application.stored?.containerIds(signal).then((ids) => {
      for (const id of ids) this.containers.add(id);
    });
    return this.storedListing;
  }

  /** An attempt's first container is its master's. In client mode Spark records only the others. */
  private firstOfEachAttempt(): string[] {
    if (this.listed.size > 0) return [...this.listed.keys()].filter((each) => /_0+1$/.test(each));
    const earliest = new Map(this.containers.ids.toReversed().map((each) => [attemptOf(each), each]));
    return [...earliest.values()].map((each) => each.replace(/\d+$/, "000001"));
  }

  private async askSparkHistory(signal: AbortSignal): Promise<void> {
    // A failure of this server gets its note when the job's settings are asked for.
    const recorded = await orNothing(this.servers.sparkHistory?.containers(this.application.id, signal)).catch(
      (error) => {
        if (!(error instanceof HistoryFormatError)) throw error;
      },
    );
    for (const { id, host, nodeId } of recorded ?? [])
      if (this.containers.add(id, host) && nodeId) this.nodes.addId(nodeId);
  }

  /** Only for its node and files: without a query the REST route serves no tail, so the pages are read. */
  private async listOne(containerId: string, signal: AbortSignal): Promise<void> {
    const { http, historyUrl } = this.servers;
    const key = `${historyUrl}/ws/v1/history`;
    if (!historyUrl || this.failures.isDown(key)) return;
    this.wasSearched = true;
    const listed = await this.failures.noting(key, listAggregatedContainer(http, historyUrl, containerId, signal));
    if (!listed) return;
    this.listed.set(containerId, listed);
    this.nodes.addId(listed.nodeId);
  }

  private async listHistory(signal: AbortSignal): Promise<void> {
    const { http, historyUrl } = this.servers;
    const { known } = this.application;
    // The REST route, unlike the pages, checks no access list, so the ResourceManager's word is heeded here.
    if (!historyUrl || this.isRunning || known?.aggregation === "off" || known?.isViewable === false) return;
    const key = `${historyUrl}/ws/v1/history`;
    const listing = await this.failures.noting(key, listAggregated(http, historyUrl, this.application.id, signal));
    if (typeof listing === "string") this.noListing = listing;
    if (!(listing instanceof Map)) return;
    this.listed = listing;
    for (const container of listing.keys()) this.containers.add(container);
    this.hasHistoryRest = true;
    this.prefersPages = new Set([...listing.values()].map(({ nodeId }) => nodeId)).size > MAX_NODES_FOR_REST;
  }

  private async placesOf(container: string): Promise<LogPlace[]> {
    const { http, historyUrl } = this.servers;
    const { user, known } = this.application;
    const pagesAt = (nodeIds: string[]): LogPlace[] =>
      historyUrl && user ? nodeIds.map((nodeId) => historyPage(http, historyUrl, { container, nodeId, user })) : [];
    const rest = historyUrl && this.hasHistoryRest ? [historyRest(http, historyUrl, container)] : [];
    const listed = this.listed.get(container);
    if (listed) {
      return this.prefersPages ? [...pagesAt([listed.nodeId]), ...rest] : [...rest, ...pagesAt([listed.nodeId])];
    }
    const nodes = await this.nodesOf(container);
    const local = nodes.flatMap(({ url }) =>
      url ? [nodeRest(http, url, container), ...(user ? [nodePage(http, url, container, user)] : [])] : [],
    );
    const aggregated = this.hasHistoryRest ? rest : pagesAt(nodes.map(({ id }) => id));
    if (known?.aggregation === "off") return local;
    if (known?.aggregation === "done") return this.hasHistoryRest ? [] : aggregated;
    return this.isRunning || this.hasHistoryRest ? [...local, ...aggregated] : [...aggregated, ...local];
  }

  private async nodesOf(containerId: string): Promise<Node[]> {
    const own = this.masters.find(({ id }) => id === containerId)?.nodes ?? [];
    if (own.length > 0) return own;
    const host = this.containers.hostOf(containerId);
    if (host) return this.nodes.onHost(host);
    return this.isMaster(containerId) && !this.hasHistoryRest ? this.nodes.toSearch() : [];
  }
}

function attemptOf(containerId: string): number {
  return findContainerIds(containerId)[0]?.attempt ?? 0;
}
