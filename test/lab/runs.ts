import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { findApplication, killAsOwner, type Moment, waitForMoment, waitForRecords } from "./cluster/applications.js";
import { LAB_CLUSTER } from "./cluster/cluster.js";
import { inputSource } from "./cluster/inputs.js";
import { type Job, type Run, submit } from "./cluster/submit.js";
import { workloadSources } from "./cluster/workloads.js";
import type { Scenario } from "./scenarios/scenario.js";

export interface RunOptions {
  /** Take the last run of the same workload with the same settings, where the cluster still knows it. */
  reuse: boolean;
}

export interface Running extends Run {
  kill(): Promise<Run>;
}

const RUNS = join(LAB_CLUSTER.stateDir, "runs");

/** Runs a scenario's job as planted, and checks that it ends as the scenario says. One that hangs is left running. */
export async function plant(scenario: Scenario, options: RunOptions): Promise<Run | Running> {
  if (scenario.asked) return runUntil(scenario.job, scenario.asked);
  if (scenario.earlier) {
    const earlier = await runJob({ ...scenario.job, ...scenario.earlier }, options);
    if (!earlier.succeeded) throw new Error(`The earlier run, ${earlier.applicationId}, should have succeeded.`);
  }
  const run = await runJob(scenario.job, options, scenario.killed);
  if (run.succeeded === (scenario.kind === "fails")) {
    throw new Error(`${run.applicationId} should have ${run.succeeded ? "failed" : "succeeded"}.`);
  }
  if (run.succeeded && scenario.fixable && run.result !== scenario.fixable.result) {
    throw new Error(`${run.applicationId} should have written "${scenario.fixable.result}", not "${run.result}".`);
  }
  return run;
}

export async function runJob(job: Job, { reuse }: RunOptions, killed?: Moment): Promise<Run> {
  const file = await runFile(job);
  if (reuse && existsSync(file)) {
    const last: Run = JSON.parse(await readFile(file, "utf8"));
    if (!last.applicationId || (await findApplication(LAB_CLUSTER, last.applicationId))) return last;
  }
  const run = await (killed ? (await runUntil(job, killed)).kill() : submit(LAB_CLUSTER, job));
  if (run.applicationId) await waitForRecords(LAB_CLUSTER, run.applicationId);
  await mkdir(RUNS, { recursive: true });
  await writeFile(file, JSON.stringify(run));
  return run;
}

/** Resolves while the job still runs. The caller must kill it. */
async function runUntil(job: Job, moment: Moment): Promise<Running> {
  let ended: Promise<Run>;
  const applicationId = await new Promise<string>((onSubmitted, reject) => {
    ended = submit(LAB_CLUSTER, job, { onSubmitted });
    ended.then(() => reject(new Error(`YARN did not take ${job.name}.`)), reject);
  });
  const kill = (): Promise<Run> => killAsOwner(LAB_CLUSTER, applicationId).then(() => ended);
  await waitForMoment(LAB_CLUSTER, applicationId, moment).catch(async (error) => {
    await kill();
    throw error;
  });
  return { applicationId, succeeded: false, output: "", kill };
}

async function runFile({ name, workload, spark, mode, conf = {}, input, args = [] }: Job): Promise<string> {
  const sources = [...(await workloadSources(workload)), ...(input ? [await inputSource(input)] : [])];
  const digest = createHash("sha256")
    .update(JSON.stringify([spark, mode, Object.entries(conf).sort(), args, sources]))
    .digest("hex");
  return join(RUNS, `${name}-${digest.slice(0, 12)}.json`);
}
