import { execFileSync } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkCluster } from "../../../src/cluster/checks/check-cluster.js";
import { FolderStore } from "../../../src/cluster/storage/folder-store.js";
import { APPLICATION, container, SAMPLE_LOGS, sampleBytes } from "../../engine/logs/aggregated/sample-logs.js";
import { temporaryFolder } from "../../temporary-folder.js";
import { makeCertificates } from "../net/certificates.js";
import { ok, serve } from "../net/loopback.js";
import { folderStandIn, hdfsError, hdfsStandIn, type StandIn, s3Error, s3StandIn, useDummyAws } from "./stand-ins.js";
import { clusterOn, diagnoseFrom, flat, onEmr, settingsFor } from "./stored-cluster.js";

const CAUSE = "executor-heap-exhausted";
const NODE_FILE = `logs/etl/logs/${APPLICATION}/node-1_8041`;
const AGGREGATED = { [NODE_FILE]: sampleBytes("TFile-gz") };
const isDownload = (url: URL): boolean => !url.searchParams.has("list-type");

async function doctorSays(store: StandIn, changes = {}): Promise<string> {
  const check = (await checkCluster(settingsFor(store, changes))).find(({ name }) => name.startsWith("storage"));
  return `${check?.status}: ${check?.detail}. ${check?.fix}`;
}

describe("S3", () => {
  test("a request that is throttled is tried again", async () => {
    let refusals = 2;
    const store = await s3StandIn(
      AGGREGATED,
      (url, response) => isDownload(url) && refusals-- > 0 && s3Error(response, 503, "SlowDown"),
    );
    expect((await diagnoseFrom(store)).findings[0]?.id).toBe(CAUSE);
    expect(refusals).toBeLessThan(0);
  });

  test("lasting throttling is worth a later try", async () => {
    const store = await s3StandIn(AGGREGATED, (_, response) => s3Error(response, 503, "SlowDown"));
    await expect(diagnoseFrom(store)).rejects.toMatchObject({
      reason: "unreachable",
      message: expect.stringContaining("the log storage at logs limits the rate of requests (503: SlowDown)"),
    });
  });

  test.each([
    [403, "InvalidObjectState", /1 of 3 containers: .*has moved the logs to an archive class; restore them/, false],
    [404, "NoSuchKey", /1 of 3 containers: the log storage does not have them/, false],
    [412, "PreconditionFailed", /1 of 3 containers: .*replaced a log while it was being read/, true],
  ])("one object that answers %d %s gets a note, and the rest is read", async (status, code, note, isPending) => {
    const store = await s3StandIn(
      onEmr(),
      (url, response) => url.pathname.includes(container(2)) && s3Error(response, status, code),
    );
    const report = await diagnoseFrom(store);
    expect([report.findings[0]?.id, report.logsPending]).toEqual([CAUSE, isPending]);
    expect(report.notes.join(" ")).toMatch(note);
  });

  test("an object is read only in the version that was listed", async () => {
    const files = { ...AGGREGATED };
    const store = await s3StandIn(files, (url) => {
      if (isDownload(url)) files[NODE_FILE] = sampleBytes("IFile-none");
    });
    expect((await diagnoseFrom(store)).notes.join(" ")).toContain("replaced a log while it was being read");
  });

  test("an application that is wholly archived has no verdict, and the reason", async () => {
    const store = await s3StandIn(
      AGGREGATED,
      (url, response) => isDownload(url) && s3Error(response, 403, "InvalidObjectState"),
    );
    const report = await diagnoseFrom(store);
    expect([report.verdict, report.logsPending]).toEqual(["unknown", false]);
    expect(report.notes.join(" ")).toContain("restore them first");
  });

  test("a refusal does not repeat the account and the role, and doctor names the rights", async () => {
    const store = await s3StandIn(AGGREGATED, (_, response) => s3Error(response, 403, "AccessDenied"));
    await expect(diagnoseFrom(store)).rejects.toThrow(
      /denied access \(403: AccessDenied\)\. Run `spark-diagnose doctor`/,
    );
    expect(await doctorSays(store)).toMatch(/^failed: denied access \(403: AccessDenied\)\. .*s3:ListBucket/);
  });

  test("doctor names missing credentials, a wrong bucket and a server that is not S3", async () => {
    const store = await s3StandIn(AGGREGATED);
    expect(await doctorSays(store, { storage: { containerLogs: ["s3a://other/logs"] } })).toMatch(
      /^failed: has no such bucket/,
    );
    const s3 = { endpoint: (await serve((_, response) => response.end("<html>Hello</html>"))).url, pathStyle: true };
    expect(await doctorSays(store, { storage: { s3 } })).toMatch(
      /^failed: .* Check the bucket's name, and the endpoint/,
    );
    useDummyAws({ AWS_ACCESS_KEY_ID: "", AWS_SECRET_ACCESS_KEY: "" });
    expect(await doctorSays(store)).toMatch(/^failed: needs AWS credentials, and none were found/);
  });

  test.each([
    ["before its answer", () => true],
    ["inside its answer", (_, response) => response.writeHead(206, { "content-length": 9999 }).write("x") || true],
  ])("a store that falls silent %s is given up", async (_, hang) => {
    const store = await s3StandIn(AGGREGATED, (url, response) => isDownload(url) && hang(url, response));
    const report = await diagnoseFrom(store, { timeoutSeconds: 2 });
    expect([report.verdict, report.logsPending]).toEqual(["unknown", true]);
    expect(report.notes.join(" ")).toContain("sent nothing for 2 s");
  });

  test("gs:// is read through the same API, with the configured region and certificate authority", async () => {
    const certificates = await makeCertificates(temporaryFolder());
    const store = await s3StandIn(AGGREGATED, undefined, certificates);
    const storage = { containerLogs: ["gs://logs/logs"], s3: { ...store.reach.s3, region: "europe-west1" } };
    expect((await diagnoseFrom(store, { storage, caFile: certificates.caFile })).findings[0]?.id).toBe(CAUSE);
    expect(store.server.requests[0]?.headers.authorization).toMatch(/Credential=dummy\/\d+\/europe-west1\/s3/);
    expect(await doctorSays(store)).toMatch(/^failed: has a certificate that is not trusted/);
  });
});

