import type { Operator, QueryRecord, RunRecord, StageRecord } from "../record/run-record.js";
import { KIB } from "../units/size.js";
import { MAX_LINE_LENGTH } from "./plan.js";
import { startOf } from "./text.js";

/** The most that each part of a record may take as JSON. */
const ROOM = {
  settings: 30 * KIB,
  jobs: 15 * KIB,
  stages: 125 * KIB,
  tasks: 70 * KIB,
  queries: 35 * KIB,
  plans: 150 * KIB,
  executors: 20 * KIB,
};

/** Each is tried in turn on a plan that is too large. */
const PLAN_DETAILS: readonly PlanDetail[] = [
  { textLength: MAX_LINE_LENGTH, nodes: Infinity },
  { textLength: 600, nodes: Infinity },
  { textLength: 300, nodes: Infinity, onlyMainMetrics: true },
  { textLength: 300, nodes: 400, onlyMainMetrics: true },
  { textLength: 300, nodes: 150, onlyMainMetrics: true },
];
const MAIN_METRIC = /rows|records|data size|files|partitions|written output|dynamic part|spill size/;
const DETAILED_STAGES = 15;
const BRIEF_STACK_LENGTH = 250;
const TASK_LIST_LENGTHS = [50, 10, 3];

interface PlanDetail {
  textLength: number;
  nodes: number;
  onlyMainMetrics?: boolean;
}

/** Takes lists with the most important first, keeps what fits of each, and puts that in the order of the run. */
export function fitRecord(record: RunRecord, queryOf: (id: number) => QueryRecord | undefined): RunRecord {
  const stages = fitStages(record.stages);
  const queryIds = new Set(stages.flatMap(({ queryId }) => queryId ?? []));
  const shortestFirst = Object.entries(record.profile.conf).sort(([, a], [, b]) => a.length - b.length);
  const settings = thatFit(shortestFirst, ROOM.settings);
  // A long value that is left out is a list of files or classes, which no advice changes.
  const confIsComplete =
    record.profile.confIsComplete && shortestFirst.slice(settings.length).every(([, value]) => value.length > 500);
  return {
    ...record,
    profile: { ...record.profile, conf: Object.fromEntries(settings), confIsComplete },
    jobs: thatFit(record.jobs, ROOM.jobs).sort((a, b) => a.id - b.id),
    stages: stages.sort((a, b) => (a.submittedAt ?? 0) - (b.submittedAt ?? 0) || a.id - b.id),
    stagesLeftOut: record.stagesLeftOut + record.stages.length - stages.length,
    queries: fitQueries([...queryIds].flatMap((id) => queryOf(id) ?? [])).sort((a, b) => a.id - b.id),
    executors: thatFit(record.executors, ROOM.executors).sort((a, b) => (a.addedAt ?? 0) - (b.addedAt ?? 0)),
  };
}

function fitStages(ranked: readonly StageRecord[]): StageRecord[] {
  const stages: StageRecord[] = thatFit(
    ranked.map(({ tasks: _, ...stage }, index) => (index < DETAILED_STAGES ? stage : brief(stage))),
    ROOM.stages,
  );
  const room = new Room(ROOM.tasks);
  for (const [index, stage] of stages.entries()) {
    const tasks = ranked[index]?.tasks;
    if (!tasks) continue;
    stage.tasks = room.takeFirst(TASK_LIST_LENGTHS, index === 0 ? 0.7 : 0.4, (length) => ({
      ...tasks,
      slowest: tasks.slowest.slice(0, length),
      failed: tasks.failed.slice(0, length),
      unfinished: tasks.unfinished.slice(0, length),
    }));
  }
  return stages;
}

/** A query's plan says more than its RDDs, and the job's own line is near the top of a stack. */
function brief(stage: StageRecord): StageRecord {
  const rdds =
    stage.queryId === undefined
      ? stage.rdds
      : stage.rdds?.filter(({ name, isCached }) => isCached || name !== "MapPartitionsRDD");
  return { ...stage, stack: startOf(stage.stack, BRIEF_STACK_LENGTH), rdds };
}

function fitQueries(ranked: readonly QueryRecord[]): QueryRecord[] {
  const queries: QueryRecord[] = thatFit(
    ranked.map(({ plan: _, ...query }) => query),
    ROOM.queries,
  );
  const room = new Room(ROOM.plans);
  for (const [index, query] of queries.entries()) {
    const plan = ranked[index]?.plan;
    if (plan)
      query.plan = room.takeFirst(PLAN_DETAILS, queries.length > 1 ? 0.8 : 1, (detail) => shorten(plan, detail));
  }
  return queries;
}

function shorten(plan: Operator, { textLength, nodes, onlyMainMetrics }: PlanDetail): Operator {
  let left = nodes;
  const main = (metrics: Record<string, number>): Record<string, number> =>
    Object.fromEntries(Object.entries(metrics).filter(([name]) => !onlyMainMetrics || MAIN_METRIC.test(name)));
  const copy = (operator: Operator): Operator => ({
    ...operator,
    line: startOf(operator.line, textLength),
    metadata:
      operator.metadata &&
      Object.fromEntries(Object.entries(operator.metadata).map(([name, text]) => [name, startOf(text, textLength)])),
    metrics: main(operator.metrics),
    largestInTask: operator.largestInTask && main(operator.largestInTask),
    children: operator.children.flatMap((child) => (--left > 0 ? copy(child) : [])),
  });
  return copy(plan);
}

function thatFit<Item>(items: readonly Item[], bytes: number): Item[] {
  const room = new Room(bytes);
  return items.filter((item) => room.take(item, 1));
}

class Room {
  constructor(private left: number) {}

  /** False where the item needs more than this share of what is left. */
  take(item: unknown, share: number): boolean {
    const size = Buffer.byteLength(JSON.stringify(item));
    if (size > this.left * share) return false;
    this.left -= size;
    return true;
  }

  /** The first version that fits. */
  takeFirst<Detail, Item>(details: readonly Detail[], share: number, make: (detail: Detail) => Item): Item | undefined {
    for (const detail of details) {
      const item = make(detail);
      if (this.take(item, share)) return item;
    }
    return undefined;
  }
}
