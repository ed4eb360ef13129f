import type { Operator } from "../record/run-record.js";
import { type Fragment, isExchange, ownMetrics, placeStages, type QueryStage } from "./fragments.js";
import type { PlanMetric, PlanNode } from "./plan.js";
import type { Tally } from "./stage-metrics.js";

/** By Spark's type of metric. It keeps an average as ten times its value. */
const DIVISORS = new Map([
  ["nsTiming", 1e6],
  ["average", 10],
]);

const PARTITION_SIZE = "partition data size";

/** A plan with what its stages and the driver reported of each operator. */
export function toOperators(
  root: PlanNode,
  stages: readonly QueryStage[],
  fromDriver: ReadonlyMap<number, Tally>,
): Operator {
  const fragmentOf = placeStages(root, stages);
  const samplers = new Set([...new Set(fragmentOf.values())].flatMap(samplersOf));
  const tallies = sum(stages.filter((stage) => !samplers.has(stage)));
  const convert = (node: PlanNode): Operator => {
    const metrics: [string, number][] = [];
    const largest: [string, number][] = [];
    for (const metric of node.metrics) {
      const tally = tallies.get(metric.accumulatorId);
      const ofDriver = fromDriver.get(metric.accumulatorId);
      if (!tally && !ofDriver) continue;
      const total = (tally?.sum ?? 0) + (ofDriver?.sum ?? 0);
      metrics.push([metric.name, scaled(metric.type === "average" ? total / (tally?.count || 1) : total, metric)]);
      // The driver reports the sizes of a shuffle's partitions one by one, and each is what one task reads.
      const most = tally?.largest ?? (metric.name === PARTITION_SIZE ? ofDriver?.largest : undefined);
      if (most !== undefined) largest.push([metric.name, scaled(most, metric)]);
    }
    const ranBy = fragmentOf.get(node)?.stages.filter((stage) => !(isExchange(node) && samplers.has(stage))) ?? [];
    return {
      name: node.name,
      line: node.line,
      ...(node.metadata.length > 0 && { metadata: Object.fromEntries(node.metadata) }),
      metrics: Object.fromEntries(metrics),
      ...(largest.length > 0 && { largestInTask: Object.fromEntries(largest) }),
      stageIds: [...new Set(ranBy.map(({ id }) => id))].sort((a, b) => a - b),
      children: node.children.map(convert),
    };
  };
  return convert(root);
}

/** To choose the ranges of a sort, Spark first runs its input in a stage that writes nothing. Its rows would count twice. */
function samplersOf({ nodes: [top], stages }: Fragment): QueryStage[] {
  if (!top || !isExchange(top) || !/rangepartitioning/i.test(top.line)) return [];
  const writes = (stage: QueryStage): boolean =>
    ownMetrics(top).some(({ accumulatorId }) => stage.tallies.has(accumulatorId));
  const lastId = Math.max(...stages.filter(writes).map(({ id }) => id));
  return stages.filter((stage) => stage.id < lastId && !writes(stage));
}

function sum(stages: readonly QueryStage[]): Map<number, Tally> {
  const sums = new Map<number, Tally>();
  for (const [id, tally] of stages.flatMap(({ tallies }) => [...tallies])) {
    const known = sums.get(id);
    const largest = Math.max(known?.largest ?? 0, tally.largest ?? 0);
    sums.set(id, known ? { sum: known.sum + tally.sum, count: known.count + tally.count, largest } : tally);
  }
  return sums;
}

function scaled(amount: number, { type }: PlanMetric): number {
  const value = amount / (DIVISORS.get(type) ?? 1);
  return type === "average" ? Math.round(value * 10) / 10 : Math.round(value);
}
