import { describe, expect, it } from "vitest";
import { eventLogMisreadings, misreadings } from "./proof/misreadings.js";
import { finding, PLANTED, report, scenario } from "./samples.js";

const withFirst = (overrides) => report({ findings: [finding(overrides)] });
const planting = (more) => scenario({ planted: { ...PLANTED, ...more } });

describe("an answer for a failed job", () => {
  it.each(["high", "medium"])("is right with the planted cause, its line and %s confidence", (confidence) => {
    expect(misreadings(scenario(), report({ confidence }))).toEqual([]);
  });

  it.each([
    ["the confidence is low", report({ confidence: "low" })],
    ["the verdict is symptom-only, not diagnosed", report({ verdict: "symptom-only" })],
    ["there is no finding", report({ findings: [] })],
    ["the category is data, not executor-memory", withFirst({ category: "data" })],
    ["it does not show /Java heap space/", withFirst({ evidence: [] })],
    ["the line is job.py:70, not job.py:7", withFirst({ where: { code: "job.py:70" } })],
    ["the line is missing, not job.py:7", withFirst({ where: undefined })],
  ])("is not right where %s", (misreading, answer) => {
    expect(misreadings(scenario(), answer)).toEqual([misreading]);
  });

  const line = { code: "job.py:7" };
  const changes = [{ key: "spark.sql.shuffle.partitions", from: "200", to: "800", why: "" }];
  const caught = (role) => finding({ id: "caught", role, evidence: [{ text: "soft check" }] });
  const comparison = { applicationId: "earlier", differences: [{ what: "Input size", before: "1 GB", after: "9 GB" }] };

  it.each([
    [{ symptomOnly: true }, report({ verdict: "symptom-only" }), report()],
    [{ line: ["job.py:3", "job.py:7"] }, report(), withFirst({ where: { code: "job.py:5" } })],
    [{ says: /partitionBy/ }, withFirst({ steps: ["Add partitionBy."] }), report()],
    [{ says: /day/ }, withFirst({ snippet: { language: "sql", code: "WHERE day = 1" } }), report()],
    [{ uselessSettings: [changes[0].key] }, report(), withFirst({ changes })],
    [{ operator: /join/i }, withFirst({ where: { ...line, operator: "SortMergeJoin on id" } }), report()],
    [
      { key: "id" },
      withFirst({ title: "One id holds most rows" }),
      withFirst({ title: "One user_id holds most rows" }),
    ],
    [
      { file: "calls.csv.gz" },
      withFirst({ where: { ...line, input: "file:/in/calls.csv.gz" } }),
      withFirst({ where: { ...line, input: "file:/in/calls_csv_gz" } }),
    ],
    [{ differs: /input/i }, report({ comparison }), report()],
    [
      { notTheCause: /soft check/ },
      report({ findings: [finding(), caught("warning")] }),
      report({ findings: [finding(), caught("cause")] }),
    ],
  ])("is held to %o", (more, right, wrong) => {
    expect(misreadings(planting(more), right)).toEqual([]);
    expect(misreadings(planting(more), wrong)).toHaveLength(1);
  });
});

describe("an answer for a healthy job", () => {
  const healthy = scenario({ kind: "healthy", planted: undefined, prints: /^note:/ });
  const clean = (overrides) => report({ verdict: "clean", findings: [finding({ role: "warning", ...overrides })] });

  it("may warn of an error that did happen", () => {
    expect(misreadings(healthy, clean({ fate: "retried" }))).toEqual([]);
  });

  it.each([
    ["heap is called a cause", clean({ role: "cause" })],
    ["heap rests on text that was only printed", clean({ evidence: [{ text: "note: Java heap space" }] })],
    ["heap rests on text that was only printed", clean({ fate: "printed" })],
    ["heap calls the job slow", clean({ category: "performance" })],
    ["no log was read", { ...clean({}), coverage: undefined }],
  ])("is not right where %s", (misreading, answer) => {
    expect(misreadings(healthy, answer)).toEqual([misreading]);
  });
});

describe("an answer for a job that hangs", () => {
  it("must say that the job still runs", () => {
    const hangs = scenario({ kind: "hangs" });
    expect(misreadings(hangs, report({ verdict: "clean", application: { state: "RUNNING" } }))).toEqual([]);
    expect(misreadings(hangs, report({ verdict: "clean", application: { state: "FINISHED" } }))).toHaveLength(1);
  });
});

describe("an answer from the event log alone", () => {
  const keyed = planting({ key: "user_id" });

  it("needs the planted key, but neither the error's text nor its line", () => {
    const answer = withFirst({ evidence: [], where: { operator: "collect_list(url) by user_id" } });
    expect(eventLogMisreadings(keyed, answer)).toEqual([]);
    expect(eventLogMisreadings(keyed, report())).toEqual(["it does not name the key user_id"]);
  });

  it("is not right where there is no event log", () => {
    expect(eventLogMisreadings(keyed, undefined)).toHaveLength(1);
  });
});