describe("WebHDFS", () => {
  test("a standby NameNode is passed over, and then left alone", async () => {
    const standby = await serve((_, response) =>
      hdfsError(response, 403, "StandbyException", "Operation category READ is not supported in state standby."),
    );
    const store = await hdfsStandIn(AGGREGATED);
    const storage = { webHdfsUrls: [standby.url, store.nameNode.url], eventLogs: [] };
    expect((await diagnoseFrom(store, { storage })).findings[0]?.id).toBe(CAUSE);
    expect(standby.requests).toHaveLength(1);
    await expect(diagnoseFrom(store, { storage: { webHdfsUrls: [standby.url] } })).rejects.toMatchObject({
      reason: "unreachable",
      message: expect.stringContaining("is in standby"),
    });
  });

  test("the password goes to the NameNode and not to the DataNode, and a user's name to both", async () => {
    const store = await hdfsStandIn(AGGREGATED);
    await diagnoseFrom(store, { auth: { type: "basic", user: "bot", password: "secret" } });
    expect(store.nameNode.requests.every(({ headers }) => headers.authorization)).toBe(true);
    expect(store.dataNode.requests.map(({ headers }) => headers.authorization)).toEqual([undefined]);
    await diagnoseFrom(store, { auth: { type: "simple", user: "bot" } });
    expect(store.dataNode.requests[1]?.url).toContain("user.name=bot");
  });

  test.each([
    ["another page", "OPEN", () => "/login?op=OPEN"],
    ["another file", "OPEN", () => "/webhdfs/v1/etc/secret?op=OPEN"],
    ["another server's listing", "LISTSTATUS_BATCH", (url: URL) => url.pathname + url.search],
  ])("a redirect to %s is not followed", async (_, operation, pathFor) => {
    const elsewhere = await serve(ok);
    const store = await hdfsStandIn(
      AGGREGATED,
      (url, response) =>
        url.searchParams.get("op") === operation &&
        response.writeHead(307, { location: elsewhere.url + pathFor(url) }).end(),
    );
    expect(await doctorSays(store)).toMatch(/^failed: redirects to .* neither a configured endpoint/);
    expect(elsewhere.requests).toEqual([]);
  });

  test("a DataNode cannot name a further one", async () => {
    const elsewhere = await serve(ok);
    const dataNode = await serve(({ url }, response) =>
      response.writeHead(307, { location: elsewhere.url + url }).end(),
    );
    const store = await hdfsStandIn(
      AGGREGATED,
      (url, response, request) =>
        url.searchParams.get("op") === "OPEN" &&
        response.writeHead(307, { location: dataNode.url + request.url }).end(),
    );
    expect(await doctorSays(store)).toMatch(/^failed: redirects to/);
    expect([dataNode.requests.length, elsewhere.requests.length]).toEqual([1, 0]);
  });

  test("Hadoop 2.7, which has no listing in batches, is listed whole", async () => {
    const message = 'Invalid value for webhdfs parameter "op": No enum constant GetOpParam.Op.LISTSTATUS_BATCH';
    const store = await hdfsStandIn(
      AGGREGATED,
      (url, response) => url.search.includes("BATCH") && hdfsError(response, 400, "IllegalArgumentException", message),
    );
    expect((await diagnoseFrom(store)).findings[0]?.id).toBe(CAUSE);
  });

  test("a user's folder that the bot may not read hides no other", async () => {
    const store = await hdfsStandIn(
      { ...AGGREGATED, "logs/ann/logs/x": "" },
      (url, response) =>
        url.pathname.includes("/ann") &&
        hdfsError(response, 403, "AccessControlException", 'Permission denied: user=bot, inode="/logs/ann"'),
    );
    expect((await diagnoseFrom(store)).findings[0]?.id).toBe(CAUSE);
    await expect(diagnoseFrom(store, {}, { applicationId: "application_1734500000000_0001" })).rejects.toThrow(
      "denied access (403: Permission denied: user=bot).",
    );
  });

  test("only the batches around an id are listed in a large folder of event logs", async () => {
    const others = Array.from({ length: 80 }, (_, n) => [
      `events/application_1734500000000_${String(n).padStart(4, "0")}x`,
      "x",
    ]);
    const store = await hdfsStandIn({ ...AGGREGATED, ...Object.fromEntries(others) });
    await (await clusterOn(store)).storage?.eventLogs(APPLICATION, AbortSignal.any([]));
    expect(store.nameNode.requests.length).toBeLessThan(5);
  });
});

