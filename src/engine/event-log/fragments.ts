import type { PlanMetric, PlanNode } from "./plan.js";
import type { Tally } from "./stage-metrics.js";

const EXCHANGE = /(?<!Reused)Exchange/;
const SUBQUERY = /^(?:Gpu)?Subquery/;
const CACHE_SCAN = /InMemoryTableScan$|^Scan In-memory table/;
const CODEGEN = /^WholeStageCodegen/;
/** The metrics of an exchange that the stage which reads it reports. */
const OF_READER = /\bread\b|fetch|remote|merged/;

/** One stage, over all its attempts, as its query knows it. */
export interface QueryStage {
  id: number;
  /** The operations that made its RDDs. */
  scopes: ReadonlySet<string>;
  /** RDDs are numbered in the order of the plan. */
  firstRddId: number;
  computesCache: boolean;
  tallies: ReadonlyMap<number, Tally>;
}

/** The operators that run together in one stage: those from an exchange, a subquery or a cache down to the next. */
export interface Fragment {
  nodes: PlanNode[];
  /** The fragments that it reads through an exchange. */
  inputs: Fragment[];
  /** The plans of the cached relations that it reads. The stage that fills a cache runs that plan too. */
  caches: Fragment[];
  stages: QueryStage[];
}

/** Cuts a plan into fragments, and finds the stages that ran each. */
export function placeStages(root: PlanNode, stages: readonly QueryStage[]): Map<PlanNode, Fragment> {
  const fragmentOf = cut(root);
  const fragments = [...new Set(fragmentOf.values())];
  const owners = new Map<number, Set<Fragment>>();
  for (const [node, fragment] of fragmentOf) {
    for (const { accumulatorId } of node.metrics) owners.set(accumulatorId, owners.get(accumulatorId) ?? new Set());
    for (const { accumulatorId } of ownMetrics(node)) owners.get(accumulatorId)?.add(fragment);
  }
  const silent: QueryStage[] = [];
  for (const stage of stages) {
    const ids = [...stage.tallies.keys()];
    const reported = new Set(ids.flatMap((id) => [...(owners.get(id) ?? [])]));
    for (const fragment of reported) fragment.stages.push(stage);
    // A stage that reports to unknown operators ran a part of the plan that adaptive execution has dropped since.
    if (reported.size === 0 && ids.every((id) => owners.has(id))) silent.push(stage);
  }
  for (const stage of silent.sort((a, b) => a.firstRddId - b.firstRddId)) placeByScopes(stage, fragments);
  return fragmentOf;
}

export function isExchange({ name }: PlanNode): boolean {
  return EXCHANGE.test(name);
}

/** Those that the node's own stage reports. */
export function ownMetrics(node: PlanNode): PlanMetric[] {
  return isExchange(node) ? node.metrics.filter(({ name }) => !OF_READER.test(name)) : node.metrics;
}

/** What is reused stands in the plan once for each use, with the same accumulators. All its copies share a fragment. */
function cut(root: PlanNode): Map<PlanNode, Fragment> {
  const fragmentOf = new Map<PlanNode, Fragment>();
  const byAccumulator = new Map<number, Fragment>();
  const start = (node: PlanNode): Fragment => {
    const key = firstAccumulator(node);
    const fragment = (key !== undefined && byAccumulator.get(key)) || { nodes: [], inputs: [], caches: [], stages: [] };
    if (key !== undefined) byAccumulator.set(key, fragment);
    visit(node, fragment);
    return fragment;
  };
  const visit = (node: PlanNode, fragment: Fragment): void => {
    fragmentOf.set(node, fragment);
    fragment.nodes.push(node);
    for (const child of node.children) {
      if (SUBQUERY.test(child.name)) start(child);
      else if (isExchange(child)) fragment.inputs.push(start(child));
      else if (CACHE_SCAN.test(node.name) && child.name !== "ReusedSubquery") fragment.caches.push(start(child));
      else visit(child, fragment);
    }
  };
  start(root);
  return fragmentOf;
}

function firstAccumulator({ metrics, children: [child] }: PlanNode): number | undefined {
  return metrics[0]?.accumulatorId ?? (child && !isExchange(child) ? firstAccumulator(child) : undefined);
}

/** For a stage of which no task has reported, as when its executor died or it hangs. */
function placeByScopes(stage: QueryStage, fragments: readonly Fragment[]): void {
  const rank = (fragment: Fragment): number[] => [
    new Set(withCaches(fragment, stage).flatMap((each) => namesIn(each, stage))).size,
    Number(fragment.nodes.every(({ name }) => !CACHE_SCAN.test(name) || stage.scopes.has(name))),
    Number(fragment.inputs.every(({ stages }) => stages.some(({ id }) => id < stage.id))),
    Number(fragment.stages.length === 0),
  ];
  const [best] = fragments
    .filter((fragment) => fits(fragment, stage))
    .map((fragment) => ({ fragment, rank: rank(fragment) }))
    .sort((a, b) => b.rank.map((value, index) => value - (a.rank[index] ?? 0)).find(Boolean) ?? 0);
  if (best) for (const fragment of withCaches(best.fragment, stage)) fragment.stages.push(stage);
}

/** Generated code hides the operators within it, so only its own name is sure to be among the scopes. */
function fits(fragment: Fragment, stage: QueryStage): boolean {
  const hasAllCode = fragment.nodes.every(
    // Where the code cannot be compiled, its operators run one by one.
    (node) => !CODEGEN.test(node.name) || [node, ...node.children].some(({ name }) => stage.scopes.has(name)),
  );
  const lacksShuffle = fragment.nodes[0]?.name === "Exchange" && !stage.scopes.has("Exchange");
  return hasAllCode && !lacksShuffle && namesIn(fragment, stage).length > 0;
}

function namesIn({ nodes, inputs }: Fragment, { scopes }: QueryStage): string[] {
  const read = inputs.flatMap((input) => input.nodes.slice(0, 1));
  return [...nodes, ...read].map(({ name }) => name).filter((name) => scopes.has(name));
}

/** A cache that an earlier stage has filled is only read. */
function withCaches(fragment: Fragment, stage: QueryStage, seen = new Set<Fragment>()): Fragment[] {
  seen.add(fragment);
  for (const cache of stage.computesCache ? fragment.caches : [])
    if (!seen.has(cache) && fits(cache, stage)) withCaches(cache, stage, seen);
  return [...seen];
}
