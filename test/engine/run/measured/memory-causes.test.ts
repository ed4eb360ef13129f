import { describe, expect, it } from "vitest";
import { diagnose, died, evenTasks, MB, moves, op, query, record, scan, shuffle, stage, task } from "./records.js";

const HEAP = "ERROR Executor: Exception in task 1.0 in stage 1.0 (TID 18)\njava.lang.OutOfMemoryError: Java heap space";
const KILLED =
  "ERROR YarnScheduler: Lost executor 1 on node1: Container killed by YARN for exceeding physical memory limits. 1.5 GB of 1.4 GB physical memory used.";
const DRIVER_HEAP = "ERROR ApplicationMaster: User class threw exception\njava.lang.OutOfMemoryError: Java heap space";
const BROADCAST =
  "ERROR ApplicationMaster: User class threw exception\norg.apache.spark.SparkException: Not enough memory to build and broadcast the table to all worker nodes.";

const allDied = stage([], { failed: [died(0), died(1)], parentIds: [0] });
const collectList = (size) =>
  op("ObjectHashAggregate(keys=[user_id#2], functions=[collect_list(url#3, 0, 0)])", undefined, [
    shuffle("hashpartitioning(user_id#2, 200)", 40_000, size),
  ]);
const hotKey = (size) =>
  record(
    collectList(size),
    stage([], { failed: [died(0), died(1, { shuffleReadBytes: size * 0.3 })], parentIds: [0] }),
  );

describe("an executor out of memory", () => {
  it("is put down to the key of a task that read most of the shuffle, with a heap that holds it", async () => {
    const { findings, confidence, time } = await diagnose(hotKey(1000 * MB), HEAP);
    expect(findings[0]).toMatchObject({
      id: "executor-heap-exhausted",
      category: "executor-memory",
      title: "OutOfMemoryError: one value of user_id has 90% of the data in collect_list(url)",
      where: { code: "etl.py:18", stage: "1", operator: "collect_list(url) by user_id" },
      codeFirst: true,
    });
    expect(moves(findings[0])).toEqual(["spark.executor.memory=3g", "spark.executor.cores=1"]);
    expect(findings[0].evidence.map(({ text }) => text).join()).toMatch(/had read 300 MB.*Java heap space/);
    expect(confidence).toBe("high");
    expect(time.taskSpread.failed).toHaveLength(2);
  });

  it("is the same failure with and without the record", async () => {
    const [[withRecord], [fromLogs]] = [
      (await diagnose(hotKey(1000 * MB), HEAP)).findings,
      (await diagnose(undefined, HEAP)).findings,
    ];
    expect(withRecord.fingerprint).toBe(fromLogs.fingerprint);
  });

  it("gets the code alone where no container can hold the group", async () => {
    const [cause] = (await diagnose(hotKey(40_000 * MB), HEAP)).findings;
    expect(cause.changes).toEqual([]);
    expect(cause.snippet.code).toContain('groupBy("user_id"');
  });

  it("is less sure of an operator that holds groups, where no task shows a large one", async () => {
    const { findings, confidence } = await diagnose(record(collectList(1000 * MB), allDied), HEAP);
    expect(findings[0].title).toMatch(/collect_list\(url\) by user_id keeps whole groups/);
    expect(findings[0].confirm).toBeDefined();
    expect(confidence).toBe("medium");
  });

  it("finds the key in what the finished tasks left unread", async () => {
    const join = op("SortMergeJoin [sku#1], [sku#2], Inner", undefined, [shuffle("hashpartitioning(sku#1, 8)", 9e6)]);
    const failed = stage(evenTasks(7, { shuffleReadRows: 1e5, shuffleReadBytes: MB }), {
      failed: [died(7)],
      parentIds: [0],
    });
    expect((await diagnose(record(join, failed), HEAP)).findings[0].title).toMatch(/one value of sku has 92%/);
  });

  it("gets partitions sized from the shuffle where all are too large", async () => {
    const sort = op("Sort [ts#1 ASC NULLS FIRST]", undefined, [shuffle("rangepartitioning(ts#1, 2)", 9e6, 4000 * MB)]);
    const [cause] = (await diagnose(record(sort, allDied, { conf: { "spark.sql.shuffle.partitions": "2" } }), HEAP))
      .findings;
    expect(moves(cause)).toEqual(["spark.sql.shuffle.partitions=150"]);
  });

  it("gets a heap by the growth since the last good run", async () => {
    const reads = (bytes) => scan("parquet", 9, { "size of files read": bytes });
    const lastGoodRecord = record(reads(100 * MB), stage(evenTasks(2)));
    lastGoodRecord.executors[0].peakHeap = 600 * MB;
    const [cause] = (await diagnose(record(reads(800 * MB), allDied), HEAP, { lastGoodRecord })).findings;
    expect(cause.title).toMatch(/8 times as large/);
    expect(moves(cause)).toContain("spark.executor.memory=5g");
  });

  it("gets no more heap where its container was killed", async () => {
    expect(moves((await diagnose(hotKey(1000 * MB), KILLED)).findings[0])).toEqual([
      "spark.executor.memoryOverhead=2g",
    ]);
  });

  it.each([
    ["Generate explode(sequence(opened#1, closed#2, None)), [id#0L], false, [col#6]", HEAP, /very long array/],
    ["Generate explode(sequence(1, 20, None)), [id#0L], false, [col#6]", HEAP, /ran out of heap/],
    ["ArrowEvalPython [embed(text#1)#2], [pythonUDF0#3], 200", KILLED, /pandas UDF embed/],
    ["ArrowEvalPython [embed(text#1)#2], [pythonUDF0#3], 200", HEAP, /ran out of heap/],
    ["BatchEvalPython [resolve(id#1)#2], [pythonUDF0#3]", KILLED, /UDF resolve needs too much memory/],
    ["MapInPandas score(a#1)#2, [b#3], false", KILLED, /Python code of stage 1/],
    ["FlatMapGroupsInPandas [store#2], fit(x#1)#5, [y#6]", KILLED, /applyInPandas by store/],
  ])("in %s is named by where the memory ran out", async (line, log, title) => {
    expect((await diagnose(record(op(line), allDied), log)).findings[0].title).toMatch(title);
  });

  it("is told of a large file that one task parses whole", async () => {
    const [cause] = (await diagnose(record(scan("json", undefined, { "number of files read": 2 }), allDied), HEAP))
      .findings;
    expect(cause).toMatchObject({ title: expect.stringMatching(/whole file/), where: { input: "hdfs://nn/events" } });
  });

  it("keeps its own advice, and gains the operator, where nothing was measured", async () => {
    const [cause] = (await diagnose(record(scan("parquet"), allDied), HEAP)).findings;
    expect(cause.title).toBe("OutOfMemoryError: an executor ran out of heap memory");
    expect(cause.where.operator).toBe("Scan parquet hdfs://nn/events");
  });
});

