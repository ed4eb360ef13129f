import { detach } from "../../engine/scan/evidence.js";
import type { Scan } from "../../engine/scan/scan.js";
import type { ServiceError } from "../net/service-error.js";
import { watching } from "../yarn/logs/container-hosts.js";
import type { CommandTarget, LogsCommand } from "../yarn/logs/logs-command.js";
import { failedExecutorsIn } from "./failed-executors.js";
import type { ReadLogs, ReadOrder } from "./read-within-budget.js";
import { type Download, scanDownload } from "./scan-download.js";

/** Each run starts a JVM. */
const MAX_MASTERS = 3;
const MAX_FAILED_EXECUTORS = 3;
const HEADER = /^Container: (container_\w+) on /gm;

/**
 * Where no web server has the logs. The command prints containers in no order and cannot start at a tail, so the
 * drivers and some failed executors are asked for one by one, and the whole application only if they show no cause.
 */
export async function readByCommand(
  command: LogsCommand,
  application: Omit<CommandTarget, "container">,
  { engine, logs, budgetBytes, deadline, given, isSettled }: ReadOrder,
): Promise<ReadLogs & { failure?: ServiceError }> {
  const downloads: Download[] = [];
  const seen = new Set<string>();
  const scansOf = (some: Download[]): Scan[] => some.flatMap(({ scan }) => scan ?? []);
  const bytesOf = (some: Download[]): number => some.reduce((sum, { bytes }) => sum + bytes, 0);
  const run = async (container: CommandTarget["container"], share: number): Promise<Download> => {
    const maxBytes = Math.max(0, Math.floor(budgetBytes * share) - bytesOf(downloads));
    const download = await scanDownload(engine, {
      name: container?.id ?? "yarn logs",
      asked: maxBytes,
      maxBytes,
      deadline,
      open: () =>
        watching(command.read({ ...application, container }, deadline), (text) => {
          logs.containers.learnFrom(text);
          for (const id of [...text.matchAll(HEADER)].map(([, found = ""]) => detach(found))) {
            if (logs.containers.add(id)) seen.add(id);
          }
        }),
    });
    if (container && download.bytes > 0) seen.add(container.id);
    downloads.push(download);
    return download;
  };
  const runEach = async (ids: string[], share: number): Promise<void> => {
    for (const id of ids) {
      const nodeId = await logs.nodeIdOf(id);
      if (nodeId && !downloads.at(-1)?.failure) await run({ id, nodeId }, share);
    }
  };

  const masters = logs.masters.map(({ id }) => id);
  await runEach(masters.toSpliced(1, Math.max(0, masters.length - MAX_MASTERS)), 0.6);
  const failed = failedExecutorsIn([...given, ...scansOf(downloads)], logs);
  await runEach(failed.slice(0, MAX_FAILED_EXECUTORS), 0.8);
  const settled = seen.size > 0 && isSettled(scansOf(downloads));
  const everything = settled ? undefined : await run(undefined, 1);

  const kept = everything?.ending === "complete" ? [everything] : downloads;
  const containerIds = logs.containers.ids;
  const isCut = kept.some(({ ending }) => ending === "cut");
  const isUnread = settled && seen.size < containerIds.length;
  const bytes = bytesOf(kept);
  return {
    scans: scansOf(kept),
    coverage: { containersRead: seen.size, containersTotal: containerIds.length, bytesRead: bytes, bytesTotal: bytes },
    missing: settled || isCut ? [] : containerIds.filter((id) => !seen.has(id)),
    stoppedBy: isCut ? (deadline.aborted ? "time" : "bytes") : isUnread ? "settled" : undefined,
    failure: kept.find(({ failure }) => failure)?.failure,
  };
}
