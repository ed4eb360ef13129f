import { describe, expect, onTestFinished, test } from "vitest";
import { connectCluster } from "../../../src/cluster/connection/cluster.js";
import { apiOf } from "../../../src/cluster/yarn/failover.js";
import { largestContainerOf, queuesIn } from "../../../src/cluster/yarn/scheduler.js";
import { serve } from "../net/loopback.js";
import { readClusterRecording } from "./cluster-recording.js";
import { replay } from "./recorded-cluster.js";

const EMPTY_WINDOW = { from: 0, to: 1 };

function recordedApplication(name: string) {
  return JSON.parse(readClusterRecording(name).exchanges.find(({ body }) => body.startsWith('{"app":'))?.body ?? "")
    .app;
}

describe("the list of ended applications", () => {
  test.each(["aggregated", "hadoop-2.7-ended"])("%s: is empty in that Hadoop's own way", async (name) => {
    expect(await (await replay(name)).cluster.finishedApplications(EMPTY_WINDOW)).toEqual([]);
  });

  test("comes in no order, and is given oldest first, with every outcome", async () => {
    const app = ["two-attempts", "client-mode", "aggregated"].map(recordedApplication);
    const { cluster, requests } = await replay("aggregated", {
      edit: () => ({ status: 200, body: JSON.stringify({ apps: { app } }) }),
    });
    const listed = await cluster.finishedApplications({ from: -5.5 });
    const times = app.map(({ finishedTime }) => finishedTime);
    expect(listed.map(({ summary }) => summary.finishedAt)).toEqual(times.toSorted());
    expect(listed.map(({ summary }) => summary.finalStatus).sort()).toEqual(["FAILED", "FAILED", "SUCCEEDED"]);
    expect(listed.at(-1)?.diagnostics).toContain("NullPointerException");
    expect(requests[0]).toMatch(/applicationTypes=SPARK&states=FINISHED,FAILED,KILLED&finishedTimeBegin=0$/);
  });

  test("is not taken for empty where the URL is wrong", async () => {
    const { cluster, applicationId } = await replay("aggregated", { edit: () => ({ status: 404, body: "Not Found" }) });
    await expect(cluster.finishedApplications(EMPTY_WINDOW)).rejects.toMatchObject({ isPassing: false });
    await expect(cluster.application(applicationId)).rejects.toThrow("answered 404");
  });
});

describe("failover", () => {
  test("passes a standby by, without following it, and then keeps to the active one", async () => {
    const { cluster, requests, applicationId } = await replay("running");
    await cluster.finishedApplications(EMPTY_WINDOW);
    await cluster.application(applicationId);
    expect(requests.map((url) => new URL(url).port)).toEqual(["22100", "22120", "22120"]);
  });

  test("passes one by that hangs", async () => {
    const hanging = await serve(() => {});
    const active = await serve((_, response) => response.end('{"apps":null}'));
    const cluster = await connectCluster({
      name: "pair",
      resourceManagerUrls: [hanging.url, active.url],
      timeoutSeconds: 3,
    });
    onTestFinished(() => cluster.close());
    expect(await cluster.finishedApplications(EMPTY_WINDOW)).toEqual([]);
    expect(hanging.requests).toHaveLength(1);
  });

  test("takes a standby's last word, a 200 in plain text, for a passing failure", async () => {
    const edit = () => ({
      status: 200,
      body: "There is no active RM right now.\nHA Zookeeper Connection State: CLOSED",
    });
    const { cluster, errors } = await replay("running", { edit });
    await expect(cluster.finishedApplications(EMPTY_WINDOW)).rejects.toMatchObject({ isPassing: true });
    expect(errors).toEqual(["resourcemanager", "resourcemanager"]);
  });

  test.each([
    ["http://rm:8088/", "http://rm:8088/ws/v1/cluster"],
    ["http://resourcemanager", "http://resourcemanager/ws/v1/cluster"],
    ["https://knox:8443/gateway/prod/yarn", "https://knox:8443/gateway/prod/yarn/ws/v1/cluster"],
    ["https://knox:8443/gateway/prod/resourcemanager", "https://knox:8443/gateway/prod/resourcemanager/v1/cluster"],
  ])("the API of %s", (url, api) => expect(apiOf(url)).toBe(api));
});

describe("the largest container", () => {
  test.each(["aggregated", "hadoop-2.7-ended"])("%s: is read once for many applications", async (name) => {
    const { cluster, requests } = await replay(name);
    const ask = () => cluster.resourceManager?.largestContainerMb("root.default");
    expect(await Promise.all([ask(), ask()])).toEqual([4096, 4096]);
    expect(new Set(requests).size).toBe(requests.length);
  });

  test("is no larger than the largest node", async () => {
    const node = { id: "node-1:8041", usedMemoryMB: 1024, availMemoryMB: 2048 };
    const edit = (url) =>
      url.endsWith("nodes") ? { status: 200, body: JSON.stringify({ nodes: { node } }) } : undefined;
    expect(await (await replay("aggregated", { edit })).cluster.resourceManager?.largestContainerMb("default")).toBe(
      3072,
    );
  });

  test("of a Fair Scheduler's queue is its own, unless it has none", () => {
    const queue = [
      { queueName: "root.etl", maxContainerAllocation: { memory: 16_384 } },
      { queueName: "root.adhoc", maxContainerAllocation: { memory: 2_147_483_647 } },
    ];
    const queues = queuesIn({ rootQueue: { queueName: "root", childQueues: { queue } } });
    expect(queue.map(({ queueName }) => largestContainerOf(queues.get(queueName)))).toEqual([16_384, undefined]);
  });
});

test("the settings that changed are undefined, not an error, while the History Server cannot tell", async () => {
  const { cluster, applicationId } = await replay("aggregated");
  expect(await cluster.changedSettings(applicationId, applicationId)).toEqual([]);
  expect(await cluster.changedSettings(applicationId, "application_1700000000000_0001")).toBeUndefined();
  const down = await replay("aggregated", { edit: () => ({ status: 500, body: "" }) });
  expect(await down.cluster.changedSettings(applicationId, applicationId)).toBeUndefined();
});
