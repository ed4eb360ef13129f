import { type EventLog, EventLogReader } from "../event-log/event-log-reader.js";
import type { Observer } from "./observer.js";
import type { LogScan, ProcessLog, Scan } from "./scan.js";

/** The failures in an event log are observed as the driver's log would report them. */
export function startEventLogScan(source: string, observer: Observer): LogScan {
  const reader = new EventLogReader((event) => observer.take(event));
  return {
    write: (chunk) => reader.write(chunk),
    end(bytes, notes) {
      const log = reader.end(source);
      return withRecord(observer.finish(bytes, [...notes, ...log.notes]), log);
    },
  };
}

function withRecord(scan: Scan, { record, exit }: EventLog): Scan {
  const { sparkVersion, javaVersion, conf } = record.profile;
  const attempt = Number(record.attemptId) || undefined;
  const endings: ProcessLog["endings"] = [];
  if (exit && exit.code !== 0) {
    const evidence = { source: scan.source, line: exit.line, text: `The driver ended with exit code ${exit.code}.` };
    endings.push({ state: "failed", reportedBy: "spark", position: Number.MAX_SAFE_INTEGER, evidence });
  }
  return {
    ...scan,
    facts: { ...scan.facts, sparkVersion, javaVersion, conf },
    isSpark: true,
    hasRecords: true,
    observations: scan.observations.map((observation) => ({ ...observation, attempt })),
    processes: scan.processes.map((process) => ({ ...process, endings, lastOutput: [] })),
    record,
  };
}
