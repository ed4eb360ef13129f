import type { Amounts, Operator } from "../../record/run-record.js";
import type { Evidence } from "../../scan/evidence.js";
import { describeSize } from "../../units/size.js";
import { labelOf, shortPath } from "../plan/labels.js";
import { allAs, asJoin, asSource, sourcesOf } from "../plan/operators.js";
import { type MeasuredRun, type MeasuredStage, stageLabel } from "./measured-run.js";

/** A problem that was measured rather than logged, to be worded by its rule. */
export interface Measurement {
  ruleId: string;
  /** Fills the rule's placeholders. They are names and figures, never words, so that a rule can be translated. */
  values: Record<string, string>;
  evidence: Evidence[];
}

/** A measurement with the stages whose time it explains, the one at fault first. */
export interface Problem extends Measurement {
  stages: MeasuredStage[];
}

export type Detector = (stage: MeasuredStage, run: MeasuredRun) => Problem | undefined;

interface Details {
  /** The evidence: what was measured, as a clause. */
  figures: string;
  operator?: Operator;
  keys?: readonly string[];
  values?: Record<string, string | undefined | false>;
}

export function runProblem(ruleId: string, { record }: MeasuredRun, { figures, keys = [], values }: Details): Problem {
  const all = {
    jobLanguage: record.language,
    keys: keys.join(", "),
    keyList: quoted(keys),
    ...values,
  };
  return {
    ruleId,
    values: Object.fromEntries(Object.entries(all).flatMap(([name, value]) => (value ? [[name, value]] : []))),
    // Metrics have no line to point at.
    evidence: [{ source: record.source, line: 0, text: figures }],
    stages: [],
  };
}

export function stageProblem(ruleId: string, stage: MeasuredStage, run: MeasuredRun, details: Details): Problem {
  const { operator, figures, values } = details;
  const callSite = [stage.action, stage.userLine].filter(Boolean).join(" at ");
  const problem = runProblem(ruleId, run, {
    ...details,
    figures: `Stage ${stage.id}${callSite && ` (${callSite})`}: ${figures}`,
    values: { ...placeOf(stage, run, operator), ...values },
  });
  return { ...problem, stages: [stage] };
}

/** The placeholders that say where in the job a stage is. */
export function placeOf(
  stage: MeasuredStage,
  run: MeasuredRun,
  operator?: Operator,
): Record<string, string | undefined> {
  const sources = operator ? sourcesOf(operator) : allAs(stage.operators, asSource);
  const input = sources.length === 1 ? sources[0]?.name : undefined;
  const label = operator ? labelOf(operator) : stageLabel(stage, run);
  return {
    stageId: String(stage.id),
    userFrame: stage.userLine,
    work: label,
    joinType: operator && asJoin(operator)?.type,
    planOperator: operator || stage.operators.length > 0 ? label : undefined,
    ...inputValues(input),
  };
}

export function inputValues(input: string | undefined): Record<string, string | undefined> {
  return { inputFile: input, input: input && shortPath(input), inputLiteral: input && quoted([input]) };
}

/** As arguments in Python, Scala and Java alike. */
export function quoted(names: readonly string[]): string {
  return names.map((name) => JSON.stringify(name)).join(", ");
}

export function count(amount: number): string {
  return Math.round(amount).toLocaleString("en-US");
}

export function percent(share: number): string {
  return `${share > 0 && share < 0.01 ? (share * 100).toPrecision(1) : Math.round(share * 100)}%`;
}

export interface DataRead {
  bytes: number;
  rows: number;
}

export function dataRead({ inputBytes, inputRows, shuffleReadBytes, shuffleReadRows }: Amounts): DataRead {
  return { bytes: inputBytes + shuffleReadBytes, rows: inputRows + shuffleReadRows };
}

export function describeData({ bytes, rows }: DataRead): string {
  return `${describeSize(bytes)} (${count(rows)} rows)`;
}
