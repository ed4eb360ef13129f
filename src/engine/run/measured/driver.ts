import type { Operator, QueryRecord } from "../../record/run-record.js";
import { describeSize, MIB } from "../../units/size.js";
import { allAs, asJoin, sourcesOf } from "../plan/operators.js";
import { inputsOf, outputColumns, rowsOut, subtree } from "../plan/tree.js";
import { callSiteOf, type MeasuredRun, type MeasuredStage, settingsOf, sum } from "./measured-run.js";
import { count, type DataRead, inputValues, type Problem, stageProblem } from "./measurement.js";
import { asBytes, heapToHold } from "./sizing.js";

// Data that a stage sends to the driver. It arrives compressed, so it is larger there than it was measured.

const COLLECTS = /^(collect|collectAsList|collectAsMap|toPandas|toArrow|collectToPython|collectAsArrowToPython)$/;
/** These send one value from each task, which the driver then combines. */
const REDUCES = /^(reduce|fold|aggregate)$/;
const LARGE_RESULT = { bytes: 32 * MIB, rows: 500_000 };
const LARGE_BROADCAST = { bytes: 256 * MIB, rows: 2_000_000 };
const DRIVER_EXPANSION = 2;
const RESULT_HEADROOM = 1.5;
/** What Python needs for a row of a few columns. */
const PYTHON_ROW = 400;
/** Spark estimates a scan by its files' size, times the share of the columns that it reads. */
const LEAST_COLUMN_SHARE = 0.1;

export function largeCollect(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const { query } = stage;
  const { action = "" } = query ? callSiteOf([query.description]) : stage;
  if (!(COLLECTS.test(action) || REDUCES.test(action)) || stage.total.shuffleWriteBytes > 0 || broadcastIn(stage))
    return undefined;
  const { bytes, rows } = resultOf(stage);
  if (bytes < LARGE_RESULT.bytes && rows < LARGE_RESULT.rows) return undefined;
  const values = {
    call: action,
    planOperator: action,
    columns: outputColumns(query?.plan).join(", "),
    size: describeSize(bytes),
    rows: rows > 0 && count(rows),
  };
  const figures = `${action} sends ${rows > 0 ? `${count(rows)} rows, ` : ""}${values.size} to the driver`;
  if (REDUCES.test(action)) return stageProblem("measured-large-reduce", stage, run, { figures, values });
  const lacksArrow = action === "toPandas" && query?.stack.includes("collectToPython");
  const ruleId = lacksArrow ? "measured-topandas-without-arrow" : "measured-large-collect";
  return stageProblem(ruleId, stage, run, { figures, values });
}

/** A large collect, with the memory that would hold it where a container can. */
export function fatalCollect(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const problem = largeCollect(stage, run);
  const { bytes, rows } = resultOf(stage);
  const heap = heapToHold(bytes * DRIVER_EXPANSION, run);
  if (problem === undefined || heap === undefined) return problem;
  const { settings, record } = run;
  const isAboveLimit = bytes > (settings.amount("spark.driver.maxResultSize") || Infinity);
  const hasPythonInContainer = record.language === "python" && settings.deployMode !== "client";
  const values = {
    ...problem.values,
    heap,
    ...(isAboveLimit && { resultLimit: asBytes(bytes * RESULT_HEADROOM) }),
    ...(hasPythonInContainer && { overhead: asBytes(Math.max(rows * PYTHON_ROW, bytes)) }),
  };
  return { ...problem, values };
}

/** A job that was stopped part of the way would have sent more. */
function resultOf({ total, query, taskCount, succeededTaskCount }: MeasuredStage): DataRead {
  const whole = taskCount / Math.max(succeededTaskCount, 1);
  return { bytes: total.resultBytes * whole, rows: (rowsOut(query?.plan) ?? 0) * whole };
}

export function largeBroadcast(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const problem = broadcastProblem(stage, run);
  const exchange = broadcastIn(stage);
  const isLarge =
    Math.max(exchange?.metrics["data size"] ?? 0, stage.total.resultBytes) >= LARGE_BROADCAST.bytes ||
    (rowsOut(exchange) ?? 0) >= LARGE_BROADCAST.rows;
  return isLarge ? problem : undefined;
}

/** The broadcast that this stage collects, whatever its size. */
export function broadcastProblem(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const exchange = broadcastIn(stage);
  if (exchange === undefined) return undefined;
  const join = allAs(subtree(stage.query?.plan), asJoin).findLast(({ operator }) =>
    subtree(operator).includes(exchange),
  );
  // It needs a broadcast whatever the hints and sizes are.
  if (join?.isNestedLoop) return undefined;
  const rows = rowsOut(exchange) || rowsOut(inputsOf(exchange)[0]);
  const sources = sourcesOf(exchange);
  const threshold = settingsOf(stage, run).amount("spark.sql.autoBroadcastJoinThreshold") ?? 0;
  const values = {
    ...inputValues(sources.length === 1 ? sources[0]?.name : undefined),
    rows: rows ? count(rows) : undefined,
    size: describeSize(stage.total.resultBytes),
    threshold: threshold > 0 && describeSize(threshold),
  };
  const figures = `${rows ? `${count(rows)} rows, ` : ""}${values.size}, were collected for a broadcast`;
  const ruleId = isByEstimate(exchange, threshold, stage.query)
    ? "measured-broadcast-estimate"
    : "measured-broadcast-hint";
  return stageProblem(ruleId, stage, run, { figures, operator: join?.operator ?? exchange, keys: join?.keys, values });
}

export function broadcastIn({ operators }: MeasuredStage): Operator | undefined {
  return operators.find(({ name }) => name.endsWith("BroadcastExchange"));
}

/** The physical plan does not say why a table is broadcast. Only a hint gets past the threshold. */
function isByEstimate(exchange: Operator, threshold: number, query: QueryRecord | undefined): boolean {
  if (threshold <= 0 || query?.hasBroadcastHint) return false;
  const leaves = subtree(exchange).filter((operator) => inputsOf(operator).length === 0);
  return sum(leaves.map(leastEstimate)) <= threshold;
}

function leastEstimate(leaf: Operator): number {
  if (leaf.name === "Range") return (rowsOut(leaf) ?? 0) * 8;
  const [source] = sourcesOf(leaf);
  // Spark takes a source of unknown size to be huge.
  if (source?.bytes === undefined) return source && source.format !== "jdbc" ? 0 : Infinity;
  return source.columns.length > 1 ? source.bytes : source.bytes * LEAST_COLUMN_SHARE;
}
