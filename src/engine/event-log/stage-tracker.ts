import { type Fields, numberOf } from "../logs/json-fields.js";
import type { RddRecord, StageRecord } from "../record/run-record.js";
import type { QueryStage } from "./fragments.js";
import { Lineage } from "./lineage.js";
import { StageAttempt } from "./stage-attempt.js";
import { StageMetrics } from "./stage-metrics.js";
import { readUpdates, type TaskEnd, type TaskStart } from "./task-event.js";
import { MAX_REASON_LENGTH, nameOf, stackOf, startOf } from "./text.js";

const MAX_ATTEMPTS = 400;
/** A stage that is left out still counts towards the plan of a query that is kept. */
const MAX_STAGES = 4000;
const MAX_TALLIES = 200_000;
/** More than run at once in any cluster. Only a log that has lost its tasks' ends has more. */
const MAX_RUNNING_TASKS = 100_000;
const MAX_RDDS = 40;
const MAX_SCOPES = 1000;
const MAX_PARENTS = 100;
/** The latest are kept whatever their length, since Spark may yet run them again. */
const RECENT_ATTEMPTS = 50;

interface Stage extends QueryStage {
  queryId?: number;
  metrics: StageMetrics;
  /** Its own RDD, until it is noted as the source of a shuffle. */
  rddId?: number;
  fillsCache: number[];
}

/** Follows stages and their tasks. Of a long run it keeps those that matter most. */
export class StageTracker {
  readonly lineage = new Lineage();
  /** How many attempts were submitted. */
  count = 0;
  private attempts = new Map<number, StageAttempt>();
  private readonly stages = new Map<number, Stage>();
  private readonly running = new Map<number, TaskStart>();
  private readonly busy = new Set<StageAttempt>();
  private busySince = 0;
  private busyTime = 0;
  private busyUntil = 0;

  get isFull(): boolean {
    return this.attempts.size > MAX_ATTEMPTS;
  }

  submit(info: Fields, queryId: number | undefined): void {
    const id = numberOf(info["Stage ID"]);
    const attempt = numberOf(info["Stage Attempt ID"]) ?? 0;
    if (id === undefined || this.attempts.has(keyOf(id, attempt))) return;
    const { rdds, parentIds, ...caching } = this.lineage.read(info);
    const taskCount = numberOf(info["Number of Tasks"]) ?? 0;
    this.count++;
    this.attempts.set(
      keyOf(id, attempt),
      new StageAttempt({
        id,
        attempt,
        status: "running",
        name: nameOf(info["Stage Name"]),
        stack: stackOf(info.Details),
        queryId,
        parentIds: parentIds.slice(0, MAX_PARENTS),
        rdds: mostTelling(rdds),
        submittedAt: numberOf(info["Submission Time"]),
        taskCount,
      }),
    );
    if (this.stages.has(id)) return;
    const metrics = new StageMetrics(taskCount);
    const scopes = new Set(rdds.slice(0, MAX_SCOPES).flatMap(({ operation }) => operation ?? []));
    const firstRddId = rdds.reduce((first, rdd) => Math.min(first, rdd.id), Infinity);
    const { tallies } = metrics;
    this.stages.set(id, { id, queryId, scopes, firstRddId, metrics, tallies, rddId: rdds[0]?.id, ...caching });
  }

  startTask(task: TaskStart): void {
    if (this.attemptOf(task) && this.running.size < MAX_RUNNING_TASKS) this.running.set(task.taskId, task);
  }

  endTask(end: TaskEnd): void {
    this.running.delete(end.task.taskId);
    this.attemptOf(end.task)?.endTask(end);
    const stage = this.stages.get(end.task.stageId);
    stage?.metrics.take(end);
    if (stage?.rddId === undefined || !end.writesShuffle) return;
    this.lineage.noteWriter(stage.rddId, stage.id);
    stage.rddId = undefined;
  }

  complete(info: Fields, now: number): void {
    const id = numberOf(info["Stage ID"]) ?? -1;
    const attempt = this.attempts.get(keyOf(id, numberOf(info["Stage Attempt ID"]) ?? 0));
    if (!attempt) return;
    const failureReason = startOf(info["Failure Reason"], MAX_REASON_LENGTH) || undefined;
    const endedAt = numberOf(info["Completion Time"]) ?? now;
    attempt.facts.submittedAt ??= numberOf(info["Submission Time"]);
    attempt.end({ status: failureReason ? "failed" : "succeeded", failureReason, endedAt });
    this.release(attempt, endedAt);
    const stage = this.stages.get(id);
    if (failureReason || !stage) return;
    stage.metrics.takeSums(readUpdates(info.Accumulables, "Value"));
    this.lineage.noteCached(stage.fillsCache);
  }

