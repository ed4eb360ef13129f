import { MIB } from "../../engine/units/size.js";
import type { Root } from "./connect-stores.js";
import { type EmrStep, readStep } from "./emr-steps.js";
import { eventLogsIn, type StoredEventLog } from "./event-logs.js";
import { firstHit } from "./first-hit.js";
import { type ApplicationFolder, emrClusterIn, FolderSearch, type Wanted } from "./layouts.js";
import { StorageReader } from "./storage-reader.js";
import type { Folder } from "./store.js";
import { StoredApplication } from "./stored-application.js";

/** To reach a tail, a compressed log is downloaded from its start, so more is downloaded than is read. */
const DOWNLOAD_PER_BUDGET = 2;
const LEAST_DOWNLOAD = 64 * MIB;
const MAX_REMEMBERED_CLUSTERS = 10_000;
/** No other text of a request becomes part of a path. A step that submitted nothing has an id of another form. */
const APPLICATION_ID = /^application_\d+_\d+$/;

/** The places where one cluster's logs are kept. Requests reject with `ServiceError`, or with the signal's reason. */
export class LogStorage {
  /** An application's id holds the time at which its cluster started, so its EMR cluster is searched for only once. */
  private readonly emrClusters = new Map<string, Folder>();

  constructor(
    readonly roots: { containerLogs: Root[]; eventLogs: Root[] },
    private readonly budgetBytes: number,
  ) {}

  get hasContainerLogs(): boolean {
    return this.roots.containerLogs.length > 0;
  }

  get hasEventLogs(): boolean {
    return this.roots.eventLogs.length > 0;
  }

  /** Makes no request. */
  application(wanted: Wanted, step?: EmrStep): StoredApplication {
    const reader = this.reader();
    const finders = {
      folder: (signal: AbortSignal) => this.folderOf(wanted, reader, signal),
      eventLogs: (signal: AbortSignal) => this.eventLogs(wanted.id, signal),
    };
    return new StoredApplication(wanted.id, reader, finders, step);
  }

  /** One for each attempt, the first attempt first. Their sources stop at the same signal. */
  async eventLogs(applicationId: string, signal: AbortSignal): Promise<StoredEventLog[]> {
    if (!APPLICATION_ID.test(applicationId)) return [];
    const reader = this.reader();
    const found = await inAnyFolder(this.roots.eventLogs, reader, signal, async (folder) => {
      const logs = await eventLogsIn(reader, folder, applicationId, signal);
      return logs.length > 0 ? logs : undefined;
    });
    return found ?? [];
  }

  /** `"not-yet"` where the EMR cluster has a folder, but no log of the step is in it. */
  async step(clusterId: string, stepId: string, signal: AbortSignal): Promise<EmrStep | "not-yet" | undefined> {
    const reader = this.reader();
    return inAnyFolder(this.roots.containerLogs, reader, signal, async (root) => {
      const emrCluster = emrClusterIn(root, clusterId);
      const step = await readStep(reader, emrCluster, stepId, signal);
      return step ?? ((await reader.list(emrCluster, signal)).length > 0 ? "not-yet" : undefined);
    });
  }

  /** The same storage with one of its addresses. */
  only(root: Root): LogStorage {
    const { containerLogs, eventLogs } = this.roots;
    const isIt = (each: Root): boolean => each === root;
    return new LogStorage(
      { containerLogs: containerLogs.filter(isIt), eventLogs: eventLogs.filter(isIt) },
      this.budgetBytes,
    );
  }

  reader(): StorageReader {
    return new StorageReader(Math.max(LEAST_DOWNLOAD, DOWNLOAD_PER_BUDGET * this.budgetBytes));
  }

  close(): void {
    for (const { store } of [...this.roots.containerLogs, ...this.roots.eventLogs]) store.close?.();
  }

  private async folderOf(
    wanted: Wanted,
    reader: StorageReader,
    signal: AbortSignal,
  ): Promise<ApplicationFolder | undefined> {
    if (!APPLICATION_ID.test(wanted.id)) return undefined;
    const search = new FolderSearch(reader, wanted, signal);
    const clusterStart = wanted.id.replace(/_\d+$/, "");
    const remembered = wanted.emrClusterId ? undefined : this.emrClusters.get(clusterStart);
    if (remembered) return search.inEmrCluster(remembered);
    const found = await inAnyFolder(this.roots.containerLogs, reader, signal, (root) => search.below(root));
    if (this.emrClusters.size === MAX_REMEMBERED_CLUSTERS) this.emrClusters.clear();
    if (found?.emrCluster) this.emrClusters.set(clusterStart, found.emrCluster);
    return found;
  }
}

function inAnyFolder<Hit>(
  roots: Root[],
  reader: StorageReader,
  signal: AbortSignal,
  look: (folder: Folder) => Promise<Hit | undefined>,
): Promise<Hit | undefined> {
  return firstHit(roots, async (root) => firstHit(await reader.expand(root, signal), look));
}
