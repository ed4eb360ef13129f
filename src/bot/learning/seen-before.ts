import { REQUESTS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import { DAY } from "../../engine/units/time.js";
import type { Remark } from "../../slack/blocks/reply.js";
import type { Bot } from "../cases/bot.js";
import { type Case, failureOf } from "../cases/cases.js";
import { jobKeyOf } from "../cases/job-key.js";

export const KEEP_DAYS = 30;
const KEEP_MS = KEEP_DAYS * DAY;
const LATEST_LOOKED_AT = 50;

/** A thread in which a failure was answered. */
export interface AnsweredThread {
  channel: string;
  threadTs: string;
  isPublic: boolean;
  jobKey?: string;
}

export async function recordAnswer({ store, now }: Bot, current: Case): Promise<void> {
  const { failureId, outcome } = current;
  const fingerprint = failureOf(outcome)?.fingerprint;
  const earlier = await store.get<string>(`fingerprint:${failureId}`);
  // A first answer from half of the logs does not count for the cause that it named.
  if (earlier && fingerprint && earlier !== fingerprint)
    await store.redis.zrem(store.key(`seen:${earlier}`), failureId);
  const thread = answeredThread(current);
  if (!fingerprint || !thread) return;
  await Promise.all([
    store.set(`fingerprint:${failureId}`, fingerprint, KEEP_MS),
    store.setIfAbsent(`sighting:${failureId}`, thread, KEEP_MS),
    store.change(`seen:${fingerprint}`, KEEP_MS, (batch, key) =>
      batch.zadd(key, "NX", now(), failureId).zremrangebyscore(key, 0, now() - KEEP_MS),
    ),
  ]);
}

export interface EarlierFailures {
  count: number;
  /** The job's own, or else the latest, of the threads that all readers of this one can open. */
  latest?: { at: number; isOfThisJob: boolean; link: { url: string; label: string } };
}

export async function earlierFailures(bot: Bot, current: Case, language: Language): Promise<EarlierFailures> {
  const { store, slack, now } = bot;
  const fingerprint = failureOf(current.outcome)?.fingerprint;
  if (!fingerprint) return { count: 0 };
  const key = store.key(`seen:${fingerprint}`);
  const own = await store.redis.zscore(key, current.failureId);
  const [from, before] = [now() - KEEP_MS, own === null ? "+inf" : `(${own}`];
  const [all, ids] = await Promise.all([
    store.redis.zcount(key, from, before),
    store.redis.zrevrangebyscore(key, before, from, "LIMIT", 0, LATEST_LOOKED_AT),
  ]);
  const threads = await store.getMany<AnsweredThread>(ids.map((id) => `sighting:${id}`));
  const visible = threads.flatMap((thread, index) =>
    thread && isVisibleFrom(current, thread) ? { ...thread, id: ids[index] ?? "" } : [],
  );
  const count = current.audience?.isExternal === false ? all : visible.length;
  const jobKey = answeredThread(current)?.jobKey;
  const ofThisJob = visible.find((each) => jobKey && each.jobKey === jobKey);
  const linked = ofThisJob ?? visible[0];
  if (!linked) return { count };
  const label = say(ofThisJob ? REQUESTS.previousOfJob : REQUESTS.earlierThread, language);
  const link = { url: slack.permalink(linked.channel, linked.threadTs), label };
  return { count, latest: { at: Number(await store.redis.zscore(key, linked.id)), isOfThisJob: !!ofThisJob, link } };
}

export async function seenBefore(bot: Bot, current: Case, language: Language): Promise<Remark[]> {
  const { count, latest } = await earlierFailures(bot, current, language);
  return count > 0
    ? [{ text: say(REQUESTS.seenBefore, language, { count, days: KEEP_DAYS }), link: latest?.link }]
    : [];
}

/** Whether all who read this case can open that thread. */
export function isVisibleFrom({ channel, audience }: Case, thread: AnsweredThread): boolean {
  return thread.channel === channel || (thread.isPublic && audience?.isExternal === false);
}

export function answeredThread({ channel, threadTs, audience, alert, outcome }: Case): AnsweredThread | undefined {
  const jobKey = alert?.jobKey ?? (outcome.report?.application && jobKeyOf(outcome.report.application));
  return threadTs ? { channel, threadTs, isPublic: audience?.isPublic ?? false, jobKey } : undefined;
}