  /** Returns the queries of those that are kept, the most important first. */
  prune(now: number): number[] {
    const recent = [...this.attempts.values()].slice(-RECENT_ATTEMPTS);
    const kept = new Set([...this.ranked(now).slice(0, MAX_ATTEMPTS / 2), ...recent]);
    for (const attempt of this.busy) if (!kept.has(attempt)) this.release(attempt, now);
    this.attempts = new Map([...this.attempts].filter(([, attempt]) => kept.has(attempt)));
    for (const [id, { stageId, stageAttempt }] of this.running)
      if ((this.attempts.get(keyOf(stageId, stageAttempt))?.facts.status ?? "succeeded") === "succeeded")
        this.running.delete(id);
    const queryIds = new Set([...kept].flatMap(({ facts }) => facts.queryId ?? []));
    const stageIds = new Set([...kept].map(({ facts }) => facts.id));
    let [stages, tallies] = [0, 0];
    for (const stage of [...this.stages.values()].reverse()) {
      if (stageIds.has(stage.id)) continue;
      const isWanted = queryIds.has(stage.queryId ?? -1);
      if (isWanted) tallies += stage.tallies.size + stage.scopes.size;
      if (!isWanted || ++stages > MAX_STAGES || tallies > MAX_TALLIES) this.stages.delete(stage.id);
    }
    return [...queryIds];
  }

  /** The stages come in the order of their importance. */
  finish(now: number): { stages: StageRecord[]; busyTime: number } {
    for (const attempt of this.busy) this.release(attempt, now);
    for (const { metrics } of this.stages.values()) metrics.close();
    const running = [...this.running.values()];
    const runningIn = ({ facts }: StageAttempt): TaskStart[] =>
      running.filter(({ stageId, stageAttempt }) => stageId === facts.id && stageAttempt === facts.attempt);
    return {
      stages: this.ranked(now).map((attempt) => attempt.finish(runningIn(attempt), now)),
      busyTime: this.busyTime,
    };
  }

  stagesOf(queryId: number): QueryStage[] {
    return [...this.stages.values()].filter((stage) => stage.queryId === queryId);
  }

  /** Those that did not succeed and the longest take turns, so that neither kind crowds out the other. */
  private ranked(now: number): StageAttempt[] {
    const all = [...this.attempts.values()];
    const length = ({ facts }: StageAttempt): number => (facts.endedAt ?? now) - (facts.submittedAt ?? now);
    const longest = all.toSorted((a, b) => length(b) - length(a));
    const open = all.filter(({ facts }) => facts.status !== "succeeded");
    // The last failure ended the run, and the first may have begun it.
    const troubled = [
      ...open.slice(-1),
      ...open.slice(0, 1),
      ...open.reverse(),
      ...all.filter((each) => each.hasFailedTasks),
    ];
    return [...new Set(longest.flatMap((each, index) => [...troubled.slice(2 * index, 2 * index + 2), each]))];
  }

  private attemptOf({ stageId, stageAttempt, launchedAt }: TaskStart): StageAttempt | undefined {
    const attempt = this.attempts.get(keyOf(stageId, stageAttempt));
    if (!attempt || attempt.facts.firstTaskAt !== undefined) return attempt;
    attempt.facts.firstTaskAt = launchedAt;
    if (attempt.facts.status !== "running") return attempt;
    if (this.busy.size === 0) this.busySince = Math.max(launchedAt, this.busyUntil);
    this.busy.add(attempt);
    return attempt;
  }

  private release(attempt: StageAttempt, time: number): void {
    if (!this.busy.delete(attempt) || this.busy.size > 0) return;
    this.busyUntil = Math.max(time, this.busySince);
    this.busyTime += this.busyUntil - this.busySince;
  }
}

function keyOf(stageId: number, attempt: number): number {
  return stageId * 1024 + attempt;
}

/** Of a long chain, its cached RDDs and both its ends: what the stage gives, and what it reads. */
function mostTelling(rdds: RddRecord[]): RddRecord[] {
  const isAtAnEnd = (index: number): boolean => index < MAX_RDDS / 3 || index >= rdds.length - MAX_RDDS / 3;
  return rdds.length <= MAX_RDDS
    ? rdds
    : rdds.filter((rdd, index) => rdd.isCached || isAtAnEnd(index)).slice(-MAX_RDDS);
}
