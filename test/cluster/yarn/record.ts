// Fills the queues of a throwaway YARN, and checks what a waiting application is told. It needs the lab's software.
// Usage: npx tsx test/cluster/yarn/record.ts [--record]
import assert from "node:assert/strict";
import { writeFile } from "node:fs/promises";
import type { ClusterSettings } from "../../../src/cluster/connection/cluster-settings.js";
import { JOB_USER, type Properties, url } from "../../lab/cluster/cluster.js";
import { submit } from "../../lab/cluster/submit.js";
import { Rig, waitFor } from "../../lab/real-clusters/rig.js";
import { diagnose, recording, step } from "../../lab/real-clusters/trial.js";

const rig = new Rig("busy-queues", 22_800);
const RESOURCE_MANAGER = url(rig.cluster, "resourceManagerWeb");
const SETTINGS: ClusterSettings = { name: "busy", resourceManagerUrls: [RESOURCE_MANAGER] };

const QUEUES = {
  etl: { capacity: 40, "maximum-capacity": 40, "maximum-am-resource-percent": 0.25 },
  small: { capacity: 20, "maximum-capacity": 20, "maximum-am-resource-percent": 1 },
  adhoc: { capacity: 10, "maximum-am-resource-percent": 1 },
  bulk: { capacity: 30, "maximum-am-resource-percent": 1, "user-limit-factor": 10 },
};
const CAPACITY_SITE: Properties = Object.fromEntries([
  // A master that only sleeps never registers.
  ["yarn.am.liveness-monitor.expiry-interval-ms", "1200000"],
  ["yarn.scheduler.capacity.root.queues", Object.keys(QUEUES).join()],
  ...Object.entries(QUEUES).flatMap(([queue, limits]) =>
    Object.entries(limits).map(([key, value]) => [`yarn.scheduler.capacity.root.${queue}.${key}`, String(value)]),
  ),
]);
const FAIR_SITE: Properties = {
  "yarn.resourcemanager.scheduler.class": "org.apache.hadoop.yarn.server.resourcemanager.scheduler.fair.FairScheduler",
  "yarn.scheduler.fair.allocation.file": rig.path("fair-scheduler.xml"),
};
const FAIR_QUEUES = `<allocations>
  <queue name="etl"><maxResources>4096 mb, 8 vcores</maxResources><maxAMShare>0.5</maxAMShare></queue>
  <queue name="single"><maxRunningApps>1</maxRunningApps></queue>
</allocations>`;

async function call(method: string, path: string, user: string, body?: object) {
  const response = await fetch(`${RESOURCE_MANAGER}/ws/v1/cluster/apps/${path}?user.name=${user}`, {
    method,
    headers: { "content-type": "application/json" },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  assert.ok(response.ok, text);
  return text && JSON.parse(text);
}

/** An application whose master only sleeps, which holds a container at no cost. */
async function sleeper(name: string, user: string, queue: string, memory: number): Promise<string> {
  const id = (await call("POST", "new-application", user))["application-id"];
  await call("POST", "", user, {
    "application-id": id,
    "application-name": name,
    "application-type": "SPARK",
    queue,
    resource: { memory, vCores: 1 },
    "am-container-spec": { commands: { command: "sleep 1200" } },
  });
  return id;
}

async function holder(name: string, user: string, queue: string, memory: number): Promise<string> {
  const id = await sleeper(name, user, queue, memory);
  await waitFor(`${name} has its container`, async () => (await call("GET", id, user)).app.allocatedMB > 0);
  return id;
}

const kill = (id: string, user: string) => call("PUT", `${id}/state`, user, { state: "KILLED" });

function expectLimit(name: string, id: string, kind: string, holders: string[]): Promise<void> {
  return step(`Queues: ${name} is held by ${kind}`, async () => {
    await waitFor(`${id} waits`, async () => (await diagnose(SETTINGS, id)).waiting?.limit);
    const { waiting } = await recording(`waiting-${name}`, SETTINGS, id, () => diagnose(SETTINGS, id));
    assert.deepEqual([waiting?.limit?.kind, waiting?.holders.map((each) => each.name).sort()], [kind, holders]);
  });
}

async function capacityScheduler(): Promise<void> {
  await rig.prepare(CAPACITY_SITE);
  await rig.startDaemon("resourceManager");
  // It answers before it has started, and would then take a new application for one to recover.
  const info = async () => (await fetch(`${RESOURCE_MANAGER}/ws/v1/cluster/info`)).text();
  await waitFor("it has started", async () => (await info().catch(() => "")).includes('"haState":"ACTIVE"'));
  await expectLimit("no-nodes", await sleeper("orders", "ana", "etl", 896), "no-nodes", []);
  await rig.startDaemon("nodeManager");
  await holder("payroll", "bo", "etl", 640);
  await sleeper("stock", "bo", "etl", 768);
  await expectLimit("master-share", await sleeper("clicks", "ana", "etl", 768), "master-share", ["orders", "payroll"]);

  const notebook = await holder("notebook", "bo", "adhoc", 1536);
  const second = await sleeper("second-notebook", "bo", "adhoc", 1024);
  await expectLimit("user-master-share", second, "user-master-share", ["notebook"]);
  for (const id of [second, notebook]) await kill(id, "bo");

  await holder("backfill", "bo", "small", 1536);
  const conf = { "spark.yarn.queue": "small", "spark.ui.enabled": "true", "spark.executor.cores": "2" };
  const job = { name: "enrich-contacts", workload: "enrich_contacts.py", spark: "3.5", mode: "cluster", conf } as const;
  const submitted: string[] = [];
  const ended = submit(rig.cluster, job, { onSubmitted: (id) => submitted.push(id) });
  const id = await waitFor("YARN takes the job", async () => submitted[0]);
  try {
    await expectLimit("queue-capacity", id, "queue-capacity", ["backfill"]);
    await call("PUT", `${id}/queue`, JOB_USER, { queue: "adhoc" });
    await step("Queues: a task that hangs is seen through the running driver", async () => {
      const showsHang = async () => (await diagnose(SETTINGS, id)).findings[0]?.id === "measured-lingering-tasks";
      await waitFor("the hang shows", showsHang);
      await recording("live-driver", SETTINGS, id, () => diagnose(SETTINGS, id));
    });
    await expectLimit("user-limit", await sleeper("lookup", JOB_USER, "adhoc", 128), "user-limit", ["enrich-contacts"]);
  } finally {
    await kill(id, JOB_USER);
    await ended;
  }

  for (const name of ["scan-a", "scan-b", "scan-c"]) await holder(name, "cy", "bulk", 4096);
  const largest = ["backfill", "orders", "scan-a", "scan-b", "scan-c"];
  await expectLimit("cluster-capacity", await sleeper("late", "bo", "adhoc", 1280), "cluster-capacity", largest);
}

async function fairScheduler(): Promise<void> {
  await rig.prepare(FAIR_SITE);
  await writeFile(rig.path("fair-scheduler.xml"), FAIR_QUEUES);
  await rig.startDaemon("resourceManager");
  await rig.startDaemon("nodeManager");
  await holder("orders", "ana", "etl", 2048);
  await expectLimit("fair-master-share", await sleeper("clicks", "bo", "etl", 1024), "master-share", ["orders"]);
  await holder("ledger", "ana", "single", 1024);
  await expectLimit("fair-applications", await sleeper("stock", "bo", "single", 1024), "running-applications", [
    "ledger",
  ]);
}

for (const trial of [capacityScheduler, fairScheduler]) await trial().finally(() => rig.stop());
