import { describe, expect, it } from "vitest";
import { restRecord } from "../../../src/cluster/history/rest-record.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { textSource } from "../../../src/engine/logs/log-source.js";
import { replay } from "./replay.js";

const engine = await createEngine();

const HEALTHY_LOG = "26/03/01 02:10:00 INFO SparkContext: Successfully stopped SparkContext";
const HEAP_LOG = `26/03/01 02:10:00 ERROR Executor: Exception in task 14.0 in stage 1.0 (TID 18)
java.lang.OutOfMemoryError: Java heap space`;

async function recordOf(name, edit = undefined, now = undefined) {
  const { cluster, ids } = await replay([name], {
    edit: edit && ((path, body) => edit(path, body ?? undefined) ?? null),
  });
  const run = await cluster.sparkHistory.run(ids[0]);
  return run && restRecord(run, "Spark History Server", now);
}

async function diagnose(name, log = HEALTHY_LOG, edit = undefined, now = undefined) {
  const record = await recordOf(name, edit, now);
  const scans = [await engine.scan(textSource("stderr", log))];
  const fromLogs = engine.conclude(scans, record.profile);
  return { ...engine.conclude(scans, { ...record.profile, record }), record, fromLogs };
}

const moves = ({ changes }) => changes.map(({ key, to }) => `${key}=${to}`);
const ids = ({ findings }) => findings.map(({ id }) => id);

describe("recorded runs", () => {
  it.each([
    ["healthy", []],
    ["hot-customer-2026-03-01", []],
    ["skewed-join", ["data-skew"]],
    ["spilling-sort", ["spill"]],
    ["badly-split", ["too-few-partitions", "slow-deserialization", "too-many-partitions"]],
    ["collect-garbage", ["gc-time"]],
    ["wait-for-feed", ["idle-executors", "oversized-memory"]],
  ])("%s shows %j, and stays clean", async (name, expected) => {
    const diagnosis = await diagnose(name);
    expect(ids(diagnosis)).toEqual(expected.map((id) => `measured-${id}`));
    expect(diagnosis.verdict).toBe("clean");
    expect(JSON.stringify(diagnosis.findings)).not.toMatch(/<\w+>|undefined|NaN|a stage|the stage,/);
  });

  it("gives the job's versions and its settings, without Spark's own JVM options", async () => {
    const { profile: context } = await recordOf("skewed-join");
    expect(context).toMatchObject({
      sparkVersion: expect.stringMatching(/^3\.5/),
      javaVersion: expect.stringMatching(/^17/),
      confIsComplete: true,
    });
    expect(context.conf["spark.sql.shuffle.partitions"]).toBe("16");
    expect(context.conf["spark.executor.extraJavaOptions"]).toBe("");
  });

  it("has Spark split a skewed join, at a size that it would otherwise pass over", async () => {
    const [skew] = (await diagnose("skewed-join")).findings;
    expect(skew.evidence[0].text).toMatch(
      /^Stage 2 \(save\): task \d+ read 5\d MB \(11,4\d\d,\d+ rows\) in .*; the median task 4\d\d KB/,
    );
    expect(moves(skew)).toEqual([
      "spark.sql.adaptive.enabled=true",
      "spark.sql.adaptive.forceOptimizeSkewedJoin=true",
      "spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes=16m",
      "spark.sql.adaptive.advisoryPartitionSizeInBytes=16m",
    ]);
  });

  it("proposes no setting for skew outside a join", async () => {
    const withoutJoin = (path, body) =>
      /sql\/\d/.test(path) ? JSON.parse(JSON.stringify(body).replaceAll("SortMergeJoin", "Zip")) : body;
    const [skew] = (await diagnose("skewed-join", HEALTHY_LOG, withoutJoin)).findings;
    expect(skew).toMatchObject({ id: "measured-hot-key-partitioning", changes: [] });
  });

  it("computes partitions from the spill, and a heap from the peak", async () => {
    expect(moves((await diagnose("spilling-sort")).findings[0])).toEqual(["spark.sql.shuffle.partitions=40"]);
    expect((await diagnose("wait-for-feed")).findings.map(moves)).toEqual([
      ["spark.dynamicAllocation.enabled=true"],
      ["spark.executor.memory=1g"],
    ]);
  });

  it("names the call site, and no setting, where the code chose the partitions", async () => {
    const [few] = (await diagnose("badly-split")).findings;
    expect(few.explanation).toContain("foreach at BadlySplit.java:11");
    expect(few.changes).toEqual([]);
  });
});

