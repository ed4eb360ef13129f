import { describe, expect, it } from "vitest";
import { textSource } from "../../../src/engine/logs/log-source.js";
import { MISSING_MODULE } from "../sample-logs.js";
import * as spark from "./events.js";
import { engine, ORDERS, scanEvents, scanText } from "./scan-events.js";

const { jobStart, jobEnd, stageSubmitted, stageCompleted, taskEnd, queryStart, queryEnd } = spark;
const END = spark.applicationEnd(9000);
const DISK_FULL =
  "java.io.IOException: No space left on device\n\tat java.io.FileOutputStream.writeBytes(Native Method)";
const LOST = "Lost task 0.1 in stage 0.0 (TID 1) (node-1.example.com executor 1)";
const ABORTED = `Job aborted due to stage failure: Task 0 in stage 0.0 failed 2 times, most recent failure: ${LOST}: ${DISK_FULL}`;
const PATH_NOT_FOUND = "[PATH_NOT_FOUND] Path does not exist: hdfs://nn/overrides. SQLSTATE: 42K03";

const lostTask = (attempt) => taskEnd(0, 0, { attempt, reason: spark.thrown(DISK_FULL) });
const failedJob = [
  [jobStart(0, [0]), stageSubmitted(0), lostTask(0), lostTask(1)],
  [stageCompleted(0, { failure: ABORTED }), jobEnd(0, { failure: ABORTED })],
];
const failedQuery = (id, errorMessage) => [queryStart(id), queryEnd(id, { errorMessage })];
const diagnose = async (...events) => engine.conclude([await scanEvents(...events)]);

it("diagnoses a real job from its event log alone, and quotes the line of the entry", async () => {
  const { verdict, findings, sparkVersion } = engine.conclude([await scanText(ORDERS)]);
  expect([verdict, sparkVersion]).toEqual(["diagnosed", "3.5.10"]);
  expect(findings[0]).toMatchObject({ category: "user-code", count: 2 });
  const [{ line, text }] = findings[0].evidence;
  expect(text).toContain("ZeroDivisionError");
  expect(ORDERS.split("\n")[line - 1]).toContain(text.trim());
});

it.each([
  ["tasks", [failedJob, END], "disk"],
  ["a stage, where the log is cut off", [stageSubmitted(0), stageCompleted(0, { failure: ABORTED })], "disk"],
  ["a query without a job", [failedQuery(0, PATH_NOT_FOUND), END], "storage"],
  ["the last of two queries", [failedQuery(0, PATH_NOT_FOUND), failedJob, END], "disk"],
  [
    "a removed executor",
    [
      spark.executorRemoved(
        1,
        "Container killed by YARN for exceeding physical memory limits. 8.9 GB of 8.8 GB physical memory used.",
      ),
    ],
    "container-memory",
  ],
])("names a failure of %s", async (_, events, category) => {
  const { verdict, findings } = await diagnose(events);
  expect([verdict, findings[0].category]).toEqual(["diagnosed", category]);
  expect(findings[0].evidence.map(({ text }) => text).join()).not.toMatch(/DAGScheduler|TaskSetManager/);
});

it("counts a failure once, though a stage, a job and a query report it", async () => {
  const { findings } = await diagnose(
    [queryStart(0), jobStart(0, [0], { query: 0 }), stageSubmitted(0), stageCompleted(0, { failure: ABORTED })],
    [jobEnd(0, { failure: ABORTED }), queryEnd(0, { errorMessage: ABORTED }), END],
  );
  expect(findings[0]).toMatchObject({ category: "disk", count: 1 });
});

const cancelled = (failure) => [
  jobStart(0, [0]),
  stageSubmitted(0),
  stageCompleted(0, { failure }),
  jobEnd(0, { failure }),
];

