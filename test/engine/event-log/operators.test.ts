import { describe, expect, it } from "vitest";
import {
  driverUpdates,
  node,
  planUpdate,
  queryStart,
  stageCompleted,
  stageSubmitted,
  taskEnd,
  thrown,
} from "./events.js";
import { ORDERS, operatorsOf, recordOf, scanText } from "./scan-events.js";

const ROWS = "number of output rows";

/** Each operator of that name, as its stages and its rows. */
function ran({ queries }, description, name) {
  const { plan } = queries.find((query) => query.description === description);
  return operatorsOf(plan)
    .filter((operator) => operator.name === name)
    .map(({ stageIds, metrics }) => [stageIds, metrics[ROWS] ?? metrics["shuffle records written"]]);
}

describe("in a real run", async () => {
  const { record } = await scanText(ORDERS);

  it.each([
    ["join", "BroadcastHashJoin", [[[20], 500]]],
    ["join", "SortMergeJoin", [[[23], 150]]],
    ["join", "BroadcastExchange", [[[19], 5]]],
    [
      "join",
      "Exchange",
      [
        [[20], 500],
        [[18], 300],
      ],
    ],
    [
      "reused exchange",
      "Exchange",
      [
        [[0], 20],
        [[0], 20],
      ],
    ],
    ["reused exchange", "ReusedExchange", [[[2], undefined]]],
    [
      "subquery",
      "Range",
      [
        [[6], 1000],
        [[3], 900],
      ],
    ],
    ["sort", "Range", [[[7, 8], 1000]]],
    ["sort", "Exchange", [[[8], 1000]]],
    ["fills the cache", "Range", [[[11], 500]]],
    ["fills the cache", "InMemoryTableScan", [[[12], 100]]],
    ["reads the cache", "Range", [[[], undefined]]],
    ["retry", "Range", [[[24], 1000]]],
  ])("%s: %s has its stages and rows", (description, name, expected) => {
    expect(ran(record, description, name)).toEqual(expected);
  });

  it("the scopes of RDDs place the stages as their tasks' reports do", async () => {
    const silent = ORDERS.replaceAll(/^.*SparkListenerTaskEnd.*\n/gm, "").replaceAll(
      '"Metadata":"sql"',
      '"Metadata":""',
    );
    const places = ({ queries }) =>
      queries
        .filter(({ description }) => description !== "sort")
        .map(({ plan }) => operatorsOf(plan).map(({ stageIds }) => stageIds));
    const fromScopes = (await scanText(silent)).record;
    expect(ran(fromScopes, "join", "SortMergeJoin")).toEqual([[[23], undefined]]);
    expect(places(fromScopes)).toEqual(places(record));
  });

  it("a stage's parents are those that wrote its input, and it does not compute what is cached", () => {
    const stage = (id) => record.stages.find((each) => each.id === id);
    expect(stage(23).parentIds.toSorted()).toEqual([18, 20]);
    expect(stage(11).rdds.map(({ name }) => name)).toContain("ParallelCollectionRDD");
    expect(stage(15).rdds.at(-1).isCached).toBe(true);
  });
});

