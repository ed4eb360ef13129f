import { type Fields, listOf, numberOf } from "../logs/json-fields.js";
import type { QueryRecord } from "../record/run-record.js";
import { MIB } from "../units/size.js";
import type { QueryStage } from "./fragments.js";
import { toOperators } from "./operators.js";
import { type Plan, type PlanUpdate, readPlan, readPlanUpdate, showsBroadcastHint } from "./plan.js";
import { readQuerySettings } from "./settings.js";
import { addUpdates, type Tally } from "./stage-metrics.js";
import type { Updates } from "./task-event.js";
import { nameOf, stackOf } from "./text.js";

const MAX_QUERIES = 1000;
const MAX_PLAN_WEIGHT = 64 * MIB;

interface Query {
  record: Omit<QueryRecord, "plan">;
  plan?: Plan;
  update?: PlanUpdate;
  fromDriver: Map<number, Tally>;
}

/** Follows SQL executions, and the versions of their plans. */
export class QueryTracker {
  private readonly queries = new Map<number, Query>();
  private weight = 0;

  get isFull(): boolean {
    return this.queries.size > MAX_QUERIES || this.weight > MAX_PLAN_WEIGHT;
  }

  start(entry: Fields): void {
    const id = numberOf(entry.executionId);
    if (id === undefined || this.queries.has(id)) return;
    const record = {
      id,
      description: nameOf(entry.description),
      stack: stackOf(entry.details),
      startedAt: numberOf(entry.time) ?? 0,
      settings: readQuerySettings(entry.modifiedConfigs),
      hasBroadcastHint: showsBroadcastHint(entry.physicalPlanDescription),
    };
    this.queries.set(id, { record, fromDriver: new Map() });
    this.updatePlan(entry);
  }

  updatePlan(entry: Fields): void {
    const query = this.queryOf(entry);
    const plan = query && readPlan(entry.sparkPlanInfo);
    if (query && plan) this.change(query, { plan, update: undefined });
  }

  holdUpdate(update: PlanUpdate): void {
    const query = this.queries.get(update.queryId);
    if (query) this.change(query, { update });
  }

  /** An entry gives a metric's value so far, or one value for each partition. */
  updateMetrics(entry: Fields): void {
    const fromDriver = this.queryOf(entry)?.fromDriver;
    if (!fromDriver) return;
    const updates = listOf(entry.accumUpdates).flatMap((pair): Updates => {
      const [id, amount = -1] = listOf(pair).map(numberOf);
      return id !== undefined && amount >= 0 ? [[id, amount]] : [];
    });
    for (const [id] of updates) fromDriver.delete(id);
    addUpdates(fromDriver, updates);
  }

  end(entry: Fields): void {
    const query = this.queryOf(entry);
    if (query) query.record.endedAt = numberOf(entry.time);
  }

  /** Leaves room for as much again. Those that still run come first, the latest of them first, and then `wanted`. */
  prune(wanted: readonly number[]): void {
    const running = [...this.queries].flatMap(([id, { record }]) => (record.endedAt === undefined ? id : []));
    const kept = new Set<number>();
    this.weight = 0;
    for (const id of new Set([...running.reverse().slice(0, MAX_QUERIES / 10), ...wanted])) {
      const weight = weightOf(this.queries.get(id));
      if (kept.size >= MAX_QUERIES / 2 || (kept.size > 0 && this.weight + weight > MAX_PLAN_WEIGHT / 2)) continue;
      kept.add(id);
      this.weight += weight;
    }
    for (const id of this.queries.keys()) if (!kept.has(id)) this.queries.delete(id);
  }

  finish(id: number, stages: readonly QueryStage[]): QueryRecord | undefined {
    const query = this.queries.get(id);
    const plan = (query?.update && readPlanUpdate(query.update)) ?? query?.plan;
    return query && { ...query.record, plan: plan && toOperators(plan.root, stages, query.fromDriver) };
  }

  private change(query: Query, versions: Pick<Query, "plan" | "update">): void {
    this.weight -= weightOf(query);
    this.weight += weightOf(Object.assign(query, versions));
  }

  private queryOf(entry: Fields): Query | undefined {
    return this.queries.get(numberOf(entry.executionId) ?? -1);
  }
}

function weightOf(query: Query | undefined): number {
  return (query?.plan?.weight ?? 0) + (query?.update?.json.length ?? 0);
}
