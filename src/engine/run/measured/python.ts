import { describeDuration, MINUTE } from "../../units/time.js";
import { columnsIn, enclosedBy, splitOutsideBrackets } from "../plan/expressions.js";
import { rowUdfCall } from "../plan/operators.js";
import { inputsOf, rowsOut } from "../plan/tree.js";
import type { MeasuredRun, MeasuredStage } from "./measured-run.js";
import { count, type Problem, quoted, stageProblem } from "./measurement.js";

const MANY_ROWS = 200_000;
/** Milliseconds. A function that takes longer for a row is waiting or loading something, and not computing. */
const SLOW_ROW = 1;
/** Starting the Python workers is a small part of this. */
const LEAST_SLOW_TIME = MINUTE / 2;
const LEAST_SLOW_ROWS = 200;

export function rowAtATimeUdf(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const operator = stage.operators.find(rowUdfCall);
  const call = operator && rowUdfCall(operator);
  if (operator === undefined || call === undefined) return undefined;
  const rows = rowsOut(operator) ?? rowsOut(inputsOf(operator)[0]) ?? 0;
  const { runTime } = stage.total;
  const isSlowPerRow = rows >= LEAST_SLOW_ROWS && runTime >= Math.max(LEAST_SLOW_TIME, rows * SLOW_ROW);
  if (rows < MANY_ROWS && !isSlowPerRow) return undefined;
  // Spark folds the expressions that computed an argument into the call, and their columns are not the job's arguments.
  const given = splitOutsideBrackets(enclosedBy("(", call) ?? "");
  const columns = given.every((each) => /^(?!pythonUDF)[^\s(]+#\d+L?$/.test(each)) ? given.flatMap(columnsIn) : [];
  const values = {
    udf: /^\w+/.exec(call)?.[0],
    rows: count(rows),
    perRow: describeDuration(runTime / rows),
    columns: columns.join(", "),
    columnList: quoted(columns),
  };
  const figures = `${operator.name} was given ${values.rows} rows, in ${describeDuration(runTime)} of task time`;
  return stageProblem(isSlowPerRow ? "measured-slow-udf" : "measured-python-udf", stage, run, {
    figures,
    operator,
    values,
  });
}

/** A DataFrame whose rows are handed to Python one by one, through `df.rdd`. */
export function rowsThroughPython(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const rdds = stage.rdds ?? [];
  const isConverted = rdds.some(({ callSite }) => callSite.startsWith("javaToPython "));
  const rows = stage.total.inputRows;
  if (!isConverted || !rdds.some(({ name }) => name === "PythonRDD") || rows < MANY_ROWS) return undefined;
  const figures = `${count(rows)} rows went through Python, in ${describeDuration(stage.total.runTime)} of task time`;
  return stageProblem("measured-python-rdd", stage, run, { figures, values: { rows: count(rows) } });
}

/** The Python code of a stage whose container or Python worker ran out of memory. */
export function pythonMemory(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const operator = stage.operators.find(({ name }) =>
    /^((Arrow|Batch)EvalPython|(Python)?MapIn(Pandas|Arrow))$/.test(name),
  );
  const isRdd = !stage.isSql && stage.rdds?.some(({ name }) => name === "PythonRDD");
  if (operator === undefined && !isRdd) return undefined;
  const figures = `${stage.succeededTaskCount} of ${stage.taskCount} tasks finished ${operator?.name ?? "PythonRDD"}`;
  const udf = /(\w+)\(/.exec(operator?.line ?? "")?.[1];
  const inBatches = operator?.name === "ArrowEvalPython" ? "measured-pandas-batches" : "measured-python-partitions";
  const ruleId = operator && rowUdfCall(operator) ? "measured-udf-memory" : inBatches;
  return stageProblem(ruleId, stage, run, { figures, operator, values: { udf, tasks: count(stage.taskCount) } });
}
