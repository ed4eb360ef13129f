import type { Operator, StageRecord } from "../../engine/record/run-record.js";

/** The operators that one stage runs: from an exchange, or the plan's top, down to the next exchanges. */
interface Fragment {
  top: Operator;
  operators: Operator[];
  inputs: Fragment[];
}

const STARTS_STAGE = /^(Exchange|BroadcastExchange|Subquery\w*)$/;

/** Picks, of the stages that no fragment has yet, the one that ran a fragment. */
type Guess = (fragment: Fragment, unclaimed: StageRecord[], all: Fragment[]) => StageRecord | undefined;

const byRowsWritten: Guess = ({ top }, unclaimed) => {
  const rows = top.metrics["shuffle records written"];
  return rows ? only(unclaimed.filter(({ total }) => total.shuffleWriteRows === rows)) : undefined;
};

const asNextInLine: Guess = (fragment, unclaimed, all) => {
  const last = unclaimed.at(-1);
  const isNext = fragment === only(all.filter((each) => !isDone(each) && each.inputs.every(isDone)));
  // An exchange that is not done cannot belong to a stage that succeeded.
  return isNext && (last?.status !== "succeeded" || fragment === all.at(-1)) ? last : undefined;
};

const asLeftOver: Guess = (fragment, unclaimed, all) =>
  fragment === only(all.filter((each) => isDone(each) && stagesOf(each).length === 0))
    ? only(unclaimed.filter(({ status }) => status === "succeeded"))
    : undefined;

/**
 * Gives each operator the stages of its fragment. The REST API names a stage only beside a metric that several tasks
 * reported, so a stage of one task, or one whose tasks all died, must be told in other ways.
 */
export function assignStages(plan: Operator, stages: readonly StageRecord[]): void {
  const fragments = withInputs(fragmentOf(plan));
  for (const guess of [byRowsWritten, asNextInLine, asLeftOver]) {
    for (const fragment of fragments.filter((each) => stagesOf(each).length === 0)) {
      const claimed = new Set(fragments.flatMap(stagesOf));
      const unclaimed = stages.filter(({ id }) => !claimed.has(id));
      const stage = guess(fragment, unclaimed, fragments);
      if (stage) fragment.top.stageIds = [stage.id];
    }
  }
  for (const fragment of fragments) {
    const stageIds = stagesOf(fragment);
    for (const operator of fragment.operators) operator.stageIds = stageIds;
  }
}

function stagesOf({ operators }: Fragment): number[] {
  return [...new Set(operators.flatMap(({ stageIds }) => stageIds))];
}

function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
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
