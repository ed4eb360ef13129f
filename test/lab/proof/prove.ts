import { plant, type RunOptions, runJob } from "../runs.js";
import { SCENARIOS } from "../scenarios/all.js";
import type { Scenario } from "../scenarios/scenario.js";
import { askProduct } from "./ask-product.js";
import { misreadings } from "./misreadings.js";
import { type Outcome, writeOutcome } from "./outcome.js";
import { type Recording, removeRecordings, writeRecording } from "./recording.js";
import { followAdvice } from "./reruns.js";
import { scrub, withOnlyJobs } from "./scrub.js";

const JOB_NAMES = SCENARIOS.map(({ job }) => job.name);

interface Proof {
  holds: boolean;
  summary: string;
}

/** Prints a line for each scenario. Resolves to false where one was misread, was not fixed or did not run as planted. */
export async function proveAll(
  scenarios: readonly Scenario[],
  options: RunOptions & { atOnce: number },
): Promise<boolean> {
  const waiting = scenarios.values();
  let allHold = true;
  async function work(): Promise<void> {
    for (const scenario of waiting) {
      const { holds, summary } = await prove(scenario, options).catch((error: Error) => ({
        holds: false,
        summary: error.message,
      }));
      allHold &&= holds;
      console.log(`${holds ? "ok    " : "FAILED"} ${scenario.id}: ${summary}`);
    }
  }
  await Promise.all(Array.from({ length: options.atOnce }, work));
  return allHold;
}

async function prove(scenario: Scenario, options: RunOptions): Promise<Proof> {
  const recordings: Recording[] = [];
  const faults: string[] = [];
  const first = await plant(scenario, options);
  const outcome = await followAdvice(scenario, first, {
    run: (job) => runJob(job, options),
    async diagnose(job, run) {
      const [report, recording] = await askProduct(job, run).finally(
        () => run === first && "kill" in first && first.kill(),
      );
      if (recordings.length === 0) faults.push(...misreadings(scenario, report));
      recordings.push(await scrub(withOnlyJobs(JOB_NAMES, recording)));
      return report;
    },
  });
  await writeOutcome(scenario, outcome);
  await removeRecordings(scenario, recordings.length);
  await Promise.all(recordings.map((recording, index) => writeRecording(scenario, index, recording)));
  return {
    holds: outcome.isRight && (outcome.isFixed || !scenario.fixable),
    summary: [summarise(outcome), ...faults].join("; "),
  };
}

function summarise({ runs, isFixed }: Outcome): string {
  const steps = runs.flatMap(({ finding, applied, rewritten, resultMatches }, index) => {
    if (resultMatches === false) return ["wrong result"];
    if (isFixed && index === runs.length - 1) return ["fixed"];
    const change = rewritten ? "second version" : applied.map(({ key, to }) => `${key}=${to}`).join(" ");
    return [finding ?? "no finding", change || []];
  });
  return steps.flat().join(" → ");
}