describe("a driver out of memory", () => {
  const broadcast = (source) =>
    record(
      op("BroadcastHashJoin [cid#1], [cid#2], Inner, BuildRight, false", undefined, [
        op("BroadcastExchange Mode", 7e6, [source]),
      ]),
      stage(evenTasks(8, { resultBytes: 20 * MB })),
    );

  it.each([
    ["a hint", 900 * MB, /broadcast hint in the join on cid/, []],
    ["an estimate", 8 * MB, /Spark broadcast a table that is too large/, ["spark.sql.autoBroadcastJoinThreshold=-1"]],
  ])("is told of a broadcast by %s", async (_, size, title, changes) => {
    const [cause] = (await diagnose(broadcast(scan("parquet", 7e6, { "size of files read": size })), BROADCAST))
      .findings;
    expect(cause.title).toMatch(title);
    expect(moves(cause)).toEqual(changes);
  });

  it("is told the size of the whole result, though it got only a part", async () => {
    const part = stage(evenTasks(4, { resultBytes: 50 * MB }), { taskCount: 16 });
    const run = record(undefined, part, {
      queries: [query(op("Range (0, 9)", 1e6), { description: "collect at etl.py:9" })],
    });
    const [cause] = (await diagnose(run, DRIVER_HEAP)).findings;
    expect(cause.title).toBe("OutOfMemoryError: collect brings 800 MB to the driver");
    expect(moves(cause)).toContain("spark.driver.memory=5g");
  });
});

it("leaves the words of a failure that is not about memory", async () => {
  const log = HEAP.replace(/OutOfMemoryError.*/, "ArithmeticException: / by zero");
  const [[cause], [fromLogs]] = [
    (await diagnose(hotKey(1000 * MB), log)).findings,
    (await diagnose(undefined, log)).findings,
  ];
  expect({ ...cause, where: undefined }).toEqual({ ...fromLogs, where: undefined });
});

it("shows the hang of a job that was killed", async () => {
  const run = record(undefined, stage(evenTasks(7), { unfinished: [task(7)] }));
  const [cause] = (
    await diagnose(
      run,
      "ERROR Client: Application diagnostics message: Application application_1_0001 was killed by user etl at 10.0.0.1",
    )
  ).findings;
  expect(cause).toMatchObject({
    category: "killed",
    title: expect.stringMatching(/killed.*Task 7 of stage 1 has not ended/),
  });
});
