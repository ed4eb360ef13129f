import { gzipSync } from "node:zlib";
import nock from "nock";
import { describe, expect, onTestFinished, test } from "vitest";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import { StorageReader } from "../../../src/cluster/storage/storage-reader.js";
import { openContainers } from "../../../src/cluster/storage/stored-containers.js";
import { logsInFolder } from "../../../src/cluster/storage/stored-log.js";
import { selects } from "../../../src/config/selector.js";
import { APPLICATION, container, SAMPLE_LOGS, sampleBytes } from "../../engine/logs/aggregated/sample-logs.js";
import { readClusterRecording } from "../yarn/cluster-recording.js";
import { type ReplayOptions, replay } from "../yarn/recorded-cluster.js";
import { folderStandIn, s3StandIn } from "./stand-ins.js";
import { clusterOn, diagnoseFrom, engine, eventLog, flat, onEmr } from "./stored-cluster.js";

const FOLDER = `logs/etl/logs/${APPLICATION}`;
const AGGREGATED = { [`${FOLDER}/node-1_8041`]: sampleBytes("TFile-gz") };
const { [container(1)]: DRIVER = {}, [container(3)]: _, ...ONE_EXECUTOR } = SAMPLE_LOGS;

describe("access rules", () => {
  const only = (selector) => ({ refusal: (application) => (selects(selector, application) ? undefined : "No.") });

  test("select on what the event log shows", async () => {
    const properties = { "spark.yarn.queue": "images", "spark.yarn.tags": "Nightly, team-a" };
    const store = await folderStandIn({ ...AGGREGATED, [`events/${APPLICATION}_1`]: eventLog(properties, 'a "b"') });
    const rule = { queue: ["images"], user: ["etl"], name: ['a "b"'], tag: ["nightly"] };
    expect((await diagnoseFrom(store, {}, only(rule))).verdict).toBe("diagnosed");
    await expect(diagnoseFrom(store, {}, only({ queue: ["finance"] }))).rejects.toMatchObject({ reason: "refused" });
  });

  test.each([{ queue: ["default"] }, { queue: ["*"] }, { tag: ["*"] }])(
    "refuse by %j where that is not known",
    async (rule) => {
      const store = await folderStandIn({ ...AGGREGATED, [`events/${APPLICATION}_1`]: eventLog() });
      await expect(diagnoseFrom(store, {}, only(rule))).rejects.toMatchObject({ reason: "refused" });
    },
  );

  test("take the user from YARN's file, whatever the job has logged", async () => {
    const store = await folderStandIn({
      ...AGGREGATED,
      [`events/${APPLICATION}_1`]: eventLog().replace('"etl"', '"ann"'),
    });
    await expect(diagnoseFrom(store, {}, only({ user: ["ann"] }))).rejects.toMatchObject({ reason: "refused" });
  });

  test("are asked before any executor's log is fetched", async () => {
    const store = await s3StandIn(onEmr());
    await expect(diagnoseFrom(store, {}, only({ user: ["ann"] }))).rejects.toMatchObject({ reason: "refused" });
    expect(store.server.requests.filter(({ url }) => /_00000[23]/.test(url))).toEqual([]);
  });
});

describe("logs that arrive late", () => {
  const unfinished = { ...DRIVER, stderr: DRIVER.stderr?.slice(0, 120) ?? "" };

  test.each([
    [
      "a container that the driver names",
      onEmr({ [container(1)]: DRIVER, ...ONE_EXECUTOR }),
      8,
      "not reached the log storage yet",
    ],
    ["the driver's ending", onEmr({ [container(1)]: unfinished }), 8, "may still reach"],
    ["EMR's next copy", onEmr(), 2, "may still reach"],
    ["a node's upload", { ...AGGREGATED, [`${FOLDER}/node-2_8041.tmp`]: "half" }, 2, "may still reach"],
  ])("%s is waited for, but not for ever", async (_, files, minutesLater, note) => {
    const store = await folderStandIn(files);
    const early = await diagnoseFrom(store, { minutesLater });
    expect([early.logsPending, early.notes.join(" ")]).toEqual([true, expect.stringContaining(note)]);
    const late = await diagnoseFrom(store, { minutesLater: 11 });
    expect([late.logsPending, late.application?.finishedAt]).toEqual([false, expect.any(Number)]);
  });

  test("aggregated logs with an ending are complete at once", async () => {
    expect((await diagnoseFrom(await folderStandIn(AGGREGATED), { minutesLater: 1 })).logsPending).toBe(false);
  });

  test("an event log alone finds the application, whose container logs are then waited for", async () => {
    const report = await diagnoseFrom(await folderStandIn({ [`events/${APPLICATION}_1`]: eventLog() }), {
      minutesLater: 1,
    });
    expect([report.application?.name, report.logsPending]).toEqual(["image-batches", true]);
  });

  test("an id with no logs at all is worth a later try only on a cluster that started lately", async () => {
    const store = await folderStandIn({});
    await expect(diagnoseFrom(store, { minutesLater: 1 })).rejects.toMatchObject({ reason: "unreachable" });
    await expect(diagnoseFrom(store)).rejects.toMatchObject({ reason: "not-found" });
  });
});

