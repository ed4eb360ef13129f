import { describeDuration, SECOND } from "../../units/time.js";
import { measureRun, stageLabel } from "../measured/measured-run.js";
import {
  allSucceeded,
  type ComparedRun,
  changeOf,
  type Figure,
  largestChanges,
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
export function compareStageTimes(before: ComparedRun, after: ComparedRun): PartCompared {
  const [earlier, later] = [workOf(before), workOf(after)];
  const pairs = pairUp(earlier, later, [
    ({ label }) => label,
    ({ label }) => withSteadyPaths(label).replace(/^\w+Join\S*/, "Join"),
  ]);
  const gap = allSucceeded(before, after) ? undefined : "stopped-early";
  if (pairs.length === 0) return { differences: [], gap: gap ?? (earlier.length > 0 ? "no-match" : undefined) };
  // Work that the other run did not have took it no time.
  const none = { value: 0, isFinal: allSucceeded(before) && before.record.stagesLeftOut === 0 };
  const differences = later.flatMap((work): Difference[] => {
    const change = changeOf(pairs.find((pair) => pair[1] === work)?.[0] ?? none, work, LEAST_CHANGE, describeDuration);
    return change ? [{ what: `Time in ${work.label}`, ...change, kind: "stage-time", subject: work.label }] : [];
  });
  return { differences: largestChanges(differences, MAX_STAGES), gap };
}

/** The time of a run or a stage that failed is mostly that of its retries, and is left out. */
export function compareRunTime(before: ComparedRun, after: ComparedRun): Difference[] {
  const figure = (run: ComparedRun): Figure => ({
    value: run.record.endedAt - run.record.startedAt,
    isFinal: allSucceeded(run),
  });
  const change = changeOf(figure(before), figure(after), LEAST_CHANGE, describeDuration);
  return change && after.ending !== "failed" ? [{ what: "Run time", ...change, kind: "run-time" }] : [];
}

function workOf(compared: ComparedRun): Work[] {
  const { record } = compared;
  const run = measureRun(record, record.profile);
  const byLabel = new Map<string, Work>();
  for (const stage of run.stages) {
    if (stage.status === "failed" && stage.failedTaskCount > 0) continue;
    const label = stageLabel(stage, run);
    // A run that stopped may have had more of this work to do.
    const work = byLabel.get(label) ?? { label, value: 0, isFinal: allSucceeded(compared) };
    work.value += stage.elapsed;
    byLabel.set(label, work);
  }
  return [...byLabel.values()];
}
