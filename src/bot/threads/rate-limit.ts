import { REQUESTS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import { HOUR, MINUTE } from "../../engine/units/time.js";
import type { Bot } from "../cases/bot.js";
import type { Task } from "../cases/requests.js";

/**
 * Counts a request against its sender's share, and returns the refusal where that is used up.
 * It goes by the time of arrival, so that neither a backlog nor a retry counts against anyone.
 */
export async function overLimit(
  { config, store, metrics }: Bot,
  user: string,
  { id, receivedAt }: Pick<Task, "id" | "receivedAt">,
  language: Language,
): Promise<string | undefined> {
  const { requestsPerMinute } = config.limits;
  const [isNew, count] = await store.change(`asked:${user}`, HOUR, (batch, key) =>
    batch
      .zadd(key, receivedAt, id)
      .zcount(key, receivedAt - MINUTE, receivedAt)
      .zremrangebyscore(key, 0, receivedAt - HOUR),
  );
  if (!isNew || Number(count) <= requestsPerMinute) return undefined;
  await store.redis.zrem(store.key(`asked:${user}`), id);
  metrics.unserved.inc({ reason: "rate-limit" });
  return say(REQUESTS.tooMany, language, { count: requestsPerMinute });
}
