import { gzipSync } from "node:zlib";
import { onTestFinished } from "vitest";
import { type Cluster, connectCluster } from "../../../src/cluster/connection/cluster.js";
import type { ClusterSettings } from "../../../src/cluster/connection/cluster-settings.js";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { InvestigationRequest, Report } from "../../../src/cluster/investigation/report.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { APPLICATION, SAMPLE_LOGS } from "../../engine/logs/aggregated/sample-logs.js";
import { type Files, MODIFIED_AT, type StandIn } from "./stand-ins.js";

export const engine = await createEngine();

export const EMR_CLUSTER = "j-2AXXXXXXGAPLF";
export const STEP = "s-1234ABCDEFGH";

export interface ClusterChanges extends Partial<ClusterSettings> {
  /** Since the files were written. By default, two days. */
  minutesLater?: number;
}

/** A cluster with nothing but the folders `logs` and `events` in a store. */
export function settingsFor({ address, reach }: StandIn, changes: Partial<ClusterSettings> = {}): ClusterSettings {
  const storage = { containerLogs: [address("logs")], eventLogs: [address("events")], ...reach, ...changes.storage };
  return { name: "gone", resourceManagerUrls: [], ...changes, storage };
}

export async function clusterOn(store: StandIn, changes: ClusterChanges = {}): Promise<Cluster> {
  const { minutesLater = 2880, ...settings } = changes;
  const cluster = await connectCluster(settingsFor(store, settings), {
    now: () => MODIFIED_AT + minutesLater * 60_000,
  });
  onTestFinished(() => cluster.close());
  return cluster;
}

export async function diagnoseFrom(
  store: StandIn,
  changes: ClusterChanges = {},
  request: InvestigationRequest = {},
): Promise<Report> {
  const clusters = [await clusterOn(store, changes)];
  return createInvestigator({ engine, clusters }).investigate({ applicationId: APPLICATION, ...request });
}

/** Files below a folder, each gzipped as EMR does. */
export function gzipped(folder: string, files: Record<string, string>): Files {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}.gz`, gzipSync(text)]));
}

export function flat(containers: typeof SAMPLE_LOGS, folder = APPLICATION): Record<string, string> {
  return Object.fromEntries(
    Object.entries(containers).flatMap(([id, files]) =>
      Object.entries(files).map(([name, text]) => [`${folder}/${id}/${name}`, text]),
    ),
  );
}

export function onEmr(containers = SAMPLE_LOGS, cluster = `logs/${EMR_CLUSTER}`): Files {
  return gzipped(`${cluster}/containers`, flat(containers));
}

export function eventLog(properties: Record<string, string> = {}, name = "image-batches"): string {
  return [
    { Event: "SparkListenerLogStart", "Spark Version": "3.5.1" },
    { Event: "SparkListenerEnvironmentUpdate", "Spark Properties": { "spark.master": "yarn", ...properties } },
    { Event: "SparkListenerApplicationStart", "App Name": name, "App ID": APPLICATION, Timestamp: 1, User: "etl" },
  ]
    .map((event) => `${JSON.stringify(event)}\n`)
    .join("");
}
