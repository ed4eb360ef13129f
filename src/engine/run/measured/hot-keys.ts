import { describeSize, KIB } from "../../units/size.js";
import { allAs, asGrouping, asJoin, type Grouping, shuffleKeys } from "../plan/operators.js";
import { callSiteOf, type MeasuredRun, type MeasuredStage, settingsOf } from "./measured-run.js";
import { type Problem, percent, quoted, stageProblem } from "./measurement.js";
import { asBytes, heapToHold, readsShuffle, shuffledTo, shufflesRead } from "./sizing.js";
import type { Skew } from "./skew.js";

/** A skewed partition is to be split into about this many. */
const PIECES = 4;
const LEAST_PIECE = 64 * KIB;

const RULES: Record<Grouping["kind"], string> = {
  pandas: "measured-hot-key-pandas",
  window: "measured-hot-key-window",
  aggregate: "measured-hot-key-aggregate",
};

/** Names a skewed partition by the operator that needed its rows in one task. */
export function hotKey(skew: Skew, stage: MeasuredStage, run: MeasuredRun): Problem {
  const { share, figures } = skew;
  const shuffles = shufflesRead(stage);
  const keys = shuffles.map(shuffleKeys).find(({ length }) => length > 0) ?? [];
  const held = (share ?? 0) * shuffledTo(stage, run).inMemory;
  const values = {
    share: share !== undefined && percent(share),
    heap: stage.status !== "succeeded" && heapToHold(held, run),
  };
  const join = allAs(stage.operators, asJoin).findLast(({ isShuffled }) => isShuffled);
  // An aggregate that only sums or counts has been reduced before the shuffle, so its key cannot be the large one.
  const grouping = allAs(stage.operators, asGrouping).findLast(
    (each) => isAfterShuffle(each, keys) && (each.kind === "window" || each.keepsGroup),
  );
  if (grouping) {
    const details = { figures, ...grouping, values: { ...values, ...groupingValues(grouping) } };
    return stageProblem(RULES[grouping.kind], stage, run, details);
  }
  if (join) {
    const sizes = shuffles.flatMap(({ metrics }) => metrics["data size"] ?? []);
    const smallSide = sizes.length > 1 && describeSize(Math.min(...sizes));
    const options = { ...values, smallSide, ...splitOptions(skew, stage, run) };
    return stageProblem("measured-data-skew", stage, run, { figures, ...join, values: options });
  }
  const gathering = rddGathering(stage, run);
  if (gathering)
    return stageProblem("measured-hot-key-rdd", stage, run, { figures, values: { ...values, ...gathering } });
  const ruleId =
    keys.length > 0 && readsShuffle(stage, run) ? "measured-hot-key-partitioning" : "measured-oversized-task";
  return stageProblem(ruleId, stage, run, { figures, keys, values });
}

/** A stage that died in an operator that holds whole groups, where nothing shows one group to be the large one. */
export function wholeGroups(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const grouping = allAs(stage.operators, asGrouping).find(({ keepsGroup }) => keepsGroup);
  const gathering = rddGathering(stage, run);
  if (!grouping && !gathering) return undefined;
  const { inMemory } = shuffledTo(stage, run);
  const given = inMemory > 0 ? `, with ${describeSize(inMemory)} to group` : "";
  const figures = `${stage.succeededTaskCount} of ${stage.taskCount} tasks finished${given}`;
  // With few keys, the largest group is about a task's share or more.
  const heap = heapToHold(inMemory / stage.taskCount, run);
  if (!grouping) return stageProblem("measured-hot-key-rdd", stage, run, { figures, values: { heap, ...gathering } });
  const ruleId = grouping.kind === "pandas" ? "measured-large-pandas-groups" : "measured-collected-groups";
  return stageProblem(ruleId, stage, run, { figures, ...grouping, values: { heap, ...groupingValues(grouping) } });
}

function isAfterShuffle({ keys, operator }: Grouping, shuffledBy: readonly string[]): boolean {
  return !/\[partial_/.test(operator.line) && keys.length > 0 && shuffledBy.every((key) => keys.includes(key));
}

export function groupingValues({ call, order }: Grouping): Record<string, string> {
  const names = order.map((each) => each.replace(/ DESC$/, ""));
  const sorted = (prefix: string): string =>
    names.map((name, index) => `${prefix}${name === order[index] ? "asc" : "desc"}(${quoted([name])})`).join(", ");
  return {
    call,
    column: /\((\w+)[,)]/.exec(call)?.[1] ?? "",
    order: order.join(", "),
    orderColumn: names[0] ?? "",
    pythonOrder: sorted("F."),
    jvmOrder: sorted(""),
  };
}

/** An RDD operation that brings each key's values together. In Python only the stage before it has its name. */
function rddGathering(stage: MeasuredStage, run: MeasuredRun): Record<string, string | undefined> | undefined {
  const parents = run.record.stages.filter(({ id }) => stage.parentIds?.includes(id));
  const sites = [...(stage.rdds ?? []).map(({ callSite }) => callSite), ...parents.map(({ name }) => name)];
  const { action, userLine } = callSiteOf(sites.filter((site) => /^(groupBy|groupByKey|cogroup) at /.test(site)));
  return action && !stage.isSql ? { call: action, planOperator: action, userFrame: userLine } : undefined;
}

/** Adaptive execution splits only the partitions above its threshold. */
function splitOptions({ bytes = 0 }: Skew, stage: MeasuredStage, run: MeasuredRun): Record<string, string | false> {
  const settings = settingsOf(stage, run);
  const piece = bytes >= LEAST_PIECE * PIECES && asBytes(bytes / PIECES);
  const threshold = settings.amount("spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes") ?? 0;
  const advisorySize = settings.amount("spark.sql.adaptive.advisoryPartitionSizeInBytes") ?? 0;
  return { skewThreshold: bytes <= threshold && piece, advisorySize: bytes <= advisorySize * 2 && piece };
}
