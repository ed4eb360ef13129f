import { describe, expect, it } from "vitest";
import { diagnose, evenTasks, MB, moves, op, query, record, scan, shuffle, stage, task } from "./records.js";

const even = stage(evenTasks(8));
const single = (amounts) => stage([task(0, { runTime: 60_000, ...amounts })]);
const skewed = stage([...evenTasks(7, { runTime: 2000, shuffleReadRows: 100_000 }), hot()], { parentIds: [0] });

function hot() {
  return task(7, { runTime: 50_000, shuffleReadRows: 6_300_000, shuffleReadBytes: 64 * MB });
}

const byUser = () => shuffle("hashpartitioning(user_id#2, 200)", 7_000_000);
const range = (rows) => op("Range (0, 9)", rows);
const loop = (condition, small = 30_000, type = "LeftOuter") =>
  op(`BroadcastNestedLoopJoin BuildRight, ${type}${condition && `, ${condition}`}`, 9, [range(1e6), range(small)]);
const join = (rows, sides = [range(1e6), range(1e5)]) =>
  op("SortMergeJoin [user_id#2], [uid#9], LeftOuter", rows, sides);
const window = (call, definition, below) =>
  op(`Window [${call} windowspecdefinition(${definition}specifiedwindowframe(RowFrame, a, b)) AS n#8]`, undefined, [
    below,
  ]);
const udf = (rows) => op("BatchEvalPython [clean(name#4)#5], [pythonUDF0#6]", rows, [range(rows)]);
const write = (columns, files, folders) =>
  op(`Execute InsertIntoHadoopFsRelationCommand hdfs://nn/out, false, ${columns}Parquet, [path=x]`, 9, [range(9)], {
    metrics: { "number of written files": files, "written output": 40 * MB, "number of dynamic part": folders },
  });
const filtered = (kept, metadata = {}) =>
  op("Filter (to_date(ts#7) = 2026-01-05)", kept, [
    scan("parquet", 9e6, { "number of partitions read": 90 }, metadata),
  ]);
const jdbc = (partitions) => op(`Scan JDBCRelation(orders) [numPartitions=${partitions}] [total#1,order_id#2L]`, 2e6);
const collects = (action, resultBytes, stack = "") =>
  record(undefined, stage(evenTasks(8, { resultBytes })), {
    queries: [query(op("Project [a#1, (b#2 * 2) AS c#3]"), { description: `${action} at /jobs/etl.py:9`, stack })],
  });

function repeated(times, plan) {
  const ids = Array.from({ length: times }, (_, id) => id);
  const inStage = (operator, id) => ({
    ...operator,
    stageIds: [id],
    children: operator.children.map((each) => inStage(each, id)),
  });
  const stages = ids.map((id) =>
    stage(evenTasks(8), { id, queryId: id, firstTaskAt: id * 15_000, endedAt: (id + 1) * 15_000 }),
  );
  return record(undefined, stages, { queries: ids.map((id) => query(inStage(plan, id), { id })) });
}