describe("metrics", () => {
  const started = [queryStart(0, node("Filter (a > 1)", { [ROWS]: 7 })), stageSubmitted(0, { query: 0, tasks: 2 })];
  const done = (index, rows, options = {}) => taskEnd(0, index, { updates: { 7: rows }, ...options });
  const reason = thrown("java.io.IOException: reset");
  const again = stageSubmitted(0, { query: 0, attempt: 1 });

  it.each([
    ["a failed attempt beside its retry", [done(0, 10), done(1, 3, { reason }), done(1, 20, { attempt: 1 })], 30],
    ["a speculative copy", [done(0, 10), done(1, 20), done(1, 20, { attempt: 1 })], 30],
    ["lost output", [done(0, 10), done(0, 10, { reason: { Reason: "Resubmitted" } }), done(0, 10, { attempt: 1 })], 10],
    ["a stage that runs again", [done(0, 10), done(1, 20), again, done(0, 20, { stageAttempt: 1, partition: 1 })], 30],
    [
      "that before Spark 3.3",
      [done(0, 10), done(1, 20), again, done(0, 20, { stageAttempt: 1, partition: undefined })],
      30,
    ],
    ["a task that never succeeds", [done(0, 10), done(1, 3, { reason }), done(1, 5, { reason, runTime: 99 })], 15],
    ["tasks that were not logged", [stageCompleted(0, { sums: { 7: 42 } })], 42],
    ["a stage's sums beside its tasks", [done(0, 10), done(1, 20), stageCompleted(0, { sums: { 7: 50 } })], 30],
  ])("count each partition once, with %s", async (_, events, rows) => {
    expect((await recordOf(started, events)).queries[0].plan.metrics).toEqual({ [ROWS]: rows });
  });

  it("come from the driver too, in milliseconds, and only where they were reported", async () => {
    const names = { "number of files read": 1, "partition data size": 2, "shuffle write time": 3, "spill size": 4 };
    const { queries } = await recordOf(
      queryStart(0, node("Anything", names)),
      driverUpdates(0, [[1, 5]]),
      driverUpdates(0, [
        [1, 8],
        [2, 100],
        [2, 900],
      ]),
      stageSubmitted(0, { query: 0 }),
      taskEnd(0, 0, { updates: { 3: 4e6, 4: -1 } }),
    );
    const { metrics, largestInTask } = queries[0].plan;
    expect(metrics).toEqual({ "number of files read": 8, "partition data size": 1000, "shuffle write time": 4 });
    expect(largestInTask).toEqual({ "partition data size": 900, "shuffle write time": 4 });
  });
});

describe("stages", () => {
  const side = (table, id) =>
    node(
      "Exchange hashpartitioning(id)",
      { "data size": id },
      node("WholeStageCodegen", {}, node(`Scan csv ${table}`)),
    );
  const join = node("WholeStageCodegen", {}, node("SortMergeJoin", {}, side("a", 1), side("b", 2)));
  const scopes = ["Exchange", "WholeStageCodegen"];
  const stagesByName = ({ queries }) =>
    Object.fromEntries(operatorsOf(queries[0].plan).map((each) => [each.name, each.stageIds]));

  it("of Spark 2, whose generated code has no numbers, are placed by their order", async () => {
    const stages = [0, 1, 2].map((id) => stageSubmitted(id, { query: 0, scopes }));
    expect(stagesByName(await recordOf(queryStart(0, join), stages))).toMatchObject({
      "Scan csv a": [0],
      "Scan csv b": [1],
      SortMergeJoin: [2],
    });
  });

  it("that ran a part of the plan which was dropped later are placed nowhere", async () => {
    const record = await recordOf(
      queryStart(0, join),
      stageSubmitted(0, { query: 0, scopes }),
      taskEnd(0, 0, { updates: { 1: 10 } }),
      planUpdate(0, side("b", 2)),
    );
    expect(Object.values(stagesByName(record)).flat()).toEqual([]);
  });
});

it.each([
  ["== Physical Plan ==\nBroadcastHashJoin", undefined],
  ["== Parsed Logical Plan ==\nJoin Inner\n== Physical Plan ==\nBroadcastHashJoin", false],
  ["== Parsed Logical Plan ==\nJoin Inner\n+- ResolvedHint (broadcast)", true],
  ["== Parsed Logical Plan ==\nJoin Inner, rightHint=(strategy=broadcast)", true],
  ["== Parsed Logical Plan ==\nJoin Inner, rightHint=(strategy=merge)", false],
])("a broadcast hint is known only from a logical plan: %j", async (physicalPlanDescription, expected) => {
  const record = await recordOf(
    queryStart(0, node("Project"), { physicalPlanDescription }),
    stageSubmitted(0, { query: 0 }),
  );
  expect(record.queries[0].hasBroadcastHint).toBe(expected);
});
