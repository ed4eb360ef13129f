import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import type { ClusterSettings } from "../connection/cluster-settings.js";
import { fixFor } from "../connection/fix-for.js";
import { ServiceError } from "../net/service-error.js";
import type { Root } from "../storage/connect-stores.js";
import type { LogStorage } from "../storage/log-storage.js";
import { someApplicationIn } from "../storage/sample.js";
import { yieldsBytes } from "../yarn/logs/log-place.js";
import type { Check } from "./check.js";

type Read = (storage: LogStorage, id: string, signal: AbortSignal) => Promise<boolean>;

interface Kind {
  logs: string;
  read: Read;
  /** For a folder in which no such log is found. */
  fix: string;
}

const KINDS: Record<keyof LogStorage["roots"], Kind> = {
  containerLogs: {
    logs: "container logs",
    read: readsContainerLog,
    fix: "Give EMR's log URI, yarn.nodemanager.remote-app-log-dir, or a folder with a folder for each application.",
  },
  eventLogs: { logs: "event log", read: readsEventLog, fix: "Give the folder that spark.eventLog.dir names." },
};

/** Finds some application below each configured address, and reads its logs the way a diagnosis would. */
export function checkStorage({ storage, budget }: Cluster, settings: ClusterSettings): Promise<Check[]> {
  if (!storage) return Promise.resolve([]);
  const check = async (root: Root, { logs, read, fix }: Kind): Promise<Check> => {
    const name = `storage ${root.address}`;
    const deadline = AbortSignal.timeout(budget.seconds * SECOND);
    try {
      const id = await someApplicationIn(root, storage.reader(), deadline);
      if (id && (await read(storage.only(root), id, deadline))) {
        return { name, status: "ok", detail: `read the ${logs} of ${id}` };
      }
      return { name, status: "warning", detail: `has no ${logs} that could be found`, fix };
    } catch (error) {
      if (error instanceof ServiceError)
        return { name, status: "failed", detail: error.problem, fix: fixFor(error, settings) };
      if (!deadline.aborted) throw error;
      const detail = `could not be searched within ${budget.seconds} s`;
      return { name, status: "warning", detail, fix: "Give an address with fewer folders below it." };
    }
  };
  const { containerLogs, eventLogs } = storage.roots;
  return Promise.all([
    ...containerLogs.map((root) => check(root, KINDS.containerLogs)),
    ...eventLogs.map((root) => check(root, KINDS.eventLogs)),
  ]);
}

async function readsContainerLog(storage: LogStorage, id: string, signal: AbortSignal): Promise<boolean> {
  const application = storage.application({ id });
  const [container] = await application.containerIds(signal);
  if (application.failures[0]) throw application.failures[0];
  if (!container) return false;
  const place = application.placeOf(container);
  const file = (await place.list(signal))?.find(({ size }) => size > 0);
  return file !== undefined && yieldsBytes(place.read(file.name, 1024, signal));
}

async function readsEventLog(storage: LogStorage, id: string, signal: AbortSignal): Promise<boolean> {
  const [log] = await storage.eventLogs(id, signal);
  return log !== undefined && yieldsBytes(log.source.open());
}
