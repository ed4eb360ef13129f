import type { Operator, StageRecord } from "../../engine/record/run-record.js";
import type { PlanNode, Query } from "./history-schema.js";
import { type DescribedOperator, describedOperators, lineOf } from "./plan-description.js";
import { assignStages } from "./plan-stages.js";
import { readShownMetric } from "./shown-metric.js";

const MAX_NODES = 1000;
/** An exchange's other metrics come from the stage that reads it. */
const OF_THE_WRITER = /^(data size|shuffle (bytes written|write time))$/;

/** The plan that `sql/<id>` draws. `stages` are those of the query's jobs. */
export function planOf({ nodes, edges, planDescription }: Query, stages: readonly StageRecord[]): Operator | undefined {
  if (Math.max(nodes.length, edges.length) > MAX_NODES) return undefined;
  const inOrder = nodes.toSorted((a, b) => a.nodeId - b.nodeId);
  const described = describeNodes(inOrder, describedOperators(planDescription));
  const built = new Set<PlanNode>();

  function build(node: PlanNode, parent?: PlanNode): Operator {
    // The drawing has an edge to the first use of an exchange in place of each later one.
    if (built.has(node)) return { name: `Reused${node.nodeName}`, line: "", metrics: {}, stageIds: [], children: [] };
    built.add(node);
    const childIds = edges.filter(({ toId }) => toId === node.nodeId).map(({ fromId }) => fromId);
    const children = inOrder.filter(({ nodeId }) => childIds.includes(nodeId)).map((child) => build(child, node));
    const operator = operatorOf(node, children, described.get(node));
    // Generated code is a box around its operators, with no edges.
    const box = inOrder.find(({ nodeName }) => nodeName === `WholeStageCodegen (${node.wholeStageCodegenId})`);
    return box && node.wholeStageCodegenId !== parent?.wholeStageCodegenId ? operatorOf(box, [operator]) : operator;
  }

  const root = inOrder.find(({ nodeName }) => !nodeName.startsWith("WholeStageCodegen"));
  const plan = root && build(root);
  if (plan) assignStages(plan, stages);
  return plan;
}

/** The two share no ids, but list the operators of one name in the same order. Where the counts differ, none is paired. */
function describeNodes(nodes: PlanNode[], described: DescribedOperator[]): Map<PlanNode, DescribedOperator> {
  const pairs = new Map<PlanNode, DescribedOperator>();
  for (const name of new Set(nodes.map(({ nodeName }) => nodeName.trim()))) {
    const named = nodes.filter(({ nodeName }) => nodeName.trim() === name);
    const entries = described.filter(
      ({ heading }) => heading.startsWith(name) && !/^[\w.]/.test(heading.slice(name.length)),
    );
    if (entries.length !== named.length) continue;
    for (const [index, node] of named.entries()) pairs.set(node, entries[index] as DescribedOperator);
  }
  return pairs;
}

function operatorOf(node: PlanNode, children: Operator[], described?: DescribedOperator): Operator {
  const name = node.nodeName.trim();
  const line = node.desc ?? (described ? lineOf(name, described) : "");
  const operator: Operator = { name, line, metrics: {}, stageIds: [], children };
  if (described?.fields.ReadSchema) {
    // The description leaves out a field that is empty.
    operator.metadata = { PartitionFilters: "[]", ...described.fields };
  }
  for (const { name: metric, value } of node.metrics) {
    const { total, largest, stageId } = readShownMetric(value) ?? {};
    if (total !== undefined) operator.metrics[metric] = total;
    if (largest !== undefined) operator.largestInTask = { ...operator.largestInTask, [metric]: largest };
    if (stageId !== undefined && (name !== "Exchange" || OF_THE_WRITER.test(metric))) operator.stageIds.push(stageId);
  }
  return operator;
}
