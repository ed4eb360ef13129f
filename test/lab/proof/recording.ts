import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Scenario } from "../scenarios/scenario.js";
import { RECORDINGS } from "./outcome.js";

/** The cluster's answer to one GET. */
export interface Exchange {
  url: string;
  status: number;
  location?: string;
  body: string;
  /** In place of a body that was a zip: the text of its files, by name, so that it can be scrubbed. */
  files?: Record<string, string>;
}

/** All that the product was given, and fetched, to diagnose one run. */
export interface Recording {
  version: 1;
  /** Epoch milliseconds. */
  recordedAt: number;
  applicationId?: string;
  /** What spark-submit printed, where YARN has no driver's log. */
  driverLog?: string;
  exchanges: Exchange[];
}

export const DRIVER_LOG = "driver.log";

export async function readRecording(scenario: Scenario, run: number): Promise<Recording> {
  return JSON.parse(gunzipSync(await readFile(runFile(scenario, run, "json.gz"))).toString());
}

export async function writeRecording(scenario: Scenario, run: number, recording: Recording): Promise<void> {
  await writeFile(runFile(scenario, run, "json.gz"), gzipSync(JSON.stringify(recording), { level: 9 }));
}

/** Removes the recordings and replies of all but the first `kept` runs. */
export async function removeRecordings({ id }: Scenario, kept: number): Promise<void> {
  for (const file of await readdir(join(RECORDINGS, id))) {
    if (Number(/^run-(\d+)\./.exec(file)?.[1]) > kept) await rm(join(RECORDINGS, id, file));
  }
}

export function expectedReplyFile(scenario: Scenario, run: number): string {
  return runFile(scenario, run, "reply.txt");
}

/** Runs count from 0, and their files from 1. */
function runFile({ id }: Scenario, run: number, extension: string): string {
  return join(RECORDINGS, id, `run-${run + 1}.${extension}`);
}
