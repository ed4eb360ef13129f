import type { Operator, StageRecord } from "../../engine/record/run-record.js";

/** The operators that one stage runs: from an exchange, or the plan's top, down to the next exchanges. */
interface Fragment {
  top: Operator;
  operators: Operator[];
  inputs: Fragment[];
}

const STARTS_STAGE = /^(Exchange|BroadcastExchange|Subquery\w*)$/;

/**
 * Gives each operator the stages of its fragment. The REST API names a stage only beside a metric that several tasks
 * reported, so a stage of one task is known by the rows that it wrote, and the last one by being next in line.
 */
export function assignStages(plan: Operator, stages: readonly StageRecord[]): void {
  const fragments = withInputs(fragmentOf(plan));
  const named = (fragment: Fragment): number[] => [...new Set(fragment.operators.flatMap(({ stageIds }) => stageIds))];
  const unclaimed = (): StageRecord[] => {
    const claimed = new Set(fragments.flatMap(named));
    return stages.filter(({ id }) => !claimed.has(id));
  };
  for (const fragment of fragments.filter((each) => named(each).length === 0)) {
    const rows = fragment.top.metrics["shuffle records written"];
    const writers = rows ? unclaimed().filter(({ total }) => total.shuffleWriteRows === rows) : [];
    if (writers.length === 1) fragment.top.stageIds = writers.map(({ id }) => id);
  }
  const [next, ...rivals] = fragments.filter((fragment) => !isDone(fragment) && fragment.inputs.every(isDone));
  const last = unclaimed().at(-1);
  // An unfinished exchange cannot belong to a stage that succeeded.
  const fits = last?.status !== "succeeded" || (next?.top === plan && last === stages.at(-1));
  if (next && last && fits && rivals.length === 0 && named(next).length === 0) next.top.stageIds = [last.id];
  for (const fragment of fragments) {
    const stageIds = named(fragment);
    for (const operator of fragment.operators) operator.stageIds = stageIds;
  }
}

function isDone({ top }: Fragment): boolean {
  return STARTS_STAGE.test(top.name) && (top.metrics["data size"] ?? 0) > 0;
}

function fragmentOf(top: Operator): Fragment {
  const fragment: Fragment = { top, operators: [top], inputs: [] };
  for (const { children } of fragment.operators) {
    for (const child of children) {
      if (STARTS_STAGE.test(child.name)) fragment.inputs.push(fragmentOf(child));
      else fragment.operators.push(child);
    }
  }
  return fragment;
}

function withInputs(fragment: Fragment): Fragment[] {
  return [...fragment.inputs.flatMap(withInputs), fragment];
}
