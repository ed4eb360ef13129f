import type { Operator } from "../../record/run-record.js";
import { describeSize, MIB } from "../../units/size.js";
import { describeDuration } from "../../units/time.js";
import { columnsIn, withoutIds } from "../plan/expressions.js";
import { shortened } from "../plan/labels.js";
import { allAs, asJoin, type Join } from "../plan/operators.js";
import { inputsOf, isShuffle, rowsOut, shufflesInto } from "../plan/tree.js";
import { largest, type MeasuredRun, type MeasuredStage } from "./measured-run.js";
import { count, type Problem, stageProblem } from "./measurement.js";

const LEAST_PAIRS = 20_000_000;
/** A join with one row, such as a total, compares nothing worth the name. */
const LEAST_SMALL_SIDE = 20;
/** Milliseconds. A join on keys alone takes about a hundredth of this for a row. */
const SLOW_ROW = 0.02;
const BROADCAST_WORTHY = 64 * MIB;
const LEAST_LARGE_SIDE = 256 * MIB;
const SIDE_RATIO = 20;

export function nestedLoop(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  for (const join of allAs(stage.operators, asJoin).filter(({ isNestedLoop }) => isNestedLoop)) {
    const [left, right] = inputsOf(join.operator).map(rowsOut);
    if (Math.min(left ?? Infinity, right ?? Infinity) < LEAST_SMALL_SIDE) continue;
    // Each task of a cartesian product reads one partition of each side again, and counts its rows again.
    const isCartesian = join.operator.name.includes("Cartesian");
    const pairs = left && right && (left * right) / (isCartesian ? stage.taskCount : 1);
    if (stage.status === "succeeded" && (pairs ?? 0) < LEAST_PAIRS) continue;
    const sides = isCartesian ? "" : `${count(left ?? 0)} rows with ${count(right ?? 0)}: `;
    const compared = pairs ? `compared ${sides}${count(pairs)} pairs` : "had not finished";
    const figures = `${join.operator.name} ${compared} in ${describeDuration(stage.elapsed)}`;
    const values = { pairs: pairs ? count(pairs) : undefined, ...conditionValues(join) };
    return stageProblem(ruleFor(join), stage, run, { figures, operator: join.operator, values });
  }
  return undefined;
}

/** A join whose keys have few values works as a nested loop within each of them. */
export function slowJoinCondition(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const join = allAs(stage.operators, asJoin).find((each) => !each.isNestedLoop && rangeIn(each));
  const rows = join ? Math.max(...inputsOf(join.operator).map((input) => rowsOut(input) ?? 0)) : 0;
  if (join === undefined || rows === 0 || stage.total.cpuTime / rows < SLOW_ROW) return undefined;
  const figures = `${join.operator.name} took ${describeDuration(stage.total.cpuTime)} of CPU time for ${count(rows)} rows`;
  return stageProblem("measured-range-join", stage, run, { figures, ...join, values: conditionValues(join) });
}

/** A large table was shuffled and sorted to meet one that every executor could hold. */
export function needlessShuffle(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  for (const join of allAs(stage.operators, asJoin).filter(({ isShuffled }) => isShuffled)) {
    const sides = inputsOf(join.operator).map((input) =>
      isShuffle(input) ? input : largest(shufflesInto(input), sizeOf),
    );
    const [small, large] = sides.toSorted((a, b) => sizeOf(a) - sizeOf(b));
    if (!small || !large || sizeOf(small) > BROADCAST_WORTHY || !mayBroadcast(join, sides.indexOf(small))) continue;
    if (sizeOf(small) === 0 || sizeOf(large) < Math.max(LEAST_LARGE_SIDE, sizeOf(small) * SIDE_RATIO)) continue;
    const values = { smallSide: describeSize(sizeOf(small)), largeSide: describeSize(sizeOf(large)) };
    const figures = `${values.largeSide} was shuffled to be joined with ${values.smallSide}`;
    const problem = stageProblem("measured-join-not-broadcast", stage, run, { figures, ...join, values });
    return { ...problem, stages: [stage, ...run.stages.filter(({ id }) => large.stageIds.includes(id))] };
  }
  return undefined;
}

function sizeOf(shuffle: Operator | undefined): number {
  return shuffle?.metrics["data size"] ?? 0;
}

/** The side whose unmatched rows are kept cannot be broadcast. */
function mayBroadcast({ type }: Join, side: number): boolean {
  return type === "inner" || (side === 0 ? type === "right" : type !== "right" && type !== "full");
}

function ruleFor(join: Join): string {
  const { condition } = join;
  if (condition === undefined) return "measured-cross-join";
  if (rangeIn(join)) return "measured-range-join";
  if (join.type === "anti" && /isnull\(/.test(condition)) return "measured-not-in-join";
  return alternativesIn(join).length > 1 ? "measured-or-join" : "measured-nested-loop-join";
}

function conditionValues(join: Join): Record<string, string | undefined> {
  const [first, second] = alternativesIn(join);
  return {
    condition: shortened(withoutIds(join.condition ?? "")),
    ...rangeIn(join),
    ...(first && { firstLeft: first[0], firstRight: first[1] }),
    ...(second && { secondLeft: second[0], secondRight: second[1] }),
  };
}

/** The columns of `low <= point AND point <= high`, however it is written. */
function rangeIn({ condition = "" }: Join): { point: string; low: string; high: string } | undefined {
  const bounds = condition.split(" AND ").flatMap((part) => {
    const [left = "", sign = "", right = ""] = part.split(/ ([<>])=? /);
    const [smaller, larger] = (sign === "<" ? [left, right] : [right, left]).map((side) => columnsIn(side)[0]);
    return smaller && larger && !part.includes(" OR ") ? [{ smaller, larger }] : [];
  });
  const lower = bounds.find((bound) => bounds.some((other) => other !== bound && other.smaller === bound.larger));
  const upper = bounds.find((bound) => bound !== lower && bound.smaller === lower?.larger);
  return lower && upper && { point: lower.larger, low: lower.smaller, high: upper.larger };
}

/** The pairs of columns in `a = b OR c = d`. Empty for any other condition. */
function alternativesIn({ condition = "" }: Join): (string | undefined)[][] {
  const sides = condition.split(" OR ").map((part) => part.split(" = ").map((side) => columnsIn(side)[0]));
  return sides.every((pair) => pair.length === 2 && pair.every(Boolean)) ? sides : [];
}
