import { fieldsOf, listOf, numberOf, parseObject, textOf } from "../logs/json-fields.js";
import { nameOf, startOf } from "./text.js";

export const MAX_LINE_LENGTH = 2000;
const MAX_NODES = 3000;
const MAX_DEPTH = 400;
const MAX_METRICS = 60;
const MAX_METADATA = 12;

const UPDATE = /^\{"Event":"[\w.]+SQLAdaptiveExecutionUpdate","executionId":(\d+),/;
const LOGICAL_PLAN = /^== (?:Parsed|Analyzed|Optimized) Logical Plan ==/;
const BROADCAST_HINT =
  /(?:ResolvedHint |(?:left|right)Hint=)(?:\((?:strategy=)?broadcast\)|isBroadcastable=true)|[-+] BroadcastHint\b/;

export interface PlanMetric {
  name: string;
  accumulatorId: number;
  type: string;
}

/** A node of a physical plan, before it is known what it did. */
export interface PlanNode {
  name: string;
  line: string;
  metadata: [name: string, value: string][];
  metrics: PlanMetric[];
  children: PlanNode[];
}

export interface Plan {
  root: PlanNode;
  /** Roughly the bytes that it takes in memory. */
  weight: number;
}

/** A later version of a plan, as JSON. Only the last version counts, so it is parsed only if none follows. */
export interface PlanUpdate {
  queryId: number;
  json: Buffer;
}

export function findPlanUpdate(line: Buffer): PlanUpdate | undefined {
  const queryId = UPDATE.exec(line.toString("latin1", 0, 150))?.[1];
  const start = queryId === undefined ? -1 : line.indexOf(',"sparkPlanInfo":{');
  if (
    start < 0 ||
    !line
      .toString("latin1", line.length - 4)
      .trimEnd()
      .endsWith("]}}")
  )
    return undefined;
  return { queryId: Number(queryId), json: Buffer.concat([Buffer.from("{"), line.subarray(start + 1)]) };
}

export function readPlanUpdate({ json }: PlanUpdate): Plan | undefined {
  return readPlan(parseObject(json.toString())?.sparkPlanInfo);
}

/** Of a huge plan, the nodes that come first. */
export function readPlan(sparkPlanInfo: unknown): Plan | undefined {
  let nodes = 0;
  let weight = 0;
  const read = (value: unknown, depth: number): PlanNode[] => {
    const info = fieldsOf(value);
    if (typeof info.nodeName !== "string" || depth > MAX_DEPTH || ++nodes > MAX_NODES) return [];
    const line = startOf(info.simpleString, MAX_LINE_LENGTH);
    const metadata = Object.entries(fieldsOf(info.metadata))
      .slice(0, MAX_METADATA)
      .map(([name, text]): [string, string] => [nameOf(name), startOf(text, MAX_LINE_LENGTH)]);
    const metrics = listOf(info.metrics).slice(0, MAX_METRICS).flatMap(readMetric);
    weight += 300 + line.length + 100 * metrics.length + metadata.reduce((sum, [, text]) => sum + text.length, 0);
    const children = listOf(info.children).flatMap((child) => read(child, depth + 1));
    return [{ name: nameOf(info.nodeName).trim(), line, metadata, metrics, children }];
  };
  const [root] = read(sparkPlanInfo, 0);
  return root && { root, weight };
}

function readMetric(value: unknown): PlanMetric[] {
  const metric = fieldsOf(value);
  const accumulatorId = numberOf(metric.accumulatorId);
  // Spark 2 puts the names of its summary's figures into the metric's.
  const name = nameOf(metric.name).replace(/(?: total)? \(min, med, max.*\)$/, "");
  return accumulatorId === undefined ? [] : [{ name, accumulatorId, type: nameOf(metric.metricType) }];
}

/** Undefined where the description shows no logical plan, which is the default since Spark 3.1. */
export function showsBroadcastHint(description: unknown): boolean | undefined {
  const text = textOf(description);
  return LOGICAL_PLAN.test(text) ? BROADCAST_HINT.test(text) : undefined;
}
