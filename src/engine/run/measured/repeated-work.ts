import type { Operator } from "../../record/run-record.js";
import { describeDuration, SECOND } from "../../units/time.js";
import { enclosedBy, splitOutsideBrackets, withoutIds } from "../plan/expressions.js";
import { allAs, asJoin, asSource, type Source } from "../plan/operators.js";
import { inputsOf } from "../plan/tree.js";
import { largest, type MeasuredRun, type MeasuredStage, sum } from "./measured-run.js";
import { type Problem, stageProblem } from "./measurement.js";

const LEAST_TIMES = 3;
/** The repeats alone, without the first time, must take this long and this share of the work. */
const LEAST_WASTE = 8 * SECOND;
const LEAST_SHARE = 0.3;
/** To read these again costs about as much as to read a cache, so only a loop over them is a fault. */
const COLUMNAR = /^(parquet|orc) scan /;
const LEAST_COLUMNAR_TIMES = 8;
const LEAST_SCANS_IN_QUERY = 6;

/** Several actions that each compute the same rows from their source. */
export function repeatedWork(run: MeasuredRun): Problem | undefined {
  const groups = new Map<string, MeasuredStage[]>();
  for (const stage of run.stages.filter((each) => each.status === "succeeded" && !usesCache(each))) {
    for (const work of new Set(workOf(stage))) groups.set(work, [...(groups.get(work) ?? []), stage]);
  }
  const repeated = [...groups]
    .filter(([work, stages]) => actionsOf(stages, run) >= (COLUMNAR.test(work) ? LEAST_COLUMNAR_TIMES : LEAST_TIMES))
    .map(([, stages]) => stages);
  const stages = largest(repeated, waste)?.toSorted((a, b) => b.elapsed - a.elapsed) ?? [];
  const [longest] = stages;
  if (longest === undefined || waste(stages) < Math.max(LEAST_WASTE, run.record.busyTime * LEAST_SHARE))
    return undefined;
  const values = { times: String(actionsOf(stages, run)), time: describeDuration(waste(stages)) };
  const ids = stages.map(({ id }) => id).sort((a, b) => a - b);
  const figures = `the same work ran in ${ids.length} stages (${ids.slice(0, 6).join(", ")}); the repeats took ${values.time}`;
  return { ...stageProblem("measured-repeated-work", longest, run, { figures, values }), stages };
}

/** One stage that reads the same source for each branch of a union. */
export function repeatedScans(stage: MeasuredStage, run: MeasuredRun): Problem | undefined {
  const sources = allAs(stage.operators, asSource);
  const timesRead = (source: Source): number => sources.filter(({ name }) => name === source.name).length;
  const source = largest(sources, timesRead);
  if (source === undefined || timesRead(source) < LEAST_SCANS_IN_QUERY) return undefined;
  const values = { times: String(timesRead(source)) };
  const figures = `the plan has ${values.times} scans of the same source`;
  return stageProblem("measured-repeated-scans", stage, run, { figures, operator: source.operator, values });
}

function waste(stages: readonly MeasuredStage[]): number {
  const times = stages.map(({ elapsed }) => elapsed);
  return sum(times) - Math.max(...times);
}

function actionsOf(stages: readonly MeasuredStage[], { record }: MeasuredRun): number {
  const jobOf = (id: number): number | undefined => record.jobs.find(({ stageIds }) => stageIds.includes(id))?.id;
  return new Set(stages.map(({ id, queryId }) => (queryId === undefined ? `job ${jobOf(id)}` : queryId))).size;
}

function usesCache({ operators, rdds = [] }: MeasuredStage): boolean {
  return rdds.some(({ isCached }) => isCached) || operators.some(({ name }) => /InMemory/.test(name));
}

/**
 * Names for the pieces of work in a stage, which are equal where another stage does the same.
 * Each query keeps only the columns that it needs, so whole plans seldom match, but their expressions do.
 */
function workOf({ operators, rdds = [], parentIds = [] }: MeasuredStage): string[] {
  if (operators.length === 0) return parentIds.length > 0 ? [] : rdds.map(({ id }) => `RDD ${id}`);
  const leaves = operators.filter((operator) => inputsOf(operator).length === 0);
  const origin = leaves.map((leaf) => asSource(leaf)?.name ?? withoutIds(leaf.line)).join();
  const scans = allAs(operators, asSource).map(({ format, name }) => `${format} scan ${name}`);
  return [...scans, ...operators.flatMap(computedBy).map((work) => `${origin} ${work}`)];
}

function computedBy(operator: Operator): string[] {
  const { name, line } = operator;
  if (asJoin(operator) || name === "Window") return [withoutIds(line)];
  if (!/^Project$|Python|Pandas/.test(name)) return [];
  return splitOutsideBrackets(withoutIds(enclosedBy("[", line) ?? "")).filter((expression) => expression.includes("("));
}
