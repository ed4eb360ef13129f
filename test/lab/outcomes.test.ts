import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { Outcome } from "./proof/outcome.js";
import { PROVEN_FILE, provenBy } from "./proof/proven.js";
import { readResults } from "./proof/refresh.js";
import { isFixedAtOnce, LAB_PAGE, withOutcomes } from "./proof/table.js";

const REFRESH = "run: npm run lab -- refresh";

const results = await readResults();
const failures = results.filter(({ kind }) => kind === "fails");
const fixable = failures.filter((result) => result.fixable);
const share = (among: typeof results, counts: (outcome: Outcome) => boolean): number =>
  among.filter(({ outcome }) => counts(outcome)).length / among.length;

describe("the recorded outcomes", () => {
  it("name the planted cause in 29 of 30 failures", () => {
    expect(share(failures, ({ isRight }) => isRight)).toBeGreaterThanOrEqual(29 / 30);
  });

  it("are right about every slow, hanging and healthy job", () => {
    const succeeded = results.filter(({ kind }) => kind !== "fails");
    expect(succeeded.filter(({ outcome }) => !outcome.isRight).map(({ id }) => id)).toEqual([]);
  });

  it("fix four in five fixable failures at the first rerun, and all by the third", () => {
    expect(share(fixable, isFixedAtOnce)).toBeGreaterThanOrEqual(0.8);
    expect(share(fixable, ({ isFixed, runs }) => isFixed && runs.length <= 4)).toBe(1);
  });

  it("fix every slow or hanging job", () => {
    const slow = results.filter(({ kind }) => kind === "slow" || kind === "hangs");
    expect(slow.filter(({ outcome }) => !outcome.isFixed).map(({ id }) => id)).toEqual([]);
  });

  it("name each planted operator, key and file from the event log alone", () => {
    const named = results.filter(({ planted }) => planted?.operator || planted?.key || planted?.file);
    expect(named.filter(({ outcome }) => !outcome.isRightFromEventLog).map(({ id }) => id)).toEqual([]);
  });

  it("call a job fixed only where its rerun wrote the expected result", () => {
    const unchecked = results.filter(({ outcome }) => outcome.isFixed && !outcome.runs.at(-1)?.resultMatches);
    expect(unchecked.map(({ id }) => id)).toEqual([]);
  });

  it("are those in the docs", () => {
    const page = readFileSync(LAB_PAGE, "utf8");
    expect(page).toContain("| Scenario |");
    expect(page, REFRESH).toBe(withOutcomes(page, results));
  });
});

describe("the proven fixes", () => {
  it("are those that the recorded outcomes back, and no others", () => {
    const claimed = JSON.parse(readFileSync(PROVEN_FILE, "utf8"));
    expect(claimed, REFRESH).toEqual(provenBy(results.map(({ outcome }) => outcome)));
  });

  const run = (finding: string, ...keys: string[]) => ({
    succeeded: false,
    finding,
    applied: keys.map((key) => ({ key, from: null, to: "2g" })),
  });
  const twoRounds: Outcome = {
    version: 2,
    isRight: true,
    isFixed: true,
    runs: [
      run("first-guess", "spark.executor.memory"),
      run("second-guess", "spark.yarn.executor.memoryOverhead", "spark.executor.cores"),
      { succeeded: true, resultMatches: true, finding: null, applied: [] },
    ],
  };

  it("hold only the leading setting of the round that fixed the job, by its newest name", () => {
    expect(provenBy([twoRounds]).rules).toEqual({ "second-guess": ["spark.executor.memoryOverhead"] });
  });

  it("hold nothing of a rerun whose result was not checked", () => {
    const runs = twoRounds.runs.map((each) => ({ ...each, resultMatches: undefined }));
    expect(provenBy([{ ...twoRounds, runs }]).rules).toEqual({});
  });

  it.each([{ isFixed: false }, { isRight: false }])("hold nothing of an outcome with %j", (flaw) => {
    expect(provenBy([{ ...twoRounds, ...flaw }]).rules).toEqual({});
  });
});
