import { findContainerIds } from "../application-id.js";
import { findContainerHosts } from "./container-hosts.js";

/** Container ids come from the job's own output, which may name any number of them. */
const MAX_CONTAINERS = 100_000;

/** One application's containers as far as they are known: where each ran, and as which executor. */
export class KnownContainers {
  private readonly hosts = new Map<string, string | undefined>();
  /** Each attempt numbers its executors from 1 again. */
  private readonly executors = new Map<string, Set<string>>();
  private sortedIds: string[] = [];

  constructor(private readonly applicationId: string) {}

  /** In the order of their start. */
  get ids(): readonly string[] {
    if (this.sortedIds.length < this.hosts.size) {
      this.sortedIds = [...this.hosts.keys()].sort((a, b) => serial(a).localeCompare(serial(b)));
    }
    return this.sortedIds;
  }

  /** A log may name any container and any host: only this application's count, and only on the cluster's nodes. */
  add(containerId: string, host?: string): boolean {
    const [found] = findContainerIds(containerId);
    if (found?.id !== containerId || found.applicationId !== this.applicationId) return false;
    if (this.hosts.size >= MAX_CONTAINERS && !this.hosts.has(containerId)) return false;
    this.hosts.set(containerId, this.hosts.get(containerId) ?? host);
    return true;
  }

  /** Learns where containers ran, and as which executor, from diagnostics or a piece of a master's log. */
  learnFrom(text: string): void {
    findContainerHosts(text, (container, host, executorId) => {
      if (!this.add(container, host) || executorId === undefined) return;
      this.executors.set(executorId, (this.executors.get(executorId) ?? new Set<string>()).add(container));
    });
  }

  hostOf(containerId: string): string | undefined {
    return this.hosts.get(containerId);
  }

  ofExecutor(executorId: string): string[] {
    return [...(this.executors.get(executorId) ?? [])].sort();
  }
}

/** Without the epoch, which changes when the ResourceManager restarts. */
function serial(containerId: string): string {
  return containerId.replace(/_e\d+/, "");
}
