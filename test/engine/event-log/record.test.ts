import fc from "fast-check";
import { expect, it } from "vitest";
import { readRoutineEnd, readRoutineStart } from "../../../src/engine/event-log/routine-tasks.js";
import { readTaskEnd, readTaskStart } from "../../../src/engine/event-log/task-event.js";
import { KIB, MIB } from "../../../src/engine/units/size.js";
import { bytesSource } from "../sample-logs.js";
import * as spark from "./events.js";
import { engine, ORDERS, recordOf, scanEvents, scanText } from "./scan-events.js";

const { T0, stageSubmitted, stageCompleted, taskStart, taskEnd } = spark;
const range = (length) => Array.from({ length }, (_, index) => index);

it("holds the application, its settings without their secrets, and its work", async () => {
  const scan = await scanText(ORDERS);
  expect(scan.record).toMatchObject({
    name: "orders",
    user: "etl",
    language: "python",
    isComplete: true,
    stagesLeftOut: 0,
  });
  expect(scan.record.profile).toMatchObject({ sparkVersion: "3.5.10", javaVersion: "17.0.15", confIsComplete: true });
  expect(scan.record.profile.conf["spark.sql.shuffle.partitions"]).toBe("2");
  expect(scan.record.queries[0].settings).toEqual({ "spark.sql.autoBroadcastJoinThreshold": "-1" });
  expect(scan.record.stages.at(-1)).toMatchObject({ status: "failed", succeededTaskCount: 1, failedTaskCount: 2 });
  expect(ORDERS).toMatch(/hunter2/);
  expect(JSON.stringify(scan)).not.toMatch(/hunter2|AKIAIOSFODNN7EXAMPLE/);
});

it("masks secrets in plans, names and errors, and leaves columns alone", async () => {
  const url = "jdbc:mysql://etl:hunter2@db/shop";
  const keys = "Exchange hashpartitioning(token#12, password#3, key#4L, 200), ENSURE_REQUIREMENTS";
  const save = `Execute SaveIntoDataSourceCommand, Map(url -> ${url}, password -> hunter2), Append`;
  const cutInSecret = `Filter ${"x".repeat(1968)} ${url}`;
  const scan = await scanEvents(
    spark.queryStart(0, spark.node(save, {}, spark.node(keys), spark.node(cutInSecret)), {
      description: "create table t using jdbc options (password 'hunter2')",
      modifiedConfigs: { "fs.azure.account.key.shop.blob.core.windows.net": "hunter2" },
    }),
    stageSubmitted(0, { query: 0 }),
    taskEnd(0, 0, { reason: spark.thrown(`java.sql.SQLException: No suitable driver found for ${url}`) }),
  );
  expect(JSON.stringify(scan)).not.toContain("hunt");
  expect(scan.record.queries[0].plan.children[0].line).toBe(keys);
});

it("gives the spread of a stage's tasks, with exact ends however many there are", async () => {
  const tasks = range(3000).map((index) => taskEnd(0, index, { runTime: 1 + ((index * 7) % 3000), rows: 2 }));
  const [{ total, tasks: spread }] = (await recordOf(stageSubmitted(0, { tasks: 3000 }), tasks)).stages;
  expect(total).toMatchObject({ inputRows: 6000, runTime: (3000 * 3001) / 2 });
  expect([spread.runTimes.length, spread.runTimes[0], spread.runTimes[99]]).toEqual([100, 1, 3000]);
  expect(Math.abs(spread.median.runTime - 1500)).toBeLessThan(100);
  expect(spread.slowest.map(({ duration }) => duration)).toEqual(range(50).map((rank) => 3000 - rank));
});

it("shows a task that hangs, also after the application was killed", async () => {
  const hangs = [stageSubmitted(0, { tasks: 2 }), taskStart(0, 0), taskStart(0, 1, { at: 5 }), taskEnd(0, 0)];
  const killed = stageCompleted(0, { failure: "Stage cancelled because SparkContext was shut down", endAt: 9005 });
  for (const ending of [spark.executorAdded(2, 9005), [spark.applicationEnd(9000), killed]]) {
    const { stages, busyTime } = await recordOf(hangs, ending);
    expect(stages[0].tasks.unfinished).toMatchObject([{ index: 1, duration: 9000 }]);
    expect(busyTime).toBe(9005);
  }
});

it("counts as busy the time in which any stage ran, once", async () => {
  const start = (id, at) => [stageSubmitted(id), taskStart(id, 0, { at })];
  const end = (id, endAt) => stageCompleted(id, { endAt });
  const record = await recordOf(start(0, 100), start(1, 200), end(0, 300), end(1, 400), start(2, 900), end(2, 1000));
  expect(record).toMatchObject({ busyTime: 400, startedAt: T0, endedAt: T0 + 1000, isComplete: false });
});