describe("an executor out of heap", () => {
  it("is put down to skew where one partition dies every time", async () => {
    const { findings, fromLogs, verdict } = await diagnose("hot-customer-2026-03-02", HEAP_LOG);
    expect(verdict).toBe("diagnosed");
    expect(findings[0]).toMatchObject({
      id: fromLogs.findings[0].id,
      title: expect.stringMatching(/^OutOfMemoryError: data skew: one task of stage 1/),
    });
    expect(findings[0].evidence.map(({ text }) => text).join()).toContain("partition 14 failed 3 times");
    expect(findings[0].steps[0]).toMatch(/^Fix the skew first/);
    expect(findings[0]).toMatchObject({ codeFirst: true, where: { stage: "1" } });
    expect(moves(findings[0])).toEqual(["spark.executor.memory=1g"]);
  });

  it("is not where no task finishes", async () => {
    const { findings, fromLogs } = await diagnose("even-batches", HEAP_LOG);
    const { title, changes } = fromLogs.findings[0];
    expect(findings).toMatchObject([{ title, changes }]);
  });

  it("is offered no shuffle partitions where its stage reads no shuffle", async () => {
    const log = `${HEAP_LOG}\nINFO Client: Verifying our application has not requested more than the maximum memory capability of the cluster (896 MB per container)`;
    const { findings, fromLogs } = await diagnose("even-batches", log);
    expect(moves(fromLogs.findings[0])).toEqual(["spark.sql.shuffle.partitions=800"]);
    expect(findings[0]).toMatchObject({ changes: [] });
    expect(findings[0]).not.toHaveProperty("proven");
    expect(findings[0].steps[0]).toMatch(/^The failed stage reads no shuffle/);
    expect(findings[0].steps.slice(1).join()).not.toContain("shuffle.partitions");
  });

  it("leaves a failure of another kind alone", async () => {
    const { findings, fromLogs } = await diagnose(
      "hot-customer-2026-03-02",
      HEAP_LOG.replace(/OutOfMemoryError.*/, "ArithmeticException: / by zero"),
    );
    expect(findings).toMatchObject(fromLogs.findings);
  });
});

// The lab has one node, and its jobs end, so these alter a recording.
describe("altered recordings", () => {
  const slowTasksOn = (hosts) => (path, body) => {
    if (path.endsWith("allexecutors"))
      return body.map((executor) => ({ ...executor, hostPort: `node${executor.id}:4000` }));
    if (!path.includes("stages/2/0/taskList")) return body;
    const ordinary = body.at(-1);
    return hosts.map((host) => ({
      ...ordinary,
      host,
      taskMetrics: { ...ordinary.taskMetrics, executorRunTime: 40_000 },
    }));
  };

  it("blames a node for slow tasks on ordinary data", async () => {
    const [node] = (await diagnose("skewed-join", HEALTHY_LOG, slowTasksOn(["node2", "node2", "node2"]))).findings;
    expect(node.title).toBe("Tasks run slowly on node2");
    expect(moves(node)).toEqual(["spark.speculation=true"]);
  });

  it("blames no node where they are spread", async () => {
    const diagnosis = await diagnose(
      "skewed-join",
      HEALTHY_LOG,
      slowTasksOn(["node1", "node2", "node2", "node1", "node2"]),
    );
    expect(ids(diagnosis)).not.toContain("measured-slow-node");
  });

  it.each([
    [600_000, ["measured-lingering-tasks"]],
    [5000, []],
  ])("of a stage whose last task has run for %d ms finds %j", async (runningFor, expected) => {
    const launchTime = "2030-03-01T02:00:00.000GMT";
    const hanging = (path, body) => {
      if (path.includes("status=running")) return [{ index: 7, host: "node1", status: "RUNNING", launchTime }];
      if (body?.attempts) return { ...body, attempts: [{ ...body.attempts[0], completed: false }] };
      if (!path.endsWith("/stages")) return body;
      const stage = body.find(({ stageId }) => stageId === 0);
      return [{ ...stage, status: "ACTIVE", numTasks: 8, numCompleteTasks: 7, completionTime: undefined }];
    };
    const diagnosis = await diagnose("badly-split", HEALTHY_LOG, hanging, Date.UTC(2030, 2, 1, 2) + runningFor);
    expect(ids(diagnosis).filter((id) => id.includes("lingering"))).toEqual(expected);
  });
});

describe("a server that cannot help", () => {
  it("gives nothing for an application that it does not know", async () => {
    expect(await recordOf("healthy", () => null)).toBeUndefined();
  });

  it("does without the SQL listing, as Spark 2's server has none", async () => {
    const diagnosis = await diagnose("spilling-sort", HEALTHY_LOG, (path, body) =>
      path.includes("/sql") ? null : body,
    );
    expect(moves(diagnosis.findings[0])).toEqual(["spark.sql.shuffle.partitions=40"]);
  });

  it("does without a plan that the server fails to give", async () => {
    const { queries, stages } = await recordOf("skewed-join", (path, body) => (/sql\/\d/.test(path) ? 500 : body));
    expect([queries.map(({ plan }) => plan), stages.length]).toEqual([[undefined], 3]);
  });

  it("names the part of an answer that has the wrong form", async () => {
    const edit = (path, body) => (path.endsWith("/stages") ? [{ stageId: "x" }] : body);
    await expect(recordOf("healthy", edit)).rejects.toThrow(/\/stages has an unexpected format, at \[0\]\.stageId/);
  });
});

describe("a stage's call site", () => {
  const evidence = async (edit) => (await diagnose("spilling-sort", HEALTHY_LOG, edit)).findings[0]?.evidence[0]?.text;

  it("is only the action for a DataFrame in Python", async () => {
    expect(await evidence((_, body) => body)).toMatch(/^Stage \d \(save\): /);
  });

  it("is the query's where adaptive execution submitted the stage", async () => {
    const text = await evidence((path, body) => {
      if (path.endsWith("/stages"))
        return body.map((stage) => ({ ...stage, name: "$anonfun$1 at FutureTask.java:264" }));
      const described = (query) => ({ ...query, description: "save at Ledger.scala:12" });
      if (path.includes("/sql?")) return body.map(described);
      return path.includes("/sql/") ? described(body) : body;
    });
    expect(text).toMatch(/^Stage \d \(save at Ledger\.scala:12\): /);
  });
});
