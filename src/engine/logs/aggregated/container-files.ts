import type { AggregatedLog } from "./block.js";

const NO_LOG = /^(?:\.+|directory\.info|prelaunch\.out)$|\.(?:hprof|jfr|jar|zip)$|^core(?:\.\d+)?$/;

/** False for what YARN, or a JVM that crashed, leaves in a container's folder beside the logs. */
export function isLogName(name: string): boolean {
  return !NO_LOG.test(name);
}

/** Rolling aggregation stores a file once for each upload. This joins those parts, in the order given. */
export function joinUploads(logs: AggregatedLog[]): AggregatedLog[] {
  return [...new Set(logs.map(({ name }) => name))].map((name) => {
    const parts = logs.filter((log) => log.name === name);
    return {
      name,
      size: parts.reduce((sum, { size }) => sum + size, 0),
      async *read(from, signal) {
        let before = from;
        for (const part of parts) {
          if (before < part.size) yield* part.read(before, signal);
          before = Math.max(0, before - part.size);
        }
      },
    };
  });
}
