import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkCluster } from "../../../src/cluster/checks/check-cluster.js";
import { APPLICATION, container, SAMPLE_LOGS, sampleBytes } from "../../engine/logs/aggregated/sample-logs.js";
import { type Files, folderStandIn, STAND_INS, s3StandIn } from "./stand-ins.js";
import { clusterOn, diagnoseFrom, EMR_CLUSTER, engine, eventLog, flat, onEmr, settingsFor } from "./stored-cluster.js";

const OTHER = "application_1734500000000_0041";
/** Enough for the wanted folder to be on a later page of each listing. */
const NEIGHBOURS: Files = {
  [`logs/ann/logs/${OTHER}/node-1_8041`]: sampleBytes("TFile-gz"),
  [`logs/bob/bucket-logs-tfile/0041/${OTHER}/node-1_8041`]: sampleBytes("TFile-gz"),
  "logs/carl/notes.txt": "hello",
  "logs/j-1AAAAAAAAAAAA/node/i-0123/daemons/instance-state.log.gz": gzipSync("up"),
};

const LAYOUTS: Record<string, Files> = {
  "EMR's log URI": { ...NEIGHBOURS, ...onEmr() },
  "one EMR cluster's folder": onEmr(SAMPLE_LOGS, "logs"),
  "plain folders": flat(SAMPLE_LOGS, `logs/${APPLICATION}`),
  "Hadoop 2's TFiles": { ...NEIGHBOURS, [`logs/etl/logs/${APPLICATION}/node-1_8041`]: sampleBytes("TFile-none") },
  "IFiles in buckets": {
    ...NEIGHBOURS,
    [`logs/etl/bucket-logs-ifile/0042/${APPLICATION}/node-1_8041`]: sampleBytes("IFile-gz"),
    [`logs/etl/bucket-logs-ifile/0042/${APPLICATION}/.node-1_8041.crc`]: "crc",
  },
};

describe.each(Object.entries(STAND_INS))("in %s", (_, standIn) => {
  test.each(Object.entries(LAYOUTS))("an application is diagnosed from %s, by its id alone", async (_, files) => {
    const report = await diagnoseFrom(await standIn(files));
    expect(report.findings[0]?.id).toBe("executor-heap-exhausted");
    expect(report.findings[0]?.evidence[0]?.source).toContain(`${container(3)}/std`);
    expect(report.application).toMatchObject({ name: "image-batches", user: "etl", queue: "", finalStatus: "FAILED" });
    expect(report.coverage).toMatchObject({ containersRead: 3, containersTotal: 3 });
    expect(report.coverage?.bytesRead).toBe(report.coverage?.bytesTotal);
    expect(report.logsPending).toBe(false);
    expect(JSON.stringify(report)).not.toContain("hunter2");
  });

  test("an application's event logs are found among those with longer ids, attempt by attempt", async () => {
    const [start = "", ...rest] = eventLog({}, "rolled").split(/(?<=\n)/);
    const rolling = `events/eventlog_v2_${APPLICATION}_10`;
    const store = await standIn({
      [`events/${OTHER}_1`]: eventLog({}, "earlier"),
      [`events/${APPLICATION}0_1`]: eventLog({}, "longer id"),
      [`events/${APPLICATION}_1`]: eventLog({}, "first"),
      [`events/${APPLICATION}_1.inprogress`]: eventLog({}, "first, still open"),
      [`events/${APPLICATION}_2.inprogress`]: eventLog({}, "second"),
      [`${rolling}/appstatus_${APPLICATION}_10`]: "",
      [`${rolling}/events_9_${APPLICATION}_10`]: start,
      [`${rolling}/events_10_${APPLICATION}_10`]: rest.join(""),
    });
    const logs = (await (await clusterOn(store)).storage?.eventLogs(APPLICATION, AbortSignal.any([]))) ?? [];
    const names = await Promise.all(logs.map(async ({ source }) => (await engine.scan(source)).record?.name));
    expect(names).toEqual(["first", "second", "rolled"]);
    expect(logs.map(({ isInProgress }) => isInProgress)).toEqual([false, true, false]);
  });

  test("a star stands for each cluster's folder, as on Dataproc", async () => {
    const store = await standIn({
      "temp/1111/yarn-logs/ann/notes.txt": "hello",
      [`temp/2222/yarn-logs/etl/bucket-logs-ifile/0042/${APPLICATION}/node-1_8026`]: sampleBytes("IFile-none"),
      [`temp/2222/spark-job-history/${APPLICATION}`]: eventLog({ "spark.yarn.queue": "images" }),
    });
    const storage = {
      containerLogs: [store.address("temp/*/yarn-logs")],
      eventLogs: [store.address("temp/*/spark-job-history")],
    };
    const report = await diagnoseFrom(store, { storage });
    expect([report.findings[0]?.id, report.application?.queue]).toEqual(["executor-heap-exhausted", "images"]);
  });

  test("doctor reads a log below each address, and warns of one that has none", async () => {
    const store = await standIn({ ...LAYOUTS["IFiles in buckets"], [`events/${APPLICATION}_1`]: eventLog() });
    const containerLogs = [store.address("logs"), store.address("nothing")];
    const checks = await checkCluster(settingsFor(store, { storage: { containerLogs } }));
    expect(checks.map(({ status, detail }) => `${status}: ${detail}`)).toEqual([
      expect.stringMatching(/^warning: is not set, so there are no alerts/),
      `ok: read the container logs of ${APPLICATION}`,
      "warning: has no container logs that could be found",
      `ok: read the event log of ${APPLICATION}`,
    ]);
  });
});

test("the uploads of rolling aggregation are read as one log, in the order of their time", async () => {
  const folder = `logs/etl/logs/${APPLICATION}`;
  const once = await diagnoseFrom(await folderStandIn({ [`${folder}/node-1_8041`]: sampleBytes("TFile-gz") }));
  const twice = await diagnoseFrom(
    await folderStandIn({
      [`${folder}/node-1_8041_1734500100000`]: sampleBytes("TFile-gz"),
      [`${folder}/node-1_8041_1734500200000`]: sampleBytes("TFile-none"),
    }),
  );
  expect(twice.coverage?.bytesRead).toBe(2 * (once.coverage?.bytesRead ?? 0));
});

test.each(["EMR's log URI", "Hadoop 2's TFiles"])(
  "a small budget finds the cause in %s by the tails",
  async (layout) => {
    const report = await diagnoseFrom(await folderStandIn(LAYOUTS[layout] ?? {}), { budget: { megabytes: 0.5 } });
    expect(report.findings[0]?.id).toBe("executor-heap-exhausted");
    expect(report.coverage?.bytesRead).toBeLessThan(2 ** 19);
    expect(report.coverage?.bytesTotal).toBeGreaterThan(2 ** 21);
  },
);

test("nothing outside the configured folders is asked for, whatever a request names", async () => {
  const store = await s3StandIn({ ...onEmr(SAMPLE_LOGS, `secret/${EMR_CLUSTER}`), "logs/../x": "", "logs/./y/z": "" });
  for (const applicationId of [APPLICATION, `../secret/${EMR_CLUSTER}/containers/${APPLICATION}`, "s3://logs/secret"]) {
    await expect(diagnoseFrom(store, {}, { applicationId })).rejects.toMatchObject({ reason: "not-found" });
  }
  const prefixes = store.server.requests.map(({ url }) => new URL(url, "http://s3").searchParams.get("prefix"));
  expect(prefixes.filter((prefix) => !/^(logs|events)\/[\w/]*$/.test(prefix ?? ""))).toEqual([]);
});
