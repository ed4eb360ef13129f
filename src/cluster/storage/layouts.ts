import { EMR_CLUSTER_ID } from "./emr-target.js";
import { firstHit } from "./first-hit.js";
import type { StorageReader } from "./storage-reader.js";
import { below, type Folder, type Listed } from "./store.js";

/** Where an application's folder may be, and what that place says about it. */
interface Candidate {
  folder: Folder;
  /** Below YARN's folder of aggregated logs, each user has one. */
  user?: string;
  /** The folder of its EMR cluster, which also holds the steps. */
  emrCluster?: Folder;
}

/** `entries` are the folders of its containers, or one aggregated file for each node. */
export interface ApplicationFolder extends Candidate {
  entries: Listed[];
}

export interface Wanted {
  id: string;
  user?: string;
  emrClusterId?: string;
}

const EMR_CONTAINERS = "containers";
const BUCKETS = 10_000;

/** Looks for an application's folder in each layout that a configured folder may have. */
export class FolderSearch {
  constructor(
    private readonly reader: StorageReader,
    private readonly wanted: Wanted,
    private readonly signal: AbortSignal,
  ) {}

  async below(root: Folder): Promise<ApplicationFolder | undefined> {
    const { id, user, emrClusterId } = this.wanted;
    if (emrClusterId) return this.inEmrCluster(emrClusterIn(root, emrClusterId));
    const plain = await this.at({ folder: below(root, id) });
    if (plain) return plain;
    const folders = await this.subfolders(root);
    if (folders.some(({ name }) => name === EMR_CONTAINERS)) return this.inEmrCluster(root);
    const own = folders.filter(({ name }) => name === user);
    const clusters = folders.filter(({ name }) => EMR_CLUSTER_ID.test(name));
    return firstHit(own.length > 0 ? [...own, ...clusters] : folders, (folder) =>
      EMR_CLUSTER_ID.test(folder.name) ? this.inEmrCluster(folder) : this.ofUser(folder),
    );
  }

  inEmrCluster(emrCluster: Folder): Promise<ApplicationFolder | undefined> {
    return this.at({ folder: below(emrCluster, EMR_CONTAINERS, this.wanted.id), emrCluster });
  }

  /** `<user>/logs/<application>`, or from Hadoop 3.3 `<user>/bucket-logs-tfile/0042/<application>`; `logs` can be set. */
  private async ofUser(home: Listed): Promise<ApplicationFolder | undefined> {
    const { id } = this.wanted;
    const bucket = String(Number(id.split("_").at(-1)) % BUCKETS).padStart(4, "0");
    const folders = (await this.reader.list(home, this.signal)).flatMap((each) => {
      if (!each.isFolder || each.name.startsWith("application_")) return each.name === id ? [each] : [];
      return [each.name.startsWith("bucket") ? below(each, bucket, id) : below(each, id)];
    });
    for (const folder of folders) {
      const found = await this.at({ folder, user: home.name });
      // Only aggregated files show that the folder above is named after a user.
      if (found) return found.entries.some(({ isFolder }) => isFolder) ? { ...found, user: undefined } : found;
    }
    return undefined;
  }

  private async subfolders(folder: Folder): Promise<Listed[]> {
    const entries = await this.reader.list(folder, this.signal);
    return entries.filter(({ isFolder, name }) => isFolder && !name.startsWith("application_"));
  }

  private async at(candidate: Candidate): Promise<ApplicationFolder | undefined> {
    const entries = await this.reader.list(candidate.folder, this.signal);
    return entries.length > 0 ? { ...candidate, entries } : undefined;
  }
}

/** The configured folder is EMR's log URI, or one cluster's folder below it. */
export function emrClusterIn(root: Folder, clusterId: string): Folder {
  return root.name === clusterId ? root : below(root, clusterId);
}
