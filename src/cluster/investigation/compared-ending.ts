import type { RunRecord } from "../../engine/record/run-record.js";
import type { ComparedRun } from "../../engine/run/comparison/compared-run.js";
import { type ApplicationSummary, hasFailed } from "../yarn/application.js";

/** YARN calls a client-mode run successful even where its driver threw, so its jobs must show how it ended. */
export function withEnding(record: RunRecord, summary?: ApplicationSummary): ComparedRun {
  const isTrusted =
    summary?.finalStatus === "SUCCEEDED" && record.profile.conf["spark.submit.deployMode"] === "cluster";
  if (summary && hasFailed(summary)) return { record, ending: "failed" };
  if (summary?.state === "RUNNING") return { record, ending: "running" };
  if (!isTrusted && record.jobs.some(({ status }) => status === "failed")) return { record, ending: "failed" };
  return { record, ending: record.isComplete ? "succeeded" : "running" };
}
