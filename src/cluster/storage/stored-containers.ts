import pLimit from "p-limit";
import type { AggregatedFile } from "../../engine/logs/aggregated/block.js";
import { joinUploads } from "../../engine/logs/aggregated/container-files.js";
import { openAggregated } from "../../engine/logs/aggregated/open-aggregated.js";
import { UnreadableLogError } from "../../engine/logs/log-source.js";
import { ServiceError } from "../net/service-error.js";
import { NoSuchLogError } from "../yarn/logs/log-place.js";
import { CONCURRENT_REQUESTS } from "./first-hit.js";
import type { StorageReader } from "./storage-reader.js";
import type { Listed } from "./store.js";
import { asStorageFailure, fromOffsets, logsInFolder, type StoredLog } from "./stored-log.js";

export type ListLogs = (signal: AbortSignal) => Promise<StoredLog[]>;

/** What the folder of one application holds. */
export interface StoredContainers {
  containers: Map<string, ListLogs>;
  /** Whose they are, by the aggregated files. */
  owner?: string;
  /** One for each node's file that could not be read. */
  failures: ServiceError[];
}

/** A NodeManager gives its file one of these names while it writes. */
export const UPLOAD_UNDERWAY = /\.tmp$|-checksum$/;

export async function openContainers(
  reader: StorageReader,
  entries: Listed[],
  signal: AbortSignal,
): Promise<StoredContainers> {
  const failures: ServiceError[] = [];
  const files = entries.filter(({ isFolder, name, size }) => !isFolder && size > 0 && !UPLOAD_UNDERWAY.test(name));
  const open = (file: Listed): Promise<AggregatedFile | undefined> =>
    openNodeFile(reader, file, signal).catch((cause) => {
      const error = asStorageFailure(cause);
      if (error instanceof ServiceError) failures.push(error);
      else if (!(error instanceof NoSuchLogError)) throw error;
      return undefined;
    });
  // A TFile of many small containers must be read to be listed, which must not use up what the driver's log needs.
  const opened = await reader.withHalf(() => pLimit(CONCURRENT_REQUESTS).map(files, open));
  const nodes = opened.filter((each) => each !== undefined);
  const containers = new Map<string, ListLogs>();
  for (const id of nodes.flatMap((node) => [...node.containers.keys()])) {
    containers.set(id, (stop) => aggregatedLogs(nodes, id, stop));
  }
  for (const folder of entries.filter(({ isFolder }) => isFolder)) {
    containers.set(folder.name, (stop) => logsInFolder(reader, folder, stop));
  }
  return { containers, owner: nodes[0]?.owner, failures };
}

async function openNodeFile(reader: StorageReader, file: Listed, signal: AbortSignal): Promise<AggregatedFile> {
  const aggregated = await openAggregated(reader.open(file), signal);
  if (!aggregated) throw new UnreadableLogError(`${file.name} is not a complete TFile or IFile.`);
  return aggregated;
}

/** With rolling aggregation a node has a file for each upload, and their names sort by time. */
async function aggregatedLogs(nodes: AggregatedFile[], id: string, signal: AbortSignal): Promise<StoredLog[]> {
  try {
    const uploads = await Promise.all(nodes.map(({ containers }) => containers.get(id)?.(signal) ?? []));
    return joinUploads(uploads.flat()).map(fromOffsets);
  } catch (error) {
    if (error instanceof NoSuchLogError) return [];
    throw asStorageFailure(error);
  }
}
