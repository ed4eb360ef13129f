import { describe, expect, test } from "vitest";
import { createEngine } from "../../../../src/engine/create-engine.js";
import type { RunRecord } from "../../../../src/engine/record/run-record.js";
import { compareRuns } from "../../../../src/engine/run/comparison/compare-runs.js";
import { type ComparedRun, withSteadyPaths } from "../../../../src/engine/run/comparison/compared-run.js";
import { eventLogOf } from "../../../cluster/history/replay.js";

const engine = await createEngine();
const recordOf = async (name: string) => (await engine.scan(eventLogOf(name))).record as RunRecord;

const usual = await recordOf("sales-by-store-2026-03-01");
const changed = await recordOf("sales-by-store-2026-03-02");
const grown = await recordOf("region-statements-2026-03-02");

function compare(before: RunRecord, after: RunRecord, ending: ComparedRun["ending"] = "succeeded") {
  const comparison = compareRuns({ record: before, ending: "succeeded" }, { record: after, ending });
  return { ...comparison, of: (kind: string) => comparison.differences.filter((each) => each.kind === kind) };
}

const rewritten = (record: RunRecord, from: string | RegExp, to: string): RunRecord =>
  JSON.parse(JSON.stringify(record).replaceAll(from, to));
const withoutPlans = (record: RunRecord) => ({
  ...record,
  queries: record.queries.map(({ plan: _, ...query }) => query),
});

test("finds each change that was made to a job, and no other", () => {
  const { differences, notCompared } = compare(usual, changed);
  expect(differences).toMatchObject([
    { kind: "input-bytes", what: "Input size", subject: "…/data/sales", before: "200 KB", after: "5 MB" },
    { kind: "input-rows", subject: "…/data/sales", figures: { before: 50_000, after: 1_200_000 } },
    { kind: "input-rows", subject: "Range", figures: { before: 200_000, after: 1_200_000 } },
    { kind: "input-files", figures: { before: 1, after: 24 } },
    { kind: "join-strategy", subject: "store", before: "BroadcastHashJoin", after: "SortMergeJoin" },
    { kind: "partition-filter", subject: "…/data/sales", before: "day", after: null },
    { kind: "setting", what: "spark.executor.memory", after: "768m" },
    { kind: "stage-time", subject: expect.stringMatching(/^foreach at sales_by_store\.py/) },
    { kind: "run-time" },
  ]);
  expect(notCompared).toEqual([]);
});

test("matches stages by their work, whatever their ids", () => {
  const lastStage = ({ stages }: RunRecord) => stages.at(-1);
  expect(lastStage(usual).id).not.toBe(lastStage(changed).id);
  const elapsed = ({ endedAt, firstTaskAt }) => endedAt - firstTaskAt;
  expect(compare(usual, changed).of("stage-time")[0].figures).toEqual({
    before: elapsed(lastStage(usual)),
    after: elapsed(lastStage(changed)),
  });
});

test("gives the time of work that is new", () => {
  const renamed = rewritten(changed, "foreach at", "count at");
  expect(compare(usual, renamed).of("stage-time")).toMatchObject([
    { subject: expect.stringMatching(/^count at/), figures: { before: 0 } },
  ]);
});

test("finds no difference between equal runs in other folders", () => {
  expect(compare(usual, rewritten(usual, /sales-by-store-2026-03-01-\w+/g, "elsewhere"))).toMatchObject({
    differences: [],
    notCompared: [],
  });
});

test("names a costly operator that is new", () => {
  expect(
    compare(usual, rewritten(usual, '"name":"ColumnarToRow"', '"name":"BatchEvalPython"')).of("operators"),
  ).toMatchObject([{ before: null, after: "BatchEvalPython" }]);
});

test("sees a setting that the code sets", () => {
  const queries = usual.queries.map((query) => ({ ...query, settings: { "spark.sql.adaptive.enabled": "false" } }));
  expect(compare(usual, { ...usual, queries }).differences).toMatchObject([
    { what: "spark.sql.adaptive.enabled", after: "false" },
  ]);
});

describe("a run that stopped partway", () => {
  test("shows growth as a lower bound", () => {
    expect(compare(withoutPlans(usual), withoutPlans(changed), "failed").of("input-bytes")).toMatchObject([
      { after: expect.stringMatching(/^at least /), isAtLeast: true },
    ]);
  });

  test("is not said to have read less or taken less time", () => {
    const { differences, notCompared } = compare(withoutPlans(changed), withoutPlans(usual), "failed");
    expect(differences.map(({ kind }) => kind)).toEqual(["setting"]);
    expect(notCompared).toContainEqual({ part: "input", reason: "stopped-early" });
  });

  test("has nothing but its settings compared, if it started no work", () => {
    const { notCompared } = compare(usual, { ...usual, jobs: [], stages: [], queries: [] }, "failed");
    expect(notCompared).toEqual(
      ["input", "files", "plan", "stage-time"].map((part) => ({ part, reason: "stopped-early" })),
    );
  });
});

test("says what was not recorded, and compares the input by the stages' sums", () => {
  const before = { ...withoutPlans(usual), profile: { conf: {}, confIsComplete: false } };
  const { notCompared, of } = compare(before, changed);
  expect(notCompared).toEqual(["files", "plan", "settings"].map((part) => ({ part, reason: "not-recorded" })));
  expect(of("input-rows")).toMatchObject([{ figures: { after: 2_400_100 } }]);
});

test("says that unrelated jobs have no work in common", () => {
  const other = { ...grown, stages: grown.stages.filter(({ queryId }) => queryId !== undefined) };
  expect(compare(usual, other).notCompared).toEqual(
    expect.arrayContaining(["files", "stage-time"].map((part) => ({ part, reason: "no-match" }))),
  );
});

test.each([
  ["hdfs://nn/tmp/run-x1/orders", "hdfs://nn/tmp/run-y2/orders", true],
  ["s3://lake/orders/day=2026-03-01", "s3://lake/orders/day=2026-03-02", true],
  ["s3://lake/orders/2026/03/01", "s3://lake/orders/2026/03/02", true],
  ["s3://lake/orders/day=2026-03-01", "s3://lake/clicks/day=2026-03-01", false],
])("%s and %s are one input: %s", (path, other, expected) => {
  expect(withSteadyPaths(path) === withSteadyPaths(other)).toBe(expected);
});
