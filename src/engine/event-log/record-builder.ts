import { kindOf } from "../logs/driver-lines.js";
import { type Fields, fieldsOf, numberOf } from "../logs/json-fields.js";
import { redactData } from "../logs/redact-data.js";
import type { RunRecord } from "../record/run-record.js";
import { ExecutorTracker } from "./executor-tracker.js";
import { fitRecord } from "./fit-record.js";
import { JobTracker, queryIdOf } from "./job-tracker.js";
import type { PlanUpdate } from "./plan.js";
import { QueryTracker } from "./query-tracker.js";
import { type Environment, languageOf, readEnvironment } from "./settings.js";
import { StageTracker } from "./stage-tracker.js";
import { peakHeapOf, readTaskEnd, readTaskStart, type TaskEnd, type TaskStart } from "./task-event.js";
import { nameOf } from "./text.js";

const TIME_FIELDS = ["Timestamp", "Submission Time", "Completion Time", "time"];

/** Folds the entries of an event log into a `RunRecord`. */
export class RecordBuilder {
  readonly jobs = new JobTracker();
  private readonly stages = new StageTracker();
  private readonly queries = new QueryTracker();
  private readonly executors = new ExecutorTracker();
  private application: Pick<RunRecord, "applicationId" | "attemptId" | "name" | "user"> = { name: "", user: "" };
  private sparkVersion: string | undefined;
  private environment: Environment | undefined;
  private startedAt = Infinity;
  private lastHeardAt = 0;
  private isComplete = false;

  take(entry: Fields): void {
    for (const field of TIME_FIELDS) this.noteTime(numberOf(entry[field]));
    this.handlers.get(kindOf(entry))?.(entry);
    this.makeRoom();
  }

  updatePlan(update: PlanUpdate): void {
    this.queries.holdUpdate(update);
    this.makeRoom();
  }

  startTask(task: TaskStart): void {
    this.noteTime(task.launchedAt);
    this.stages.startTask(task);
  }

  endTask(end: TaskEnd): void {
    this.noteTime(end.endedAt);
    this.stages.endTask(end);
    this.executors.endTask(end);
  }

  finish(source: string): RunRecord {
    const { stages, busyTime } = this.stages.finish(this.lastHeardAt);
    const { environment, sparkVersion } = this;
    const whole: RunRecord = {
      source,
      ...this.application,
      profile: {
        sparkVersion,
        javaVersion: environment?.javaVersion,
        conf: environment?.conf ?? {},
        confIsComplete: environment !== undefined,
      },
      language: languageOf(environment, stages),
      startedAt: Math.min(this.startedAt, this.lastHeardAt),
      endedAt: this.lastHeardAt,
      isComplete: this.isComplete,
      busyTime,
      jobs: this.jobs.ranked(),
      stages,
      stagesLeftOut: this.stages.count - stages.length,
      queries: [],
      executors: this.executors.ranked(),
      driverPeakHeap: this.executors.driverPeakHeap,
    };
    return redactData(fitRecord(whole, (id) => this.queries.finish(id, this.stages.stagesOf(id))));
  }

  private readonly handlers = new Map<string, (entry: Fields) => void>([
    ["LogStart", (entry) => this.startLog(entry)],
    ["EnvironmentUpdate", (entry) => this.updateEnvironment(entry)],
    ["ApplicationStart", (entry) => this.startApplication(entry)],
    ["ApplicationEnd", () => this.endApplication()],
    ["ExecutorAdded", (entry) => this.executors.add(entry)],
    ["ExecutorRemoved", (entry) => this.executors.remove(entry)],
    ["StageExecutorMetrics", (entry) => this.noteHeap(entry, entry["Executor Metrics"])],
    ["JobStart", (entry) => this.jobs.start(entry)],
    ["JobEnd", (entry) => this.jobs.end(entry)],
    ["StageSubmitted", (entry) => this.submitStage(entry)],
    ["StageCompleted", (entry) => this.completeStage(entry)],
    ["TaskStart", (entry) => this.startTask(readTaskStart(entry))],
    ["TaskEnd", (entry) => this.endTask(readTaskEnd(entry))],
    ["UnpersistRDD", (entry) => this.stages.lineage.noteUnpersisted(numberOf(entry["RDD ID"]) ?? -1)],
    ["SQLExecutionStart", (entry) => this.queries.start(entry)],
    ["SQLAdaptiveExecutionUpdate", (entry) => this.queries.updatePlan(entry)],
    ["DriverAccumUpdates", (entry) => this.queries.updateMetrics(entry)],
    ["SQLExecutionEnd", (entry) => this.queries.end(entry)],
  ]);

  private makeRoom(): void {
    if (this.stages.isFull || this.queries.isFull) this.queries.prune(this.stages.prune(this.lastHeardAt));
  }

  private noteTime(time: number | undefined): void {
    if (time === undefined || time <= 0) return;
    if (time < this.startedAt) this.startedAt = time;
    if (time > this.lastHeardAt) this.lastHeardAt = time;
  }

  private noteHeap(entry: Fields, metrics: unknown): void {
    this.executors.noteHeap(nameOf(entry["Executor ID"]), peakHeapOf(metrics));
  }

  private startLog(entry: Fields): void {
    this.sparkVersion = nameOf(entry["Spark Version"]) || undefined;
  }

  private updateEnvironment(entry: Fields): void {
    this.environment = readEnvironment(entry);
  }

  private startApplication(entry: Fields): void {
    this.application = {
      applicationId: nameOf(entry["App ID"]) || undefined,
      attemptId: nameOf(entry["App Attempt ID"]) || undefined,
      name: nameOf(entry["App Name"]),
      user: nameOf(entry.User),
    };
  }

  private endApplication(): void {
    this.isComplete = true;
  }

  private submitStage(entry: Fields): void {
    const info = fieldsOf(entry["Stage Info"]);
    this.noteTime(numberOf(info["Submission Time"]));
    this.stages.submit(info, queryIdOf(entry));
  }

  private completeStage(entry: Fields): void {
    const info = fieldsOf(entry["Stage Info"]);
    this.noteTime(numberOf(info["Completion Time"]));
    this.stages.complete(info, this.lastHeardAt);
  }
}