describe("files that cannot be read", () => {
  test.each([
    [sampleBytes("TFile-none").toString("latin1").replaceAll("\x04none", "\x04zstd"), "is compressed with zstd"],
    [sampleBytes("IFile-gz").toString("latin1", 0, 900), "is not a complete TFile or IFile"],
  ])("one node's file gets a note, and the others are read", async (content, note) => {
    const store = await folderStandIn({ ...AGGREGATED, [`${FOLDER}/node-2_8041`]: Buffer.from(content, "latin1") });
    const report = await diagnoseFrom(store);
    expect(report.findings[0]?.id).toBe("executor-heap-exhausted");
    expect(report.notes.join(" ")).toContain(`node-2_8041 ${note}`);
  });

  test("a gzip file that is cut off is read as far as it goes", async () => {
    const files = onEmr();
    const path = Object.keys(files).find((each) => each.endsWith(`${container(3)}/stderr.gz`)) ?? "";
    files[path] = (files[path] as Buffer).subarray(0, -8);
    delete files[path.replace("stderr", "stdout")];
    const report = await diagnoseFrom(await folderStandIn(files));
    expect(report.findings[0]?.id).toBe("executor-heap-exhausted");
    expect(report.notes.join(" ")).toContain("stderr.gz is incomplete or damaged");
  });

  test("the tail of a gzip file is not downloaded beyond the limit", async () => {
    const store = await folderStandIn({ "logs/stderr.gz": gzipSync(DRIVER.stderr ?? "", { level: 0 }) });
    const root = (await clusterOn(store)).storage?.roots.containerLogs[0];
    const signal = AbortSignal.any([]);
    const [log] = await logsInFolder(new StorageReader(2 ** 20), root as never, signal);
    expect(log?.size).toBe(DRIVER.stderr?.length);
    await expect(log?.read(-100, signal)[Symbol.asyncIterator]().next()).rejects.toThrow(
      "would have to send more than 1 MB",
    );
  });
});

test("listing the nodes' files leaves half of the limit for the logs", async () => {
  const nodes = Array.from({ length: 24 }, (_, node) => [`logs/node-${node}_8041`, sampleBytes("TFile-gz")]);
  const root = (await clusterOn(await folderStandIn(Object.fromEntries(nodes)))).storage?.roots.containerLogs[0];
  const [reader, signal] = [new StorageReader(20 * sampleBytes("TFile-gz").length), AbortSignal.any([])];
  const entries = await reader.list(root as never, signal);
  expect((await openContainers(reader, entries, signal)).failures).toHaveLength(14);
  expect(await reader.open(entries[23] as never).read(0, 4)).toHaveLength(4);
});

describe("beside a ResourceManager", () => {
  const { applicationId } = readClusterRecording("aggregated");
  const renamed = (text: string): string => text.replaceAll(APPLICATION.slice(12), applicationId.slice(12));

  async function diagnose(edit: ReplayOptions["edit"]) {
    const files = Object.entries(flat(SAMPLE_LOGS, `logs/${APPLICATION}`)).map((file) => file.map(renamed));
    const store = await s3StandIn(Object.fromEntries(files));
    const storage = { containerLogs: [store.address("logs")], ...store.reach };
    const { cluster } = await replay("aggregated", { settings: { storage }, edit });
    onTestFinished(() => void nock.cleanAll());
    const report = await createInvestigator({ engine, clusters: [cluster] }).investigate({ applicationId });
    return { report, requests: store.server.requests };
  }

  test("the storage is not asked for what the servers have", async () => {
    const { report, requests } = await diagnose(undefined);
    expect([report.verdict, requests]).toEqual(["diagnosed", []]);
  });

  test("it gives the logs while the JobHistoryServer is down", async () => {
    const { report } = await diagnose((url) => (url.includes(":21002") ? { status: 502, body: "" } : undefined));
    expect(report.findings[0]?.id).toBe("executor-heap-exhausted");
    expect([report.coverage?.containersRead, report.application?.queue]).toEqual([3, "root.default"]);
  });

  test("it is not read for an application that YARN hides from the bot's user", async () => {
    const { report, requests } = await diagnose((url, recorded) => {
      if (!url.includes(":21000")) return { status: 403, body: "" };
      return recorded && { ...recorded, body: recorded.body.replace(/"startedTime":\d+/, '"startedTime":0') };
    });
    expect([report.coverage?.containersRead, requests]).toEqual([0, []]);
  });
});
