import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Cluster, containerLogDir, JOB_USER, url } from "./cluster.js";

interface Application {
  state: string;
  finishedTime: number;
  logAggregationStatus: string;
}

/** A time while a job in cluster mode runs. */
export interface Moment {
  /** A line of the driver's log. */
  afterLine: RegExp;
  seconds: number;
}

const WAIT_MS = 360_000;
/** A job that died early never reaches the History Server, or stays incomplete there. */
const HISTORY_GRACE_MS = 20_000;

async function getJson<Body>(address: string): Promise<Body | undefined> {
  const response = await fetch(address, { headers: { accept: "application/json" } });
  const text = await response.text();
  return response.ok ? JSON.parse(text) : undefined;
}

function applicationUrl(cluster: Cluster, id: string): string {
  return `${url(cluster, "resourceManagerWeb")}/ws/v1/cluster/apps/${id}`;
}

export async function findApplication(cluster: Cluster, id: string): Promise<Application | undefined> {
  return (await getJson<{ app: Application }>(applicationUrl(cluster, id)))?.app;
}

async function waitUntil(what: string, condition: () => Promise<boolean>): Promise<void> {
  const deadline = Date.now() + WAIT_MS;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
    await sleep(1000);
  }
}

/** Resolves once the application's logs are aggregated and the History Server has all that it will get. */
export async function waitForRecords(cluster: Cluster, id: string): Promise<void> {
  await waitUntil(`the records of ${id} are complete`, async () => {
    const application = await findApplication(cluster, id);
    if (!application?.finishedTime) return false;
    const graceIsOver = Date.now() > application.finishedTime + HISTORY_GRACE_MS;
    if (application.logAggregationStatus === "NOT_START") return graceIsOver;
    if (application.logAggregationStatus === "RUNNING") return false;
    const history = await getJson<{ attempts: { completed: boolean }[] }>(
      `${url(cluster, "sparkHistoryWeb")}/api/v1/applications/${id}`,
    );
    return graceIsOver || history?.attempts.every((attempt) => attempt.completed) === true;
  });
}

export async function waitForMoment(cluster: Cluster, id: string, { afterLine, seconds }: Moment): Promise<void> {
  const folder = join(containerLogDir(cluster), id);
  await waitUntil(`${id} logs ${afterLine}`, async () => {
    // After a restart of the ResourceManager, a container's name also holds an epoch.
    const driver = (await readdir(folder).catch(() => [])).find((name) => name.endsWith("_01_000001"));
    return afterLine.test(driver ? await readFile(join(folder, driver, "stderr"), "utf8").catch(() => "") : "");
  });
  await sleep(seconds * 1000);
}

export async function killAsOwner(cluster: Cluster, id: string): Promise<void> {
  const response = await fetch(`${applicationUrl(cluster, id)}/state?user.name=${JOB_USER}`, {
    method: "PUT",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ state: "KILLED" }),
  });
  if (!response.ok) throw new Error(`The ResourceManager did not kill ${id}: ${await response.text()}`);
}
