import type { Operator } from "../../record/run-record.js";
import { describeSize, MIB } from "../../units/size.js";
import { sum } from "../measured/measured-run.js";
import { columnsIn } from "../plan/expressions.js";
import { shortPath } from "../plan/labels.js";
import { asSource } from "../plan/operators.js";
import {
  allSucceeded,
  type ComparedRun,
  changeOf,
  type Figure,
  largestChanges,
  operatorsOf,
  type PartCompared,
  pairUp,
  withSteadyPaths,
} from "./compared-run.js";
import type { Difference } from "./run-comparison.js";

/** A table or path that a run reads, by its largest scan. With no name, all that the run read. */
export interface Input {
  name?: string;
  columns?: string;
  partitionFilter?: string;
  "input-bytes"?: Figure;
  "input-rows"?: Figure;
  "input-files"?: Figure;
}

const withCommas = (value: number): string => value.toLocaleString("en-US");

const MEASURES = {
  "input-bytes": { what: "Input size", amount: MIB, describe: describeSize },
  "input-rows": { what: "Input rows", amount: 1000, describe: withCommas },
  "input-files": { what: "Input files", amount: 10, describe: withCommas },
};
type Measure = keyof typeof MEASURES;

const LEAST_FACTOR = 1.2;
const MAX_PER_MEASURE = 2;

export function pairedInputs(before: ComparedRun, after: ComparedRun): [Input, Input][] {
  return pairUp(inputsOf(before), inputsOf(after), [
    ({ name = "" }) => name,
    ({ name = "" }) => withSteadyPaths(name),
    // Spark cuts a long path short.
    ({ columns = "" }) => columns,
  ]);
}

/** Table by table where the plans allow it, and otherwise by the sums of the stages. */
export function compareInput(before: ComparedRun, after: ComparedRun): PartCompared {
  const pairs = pairedInputs(before, after);
  const totals: [Input, Input] = [totalOf(before), totalOf(after)];
  const isAllPaired = [before, after].every((run) => inputsOf(run).length === pairs.length);
  const differences = (["input-bytes", "input-rows"] as const).flatMap((measure) => {
    const byTable = differencesIn(pairs, measure);
    return byTable.length > 0 ? byTable : differencesIn([totals], measure);
  });
  const isFinal = (pair: Input[]): boolean =>
    pair.every((input) => input["input-bytes"]?.isFinal || input["input-rows"]?.isFinal);
  const isKnown = isFinal(totals) || (isAllPaired && pairs.length > 0 && pairs.every(isFinal));
  const readsNothing = totals.every((total) => total["input-rows"]?.value === 0) && totals[0]["input-rows"]?.isFinal;
  const gap = allSucceeded(before, after) ? "not-recorded" : "stopped-early";
  return { differences, gap: isKnown || readsNothing ? undefined : gap };
}

export function compareFiles(before: ComparedRun, after: ComparedRun): PartCompared {
  const pairs = pairedInputs(before, after).filter((pair) => pair.every((input) => input["input-files"]));
  const differences = differencesIn(pairs, "input-files");
  const counts = [before, after].map((run) => inputsOf(run).filter((input) => input["input-files"]).length);
  if (counts.includes(0) && [before, after].some((run, index) => counts[index] === 0 && readsBytes(run))) {
    return { differences, gap: "not-recorded" };
  }
  if (counts.every((count) => count === pairs.length)) return { differences };
  return { differences, gap: allSucceeded(before, after) ? "no-match" : "stopped-early" };
}

function readsBytes({ record }: ComparedRun): boolean {
  return record.stages.some(({ total }) => total.inputBytes > 0);
}

function differencesIn(pairs: [Input, Input][], kind: Measure): Difference[] {
  const { what, amount, describe } = MEASURES[kind];
  const differences = pairs.flatMap(([{ [kind]: before }, { [kind]: after, name }]): Difference[] => {
    const change = before && after && changeOf(before, after, { factor: LEAST_FACTOR, amount }, describe);
    const subject = name && shortPath(name);
    return change ? [{ what, ...change, kind, ...(subject && { subject }) }] : [];
  });
  return largestChanges(differences, MAX_PER_MEASURE);
}

function inputsOf(run: ComparedRun): Input[] {
  const size = (input: Input): number => input["input-bytes"]?.value ?? input["input-rows"]?.value ?? 0;
  const inputs = operatorsOf(run).flatMap((operator) => inputOf(operator, run) ?? []);
  return [...new Map(inputs.sort((a, b) => size(a) - size(b)).map((input) => [input.name, input])).values()];
}

function inputOf(operator: Operator, { record }: ComparedRun): Input | undefined {
  const source = asSource(operator);
  if (!source && operator.name !== "Range") return undefined;
  const { stageIds, metrics, metadata } = operator;
  const hasSucceeded = (id: number): boolean =>
    record.stages.some((stage) => stage.id === id && stage.status === "succeeded");
  const figure = (value: number | undefined, isFinal = true): Figure | undefined =>
    value === undefined ? undefined : { value, isFinal };
  return {
    name: source?.name ?? operator.name,
    columns: source?.columns.join(),
    partitionFilter: metadata?.PartitionFilters && columnsIn(metadata.PartitionFilters).sort().join(", "),
    // The driver counts these before any task runs.
    "input-bytes": figure(source?.bytes),
    "input-files": figure(source?.files),
    "input-rows": figure(metrics["number of output rows"], stageIds.length > 0 && stageIds.every(hasSucceeded)),
  };
}

function totalOf({ record, ending }: ComparedRun): Input {
  // Later attempts of a stage read the same input again.
  const totals = record.stages.filter(({ attempt }) => attempt === 0).map(({ total }) => total);
  const isFinal = ending === "succeeded" && record.stagesLeftOut === 0;
  return {
    "input-bytes": { value: sum(totals.map(({ inputBytes }) => inputBytes)), isFinal },
    "input-rows": { value: sum(totals.map(({ inputRows }) => inputRows)), isFinal },
  };
}