const SLOW = [
  [
    "data-skew",
    record(join(7e6, [byUser(), shuffle("hashpartitioning(uid#9, 200)", 9, MB)]), skewed),
    /user_id has (90|100)%/,
    '["user_id", "salt"], "left"',
  ],
  [
    "hot-key-window",
    record(window("rank(ts#3)", "user_id#2, ts#3 DESC NULLS LAST, ", byUser()), skewed),
    /user_id has/,
    'F.struct("ts"',
  ],
  [
    "hot-key-pandas",
    record(op("FlatMapGroupsInPandas [user_id#2], fit(x#1)#5, [y#6]", 9, [byUser()]), skewed),
    /user_id has .* applyInPandas/,
    'groupBy("user_id", "part")',
  ],
  [
    "hot-key-aggregate",
    record(op("ObjectHashAggregate(keys=[user_id#2], functions=[collect_set(url#3, 0, 0)])", 9, [byUser()]), skewed),
    /collect_set\(url\)/,
    'F.hash("url")',
  ],
  [
    "hot-key-pandas",
    record(
      op("FlatMapGroupsInPandas [user_id#2], f(x#1)#5", 9, [op("AQEShuffleRead coalesced", 9, [byUser()])]),
      single(),
    ),
    /user_id has most/,
    "applyInPandas",
  ],
  [
    "hot-key-partitioning",
    record(op("WriteFiles", undefined, [byUser()]), skewed),
    /user_id has/,
    'repartition(64, "user_id"',
  ],
  ["join-multiplies-rows", record(join(8e7), even), /multiplies the rows 80 times/, 'dropDuplicates(["uid"])'],
  [
    "explode-multiplies-rows",
    record(op("Generate explode(tags#3), [id#1L], false, [col#6]", 9e7, [range(1e5)]), even),
    /explode\(tags\) .* 900 times/,
    'F.explode("tags")',
  ],
  [
    "long-sequence",
    record(
      op("Generate explode(days#3), [id#1L], false, [col#6]", 9e7, [
        op("Project [sequence(opened#1, closed#2, None) AS days#3]", undefined, [range(1e3)]),
      ]),
      even,
    ),
    /explode\(days\)/,
    'F.least("closed"',
  ],
  [
    "range-join",
    record(loop("((ip#1L >= lo#2L) AND (ip#1L <= hi#3L))"), even),
    /ip between lo and hi/,
    'F.col("ip") / width',
  ],
  [
    "range-join",
    record(loop("((ends#3 > ts#1) AND (starts#2 <= ts#1))"), even),
    /ts between starts and ends/,
    '"left"',
  ],
  [
    "or-join",
    record(loop("((email#1 = mail#2) OR (phone#3 = mobile#4))"), even),
    /OR/,
    'left["phone"] == right["mobile"]',
  ],
  ["not-in-join", record(loop("((a#1 = b#2) OR isnull((a#1 = b#2)))", 3e4, "LeftAnti"), even), /NOT IN/, "left_anti"],
  ["nested-loop-join", record(loop("Contains(text#1, word#2)"), even), /no equal key/, "Contains(text, word)"],
  ["cross-join", record(op("CartesianProduct", 1e9, [range(2e5), range(4e4)]), even), /cartesian/, "crossJoin"],
  [
    "join-not-broadcast",
    record(
      join(7e6, [
        shuffle("hashpartitioning(user_id#2, 200)", 7e6, 900 * MB),
        shuffle("hashpartitioning(uid#9, 200)", 9, 20 * MB),
      ]),
      even,
    ),
    /900 MB to meet only 20 MB/,
    "F.broadcast(small)",
  ],
  [
    "window-without-partition",
    record(window("row_number()", "ts#3 DESC NULLS LAST, ", shuffle("SinglePartition", 5e6)), single()),
    /5,000,000 rows/,
    'F.desc("ts")',
  ],
  [
    "window-over-all-rows",
    record(window("sum(amount#3)", "", shuffle("SinglePartition", 5e6)), single()),
    /no partitionBy/,
    "sum(amount)",
  ],
  ["jdbc-one-task", record(jdbc(1), single()), /orders runs in one task/, 'partitionColumn="order_id"'],
  ["coalesced-work", record(op("Coalesce 1", undefined, [range(5e6)]), single()), /coalesce\(1\)/, "repartition(1)"],
  [
    "unsplittable-file",
    record(scan("csv", 5e6, { "number of files read": 1 }), single({ inputBytes: 200 * MB, inputRows: 5e6 })),
    /events alone/,
    'load("hdfs://nn/events").repartition(8)',
  ],
  [
    "small-files-read",
    record(scan("json", 12_000, { "number of files read": 12_000 }), even),
    /12,000 small files/,
    'schema("id bigint, kind string")',
  ],
  ["small-files-written", record(write("", 2000, 0), even), /2,000 small files/, "repartition(1)"],
  ["files-per-partition", record(write("[day#3], ", 6000, 30), even), /6,000 small files/, 'repartition("day")'],
  [
    "fine-partitions",
    record(write("[user_id#3], ", 6000, 6000), even),
    /partitionBy on user_id/,
    'sortWithinPartitions("user_id")',
  ],
  ["no-partition-filter", record(filtered(1e5), even), /all 90 partitions/, 'F.col("day")'],
  [
    "no-partition-filter",
    record(
      op("Filter (ts#7 > 5)", 2e4, [
        scan("json", 2e4, { "number of partitions read": 90 }, { PushedFilters: "[GreaterThan(ts,5)]" }),
      ]),
      even,
    ),
    /all 90 partitions/,
    'F.col("day")',
  ],
  ["python-udf", record(udf(5e6), even), /UDF clean .* 5,000,000 rows/, 'clean("name")'],
  ["slow-udf", record(udf(4000), even), /20 ms for each row/, 'select("name").distinct()'],
  ["large-reduce", collects("reduce", 40 * MB), /reduce brings 320 MB/, "treeReduce"],
  [
    "join-multiplies-rows",
    record(op("HashAggregate(keys=[id#1], functions=[])", 1e5, [join(3e6)]), even),
    /30 times/,
    "dropDuplicates",
  ],
  ["large-collect", collects("collect", 40 * MB), /320 MB to the driver/, "collects a, c"],
  [
    "topandas-without-arrow",
    collects("toPandas", 40 * MB, "Dataset.collectToPython"),
    /Arrow switched off/,
    "toPandas()",
  ],
  ["repeated-work", repeated(4, udf(5e6)), /done 4 times/, "persist()"],
  ["repeated-work", repeated(8, scan("parquet", 5e6)), /done 8 times/, "persist()"],
  [
    "repeated-scans",
    record(op("Union", undefined, Array(12).fill(scan("parquet", 5e6))), even),
    /events 12 times/,
    "groupBy",
  ],
  ["driver-alone", record(undefined, even, { endedAt: 200_000 }), /alone for 70%/, "select"],
  ["repeated-work", repeated(3, scan("csv", 5e6)), /done 3 times/, "persist()"],
  [
    "straggler",
    record(undefined, stage([...evenTasks(19, { runTime: 300 }), task(19, { runTime: 45_000 })])),
    /45 s with ordinary data/,
    "timeout",
  ],
  [
    "lingering-tasks",
    record(undefined, stage(evenTasks(7), { unfinished: [task(7)] })),
    /Task 7 of stage 1 has not ended after 65 s/,
    "timeout",
  ],
];

