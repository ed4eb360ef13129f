import { describe, expect, test } from "vitest";
import { composeAnswer } from "../../../src/answer/answer.js";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { InvestigationRequest } from "../../../src/cluster/investigation/report.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { textSource } from "../../../src/engine/logs/log-source.js";
import { MISSING_MODULE } from "../../engine/sample-logs.js";
import { readClusterRecording } from "../yarn/cluster-recording.js";
import { type Answer, type ReplayOptions, replay } from "../yarn/recorded-cluster.js";

const engine = await createEngine();
const HEAP = "executor-heap-exhausted";

async function diagnose(name: string, options?: ReplayOptions, request?: InvestigationRequest) {
  const { cluster, applicationId, ...seen } = await replay(name, options);
  const report = await createInvestigator({ engine, clusters: [cluster] }).investigate({ applicationId, ...request });
  return { ...report, ...seen, report, cause: report.findings[0] };
}

type Edit = NonNullable<ReplayOptions["edit"]>;

const answering =
  (pattern: RegExp, answer: Answer | ((recorded: Answer) => Answer)): Edit =>
  (url, recorded) => {
    if (!pattern.test(url)) return undefined;
    return typeof answer === "function" ? recorded && answer(recorded) : answer;
  };
const rewriting = (pattern: RegExp, from: RegExp | string, to: string): Edit =>
  answering(pattern, (recorded) => ({ ...recorded, body: recorded.body.replace(from, to) }));
const all =
  (...edits: Edit[]): Edit =>
  (url, recorded) =>
    edits.map((edit) => edit(url, recorded)).find(Boolean);

const APPLICATION = /cluster\/apps\/\w+$/;
const DOWN = { status: 503, body: "Service Unavailable" };
const unknownId = readClusterRecording("unknown").exchanges;
const NOT_AGGREGATED = unknownId.find(({ url }) => url.includes("aggregatedlogs")) as Answer;
const FORGOTTEN = unknownId.find(({ url }) => APPLICATION.test(url)) as Answer;
const aggregation = (status: string): Edit => rewriting(APPLICATION, /(?<=logAggregationStatus":")\w+/, status);

describe("where the logs are", () => {
  test.each([
    ["aggregated", /:21002\/ws\/v1\/history\/containerlogs/],
    ["no-aggregation", /:22101\/ws\/v1\/node\/containerlogs/],
    ["hadoop-2.7-ended", /:22202\/jobhistory\/logs/],
  ])("%s: the cause is in an executor's log, and the change fits the cluster", async (name, route) => {
    const { cause, coverage, requests, logsPending, notes, application } = await diagnose(name, {
      secondsAfterEnd: 90,
    });
    expect(cause).toMatchObject({ id: HEAP, cost: expect.stringContaining("4 GB allowed") });
    expect(cause?.changes[0]).toMatchObject({ key: "spark.executor.memory", from: "512m" });
    expect(cause?.evidence[0]?.source).toMatch(/^container_\w+_00000[2-9]\/std(err|out)$/);
    expect(coverage?.containersRead).toBeGreaterThanOrEqual(3);
    expect(coverage?.bytesRead).toBe(coverage?.bytesTotal);
    expect(requests.filter((url) => url.includes("/stderr"))).toSatisfy((urls) => urls.every((url) => route.test(url)));
    expect(application).toMatchObject({ name: "image-batches", finalStatus: "FAILED", deployMode: "cluster" });
    expect({ logsPending, notes }).toEqual({ logsPending: false, notes: [] });
  });

  test.each(["running", "hadoop-2.7-running"])("%s: a job that runs is read from its node", async (name) => {
    const { coverage, application, verdict, sparkVersion } = await diagnose(name);
    expect(coverage).toMatchObject({ containersRead: 2, containersTotal: 2 });
    expect(application?.finishedAt).toBeUndefined();
    expect(verdict).toBe("clean");
    expect(sparkVersion).toMatch(/^3\.5/);
  });

  test("every attempt's driver is read", async () => {
    const { requests, cause, errors } = await diagnose("two-attempts");
    expect(requests.filter((url) => /_0[12]_000001\/stderr/.test(url))).toHaveLength(2);
    expect(cause?.category).toBe("user-code");
    expect(errors).toEqual([]);
  });

  test("an evidence line has its number in the container's own file", async () => {
    const { source, line, text } = (await diagnose("aggregated")).cause?.evidence[0] ?? {};
    const framed = readClusterRecording("aggregated").exchanges.find(({ url }) => url.endsWith(source))?.body ?? "";
    expect(framed.split("LogContents:\n")[1]?.split("\n")[line - 1]).toContain(text.split("\n")[0]);
  });

  test("the caller's settings win over the cluster's", async () => {
    const context = { conf: { "spark.executor.memory": "3g" }, maxContainerMb: 65_536, sparkVersion: undefined };
    const { cause, sparkVersion } = await diagnose("aggregated", {}, { context });
    expect(cause).toMatchObject({ cost: expect.stringContaining("64 GB allowed") });
    expect(cause?.changes[0]?.from).toBe("3g");
    expect(sparkVersion).toMatch(/^3\.5/);
  });
});