it.each([
  ["nothing went wrong", [jobStart(0, [0]), jobEnd(0)]],
  ["a task succeeded on a retry", [stageSubmitted(0), lostTask(0), taskEnd(0, 0, { attempt: 1 })]],
  ["the code went on after a failed job", [failedJob, jobStart(1, [1]), jobEnd(1)]],
  ["an idle executor was released", spark.executorRemoved(1, "Executor killed by driver.")],
  ["the shutdown cancelled a job", cancelled("Job 0 cancelled because SparkContext was shut down")],
  ["a broadcast was dropped", cancelled("Job 0 cancelled part of cancelled job tag broadcast exchange (runId 1)")],
  ["the shutdown interrupted a query", failedQuery(0, "java.lang.InterruptedException\n\tat a.B.c(B.java:1)")],
])("is clean, but not known to have succeeded, where %s", async (_, events) => {
  expect(await diagnose(events, spark.applicationEnd(9000, { ExitCode: 0 }))).toMatchObject({
    verdict: "clean",
    ending: "unknown",
  });
});

it("takes an exit code other than 0 as a failure", async () => {
  const { verdict, ending, findings } = await diagnose(spark.applicationEnd(9000, { ExitCode: 11 }));
  expect([verdict, ending]).toEqual(["unknown", "failed"]);
  expect(findings[0].evidence[0].text).toContain("exit code 11");
});

it("reads a few pasted entries for their errors, as any other text", async () => {
  const scan = await scanText(`${spark.asLog(jobEnd(0, { failure: ABORTED }))}Why is that?`);
  expect(scan.record).toBeUndefined();
  expect(engine.conclude([scan]).findings[0].category).toBe("disk");
});

describe("beside other logs", () => {
  const container = (number, file, text) =>
    engine.scan(textSource(`container_1772000000000_0007_01_00000${number}/${file}`, text));
  const eventLog = (options, ...events) => scanText(spark.asLog(spark.applicationStart(options), events));

  it("does not count again what the driver logged", async () => {
    const lost = `26/03/01 02:14:07 WARN TaskSetManager: ${LOST}: ${DISK_FULL}\n`;
    const driver = await container(1, "stderr", `${lost}${lost}26/03/01 02:14:08 ERROR Orders: ${ABORTED}`);
    const { count, evidence } = engine.conclude([driver]).findings[0];
    expect(engine.conclude([await scanEvents(failedJob, END), driver]).findings[0]).toMatchObject({ count, evidence });
  });

  it("leaves the blame with the error that the driver died of", async () => {
    const scans = [await scanEvents(failedQuery(0, PATH_NOT_FOUND), END), await container(1, "stdout", MISSING_MODULE)];
    expect(engine.conclude(scans).findings[0].category).toBe("python-env");
  });

  it("shows that an executor's error failed the job", async () => {
    const executor = await container(
      2,
      "stderr",
      `26/03/01 02:14:07 ERROR Executor: Exception in task 0.1 in stage 0.0 (TID 1)\n${DISK_FULL}`,
    );
    const { findings } = engine.conclude([executor, await scanEvents(failedJob, END)]);
    expect(findings[0]).toMatchObject({ category: "disk", fate: "ended-run" });
  });

  it("blames the first attempt, and says where a later one did not fail", async () => {
    const first = await eventLog({}, failedJob, END);
    const failsToo = await eventLog({ attempt: "2" }, failedQuery(0, PATH_NOT_FOUND), END);
    expect(engine.conclude([failsToo, first]).findings[0].category).toBe("disk");
    const passes = await eventLog({ attempt: "2" }, jobStart(0, [0]), jobEnd(0), END);
    expect(engine.conclude([first, passes]).notes).toEqual([expect.stringContaining("No job failed in attempt 2")]);
  });

  it("does not mix applications", async () => {
    const other = await eventLog({ id: "application_1772000000000_0008" }, END);
    const { verdict, notes } = engine.conclude([await scanEvents(failedJob, END), other]);
    expect(verdict).toBe("clean");
    expect(notes).toEqual(["The event logs are of 2 applications. Only application_1772000000000_0008 was diagnosed."]);
  });
});
