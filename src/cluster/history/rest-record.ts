import pLimit from "p-limit";
import { fitRecord } from "../../engine/event-log/fit-record.js";
import { showsBroadcastHint } from "../../engine/event-log/plan.js";
import { languageOf, readQuerySettings } from "../../engine/event-log/settings.js";
import { MAX_REASON_LENGTH, nameOf, stackOf, startOf } from "../../engine/event-log/text.js";
import { redactData } from "../../engine/logs/redact-data.js";
import type { ExecutorRecord, JobRecord, QueryRecord, RunRecord, StageRecord } from "../../engine/record/run-record.js";
import type { HistoryRun } from "./history-client.js";
import type { Executor, Job, Query, Stage } from "./history-schema.js";
import { amountsOfStage } from "./rest-amounts.js";
import { planOf } from "./rest-plan.js";
import { tasksOf } from "./rest-tasks.js";

/** Each of these costs requests. */
const LONGEST_STAGES = 5;
const TROUBLED_STAGES = 4;
const MAX_PLANS = 20;
const REQUESTS_AT_ONCE = 3;
/** With its stack trace, since it stands in for the log of a driver in client mode. */
const MAX_FAILURE_LENGTH = 16_000;

const STAGE_STATUSES: Record<string, StageRecord["status"]> = {
  ACTIVE: "running",
  COMPLETE: "succeeded",
  FAILED: "failed",
};
const JOB_STATUSES: Record<string, JobRecord["status"]> = { SUCCEEDED: "succeeded", FAILED: "failed" };

/**
 * What Spark's REST API tells of a run. Undefined where it lacks the settings, as before Spark 2.2.
 * Give `now` only for an application that still runs, which the server cannot tell from one whose driver was killed.
 */
export async function restRecord(run: HistoryRun, source: string, now?: number): Promise<RunRecord | undefined> {
  // The first request makes the server replay the event log; the others then find it loaded.
  const profile = await run.profile();
  if (profile === undefined) return undefined;
  const [jobs, listed, executors] = await Promise.all([run.jobs(), run.stages(), run.executors()]);
  const { attemptId, sparkUser, startTime, endTime, lastUpdated = startTime, completed } = run.attempt;
  const endedAt = completed ? endTime : (now ?? lastUpdated);
  const submitted = listed.filter(({ status }) => status in STAGE_STATUSES);
  const queries = submitted.length > 0 ? await run.queries() : [];
  const queryIds = queryIdsOf(jobs, queries);
  const limit = pLimit(REQUESTS_AT_ONCE);
  const { ranked, studied } = rank(submitted, endedAt);
  const stages = await limit.map(ranked, async (stage) => ({
    ...stageRecord(stage, queryIds.ofStage.get(stage.stageId)),
    ...(studied.has(stage) && { tasks: await tasksOf(run, stage, endedAt) }),
  }));
  const planned = [...new Set(stages.flatMap(({ queryId }) => queries.find(({ id }) => id === queryId) ?? []))];
  const queryRecords = await limit.map(planned, async (query, index) => {
    // A plan can be megabytes, and the record is worth having without it.
    const detailed = index < MAX_PLANS ? await run.withPlan(query).catch(() => undefined) : undefined;
    return queryRecord(detailed ?? query, stages);
  });
  const record: RunRecord = {
    source,
    applicationId: run.id,
    attemptId,
    name: nameOf(run.name),
    user: sparkUser,
    profile,
    language: languageOf({ conf: profile.conf, command: "" }, stages),
    startedAt: startTime,
    endedAt,
    isComplete: completed,
    busyTime: busyTimeOf(stages, endedAt),
    jobs: jobs
      .map((job) => jobRecord(job, queryIds.ofJob.get(job.jobId)))
      .sort((a, b) => Number(a.status === "succeeded") - Number(b.status === "succeeded") || b.id - a.id),
    stages,
    stagesLeftOut: stagesDropped(listed),
    queries: [],
    executors: executors.filter(({ id }) => id !== "driver").map(executorRecord),
    driverPeakHeap: executors.find(({ id }) => id === "driver")?.peakMemoryMetrics?.JVMHeapMemory || undefined,
  };
  return redactData(fitRecord(record, (id) => queryRecords.find((query) => query.id === id)));
}