it("stays small in a long run, and keeps the stages that failed or took longest, with their plans", async () => {
  const plan = (id) => spark.node(`Project [${"column, ".repeat(100)}]`, { "number of output rows": id });
  const batch = (id) => {
    const options = {
      query: id,
      at: id,
      endAt: id + (id === 70 ? 99_000 : 1),
      failure: id === 30 ? "It failed" : undefined,
    };
    return [
      [spark.executorAdded(id), spark.queryStart(id, plan(id)), spark.jobStart(id, [id]), stageSubmitted(id, options)],
      [taskEnd(id, 0, { updates: { [id]: 5 } }), stageCompleted(id, options), spark.jobEnd(id), spark.queryEnd(id)],
    ];
  };
  const record = await recordOf(range(1500).map(batch));
  expect(JSON.stringify(record).length).toBeLessThan(450 * KIB);
  expect(record.stages.length + record.stagesLeftOut).toBe(1500);
  expect(record.jobs.at(-1).id).toBe(1499);
  for (const id of [30, 70]) {
    expect(record.stages.find((stage) => stage.id === id).tasks.slowest).toHaveLength(1);
    expect(record.queries.find((query) => query.id === id).plan).toMatchObject({ stageIds: [id] });
  }
});

it("shortens a plan that is too large or too deep", async () => {
  const wide = spark.node(
    "Union",
    {},
    ...range(4000).map((id) => spark.node(`Project [${"a, ".repeat(200)}]`, { rows: id })),
  );
  const deep = range(1000).reduce((child) => spark.node("Project", {}, child), spark.node("Range"));
  for (const plan of [wide, deep]) {
    const record = await recordOf(spark.queryStart(0, plan), stageSubmitted(0, { query: 0 }));
    expect(record.queries[0].plan.name).toBe(plan.nodeName);
    expect(JSON.stringify(record).length).toBeLessThan(200 * KIB);
  }
});

it("gives what a cut-off or damaged log holds, with a note", async () => {
  const cut = await scanText(ORDERS.slice(0, ORDERS.length / 2));
  expect(cut.record.stages.length).toBeGreaterThan(5);
  expect(cut.notes).toEqual([expect.stringMatching(/^events ends before its application does/)]);
  const lines = ORDERS.split("\n");
  const damaged = await scanText(
    lines.toSpliced(9, 0, '{"Event":"Spa', "\0\0", `"${"x".repeat(17 * MIB)}"`).join("\n"),
  );
  expect(damaged.record).toEqual((await scanText(ORDERS)).record);
  expect(damaged.notes).toEqual([
    "Line 10 of events, and 1 more like it, is damaged and was skipped.",
    "events has entries of over 16 MB, which were skipped (1 in all).",
  ]);
});

it("is the same however the bytes arrive", async () => {
  const inPieces = bytesSource(Buffer.from(ORDERS.replaceAll("\n", "\r\n")), {
    name: "events",
    chunkSizes: [1, 777, 9001],
  });
  expect((await engine.scan(inPieces)).record).toEqual((await scanText(ORDERS)).record);
});

it("reads a routine task by patterns just as by parsing, in the forms of Spark 2 and 3", () => {
  const asSpark2 = (line) =>
    line.replace(
      /"Partition ID":\d+,|"Task Executor Metrics":\{.*?\},|"Peak Execution Memory":\d+,|,"Push Based Shuffle":\{.*?\}/g,
      "",
    );
  const real = ORDERS.split("\n").filter((line) => /^.{10}SparkListenerTask.*"Attempt":0.*"Failed":false/.test(line));
  const lines = [...real, JSON.stringify(taskEnd(3, 4, { rows: 5, runTime: 640, updates: { 1: 2, 3: -1 } }))];
  expect(real.length).toBeGreaterThan(50);
  for (const line of [...lines, ...lines.map(asSpark2)]) {
    const [byPattern, byParsing] = line.includes("TaskEnd")
      ? [readRoutineEnd, readTaskEnd]
      : [readRoutineStart, readTaskStart];
    expect(byPattern(line)).toEqual(byParsing(JSON.parse(line)));
    expect(byPattern(line.slice(0, -3))).toBeUndefined();
  }
});

it("survives any value in any field", async () => {
  const [first, ...entries] = ORDERS.trim().split("\n");
  const lastQuery = [...entries.slice(0, 6), ...entries.slice(-14)];
  const values = fc.constantFrom(null, -1, 1e300, 0.5, "", "__proto__", true, [], [null], {}, [[]]);
  const property = fc.asyncProperty(
    fc.integer({ min: 2, max: 40 }),
    fc.nat(40),
    values,
    async (every, offset, value) => {
      let count = offset;
      const spoil = (name, old) => (name !== "" && name !== "Event" && count++ % every === 0 ? value : old);
      const scan = await scanText(
        [first, ...lastQuery.map((line) => JSON.stringify(JSON.parse(line, spoil)))].join("\n"),
      );
      expect(JSON.stringify(scan.record)).not.toMatch(/[:,[]null/);
      expect(engine.conclude([scan]).verdict).toBeDefined();
    },
  );
  await fc.assert(property, { numRuns: 100 });
});
