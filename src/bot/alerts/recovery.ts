import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import { MINUTE, SECOND } from "../../engine/units/time.js";
import { RetryLater } from "../../queue/retry-later.js";
import { nothingIfRefused } from "../../slack/api.js";
import { recoveryMessage } from "../../slack/blocks/alerts.js";
import { accessFor } from "../cases/access.js";
import type { Bot } from "../cases/bot.js";
import { readCase } from "../cases/cases.js";
import type { Handler, Task } from "../cases/requests.js";
import { type Watch, watchJob } from "../learning/next-run.js";
import { showRecovery } from "./groups.js";
import { endStreaks } from "./placement.js";

const HISTORY_LAG_MS = MINUTE;

export function recoveryHandler(bot: Bot): Handler<"recovery"> {
  const { store } = bot;
  return {
    handle: (task) =>
      store.locked(`watches:${task.request.jobKey}`, async () => {
        const { jobKey } = task.request;
        const success = await store.get<ApplicationSummary>(`success:${jobKey}`);
        if (!success) return;
        const watches = await store.fields<Watch>(`watches:${jobKey}`);
        const ended = watches.filter(({ finishedAt }) => finishedAt <= success.startedAt);
        // A run that began before the failure ended is not the next one, which is still to come.
        if (ended.length < watches.length) await watchJob(bot, jobKey);
        // In client mode YARN also calls a failed run succeeded.
        if (ended.some(({ isClientMode }) => !isClientMode)) await endStreaks(store, jobKey, success.id);
        // The latest failure first: a thread is told once, and of what changed since then.
        for (const watch of ended.sort((a, b) => b.finishedAt - a.finishedAt)) {
          await tellThread(bot, task, watch, success);
          await store.redis.hdel(store.key(`watches:${jobKey}`), `${watch.caseId} ${watch.applicationId}`);
        }
      }),
  };
}

async function tellThread(bot: Bot, task: Task, watch: Watch, success: ApplicationSummary): Promise<void> {
  const current = await readCase(bot.store, watch.caseId);
  if (!current) return;
  const { channel, threadTs, audience } = current;
  if (!threadTs) throw new RetryLater("The failure is not announced yet.", 5 * SECOND);
  const key = `recovery:${channel}:${threadTs}:${success.id}`;
  if (await bot.slack.outbox.sent(key)) return;
  // Days may have passed, in which the channel may have been shared outside.
  if ((await accessFor(bot, channel, channel.startsWith("D") ? audience : undefined))(success)) return;
  const cluster = bot.clusters.find(({ name }) => name === success.cluster);
  const differences = await cluster?.changedSettings(watch.applicationId, success.id);
  const hasHistory = bot.config.clusters.some(
    ({ name, sparkHistoryUrl }) => name === success.cluster && sparkHistoryUrl,
  );
  if (!differences && hasHistory && bot.now() - task.receivedAt < HISTORY_LAG_MS) {
    throw new RetryLater("The History Server does not have the run yet.", 5 * SECOND);
  }
  const { isClientMode } = watch;
  if (current.alert && !isClientMode) await showRecovery(bot, current.id, success.id);
  const message = recoveryMessage({ applicationId: success.id, differences, isClientMode }, current.language);
  await bot.slack.outbox.put(key, { channel, threadTs, turns: 1 }, message).catch(nothingIfRefused);
}