/** The most important first. Only the first few are studied task by task. */
function rank(stages: Stage[], endedAt: number): { ranked: Stage[]; studied: Set<Stage> } {
  const elapsed = (stage: Stage): number =>
    (stage.completionTime ?? endedAt) - (stage.firstTaskLaunchedTime ?? endedAt);
  const longest = stages.toSorted((a, b) => elapsed(b) - elapsed(a));
  const started = longest.filter(({ firstTaskLaunchedTime }) => firstTaskLaunchedTime !== undefined);
  // A dying executor takes shuffle files with it, so one partition's failures spread over attempts of its stage.
  const troubled = started
    .filter(({ status }) => status !== "COMPLETE")
    .sort((a, b) => b.stageId - a.stageId || b.numCompleteTasks - a.numCompleteTasks);
  const studied = new Set([...troubled.slice(0, TROUBLED_STAGES), ...started.slice(0, LONGEST_STAGES)]);
  return { ranked: [...new Set([...studied, ...troubled, ...longest])], studied };
}

/** The server keeps the last `spark.ui.retainedStages`, and Spark numbers stages without gaps. */
function stagesDropped(listed: Stage[]): number {
  const ids = new Set(listed.map(({ stageId }) => stageId));
  return listed.reduce((count, { stageId }) => Math.max(count, stageId + 1), 0) - ids.size;
}

function queryIdsOf(jobs: Job[], queries: Query[]): Record<"ofJob" | "ofStage", Map<number, number | undefined>> {
  const ofJob = new Map(
    queries.flatMap(({ id, successJobIds, failedJobIds, runningJobIds }) =>
      [...successJobIds, ...failedJobIds, ...runningJobIds].map((jobId) => [jobId, id] as const),
    ),
  );
  // Later jobs list a stage too, as skipped, so the earliest must win.
  const latestFirst = jobs.toSorted((a, b) => b.jobId - a.jobId);
  const ofStage = new Map(
    latestFirst.flatMap(({ jobId, stageIds }) => stageIds.map((id) => [id, ofJob.get(jobId)] as const)),
  );
  return { ofJob, ofStage };
}

function busyTimeOf(stages: readonly StageRecord[], end: number): number {
  const spans = stages.map(({ firstTaskAt = end, endedAt = end }) => [firstTaskAt, endedAt] as const);
  let [busyTime, busyUntil] = [0, 0];
  for (const [from, to] of spans.sort(([a], [b]) => a - b)) {
    busyTime += Math.max(0, to - Math.max(from, busyUntil));
    busyUntil = Math.max(busyUntil, to);
  }
  return busyTime;
}

function jobRecord(job: Job, queryId: number | undefined): JobRecord {
  return {
    id: job.jobId,
    status: JOB_STATUSES[job.status] ?? "running",
    stageIds: job.stageIds,
    queryId,
    description: nameOf(job.description) || undefined,
    submittedAt: job.submissionTime,
    endedAt: job.completionTime,
  };
}

function stageRecord(stage: Stage, queryId: number | undefined): StageRecord {
  return {
    id: stage.stageId,
    attempt: stage.attemptId,
    status: STAGE_STATUSES[stage.status] ?? "running",
    name: nameOf(stage.name),
    stack: stackOf(stage.details),
    failureReason: startOf(stage.failureReason, MAX_FAILURE_LENGTH) || undefined,
    queryId,
    submittedAt: stage.submissionTime ?? stage.firstTaskLaunchedTime,
    firstTaskAt: stage.firstTaskLaunchedTime,
    endedAt: stage.completionTime,
    taskCount: stage.numTasks,
    succeededTaskCount: stage.numCompleteTasks,
    failedTaskCount: stage.numFailedTasks,
    total: amountsOfStage(stage),
  };
}

function queryRecord(query: Query, stages: readonly StageRecord[]): QueryRecord {
  const own = stages.filter(({ queryId }) => queryId === query.id).sort((a, b) => a.id - b.id || a.attempt - b.attempt);
  return {
    id: query.id,
    description: nameOf(query.description),
    stack: "",
    startedAt: query.submissionTime,
    endedAt: query.status === "RUNNING" ? undefined : query.submissionTime + query.duration,
    plan: planOf(query, own),
    hasBroadcastHint: showsBroadcastHint(query.planDescription),
    settings: readQuerySettings(query.modifiedConfigs),
  };
}

function executorRecord(executor: Executor): ExecutorRecord {
  return {
    id: executor.id,
    host: executor.hostPort.replace(/:\d+$/, ""),
    cores: executor.totalCores,
    addedAt: executor.addTime,
    removedAt: executor.removeTime,
    removalReason: startOf(executor.removeReason, MAX_REASON_LENGTH) || undefined,
    failedTaskCount: executor.failedTasks,
    taskTime: executor.totalDuration,
    gcTime: executor.totalGCTime,
    peakHeap: executor.peakMemoryMetrics?.JVMHeapMemory || undefined,
  };
}