describe("with a server absent", () => {
  test.each<[string, ReplayOptions, RegExp]>([
    ["no ResourceManager", { settings: { resourceManagerUrls: [] } }, /no ResourceManager is set/],
    ["one that has forgotten the job", { edit: answering(APPLICATION, FORGOTTEN) }, /no longer lists/],
    ["one that is down", { edit: answering(/:21000/, DOWN) }, /diagnostics .* missing: .*answered 503/],
    ["no History Server", { settings: { sparkHistoryUrl: undefined } }, /^$/],
    ["one that is down", { edit: answering(/:21003/, DOWN) }, /settings and metrics are missing: .*answered 503/],
    ["one that is something else", { edit: answering(/:21003/, { status: 200, body: "{}" }) }, /unexpected form/],
    ["no scheduler's page", { edit: answering(/scheduler|nodes|\/conf/, { status: 403, body: "" }) }, /^$/],
  ])("%s: the cause is still found", async (_, options, note) => {
    const { cause, notes } = await diagnose("aggregated", { ...options, secondsAfterEnd: 3600 });
    expect(cause?.id).toBe(HEAP);
    expect(notes.join(" ")).toMatch(note);
  });

  test("without any log, the History Server's failed stage replaces the driver's", async () => {
    const { cause } = await diagnose("two-attempts", { settings: { resourceManagerUrls: [], historyUrl: undefined } });
    expect(cause?.category).toBe("user-code");
    expect(cause?.evidence[0]?.source).toContain("Spark History Server");
  });
});

