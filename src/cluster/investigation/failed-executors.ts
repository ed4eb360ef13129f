import type { Scan } from "../../engine/scan/scan.js";
import type { ApplicationLogs } from "../yarn/logs/application-logs.js";

const MAX_BY_EXECUTOR_ID = 50;

/**
 * The executors' containers that the scans blame, the most likely to hold the cause first. Spark names a container that
 * exited, but only the executor where it timed out or a task failed on it.
 */
export function failedExecutorsIn(scans: readonly Scan[], logs: ApplicationLogs): string[] {
  const observations = scans.flatMap((scan) => scan.observations);
  const blamedBy = (...impacts: string[]): string[] => {
    const ids = observations.flatMap(({ impact, refersTo }) => (impacts.includes(impact) ? refersTo.executors : []));
    return [...new Set(ids)].slice(0, MAX_BY_EXECUTOR_ID).flatMap((id) => logs.containers.ofExecutor(id));
  };
  const named = scans.flatMap(({ failedContainers }) => failedContainers);
  return [...new Set([...blamedBy("final", "job"), ...named, ...blamedBy("task")])].filter(
    (id) => !logs.masters.some((master) => master.id === id) && logs.containers.add(id),
  );
}
