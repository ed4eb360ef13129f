import { isCancelledByShutdown, isFailure, jobFailureOf } from "../logs/driver-lines.js";
import { type Fields, fieldsOf, numberOf } from "../logs/json-fields.js";
import type { JobRecord } from "../record/run-record.js";
import { idsOf } from "./lineage.js";
import { nameOf } from "./text.js";

const MAX_JOBS = 1000;
const MAX_STAGE_IDS = 200;

export class JobTracker {
  /** The last job that the application's end cut short. */
  stoppedJobId: number | undefined;
  /** The query of the last job that failed. */
  failedQueryId: number | undefined;
  private jobs = new Map<number, JobRecord>();

  start(entry: Fields): void {
    const id = numberOf(entry["Job ID"]);
    if (id === undefined) return;
    this.jobs.set(id, {
      id,
      status: "running",
      stageIds: idsOf(entry["Stage IDs"])
        .sort((a, b) => a - b)
        .slice(-MAX_STAGE_IDS),
      queryId: queryIdOf(entry),
      description: nameOf(fieldsOf(entry.Properties)["spark.job.description"]) || undefined,
      submittedAt: numberOf(entry["Submission Time"]),
    });
    if (this.jobs.size <= MAX_JOBS) return;
    const kept = this.ranked().slice(0, MAX_JOBS / 2);
    this.jobs = new Map(kept.map((job) => [job.id, job]));
  }

  end(entry: Fields): void {
    const job = this.jobs.get(numberOf(entry["Job ID"]) ?? -1);
    if (!job) return;
    const reason = jobFailureOf(entry);
    job.status = reason === undefined ? "succeeded" : "failed";
    job.endedAt = numberOf(entry["Completion Time"]);
    if (isCancelledByShutdown(reason ?? "")) this.stoppedJobId = job.id;
    if (isFailure(reason ?? "")) this.failedQueryId = job.queryId;
  }

  /** The failed and unfinished ones come first, and of each kind the latest. */
  ranked(): JobRecord[] {
    const isDone = ({ status }: JobRecord): number => Number(status === "succeeded");
    return [...this.jobs.values()].sort((a, b) => isDone(a) - isDone(b) || b.id - a.id);
  }
}

/** Of the start of a job or a stage. */
export function queryIdOf(entry: Fields): number | undefined {
  return numberOf(fieldsOf(entry.Properties)["spark.sql.execution.id"]);
}
