import { expect, test } from "vitest";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { InvestigationRequest } from "../../../src/cluster/investigation/report.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { type ReplayOptions, replay } from "../yarn/recorded-cluster.js";

const engine = await createEngine();

async function diagnose(name: string, options?: ReplayOptions, request?: InvestigationRequest) {
  const { cluster, applicationId } = await replay(name, options);
  return createInvestigator({ engine, clusters: [cluster] }).investigate({ applicationId, ...request });
}

function rewriting(path: RegExp, from: RegExp, to: string): ReplayOptions {
  return {
    edit: (url, answer) => (answer && path.test(url) ? { ...answer, body: answer.body.replace(from, to) } : answer),
  };
}

const APPLICATION = /cluster\/apps\/\w+$/;

test.each([
  ["no-nodes", "master", { kind: "no-nodes" }, []],
  ["master-share", "master", { kind: "master-share", usedMb: 1536, limitMb: 1664 }, ["orders", "payroll"]],
  ["user-master-share", "master", { kind: "user-master-share", usedMb: 1536, limitMb: 1664 }, ["notebook"]],
  ["queue-capacity", "executors", { kind: "queue-capacity", usedMb: 2944, limitMb: 3277 }, ["backfill"]],
  ["user-limit", "master", { kind: "user-limit", usedMb: 2816, limitMb: 1664 }, ["enrich-contacts"]],
  ["fair-master-share", "master", { kind: "master-share", limitMb: 2048, setting: "maxAMShare" }, ["orders"]],
  ["fair-applications", "master", { kind: "running-applications", setting: "maxRunningApps" }, ["ledger"]],
])("%s: names the limit that is reached, and who holds it", async (name, needs, limit, holders) => {
  const { waiting } = await diagnose(`waiting-${name}`);
  expect(waiting).toMatchObject({ needs, limit, otherHolders: { count: 0 } });
  expect(waiting?.holders.map((holder) => holder.name)).toEqual(holders);
});

test("names the setting, and counts the applications that are ahead", async () => {
  expect((await diagnose("waiting-master-share")).waiting).toMatchObject({
    limit: { setting: "yarn.scheduler.capacity.root.etl.maximum-am-resource-percent" },
    ahead: 1,
  });
});

test("in a full cluster, names the largest applications of any queue", async () => {
  const { waiting } = await diagnose("waiting-cluster-capacity");
  expect(waiting?.limit).toEqual({ kind: "cluster-capacity", usedMb: 15_488, limitMb: 16_384 });
  expect(waiting?.holders.map(({ memoryMb }) => memoryMb)).toEqual([4096, 4096, 4096, 1536, 896]);
  expect(waiting?.otherHolders).toEqual({ count: 2, memoryMb: 768 });
});

test("only counts the applications that the reader may not see", async () => {
  const refusal = ({ user }: { user: string }) => (user === "bo" ? undefined : "No.");
  const report = await diagnose("waiting-cluster-capacity", {}, { refusal });
  expect(report.waiting?.holders.map(({ name }) => name)).toEqual(["backfill", "payroll"]);
  expect(report.waiting?.otherHolders).toEqual({ count: 5, memoryMb: 13_312 });
  expect(JSON.stringify(report)).not.toMatch(/scan-a|orders|"cy"|bulk/);
});

test("still says that it waits where the scheduler cannot be asked", async () => {
  const edit = (url: string) => (url.endsWith("/scheduler") ? { status: 403, body: "" } : undefined);
  const { waiting } = await diagnose("waiting-master-share", { edit });
  expect(waiting).toMatchObject({ needs: "master", holders: [] });
  expect(waiting?.limit).toBeUndefined();
});

test.each([
  ["has an executor", "running", {}],
  ["wants no executor", "waiting-queue-capacity", rewriting(APPLICATION, /"numContainers":\d+/g, '"numContainers":0')],
  ["is starting", "waiting-master-share", rewriting(APPLICATION, /"runningContainers":-?\d+/, '"runningContainers":1')],
])("an application that %s does not wait", async (_, name, options) => {
  expect((await diagnose(name, options)).waiting).toBeUndefined();
});
