import { describe, expect, test } from "vitest";
import { describedOperators, lineOf } from "../../../src/cluster/history/plan-description.js";
import { restRecord } from "../../../src/cluster/history/rest-record.js";
import { readShownMetric } from "../../../src/cluster/history/shown-metric.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import type { RunRecord } from "../../../src/engine/record/run-record.js";
import { labelOf } from "../../../src/engine/run/plan/labels.js";
import { subtree } from "../../../src/engine/run/plan/tree.js";
import { eventLogOf, replay } from "./replay.js";

const engine = await createEngine();

/** Servers before Spark 4 give no line for a node. */
const withoutLines = (_: string, body) =>
  body?.nodes ? { ...body, nodes: body.nodes.map(({ desc: _, ...node }) => node) } : body;

function mainOperators({ queries }: RunRecord) {
  return queries
    .flatMap(({ plan }) => subtree(plan))
    .filter(({ name }) => /Join|Aggregate|^Scan|^Range|^Exchange/.test(name))
    .map((operator) => [labelOf(operator), operator.stageIds, operator.metrics["number of output rows"]]);
}

describe.each([
  "skewed-join",
  "region-statements-2026-03-02",
  "sales-by-store-2026-03-01",
  "sales-by-store-2026-03-02",
])("%s", (name) => {
  test.each([
    ["a server that gives each node's line", undefined],
    ["the plan's description alone", withoutLines],
  ])("has the event log's operators, keys, stages and rows, from %s", async (_, edit) => {
    const { cluster, ids } = await replay([name], { edit });
    const fromRest = await restRecord(await cluster.sparkHistory.run(ids[0]), name);
    const { record } = await engine.scan(eventLogOf(name));
    expect(mainOperators(record).length).toBeGreaterThan(3);
    expect(mainOperators(fromRest)).toEqual(mainOperators(record));
    expect(fromRest.busyTime).toBe(record.busyTime);
  });
});

test.each([
  ["6,000,000", { total: 6_000_000 }],
  ["1.5 KiB", { total: 1536 }],
  [
    "total (min, med, max (stageId: taskId))\n4.5 m (2 ms, 1.2 s, 4.0 m (stage 2.0: task 21))",
    { total: 270_000, largest: 240_000, stageId: 2 },
  ],
  ["total (min, med, max (stageId: taskId))\n3.0 B (1.0 B, 1.0 B, 2.0 B (driver))", { total: 3, largest: 2 }],
  ["\n(min, med, max (stageId: taskId)):\n(1, 1, 1.2 (stage 0.0: task 3))", undefined],
  ["N/A", undefined],
])("the metric %j is read as %j", (text, expected) => {
  expect(readShownMetric(text)).toEqual(expected);
});

test("a plan that is not formatted has its lines in the tree", () => {
  const line = "SortMergeJoin [id#1L], [id#7L], Inner";
  const [join] = describedOperators(`== Parsed Logical Plan ==\nJoin\n\n== Physical Plan ==\n*(5) ${line}\n:- Sort`);
  expect(lineOf("SortMergeJoin", join)).toBe(line);
});
