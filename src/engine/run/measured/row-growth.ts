import type { Operator } from "../../record/run-record.js";
import { columnsIn, enclosedBy, splitOutsideBrackets } from "../plan/expressions.js";
import { shortened } from "../plan/labels.js";
import { asJoin, generatorCall } from "../plan/operators.js";
import { definitionOf, inputsOf, rowsOut, subtree } from "../plan/tree.js";
import { largest, type MeasuredRun, type MeasuredStage } from "./measured-run.js";
import { count, type Problem, stageProblem } from "./measurement.js";

const LEAST_ROWS = 1_000_000;
/** An order has several lines, so some growth is ordinary. It is a likely cause only where the stage then died. */
const JOIN_FACTOR = { succeeded: 20, running: 20, failed: 5 };
/** To explode an array of a few dozen items is ordinary work. */
const EXPLODE_FACTOR = 50;

/** A join or a generator, in the stage or before it, that gives far more rows than it gets. */
export function multipliedRows(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const growths = [...new Set(stage.operators.flatMap(subtree))].flatMap((operator) => {
    const [before, after] = [
      Math.max(...inputsOf(operator).map((input) => rowsOut(input) ?? 0)),
      rowsOut(operator) ?? 0,
    ];
    const least = generatorCall(operator)
      ? EXPLODE_FACTOR
      : asJoin(operator)?.isNestedLoop === false && JOIN_FACTOR[stage.status];
    const isGrowth = least && before > 0 && after >= Math.max(LEAST_ROWS, before * least);
    if (!isGrowth) return madeInVain(operator, stage) ?? [];
    return reaches(stage, operator, after) ? [{ operator, before, after }] : [];
  });
  const growth = largest(growths, ({ after }) => after);
  if (growth === undefined) return undefined;
  const { operator, before, after } = growth;
  const values = {
    before: count(before),
    after: count(after),
    factor: count(after / before),
    ...rangeValues(operator),
  };
  const inputs = inputsOf(operator).map((input) => count(rowsOut(input) ?? 0));
  const figures = `${operator.name} made ${values.after} rows from ${inputs.join(" + ")}`;
  const ruleId = asJoin(operator) ? "measured-join-multiplies-rows" : generatorRule(operator);
  const keys = asJoin(operator)?.rightKeys;
  return stageProblem(ruleId, stage, run, { figures, operator, keys, values });
}

/** A task builds such an array whole before it gives one row, so it can die with nothing counted. */
export function computedArray(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const operator = stage.operators.find((each) => generatorCall(each) && arrayOf(each));
  if (operator === undefined) return undefined;
  const figures = `${stage.succeededTaskCount} of ${stage.taskCount} tasks finished ${generatorCall(operator)}`;
  return stageProblem(generatorRule(operator), stage, run, { figures, operator, values: rangeValues(operator) });
}

/** However few they are, copies that the stage then removes as duplicates were not meant. */
function madeInVain(
  operator: Operator,
  { operators }: MeasuredStage,
): { operator: Operator; before: number; after: number } | undefined {
  const sides = inputsOf(operator).map((input) => rowsOut(input) ?? 0);
  const [before, after] = [Math.min(...sides), rowsOut(operator) ?? 0];
  const removesCopies = (each: Operator): boolean =>
    /functions=\[(\]|partial_first\()/.test(each.line) && subtree(each).includes(operator);
  const isManyToMany = asJoin(operator) && before > 0 && after >= Math.max(LEAST_ROWS, 2 * Math.max(...sides));
  return isManyToMany && operators.some(removesCopies) ? { operator, before, after } : undefined;
}

/** Rows that the join of an earlier stage multiplied matter only if they were not reduced again before the shuffle. */
function reaches({ operators }: MeasuredStage, operator: Operator, rows: number): boolean {
  if (operators.includes(operator)) return true;
  if (!asJoin(operator)) return false;
  const below = operators.flatMap(inputsOf).filter((input) => !operators.includes(input));
  const isCollected = (input: Operator): boolean => subtree(input).some(({ line }) => /partial_collect_/.test(line));
  return below.some(
    (input) => subtree(input).includes(operator) && ((rowsOut(input) ?? 0) >= rows / 2 || isCollected(input)),
  );
}

function generatorRule(generator: Operator): string {
  return arrayOf(generator)?.includes("sequence(") ? "measured-long-sequence" : "measured-explode-multiplies-rows";
}

/** The expression, in a generator's line or in the projection before it, that makes an array whose length the data sets. */
function arrayOf(generator: Operator): string | undefined {
  const [argument] = /\w+#\d+/.exec(generator.line) ?? [];
  return [generator.line, definitionOf(argument, generator) ?? ""].find((text) => {
    const length = enclosedBy("sequence(", text) ?? splitOutsideBrackets(enclosedBy("array_repeat(", text) ?? "")[1];
    return columnsIn(length ?? "").length > 0;
  });
}

function rangeValues(operator: Operator): Record<string, string | undefined> {
  const call = generatorCall(operator);
  if (call === undefined) return {};
  const ends = splitOutsideBrackets(enclosedBy("sequence(", arrayOf(operator) ?? "") ?? "").slice(0, 2);
  const [start, end] = ends.map((each) => columnsIn(each)[0]);
  return { call: shortened(call), column: columnsIn(operator.line)[0], start, end };
}
