import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import { DAY } from "../../engine/units/time.js";
import { digest } from "../../queue/digest.js";
import type { Bot } from "../cases/bot.js";
import { type Case, failureOf } from "../cases/cases.js";
import { jobKeyOf } from "../cases/job-key.js";

/** Long enough for a weekly job. */
const WATCH_MS = 8 * DAY;

/** A thread that waits for its job's next success. */
export interface Watch {
  caseId: string;
  applicationId: string;
  finishedAt: number;
  isClientMode: boolean;
}

/** From now on the poll looks out for this job's successes. It cannot remember those of every job. */
export async function watchJob({ store }: Bot, jobKey: string): Promise<void> {
  await store.set(`watched:${jobKey}`, true, WATCH_MS);
}

export async function awaitNextRun(
  bot: Bot,
  { id, outcome, alert }: Pick<Case, "id" | "outcome" | "alert">,
): Promise<void> {
  const application = outcome.report?.application;
  const jobKey = application && jobKeyOf(application);
  const hasFailed = application?.finalStatus === "FAILED" || failureOf(outcome) !== undefined;
  // One job's success says little about an incident.
  if (!jobKey || !application.finishedAt || !hasFailed || alert?.opensIncident) return;
  const { id: applicationId, finishedAt, deployMode } = application;
  // Only in client mode does YARN call a failed run succeeded, whether or not a log shows the mode.
  const isClientMode = deployMode === "client" || application.finalStatus === "SUCCEEDED";
  const watch: Watch = { caseId: id, applicationId, finishedAt, isClientMode };
  await watchJob(bot, jobKey);
  await bot.store.setField(`watches:${jobKey}`, `${id} ${applicationId}`, watch, WATCH_MS);
  // After a pause, one poll brings both a failure and the success after it.
  const success = await bot.store.get<ApplicationSummary>(`success:${jobKey}`);
  if (success && success.startedAt >= finishedAt)
    await bot.queues.add("recovery", digest(success.id, watch), { jobKey });
}

export async function noteSuccess({ store, queues }: Bot, application: ApplicationSummary): Promise<void> {
  const jobKey = jobKeyOf(application);
  if (!jobKey || !(await store.get(`watched:${jobKey}`))) return;
  await store.set(`success:${jobKey}`, application, WATCH_MS);
  await queues.add("recovery", application.id, { jobKey });
  await store.delete(`watched:${jobKey}`);
}
