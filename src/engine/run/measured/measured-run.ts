import type { ExecutorRecord, Operator, QueryRecord, RunRecord, StageRecord } from "../../record/run-record.js";
import type { JobProfile } from "../../spark/job-profile.js";
import { JobSettings } from "../../spark/job-settings.js";
import { labelOf, mainOperator } from "../plan/labels.js";
import { executed } from "../plan/tree.js";

/** A stage that has started, tied to its query and to the job's code. */
export interface MeasuredStage extends StageRecord {
  /** From its first task's launch to its end, or to the run's. */
  elapsed: number;
  query?: QueryRecord;
  /** Those of its query's plan that it runs, from the top. */
  operators: Operator[];
  /** Such as `collect`. */
  action?: string;
  /** Such as `Orders.scala:88`. */
  userLine?: string;
  isSql: boolean;
}

/** What the detectors know of a run. */
export interface MeasuredRun {
  record: RunRecord;
  settings: JobSettings;
  stages: MeasuredStage[];
  lastGood?: RunRecord;
}

/** Where Spark, and not the job, is the caller: from Python through reflection, or from a thread of its own. */
const NOT_THE_JOBS =
  /^(NativeMethodAccessorImpl|Direct(Method|Constructor)HandleAccessor|FutureTask|CompletableFuture|ThreadPoolExecutor|Thread|PythonRDD|SparkHadoopWriter|<unknown>)\b/;

export function measureRun(record: RunRecord, job: JobProfile, lastGood?: RunRecord): MeasuredRun {
  const queries = new Map(record.queries.map((query) => [query.id, { query, all: executed(query.plan) }]));
  const stages = record.stages.flatMap((stage): MeasuredStage[] => {
    if (stage.firstTaskAt === undefined) return [];
    const { query, all = [] } = queries.get(stage.queryId ?? -1) ?? {};
    return [
      {
        ...stage,
        ...callSiteOf([stage.name, query?.description ?? ""]),
        elapsed: (stage.endedAt ?? record.endedAt) - stage.firstTaskAt,
        query,
        operators: all.filter(({ stageIds }) => stageIds.includes(stage.id)),
        // Spark 2's server lists no queries, which leaves the stack that submitted the stage.
        isSql: stage.queryId !== undefined || stage.stack.includes("org.apache.spark.sql."),
      },
    ];
  });
  return { record, settings: new JobSettings(job), stages, lastGood };
}

/** The first of Spark's call sites, such as `collect at /jobs/etl.py:18`, that is in the job's own code. */
export function callSiteOf(sites: readonly string[]): Pick<MeasuredStage, "action" | "userLine"> {
  const parsed = sites.flatMap((site) => {
    const [, action, userLine] = /^(\w+) at (?:.*[\\/])?(.+:\d+)$/.exec(site) ?? [];
    return action && userLine ? [{ action, userLine }] : [];
  });
  return parsed.find(({ userLine }) => !NOT_THE_JOBS.test(userLine)) ?? { action: parsed[0]?.action };
}

/** What a stage mainly does, in the job's own terms. */
export function stageLabel({ operators, action, userLine, id }: MeasuredStage, { record }: MeasuredRun): string {
  const operator = mainOperator(operators);
  if (operator) return labelOf(operator);
  if (isListing(id, record)) return "Listing leaf files";
  return [action, userLine].filter(Boolean).join(" at ");
}

export function isListing(stageId: number, { jobs }: RunRecord): boolean {
  return jobs.some(
    ({ stageIds, description }) => stageIds.includes(stageId) && description?.startsWith("Listing leaf"),
  );
}

/** The settings in force for a stage, with those that the job's code had set. */
export function settingsOf({ query }: MeasuredStage, { settings }: MeasuredRun): JobSettings {
  return new JobSettings({ ...settings.job, conf: { ...settings.job.conf, ...query?.settings } });
}

/** A stage that only reads, and then repartitions, has done what it can about having few tasks. */
export function spreadsItsRows({ operators }: MeasuredStage): boolean {
  const computes = operators.some(({ name, line }) => /Python|Join|Aggregate/.test(name) || /^Project .*\(/.test(line));
  return !computes && operators.some(({ line }) => line.includes("RoundRobinPartitioning"));
}

export function executorsDuring(stage: MeasuredStage, { record }: MeasuredRun): ExecutorRecord[] {
  const middle = (stage.firstTaskAt ?? 0) + stage.elapsed / 2;
  return record.executors.filter(({ addedAt = 0, removedAt = Infinity }) => addedAt <= middle && middle <= removedAt);
}

/** How many tasks could run at once, halfway through the stage. */
export function slotsDuring(stage: MeasuredStage, run: MeasuredRun): number {
  const taskCpus = run.settings.amount("spark.task.cpus") || 1;
  return sum(executorsDuring(stage, run).map(({ cores }) => Math.floor(cores / taskCpus)));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The item with the highest score. */
export function largest<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  return items.toSorted((a, b) => score(b) - score(a))[0];
}
