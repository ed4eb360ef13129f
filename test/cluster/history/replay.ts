import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import nock from "nock";
import { connectCluster } from "../../../src/cluster/connection/cluster.js";
import type { ClusterSettings } from "../../../src/cluster/connection/cluster-settings.js";
import { type LogSource, textSource } from "../../../src/engine/logs/log-source.js";
import { replayedBody } from "../../lab/proof/recorded-body.js";

const SERVER = "http://127.0.0.1:18080";
const RESOURCE_MANAGER = "http://127.0.0.1:8088";

export async function fetchJson(url: string) {
  const response = await fetch(url);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return response.json();
}

export interface ReplayOptions {
  /** May alter an answer. Null is a 404, and a number is that status. */
  edit?: (path: string, body) => unknown;
  /** What the ResourceManager says of each run, in the order of the names. Without it, there is no ResourceManager. */
  yarn?: (object | undefined)[];
  settings?: Partial<ClusterSettings>;
  /** How long after the last run's end it is. */
  secondsLater?: number;
}

/** For `edit`, to make the client use the REST API. */
export const withoutDownload = (path: string, body) => (path.endsWith("/logs") ? 403 : body);

function answersOf(name: string) {
  const lines = gunzipSync(readFileSync(join(import.meta.dirname, "recordings", `${name}.jsonl.gz`))).toString();
  return lines
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** A cluster whose History Server has the recorded runs. A request that the recordings lack gets a 404. */
export async function replay(names: string[], { edit, yarn, settings, secondsLater = 3600 }: ReplayOptions = {}) {
  const recordings = names.map(answersOf);
  const runs = recordings.map(([{ body }]) => body);
  const requests: string[] = [];
  nock.cleanAll();
  nock(SERVER)
    .persist()
    .get(() => true)
    .reply((path) => {
      requests.push(path);
      const recorded = path.includes("applications?")
        ? { body: runs }
        : recordings.flat().find((each) => each.path === path);
      const body = recorded?.files ? replayedBody(recorded) : structuredClone(recorded?.body ?? null);
      const answer = edit ? edit(path, body) : body;
      return answer === null || typeof answer === "number" ? [answer ?? 404, "No."] : [200, answer];
    });
  nock(RESOURCE_MANAGER)
    .persist()
    .get(() => true)
    .reply((path) => {
      const index = runs.findIndex(({ id }) => path.endsWith(`/apps/${id}`));
      return yarn?.[index]
        ? [200, { app: { ...listedByYarn(runs[index]), ...yarn[index] } }]
        : [404, "NotFoundException"];
    });
  const now = runs.at(-1).attempts[0].endTimeEpoch + secondsLater * 1000;
  const cluster = await connectCluster(
    { name: "lab", resourceManagerUrls: yarn ? [RESOURCE_MANAGER] : [], sparkHistoryUrl: SERVER, ...settings },
    { now: () => now },
  );
  return { cluster, ids: runs.map(({ id }) => id as string), requests };
}

function listedByYarn({ id, name, attempts: [{ sparkUser, startTimeEpoch, endTimeEpoch }] }) {
  const times = { startedTime: startTimeEpoch, finishedTime: endTimeEpoch };
  return { id, name, user: sparkUser, queue: "default", state: "FINISHED", finalStatus: "SUCCEEDED", ...times };
}

export function eventLogText(name: string): string {
  return Object.values(answersOf(name).find(({ files }) => files).files).join("");
}

export function eventLogOf(name: string): LogSource {
  return textSource(name, eventLogText(name));
}
