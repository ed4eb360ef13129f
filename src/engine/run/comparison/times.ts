import { describeDuration, SECOND } from "../../units/time.js";
import { measureRun, stageLabel } from "../measured/measured-run.js";
import {
  allSucceeded,
  type ComparedRun,
  changeOf,
  type Figure,
  type PartCompared,
  pairUp,
  withSteadyPaths,
} from "./compared-run.js";
import type { Difference } from "./run-comparison.js";

/** Runs of one job differ by less than this on a shared cluster. */
const LEAST_CHANGE = { factor: 1.5, amount: 20 * SECOND };
const MAX_STAGES = 3;

/** The time of all stages that do the same work. */
interface Work extends Figure {
  label: string;
}

export function isMuchLonger(duration: number, than: number): boolean {
  return duration >= than * LEAST_CHANGE.factor && duration - than >= LEAST_CHANGE.amount;
}

/** Stages are matched by their operators, since their ids depend on the order in which they were submitted. */
export function compareTimes(before: ComparedRun, after: ComparedRun): PartCompared {
  const earlier = workOf(before);
  const pairs = pairUp(earlier, workOf(after), [
    ({ label }) => label,
    ({ label }) => withSteadyPaths(label).replace(/^\w+Join\S*/, "Join"),
  ]);
  const size = ({ figures }: Difference): number => Math.abs((figures?.after ?? 0) - (figures?.before ?? 0));
  const stages = pairs.flatMap(([was, is]): Difference[] => {
    const change = changeOf(was, is, LEAST_CHANGE, describeDuration);
    return change ? [{ what: `Time in ${is.label}`, ...change, kind: "stage-time", subject: is.label }] : [];
  });
  const differences = [...runTime(before, after), ...stages.sort((a, b) => size(b) - size(a)).slice(0, MAX_STAGES)];
  if (!allSucceeded(before, after)) return { differences, gap: "stopped-early" };
  return { differences, gap: pairs.length === 0 && earlier.length > 0 ? "no-match" : undefined };
}

function runTime(before: ComparedRun, after: ComparedRun): Difference[] {
  const figure = (run: ComparedRun): Figure => ({
    value: run.record.endedAt - run.record.startedAt,
    isFinal: allSucceeded(run),
  });
  const change = changeOf(figure(before), figure(after), LEAST_CHANGE, describeDuration);
  // The time of a run that failed is mostly that of its retries.
  return change && after.ending !== "failed" ? [{ what: "Run time", ...change, kind: "run-time" }] : [];
}

function workOf(compared: ComparedRun): Work[] {
  const { record } = compared;
  const run = measureRun(record, record.profile);
  const byLabel = new Map<string, Work>();
  for (const stage of run.stages.filter(
    ({ failedTaskCount, status }) => status !== "failed" || failedTaskCount === 0,
  )) {
    const label = stageLabel(stage, run);
    // A run that stopped may have had more of this work to do.
    const work = byLabel.get(label) ?? { label, value: 0, isFinal: allSucceeded(compared) };
    work.value += stage.elapsed;
    byLabel.set(label, work);
  }
  return [...byLabel.values()];
}