describe("late and missing logs", () => {
  const nothingAggregated = answering(/:21002/, NOT_AGGREGATED);

  test.each<[string, ReplayOptions, RegExp, boolean]>([
    ["underway", { edit: all(aggregation("RUNNING"), nothingAggregated) }, /not collected them .* yet/, true],
    [
      "underway for too long",
      { edit: all(aggregation("NOT_START"), nothingAggregated), secondsAfterEnd: 601 },
      /does not have them/,
      false,
    ],
    ["failed", { edit: all(aggregation("TIME_OUT"), nothingAggregated) }, /failed to collect them/, false],
    ["off", { edit: aggregation("DISABLED") }, /aggregation is off/, false],
    ["expired", { edit: nothingAggregated }, /may have expired/, false],
    ["not configured", { settings: { historyUrl: undefined } }, /YARN_HISTORY_URL is not set/, false],
    [
      "down",
      { edit: answering(/:21002/, DOWN), secondsAfterEnd: 86_400 },
      /JobHistoryServer at localhost:21002 answered 503/,
      true,
    ],
    ["denied", { edit: answering(/:21002/, { status: 403, body: "" }) }, /denied access \(403\)/, false],
  ])("%s: the diagnostics are used, and the note says why", async (_, options, reason, isPending) => {
    const { findings, notes, logsPending, coverage } = await diagnose("aggregated", {
      secondsAfterEnd: 90,
      ...options,
    });
    expect(coverage?.containersRead).toBe(0);
    expect(findings.flatMap(({ evidence }) => evidence).map(({ source }) => source)).toContain("YARN diagnostics");
    expect(notes).toEqual([expect.stringMatching(/^The containers' logs are missing: /)]);
    expect(notes[0]).toMatch(reason);
    expect(logsPending).toBe(isPending);
  });

  test("a status that says otherwise does not hide logs that are there", async () => {
    const { cause, logsPending } = await diagnose("aggregated", {
      edit: aggregation("NOT_START"),
      secondsAfterEnd: 90,
    });
    expect([cause?.id, logsPending]).toEqual([HEAP, false]);
  });

  test("logs that leave the node after it has listed them are read from the history server", async () => {
    const listing = readClusterRecording("aggregated").exchanges.find(({ url }) => url.includes("aggregatedlogs"));
    const onNode: Edit = (url) => {
      const container = /:21001\/ws\/v1\/node\/containers\/(\w+)\/logs/.exec(url)?.[1];
      const entry = JSON.parse(listing?.body ?? "").containerLogsInfo.find((each) => each.containerId === container);
      return entry && { status: 200, body: JSON.stringify([{ ...entry, logAggregationType: "LOCAL" }]) };
    };
    const edit = all(aggregation("RUNNING"), answering(/aggregatedlogs/, NOT_AGGREGATED), onNode);
    const { cause, requests, notes } = await diagnose("aggregated", { edit, secondsAfterEnd: 90 });
    expect(requests.join()).toContain(":21001/ws/v1/node/containerlogs/");
    expect([cause?.id, notes]).toEqual([HEAP, []]);
  });

  test("the History Server is waited for during a minute, and then left out in silence", async () => {
    const edit = answering(/:21003/, { status: 404, body: "unknown app" });
    expect(await diagnose("aggregated", { edit, secondsAfterEnd: 5 })).toMatchObject({ logsPending: true });
    expect(await diagnose("aggregated", { edit, secondsAfterEnd: 61 })).toMatchObject({
      logsPending: false,
      notes: [],
    });
  });

  test("a page that denies the logs is quoted, and asked only once", async () => {
    const body = '<td class="content"><h1>User [dr.who] is not authorized to view the logs for it</h1>';
    const { notes, requests } = await diagnose("hadoop-2.7-ended", {
      edit: answering(/\/logs\//, { status: 200, body }),
    });
    expect(notes[0]).toContain("User [dr.who] is not authorized");
    expect(requests.filter((url) => url.includes("/jobhistory/"))).toHaveLength(1);
  });

  test("an application that YARN hides from the bot's user is not read by the route that would allow it", async () => {
    const edit = rewriting(APPLICATION, /(?<=(started|finished)Time":)\d+/g, "0");
    const { notes, requests } = await diagnose("aggregated", { edit });
    expect(notes[0]).toContain("does not let the bot's user view");
    expect(requests.join()).not.toContain("/ws/v1/history");
  });

  test("an application that never got a container says so", async () => {
    const edit = all(
      answering(/appattempts/, { status: 200, body: '{"appAttempts":null}' }),
      nothingAggregated,
      rewriting(APPLICATION, /container_/g, ""),
    );
    expect((await diagnose("aggregated", { edit, secondsAfterEnd: 90 })).notes).toEqual([
      expect.stringContaining("started no container"),
    ]);
  });
});

describe("a download that breaks halfway", () => {
  const half = ({ body }: Answer): Answer => ({ status: 200, body: body.slice(0, body.length / 2) });

  test("is tried again, and nothing is counted twice", async () => {
    const broken = new Set<string>();
    const edit: Edit = (url, recorded) =>
      recorded && url.endsWith("stderr") && !broken.has(url) && broken.add(url) ? half(recorded) : undefined;
    const retried = await diagnose("aggregated", { edit });
    expect(retried.errors).toEqual(["jobhistory", "jobhistory", "jobhistory"]);
    expect(retried.report).toEqual((await diagnose("aggregated")).report);
  });

  test("twice, is used as far as it came, and the reply says so", async () => {
    const edit = answering(/000001\/stderr/, half);
    const { cause, notes, coverage, logsPending } = await diagnose("aggregated", { edit, secondsAfterEnd: 90 });
    expect(cause?.id).toBe(HEAP);
    expect(notes[0]).toMatch(
      /incomplete for 1 of 3 containers, including the driver's: .*stopped in the middle of its answer/,
    );
    expect(coverage?.bytesRead).toBeLessThan(coverage?.bytesTotal ?? 0);
    expect(logsPending).toBe(true);
  });
});

describe("client mode", () => {
  test.each<[string, ReplayOptions]>([
    ["by the History Server", {}],
    ["by the master's log alone", { settings: { sparkHistoryUrl: undefined } }],
  ])("known %s, SUCCEEDED is not trusted and the driver's log is asked for", async (_, options) => {
    const { report } = await diagnose("client-mode", options);
    expect(report).toMatchObject({
      needsDriverLog: true,
      application: { finalStatus: "SUCCEEDED", deployMode: "client" },
    });
    expect(report.notes[0]).toMatch(/driver's log is not in YARN: send .* SUCCEEDED even when the driver fails/);
    expect(composeAnswer(report).headline).toContain("driver's log");
  });

  test("with the driver's log, its error is the cause in spite of SUCCEEDED", async () => {
    const sources = [textSource("driver.log", MISSING_MODULE)];
    const { cause, report } = await diagnose("client-mode", {}, { sources });
    expect(cause).toMatchObject({ role: "cause", category: "python-env" });
    expect(report.needsDriverLog).toBeUndefined();
  });

  test("where nothing shows the mode, SUCCEEDED is doubted too", async () => {
    const { notes } = await diagnose("client-mode", {
      settings: { sparkHistoryUrl: undefined, historyUrl: undefined },
    });
    expect(notes[0]).toContain("If this job ran in client mode");
  });

  test("in cluster mode it is trusted, and errors are warnings", async () => {
    const edit = rewriting(APPLICATION, '"finalStatus":"FAILED"', '"finalStatus":"SUCCEEDED"');
    expect((await diagnose("aggregated", { edit })).verdict).toBe("clean");
  });
});

test("secrets in a job's name and diagnostics stay out of the report", async () => {
  const edit = answering(APPLICATION, ({ body }) => {
    const { app } = JSON.parse(body);
    const diagnostics =
      "User class threw exception: java.sql.SQLException: No suitable driver found for jdbc:mysql://db/orders?password=hunter22";
    return { status: 200, body: JSON.stringify({ app: { ...app, name: "load token=hunter22", diagnostics } }) };
  });
  const text = JSON.stringify((await diagnose("aggregated", { edit })).report);
  expect(text).toContain("No suitable driver");
  expect(text).not.toContain("hunter22");
});

describe("an application of another type", () => {
  const typed = (type: string): Edit => rewriting(APPLICATION, '"SPARK"', `"${type}"`);

  test.each(["TEZ", "MAPREDUCE", "Apache Flink"])("%s is said not to be Spark's", async (type) => {
    await expect(diagnose("aggregated", { edit: typed(type) })).rejects.toMatchObject({
      reason: "not-spark",
      message: expect.stringContaining("send that job's application id"),
    });
  });

  test("is diagnosed where the type may be a Spark job's own", async () => {
    expect((await diagnose("aggregated", { edit: typed("NIGHTLY") })).cause?.id).toBe(HEAP);
  });
});
