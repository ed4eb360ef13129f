import { expect, onTestFinished, test } from "vitest";
import { connectCluster } from "../../../src/cluster/connection/cluster.js";
import { findRuns } from "../../../src/cluster/investigation/find-runs.js";
import type { RunQuery } from "../../../src/cluster/investigation/report.js";
import { serve } from "../net/loopback.js";

const idOf = (number: number) => `application_1700000000000_${String(number).padStart(4, "0")}`;

function listed(number: number, name: string, more = {}) {
  const times = { startedTime: number * 1000, finishedTime: number * 1000 + 500 };
  const row = { id: idOf(number), name, user: "ana", queue: "etl", applicationType: "SPARK", ...times };
  return { ...row, state: "FINISHED", finalStatus: "SUCCEEDED", ...more };
}

function recorded(id: string, name: string) {
  const time = "1970-01-01T00:00:00.100GMT";
  return { id, name, attempts: [{ startTime: time, endTime: time, sparkUser: "ana", completed: true }] };
}

const APPLICATIONS = [
  listed(3, "sessions-daily-2026-03-02", { finalStatus: "FAILED" }),
  listed(2, "sessions-daily-2026-03-01"),
  listed(4, "orders", { user: "bo", queue: "finance" }),
  listed(5, "borders", { finalStatus: "KILLED", state: "KILLED" }),
  listed(6, "ledger_export.py", { state: "RUNNING", finalStatus: "UNDEFINED" }),
  listed(7, "sessions-daily", { applicationType: "TEZ" }),
  listed(8, "订单汇总"),
];
const RECORDED = [
  recorded(idOf(2), "sessions-daily-2026-03-01"),
  recorded(idOf(1), "sessions-daily-2026-02-28"),
  recorded("local-1700000000000", "sessions-daily"),
];

async function search(query: Partial<RunQuery>, down: string[] = []) {
  const server = await serve(({ url = "" }, response) => {
    if (down.some((path) => url.startsWith(path))) response.writeHead(503).end();
    else response.end(JSON.stringify(url.startsWith("/ws") ? { apps: { app: APPLICATIONS } } : RECORDED));
  });
  const cluster = await connectCluster({
    name: "main",
    resourceManagerUrls: [server.url],
    sparkHistoryUrl: server.url,
  });
  onTestFinished(() => cluster.close());
  const found = await findRuns([cluster], { limit: 10, ...query });
  return { ...found, numbers: found.runs.map(({ id }) => Number(id.slice(-4))), requests: server.requests };
}

test.each([
  ["sessions-daily-2026-03-01", "exact", [2]],
  ["sessions-daily", "same-job", [3, 2, 1]],
  ["Sessions Daily", "same-job", [3, 2, 1]],
  ["ledger_export", "same-job", [6]],
  ["orders", "exact", [4]],
  ["sessions", "part", [3, 2, 1]],
  ["订单汇", "part", [8]],
  ["sesions-dialy", "typo", [3, 2, 1]],
  ["payroll", undefined, []],
  ["or", undefined, []],
  ["--", undefined, []],
])("the name %s matches as %s, newest first", async (name, match, numbers) => {
  const found = await search({ name });
  expect([found.match, found.numbers]).toEqual([match, numbers]);
  expect(found.requests).toHaveLength(2);
});

test("finds a user's runs, and the latest that failed", async () => {
  expect((await search({ user: "Bo" })).numbers).toEqual([4]);
  expect(await search({ failedOnly: true, limit: 1 })).toMatchObject({ numbers: [5], total: 2 });
});

test("a job with no failed run is not taken for another job", async () => {
  expect(await search({ name: "orders", failedOnly: true })).toMatchObject({ numbers: [], match: "exact" });
});

test("a run that the reader may not see leaves no trace", async () => {
  const refusal = ({ queue }: { queue: string }) => (queue === "etl" ? undefined : "No.");
  expect(await search({ name: "orders", refusal })).toMatchObject({ numbers: [5], total: 1, match: "part" });
});

test("says which server is down, and fails where all are", async () => {
  const found = await search({ name: "sessions-daily" }, ["/api"]);
  expect(found).toMatchObject({ numbers: [3, 2], notes: [expect.stringContaining("Spark History Server")] });
  await expect(search({}, ["/api", "/ws"])).rejects.toMatchObject({ reason: "unreachable" });
  await expect(findRuns([], { limit: 1 })).rejects.toMatchObject({ reason: "no-cluster" });
});
