import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { InvestigationRequest } from "../../../src/cluster/investigation/report.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { eventLogText, type ReplayOptions, replay, withoutDownload } from "../history/replay.js";
import { replay as replayCluster } from "../yarn/recorded-cluster.js";

const engine = await createEngine();

const GROWN = ["region-statements-2026-03-01", "region-statements-2026-03-02"];
const HOT = ["hot-customer-2026-03-01", "hot-customer-2026-03-02"];
const FAILED = {
  finalStatus: "FAILED",
  diagnostics: `INFO SparkContext: Running Spark version 3.5.1
ERROR Executor: Exception in task 0.0 in stage 2.0 (TID 9)
java.lang.OutOfMemoryError: Java heap space`,
};

/** Diagnoses the last of the runs. */
async function diagnose(names: string[], options: ReplayOptions = {}, request: InvestigationRequest = {}) {
  const yarn = names.map((_, index) => (index > 0 ? FAILED : {}));
  const { cluster, ids, requests } = await replay(names, { yarn, ...options });
  const investigator = createInvestigator({ engine, clusters: [cluster] });
  const report = await investigator.investigate({ applicationId: ids.at(-1), ...request });
  return { ...report, ids, requests, usedRest: requests.some((path) => path.endsWith("/stages")) };
}

const download = (change: (zip: Buffer) => unknown): ReplayOptions => ({
  edit: (path, body) => (path.endsWith("/logs") ? change(body) : body),
});

describe("the run's record", () => {
  const SKEW = { id: "measured-data-skew", where: { operator: "SortMergeJoin on page", stage: "2" } };

  test("is read from the event log", async () => {
    const { findings, usedRest, time } = await diagnose(["skewed-join"]);
    expect(findings[0]).toMatchObject({ ...SKEW, evidence: [{ source: "Spark History Server" }] });
    expect(time?.topStages[0]?.stage).toBe(2);
    expect(usedRest).toBe(false);
  });

  test.each<[string, ReplayOptions]>([
    ["refused", download(() => 403)],
    ["missing", download(() => null)],
    ["cut off", download((zip) => zip.subarray(0, zip.length / 2))],
    ["a login page", download(() => "<html>Please sign in</html>")],
    ["too large", { settings: { budget: { megabytes: 0.05 } } }],
  ])("comes from the REST API, with the same cause, where the download is %s", async (_, options) => {
    const { findings, usedRest, logsPending } = await diagnose(["skewed-join"], options);
    expect(findings[0]).toMatchObject(SKEW);
    expect({ usedRest, logsPending }).toEqual({ usedRest: true, logsPending: false });
  });

  test("gives the account of the time of a run whose logs are gone, without an all-clear", async () => {
    const report = await diagnose(["sales-by-store-2026-03-01"], { yarn: [undefined] });
    expect(report).toMatchObject({ needsDriverLog: true, time: { total: 107_506 } });
  });

  test("is the first attempt's where only that one ran the work that failed", async () => {
    const withSecondAttempt = (path: string, body) => {
      if (body?.attempts) return { ...body, attempts: [{ ...body.attempts[0], attemptId: "2" }, ...body.attempts] };
      return path.endsWith("/2/environment") ? { runtime: {}, sparkProperties: [["spark.master", "yarn"]] } : body;
    };
    const { time } = await diagnose(GROWN.slice(1), { yarn: [FAILED], edit: withSecondAttempt });
    expect(time?.timeline.map(({ status }) => status)).toEqual(["succeeded", "succeeded", "failed"]);
  });
});

describe("a running application", () => {
  async function running(options?: Parameters<typeof replayCluster>[1]) {
    const { cluster, applicationId, errors } = await replayCluster("live-driver", options);
    return { ...(await createInvestigator({ engine, clusters: [cluster] }).investigate({ applicationId })), errors };
  }

  test("is read from its driver, which knows the task that hangs", async () => {
    const { findings, notes, waiting } = await running();
    expect(findings[0]).toMatchObject({
      id: "measured-lingering-tasks",
      where: { code: "enrich_contacts.py:13" },
      evidence: [{ source: "Spark UI", text: expect.stringContaining("task 5") }],
    });
    expect({ notes, waiting }).toEqual({ notes: [], waiting: undefined });
  });

  test("with no UI counts as no failure of the ResourceManager", async () => {
    const redirect = { status: 302, body: "", location: "http://localhost:22800/cluster/app" };
    const { time, errors } = await running({ edit: (url) => (url.includes("/proxy/") ? redirect : undefined) });
    expect({ time, errors }).toEqual({ time: undefined, errors: [] });
  });
});

describe("a run whose event log stops during a hang", () => {
  /** Leaves out the end of the slow task of stage 2, and all from that stage's end on. */
  function hanging(path: string, body) {
    if (!path.endsWith("/logs")) return body;
    const lines = eventLogText("skewed-join").split("\n");
    const end = lines.findLastIndex((line) => line.includes('"SparkListenerTaskEnd"'));
    return lines.slice(0, end).join("\n");
  }

  test.each([
    ["runs", { state: "RUNNING", finalStatus: "UNDEFINED" }],
    ["was killed", { state: "KILLED", finalStatus: "KILLED" }],
  ])("shows the hang for as long as it lasted, where it %s", async (_, state) => {
    const { time, notes } = await diagnose(["skewed-join"], { edit: hanging, yarn: [state], secondsLater: 0 });
    expect(time?.taskSpread?.unfinished[0]).toBeGreaterThan(270_000);
    expect(notes.join().includes("Spark UI could not be read")).toBe(state.state === "RUNNING");
  });
});

