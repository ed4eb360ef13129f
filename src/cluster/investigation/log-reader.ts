import pLimit from "p-limit";
import type { Engine } from "../../engine/engine.js";
import { isLogName } from "../../engine/logs/aggregated/container-files.js";
import type { Scan } from "../../engine/scan/scan.js";
import { describeSize, MIB } from "../../engine/units/size.js";
import type { ApplicationLogs } from "../yarn/logs/application-logs.js";
import { watching } from "../yarn/logs/container-hosts.js";
import type { Extent, LogFile } from "../yarn/logs/log-place.js";
import type { Coverage } from "./report.js";
import { type Download, fromFirstWholeLine, scanDownload } from "./scan-download.js";

/** One file, and what has been read of it. A head that reaches the end is the whole file. */
export interface FileReading extends LogFile {
  container: string;
  head?: Download;
  tail?: Download;
  isWhole?: boolean;
  /** The last download of it did not end, and not for lack of time. */
  hasFailed?: boolean;
}

/** Chooses what to read of a file, or null for nothing. */
export type Choice = (file: FileReading) => Extent | null;

const CONCURRENT_REQUESTS = 8;
/** Containers are listed and read a batch at a time, so that listing thousands cannot use up the time. */
const BATCH = 64;
/** A running container's file grows between its listing and its download. */
const GROWTH_BYTES = MIB;
const LAUNCH_SCRIPT = "launch_container.sh";

/** Downloads and scans an application's files, and keeps the books on what was read. */
export class LogReader {
  /** All that was asked for, including a tail that a whole file later replaced. */
  bytesSpent = 0;
  private readonly limit = pLimit(CONCURRENT_REQUESTS);
  /** Undefined for a container that no server has. */
  private readonly listings = new Map<string, FileReading[] | undefined>();

  constructor(
    private readonly engine: Engine,
    private readonly logs: ApplicationLogs,
    private readonly deadline: AbortSignal,
    private readonly onBatch: () => void,
  ) {}

  /** In the order given, while the bytes spent stay under `ceiling`. A file that does not fit is passed over. */
  async read(containers: readonly string[], choose: Choice, ceiling: number, until = this.deadline): Promise<void> {
    for (let start = 0; start < containers.length; start += BATCH) {
      if (until.aborted || this.bytesSpent >= ceiling) return;
      const listings = await this.limit.map(containers.slice(start, start + BATCH), (id) => this.list(id));
      const planned: [FileReading, Extent][] = [];
      for (const file of listings.flat()) {
        const chosen = file.isWhole || file.hasFailed ? null : choose(file);
        if (chosen === null) continue;
        const extent = Math.abs(chosen ?? Infinity) < file.size ? chosen : undefined;
        const cost = Math.abs(extent ?? file.size);
        const isRead = extent !== undefined && cost <= ((extent < 0 ? file.tail : file.head)?.asked ?? 0);
        if (isRead || this.bytesSpent + cost > ceiling) continue;
        this.bytesSpent += cost;
        planned.push([file, extent]);
      }
      await this.limit.map(planned, ([file, extent]) => this.download(file, extent, until));
      this.onBatch();
    }
  }

  scansOf(containers: readonly string[]): Scan[] {
    return containers
      .flatMap((id) => this.listings.get(id) ?? [])
      .flatMap(({ head, tail }) => [head?.scan ?? [], tail?.scan ?? []].flat());
  }

  /** Asked for, but not had in full. */
  isMissing(container: string): boolean {
    const files = this.listings.get(container);
    return files ? files.some(({ hasFailed }) => hasFailed) : this.listings.has(container);
  }

  isRead(container: string): boolean {
    const files = this.listings.get(container);
    return files !== undefined && (files.length === 0 || files.some((file) => bytesReadOf(file) > 0));
  }

  isWhole(container: string): boolean {
    return this.listings.get(container)?.every(({ isWhole }) => isWhole) ?? false;
  }

  get coverage(): Coverage {
    const ids = this.logs.containers.ids;
    const coverage: Coverage = { containersRead: 0, containersTotal: ids.length, bytesRead: 0, bytesTotal: 0 };
    const { stepId } = this.logs;
    for (const id of stepId ? [stepId, ...ids] : ids) {
      if (!this.listings.has(id) && !this.logs.listedFiles(id)) coverage.isTotalPartial = true;
      if (id !== stepId && this.isRead(id)) coverage.containersRead++;
      for (const file of this.listings.get(id) ?? this.worthReading(id, this.logs.listedFiles(id) ?? [])) {
        coverage.bytesRead += bytesReadOf(file);
        coverage.bytesTotal += file.size;
      }
    }
    return coverage;
  }

  private async list(container: string): Promise<FileReading[]> {
    if (!this.listings.has(container) && !this.deadline.aborted) {
      try {
        const files = await this.logs.files(container, this.deadline);
        this.listings.set(container, files && this.worthReading(container, files));
      } catch (error) {
        if (!this.deadline.aborted) throw error;
      }
    }
    return this.listings.get(container) ?? [];
  }

  /** The master's launch script shows the driver's heap and the deploy mode. Its log shows the executors' command. */
  private worthReading(container: string, files: LogFile[]): FileReading[] {
    const isWanted = ({ name, size }: LogFile): boolean =>
      size > 0 && isLogName(name) && (name !== LAUNCH_SCRIPT || this.isMaster(container));
    return files
      .filter(isWanted)
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((file) => ({ ...file, container }));
  }

  private isMaster(container: string): boolean {
    return this.logs.masters.some(({ id }) => id === container);
  }

  private async download(file: FileReading, extent: Extent, deadline: AbortSignal): Promise<void> {
    if (deadline.aborted) return;
    const { container, name } = file;
    const isTail = extent !== undefined && extent < 0;
    const isMaster = this.isMaster(container);
    const isStep = container === this.logs.stepId;
    const download = await scanDownload(this.engine, {
      // Line numbers in a tail count from its own start, which the name has to say.
      name: `${container}/${name}${isTail ? ` (last ${describeSize(-extent)})` : ""}`,
      place: isStep ? undefined : isMaster ? "driver" : "executor",
      asked: Math.abs(extent ?? file.size),
      maxBytes: Math.abs(extent ?? file.size) + GROWTH_BYTES,
      deadline,
      open: () => {
        const bytes = this.logs.read(container, name, extent, deadline);
        const lines = isTail ? fromFirstWholeLine(bytes) : bytes;
        return isMaster || isStep ? watching(lines, (text) => this.logs.containers.learnFrom(text)) : lines;
      },
    });
    const part = isTail ? "tail" : "head";
    if (download.bytes >= (file[part]?.bytes ?? 0)) file[part] = download;
    file.hasFailed = download.ending === "failed";
    if (extent === undefined && download.ending === "complete") Object.assign(file, { isWhole: true, tail: undefined });
  }
}

function bytesReadOf({ size, isWhole, head, tail }: FileReading): number {
  return isWhole ? size : Math.min(size, (head?.bytes ?? 0) + (tail?.bytes ?? 0));
}
