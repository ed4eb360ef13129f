import { describe, expect, it } from "vitest";
import type { Report } from "../../src/cluster/investigation/report.js";
import type { Job, Run } from "./cluster/submit.js";
import { provenBy } from "./proof/proven.js";
import { followAdvice } from "./proof/reruns.js";
import { finding, report, scenario } from "./samples.js";

const fixable = scenario({ fixable: { result: "2020-03-15" } });
const failed: Run = { succeeded: false, output: "" };
const wrote = (result?: string): Run => ({ succeeded: true, output: "", result });

const changes = [{ key: "spark.executor.memory", from: "1g", to: "2g", why: "" }];
const advice = report({ findings: [finding({ changes })] });
const allClear = report({ verdict: "clean", findings: [] });

/** Each rerun takes the next of `reruns`. */
function follow(reruns: Run[], afterSuccess: Report = allClear, subject = fixable) {
  return followAdvice(subject, failed, {
    run: async () => reruns.shift() ?? expect.unreachable("one rerun too many"),
    diagnose: async (_job, run) => (run.succeeded ? afterSuccess : advice),
  });
}

describe("a rerun", () => {
  it("fixes the job, and proves the setting, where it writes the expected result", async () => {
    const outcome = await follow([failed, wrote("2020-03-15")]);
    expect(outcome.isFixed).toBe(true);
    expect(outcome.runs.map(({ resultMatches }) => resultMatches)).toEqual([undefined, undefined, true]);
    expect(provenBy([outcome]).rules).toEqual({ heap: ["spark.executor.memory"] });
  });

  it.each(["2019-12-29", "", undefined])("fixes and proves nothing where it succeeds and writes %j", async (result) => {
    const outcome = await follow([wrote(result)]);
    expect(outcome.isFixed).toBe(false);
    expect(outcome.runs.at(-1)).toMatchObject({ succeeded: true, resultMatches: false });
    expect(provenBy([outcome]).rules).toEqual({});
  });

  it("with a wrong result is the last, even where there is more advice", async () => {
    expect((await follow([wrote("2019-12-29")], advice)).runs).toHaveLength(2);
  });

  it("does not fix the job where it writes the expected result and then fails", async () => {
    const late = { ...failed, result: "2020-03-15" };
    expect((await follow([late, late, late])).isFixed).toBe(false);
  });

  it("is not tried where no setting can fix the job", async () => {
    expect((await follow([], allClear, scenario())).runs).toMatchObject([{ applied: [] }]);
  });
});

describe("a second version of the workload", () => {
  const rewrite = { workload: "job_v2.py", advice: /cache\(\)/ };
  const slow = scenario({ kind: "slow", fixable: { result: "6", rewrite } });
  const snippet = { language: "python", code: "df = df.cache()" } as const;
  const advising = (overrides) => report({ verdict: "clean", findings: [finding(overrides)] });

  async function rerun(first: Report, later = allClear, result = "6") {
    const jobs: Job[] = [];
    const outcome = await followAdvice(slow, wrote("6"), {
      async run(job) {
        jobs.push(job);
        return wrote(result);
      },
      diagnose: async () => (jobs.length === 0 ? first : later),
    });
    return { outcome, jobs: jobs.map(({ workload, conf }) => [workload, conf]) };
  }

  it.each([{ snippet }, { steps: ["Call cache() on it."] }, { snippet, changes, codeFirst: true }])(
    "runs with no setting changed, and proves none, after %j",
    async (advised) => {
      const { outcome, jobs } = await rerun(advising(advised));
      expect(jobs).toEqual([["job_v2.py", undefined]]);
      expect(outcome).toMatchObject({ isFixed: true, runs: [{ rewritten: true }, { resultMatches: true }] });
      expect(provenBy([{ ...outcome, isRight: true }]).rules).toEqual({});
    },
  );

  it("does not run where only a later finding gives its advice", async () => {
    const { outcome, jobs } = await rerun(report({ findings: [finding(), finding({ snippet })] }));
    expect([outcome.isFixed, jobs]).toEqual([false, []]);
  });

  it("waits for the settings that the reply puts first", async () => {
    const { jobs } = await rerun(advising({ snippet, changes }));
    expect(jobs).toEqual([["job.py", { "spark.executor.memory": "2g" }]]);
  });

  it("runs once, and fixes nothing, where the finding stays", async () => {
    const { outcome, jobs } = await rerun(advising({ snippet }), advising({ snippet }));
    expect([outcome.isFixed, jobs.length]).toEqual([false, 1]);
  });

  it("fixes nothing where it writes another result", async () => {
    expect((await rerun(advising({ snippet }), allClear, "5")).outcome.isFixed).toBe(false);
  });
});
