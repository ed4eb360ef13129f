// Runs CASES on the lab's cluster, which must be up, and records what the History Server says of each.
// Usage: npx tsx test/cluster/history/record.ts [NAME=APPLICATION_ID]...
// With arguments, it records only those cases, from applications that have already run.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { HistoryClient } from "../../../src/cluster/history/history-client.js";
import { restRecord } from "../../../src/cluster/history/rest-record.js";
import { LAB_CLUSTER, url } from "../../lab/cluster/cluster.js";
import { LAB_HOME } from "../../lab/cluster/software.js";
import { submit } from "../../lab/cluster/submit.js";
import { recordedBody } from "../../lab/proof/recorded-body.js";
import { scrub } from "../../lab/proof/scrub.js";
import { waitFor } from "../../lab/real-clusters/rig.js";
import { CASES } from "./cases.js";
import { fetchJson } from "./replay.js";

const SERVER = url(LAB_CLUSTER, "sparkHistoryWeb");

/** Bulky fields that the client does not read. */
const DROPPED =
  /^(accumulatorUpdates|executorLogs|classpathEntries|hadoopProperties|systemProperties|metricsProperties|resourceProfiles|javaHome|attributes|peakExecutorMetrics|shufflePushReadMetrics|shufflePushReadMetricsDist)$/;
const KEPT_TASKS = 6;

function trimmed(key: string, value: unknown): unknown {
  if (DROPPED.test(key)) return undefined;
  return /^(details|failureReason|errorMessage|removeReason)$/.test(key)
    ? String(value).split("\n")[0]?.slice(0, 120)
    : value;
}

async function record(name: string, applicationId: string): Promise<void> {
  const answers = new Map<string, object>();
  const getJson = async (address: string) => {
    const whole = await fetchJson(address);
    const body = address.includes("sortBy") ? whole.slice(0, KEPT_TASKS) : whole;
    answers.set(address.slice(SERVER.length), { body: body ?? null });
    return body;
  };
  const history = new HistoryClient(getJson, SERVER, async (address) => {
    const exchange = { url: address, status: 200, ...(await recordedBody(await buffer((await fetch(address)).body))) };
    const { exchanges } = await scrub({ version: 1, recordedAt: 0, exchanges: [exchange] });
    answers.set(address.slice(SERVER.length), { files: exchanges[0]?.files });
    return undefined;
  });
  const run = await waitFor(`the History Server has all of ${applicationId}`, async () => {
    const listed = await history.run(applicationId);
    return listed?.attempt.completed && listed;
  });
  await restRecord(run, "");
  await history.eventLog(run);
  const lines = [...answers].map(([path, answer]) =>
    JSON.stringify({ path, ...answer }, trimmed).replaceAll(LAB_HOME, "/srv/hadoop/lab-cluster"),
  );
  await writeFile(join(import.meta.dirname, "recordings", `${name}.jsonl.gz`), gzipSync(lines.join("\n")));
  console.log(`${name}: ${lines.length} answers about ${applicationId}`);
}

const given = process.argv.slice(2).map((argument) => argument.split("="));
for (const [name, applicationId] of given) await record(name, applicationId);
for (const job of given.length > 0 ? [] : CASES) {
  const { applicationId } = await submit(LAB_CLUSTER, job);
  if (applicationId === undefined) throw new Error(`YARN did not accept ${job.name}`);
  await record(job.name, applicationId);
}