describe("a History Server that lags", () => {
  function lagging(times: number, secondsLater: number, yarn = {}): ReplayOptions {
    let asked = 0;
    return { secondsLater, yarn: [yarn], edit: (_, body) => (body?.attempts && ++asked <= times ? null : body) };
  }
  const lookUps = (requests: string[]) => requests.filter((path) => /_\d+$/.test(path)).length;

  test("leaves the answer pending", async () => {
    const { time, logsPending } = await diagnose(["skewed-join"], lagging(Infinity, 2));
    expect({ time, logsPending }).toEqual({ time: undefined, logsPending: true });
  });

  test("leaves no setting to be taken for its default", async () => {
    const origins = async (times: number) =>
      (await diagnose(GROWN.slice(1), lagging(times, 2, FAILED))).findings[0]?.changes.map(({ origin }) => origin);
    expect(await origins(0)).toContain("default");
    expect(await origins(Infinity)).not.toContain("default");
  });

  test.each([
    ["lacks the run", () => null],
    ["is down", () => 503],
    [
      "has only a part",
      (path: string, body) =>
        body?.attempts
          ? { ...body, attempts: [{ ...body.attempts[0], completed: false }] }
          : withoutDownload(path, body),
    ],
  ])("and %s is made up for by the event log in storage", async (_, edit) => {
    const folder = await mkdtemp(join(tmpdir(), "event-logs-"));
    onTestFinished(() => rm(folder, { recursive: true }));
    const name = `${(await replay(["skewed-join"])).ids[0]}_1`;
    await writeFile(join(folder, name), eventLogText("skewed-join"));
    const { findings, notes } = await diagnose(["skewed-join"], {
      edit,
      secondsLater: 2,
      settings: { storage: { eventLogs: [folder] } },
    });
    expect(findings[0]).toMatchObject({ id: "measured-data-skew", evidence: [{ source: name }] });
    expect(notes.join()).not.toMatch(/all of this run|settings and metrics/);
  });

  test("is waited for by a caller that cannot ask again", async () => {
    const { findings, notes } = await diagnose(["skewed-join"], lagging(2, 2), { waitMs: 25_000 });
    expect(findings[0]?.id).toBe("measured-data-skew");
    expect(notes.join()).not.toContain("History Server");
  });

  test("is waited for only so long", async () => {
    const { logsPending } = await diagnose(["skewed-join"], lagging(Infinity, 2), { waitMs: 50 });
    expect(logsPending).toBe(true);
  });

  test.each([
    ["that ended long ago", 3600, {}],
    ["that never made a SparkContext", 2, { ...FAILED, diagnostics: "AM Container exited with  exitCode: 13" }],
  ])("is not waited for, for a run %s", async (_, secondsLater, yarn) => {
    const patient = await diagnose(["skewed-join"], lagging(Infinity, secondsLater, yarn), { waitMs: 25_000 });
    const hasty = await diagnose(["skewed-join"], lagging(Infinity, secondsLater, yarn));
    expect(lookUps(patient.requests)).toBe(lookUps(hasty.requests));
  });
});

describe("the last good run", () => {
  test.each([
    ["the event logs", undefined],
    ["the REST API", withoutDownload],
  ])("shows from %s that the input has grown ten times", async (_, edit) => {
    const { comparison, ids, findings } = await diagnose(GROWN, { edit });
    expect(comparison?.applicationId).toBe(ids[0]);
    expect(comparison?.differences.slice(0, 2)).toMatchObject([
      { kind: "input-bytes", subject: "…/data/ledger", before: "21 MB", after: "210 MB" },
      { kind: "input-rows", figures: { before: 600_000, after: 6_000_000 } },
    ]);
    expect(findings[0]?.evidence.map(({ text }) => text).join()).toContain("in the last good run it was 21 MB");
  });

  test("shows the version and the settings that differ, and no ids, times or ports", async () => {
    expect((await diagnose(HOT)).comparison?.differences).toMatchObject([
      { what: "Spark version", before: expect.stringMatching(/^3\.5/), after: expect.stringMatching(/^4/) },
      { what: "spark.executor.memory", before: "2g", after: "512m" },
      { what: "spark.yarn.jars" },
    ]);
  });

  const failing = (path: string, body) =>
    path.endsWith("/jobs") ? body.map((job) => ({ ...job, status: "FAILED" })) : body;
  const ofOthers = (path: string, body) =>
    path.includes("?status=completed")
      ? body.map((run) => ({ ...run, attempts: [{ ...run.attempts[0], sparkUser: "bo" }] }))
      : body;

  test.each<[string, ReplayOptions, InvestigationRequest?]>([
    ["that YARN calls failed", { yarn: [FAILED, FAILED] }],
    ["with a failed job, which YARN has forgotten", { yarn: [undefined, FAILED], edit: failing }],
    ["of another user", { edit: ofOthers }],
    [
      "that the reader may not see",
      { yarn: [{ queue: "finance" }, FAILED] },
      { refusal: ({ queue }) => (queue === "finance" ? "No." : undefined) },
    ],
  ])("is not one %s", async (_, options, request) => {
    expect((await diagnose(HOT, options, request)).comparison).toBeUndefined();
  });

  test("may be one that YARN has forgotten", async () => {
    const { comparison, ids } = await diagnose(HOT, { yarn: [undefined, FAILED] });
    expect(comparison?.applicationId).toBe(ids[0]);
  });
});

test("the settings that changed are not given where the server lacks those of a run", async () => {
  const { cluster, ids } = await replay(HOT, { edit: (path, body) => (path.endsWith("/environment") ? null : body) });
  expect(await cluster.changedSettings(ids[0], ids[1])).toBeUndefined();
});
