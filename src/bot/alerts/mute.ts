import { ALERTS } from "../../answer/phrases/alerts.js";
import { say } from "../../answer/say.js";
import { HOUR, SECOND } from "../../engine/units/time.js";
import { RetryLater } from "../../queue/retry-later.js";
import type { Store } from "../../queue/store.js";
import { muteMessage } from "../../slack/blocks/alerts.js";
import { noticeMessage } from "../../slack/blocks/messages.js";
import type { Bot } from "../cases/bot.js";
import type { Case } from "../cases/cases.js";
import { type JobKeys, jobKeyOf, jobKeyOfName, keyOfUnnamedRun } from "../cases/job-key.js";
import { noteMute } from "../cases/own-mutes.js";
import type { Task } from "../cases/requests.js";

export async function isMuted(store: Store, channel: string, job: JobKeys): Promise<boolean> {
  const mutes = await Promise.all(muteNames(channel, job).map((name) => store.get(name)));
  return mutes.some((mute) => mute !== undefined);
}

/** Whether the job's next failure would be recognised. */
export function canMute({ alert, failureId, outcome }: Case): boolean {
  const application = outcome.report?.application;
  // The poll reports such a session too, and does not know the scheduler's name for it.
  const isPolledSession = application?.finalStatus === "FAILED" && !jobKeyOf(application);
  return !isPolledSession && alert?.jobKey !== keyOfUnnamedRun(failureId);
}

/** Says in the alert's thread who did it, since it silences the job for the whole channel. */
export async function setMuted(
  { store, slack, now }: Bot,
  current: Case,
  task: Task<"click">,
  muted: boolean,
): Promise<void> {
  const { id, channel, threadTs, alert, language = "en" } = current;
  const { asker } = task.request;
  if (!alert) return;
  // The button can be clicked before the case has noted its message.
  if (!threadTs) throw new RetryLater("The alert's thread is not known yet.", SECOND);
  if (muted && !canMute(current))
    return slack.responder.tell(task.id, asker, noticeMessage(say(ALERTS.cannotMute, language)));
  const [records, keepMs] = [muteNames(channel, alert), alert.muteHours * HOUR];
  for (const record of records) await (muted ? store.set(record, true, keepMs) : store.delete(record));
  if (muted && records[0]) {
    const url = slack.permalink(channel, threadTs);
    await noteMute(
      store,
      asker.user,
      { name: alert.name, channel, until: now() + keepMs, url, record: records[0] },
      keepMs,
    );
  }
  await slack.outbox.put(task.id, { channel, threadTs }, muteMessage(id, alert, asker.user, muted, language));
}

/** A job may fail once with an application and once before it has one, so a mute goes by both of its names. */
function muteNames(channel: string, { jobKey, schedulerName, ruleKey }: JobKeys): string[] {
  const keys = new Set([jobKey, schedulerName && jobKeyOfName(schedulerName), ruleKey]);
  return [...keys].filter(Boolean).map((key) => `mute:${channel}:${key}`);
}
