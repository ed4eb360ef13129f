import type { Language } from "../../engine/knowledge/language.js";
import { DAY } from "../../engine/units/time.js";
import type { Bot } from "../cases/bot.js";
import { type Case, failureOf } from "../cases/cases.js";

const KEEP_MS = 14 * DAY;
const MAX_LISTED = 5;

interface RecentFailure {
  name: string;
  title: string;
  at: number;
  url: string;
  language?: Language;
}

/** Lists a failure on the Home tab of the person who asked about it, and of those whom its alert mentions. */
export async function noteForHome({ store, slack, now }: Bot, current: Case): Promise<void> {
  const { failureId, channel, threadTs, outcome, alert, asker, language } = current;
  const title = failureOf(outcome)?.title;
  if (!title || !threadTs) return;
  const name = alert?.name ?? outcome.report?.application?.name ?? current.applicationId ?? "";
  const failure: RecentFailure = { name, title, at: now(), url: slack.permalink(channel, threadTs), language };
  for (const user of [...(asker ? [asker] : []), ...(alert?.mentions ?? [])]) {
    await store.set(`failure-of:${user}:${failureId}`, failure, KEEP_MS);
    await store.change(`failures-of:${user}`, KEEP_MS, (batch, key) =>
      batch.zadd(key, "NX", failure.at, failureId).zremrangebyrank(key, 0, -MAX_LISTED - 1),
    );
  }
}

/** The newest first. */
export async function recentFailures({ store }: Bot, user: string): Promise<RecentFailure[]> {
  const ids = await store.redis.zrevrange(store.key(`failures-of:${user}`), 0, -1);
  const failures = await store.getMany<RecentFailure>(ids.map((id) => `failure-of:${user}:${id}`));
  return failures.filter((failure) => failure !== undefined);
}