describe.skipIf(process.platform === "win32")("a folder", () => {
  const FILES = { ...flat(SAMPLE_LOGS, `logs/${APPLICATION}`), "secret/stderr": "java.lang.StackOverflowError\n" };

  test("links and pipes among the logs are left out, but the configured folder may be a link", async () => {
    const store = await folderStandIn(FILES);
    const before = await diagnoseFrom(store);
    const at = (path: string): string => store.address(`logs/${APPLICATION}/${path}`);
    symlinkSync(store.address("secret/stderr"), at(`${container(2)}/syslog`));
    symlinkSync(store.address("secret"), at(container(4)));
    execFileSync("mkfifo", [at(`${container(2)}/pipe`)]);
    symlinkSync(store.address("logs"), store.address("mounted"));
    const after = await diagnoseFrom(store, { storage: { containerLogs: [store.address("mounted")] } });
    expect(after.coverage).toEqual(before.coverage);
  });

  test("an application's folder that is a link is not followed", async () => {
    const store = await folderStandIn(flat(SAMPLE_LOGS, "other-team"));
    mkdirSync(store.address("logs"));
    symlinkSync(store.address("other-team"), store.address(`logs/${APPLICATION}`));
    await expect(diagnoseFrom(store)).rejects.toMatchObject({ reason: "not-found" });
  });

  test("a link that replaces a listed folder is not followed either", async () => {
    const { address } = await folderStandIn({ ...FILES, "logs/a/stderr": "the job's own" });
    const read = () => new FolderStore(address("logs")).read(["a", "stderr"], { start: 4, length: 5 });
    expect(String(await read())).toBe("job's");
    rmSync(address("logs/a"), { recursive: true });
    symlinkSync(address("secret"), address("logs/a"));
    expect(await read()).toBeUndefined();
  });
});