describe("a slow job", () => {
  it.each(SLOW)("is told of %s", async (id, run, title, code) => {
    const { verdict, findings } = await diagnose(run);
    expect(verdict).toBe("clean");
    expect(findings[0]).toMatchObject({ id: `measured-${id}`, title: expect.stringMatching(title), role: "warning" });
    expect(findings[0].snippet.code).toContain(code);
    expect(JSON.stringify(findings)).not.toMatch(/<\w+>|undefined|NaN|Infinity|#\d/);
  });

  it.each([
    ["a join with even keys", record(join(3e6), even)],
    ["a join that gives ten lines for an order", record(join(1e7), even)],
    ["a nested loop against one row", record(loop("(a#1 > b#2)", 1), even)],
    [
      "a small nested loop",
      record(op("BroadcastNestedLoopJoin BuildRight, Cross", 1e6, [range(1e4), range(100)]), even),
    ],
    ["a window by a key", record(window("rank(ts#3)", "user_id#2, ts#3 ASC NULLS FIRST, ", byUser()), even)],
    ["a partitioned JDBC read", record(jdbc(8), even)],
    ["a full scan that keeps its rows", record(filtered(8e6), even)],
    [
      "a scan with a partition filter",
      record(filtered(1e5, { PartitionFilters: "[isnotnull(day#3), (day#3 > 5)]" }), even),
    ],
    ["a few large files", record(write("[day#3], ", 30, 30), even)],
    [
      "several large tasks beside empty ones",
      record(
        range(9),
        stage([
          ...evenTasks(25, { runTime: 9 }),
          ...[25, 26, 27, 28, 29].map((index) => task(index, { runTime: 17_000, inputRows: 1e7 })),
        ]),
      ),
    ],
    ["a small collect", collects("collect", MB)],
    ["two actions on one DataFrame", repeated(2, scan("csv", 5e6))],
    ["several plain reads of a Parquet table", repeated(4, scan("parquet", 5e6))],
    ["several actions on a cache", repeated(4, op("InMemoryTableScan [a#1]", 9, [scan("csv", 5e6)]))],
    [
      "a slow first task",
      record(undefined, stage([task(0, { runTime: 28_000 }, { launchedAt: 0 }), ...evenTasks(19, { runTime: 300 })])),
    ],
    ["a fault in a stage that is a small part of the run", record(join(8e7), even, { busyTime: 900_000 })],
  ])("is told nothing of %s", async (_, run) => {
    expect((await diagnose(run)).findings).toEqual([]);
  });

  it("has Spark split a skewed join, at a size that it would otherwise pass over", async () => {
    const [skew] = (await diagnose(SLOW[0][1])).findings;
    expect(moves(skew)).toEqual([
      "spark.sql.adaptive.forceOptimizeSkewedJoin=true",
      "spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes=16m",
      "spark.sql.adaptive.advisoryPartitionSizeInBytes=16m",
    ]);
    expect(skew.where).toEqual({ code: "etl.py:18", stage: "1", operator: "SortMergeJoin on user_id" });
  });

  it.each([
    ["scala", "scala", "col("],
    ["java", "java", "col("],
    ["sql", "sql", "WHERE day BETWEEN"],
    ["r", "sql", "WHERE day BETWEEN"],
  ])("in %s gets code in %s", async (language, expected, code) => {
    const [{ snippet }] = (await diagnose(record(filtered(1e5), even, { language }))).findings;
    expect(snippet).toEqual({ language: expected, code: expect.stringContaining(code) });
  });

  it("gets a path as a string, whatever it holds", async () => {
    const files = scan("json", 9, { "number of files read": 900 }, { Location: 'Index[/in/a"b\\c]' });
    const [{ snippet }] = (await diagnose(record(files, even))).findings;
    expect(snippet.code).toContain(String.raw`load("/in/a\"b\\c")`);
  });
});

describe("the account of a run's time", () => {
  it("parts the queue, the wait for executors, the driver and the stages", async () => {
    const late = stage(evenTasks(8), { submittedAt: 10_000, firstTaskAt: 25_000, endedAt: 60_000 });
    const run = record(join(3e6), late, { busyTime: 35_000 });
    run.executors[0].addedAt = 25_000;
    const { time } = await diagnose(run, undefined, { submittedAt: -90_000 });
    expect(time).toMatchObject({ total: 70_000, queued: 90_000, waitingForExecutors: 15_000, driverAlone: 20_000 });
    expect(time.topStages).toEqual([
      {
        stage: 1,
        operator: "SortMergeJoin on user_id",
        start: 25_000,
        duration: 35_000,
        taskCount: 8,
        status: "succeeded",
      },
    ]);
    expect(time.taskSpread.succeeded).toHaveLength(8);
  });
});
