import type { Report } from "../../../src/cluster/investigation/report.js";
import type { Job, Run } from "../cluster/submit.js";
import type { Scenario } from "../scenarios/scenario.js";
import { isRight } from "./misreadings.js";
import { changesToApply, leadsTo, type Outcome } from "./outcome.js";

const MAX_RERUNS = 3;

export interface Lab {
  run(job: Job): Promise<Run>;
  diagnose(job: Job, run: Run): Promise<Report>;
}

/** Diagnoses a scenario's first run. Where it can be fixed, reruns the job with what was proposed until it is. */
export async function followAdvice(scenario: Scenario, firstRun: Run, lab: Lab): Promise<Outcome> {
  const outcome: Outcome = { version: 2, isRight: false, isFixed: false, runs: [] };
  let { job, fixable } = scenario;
  const rewrite = fixable?.rewrite;
  let run = firstRun;
  for (let reruns = 0; ; reruns++) {
    const report = await lab.diagnose(job, run);
    if (reruns === 0) outcome.isRight = isRight(scenario, report);
    const resultMatches = reruns > 0 && run.succeeded ? run.result === fixable?.result : undefined;
    outcome.isFixed = resultMatches === true && (scenario.kind === "fails" || !stillShows(outcome, report));
    // A user would have gone on with the wrong data, so later advice cannot make up for it.
    const isOver = !fixable || outcome.isFixed || resultMatches === false || reruns === MAX_RERUNS;
    const rewritten = !isOver && rewrite && job.workload !== rewrite.workload && leadsTo(rewrite, report);
    const applied = isOver || rewritten ? [] : changesToApply(report);
    const finding = report.findings[0]?.id ?? null;
    outcome.runs.push({ succeeded: run.succeeded, resultMatches, finding, applied, ...(rewritten && { rewritten }) });
    if (!rewritten && applied.length === 0) return outcome;
    const conf = { ...job.conf, ...Object.fromEntries(applied.map(({ key, to }) => [key, to])) };
    job = rewritten ? { ...job, workload: rewrite.workload, input: rewrite.input ?? job.input } : { ...job, conf };
    run = await lab.run(job);
  }
}

/** A slow job succeeds either way, so it is fixed only once its finding is gone. */
function stillShows({ runs: [first] }: Outcome, { findings }: Report): boolean {
  return findings.some(({ id }) => id === first?.finding);
}
