import type { Suggestion } from "../../answer/suggestion.js";
import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { findSetting } from "../../engine/spark/catalogue/catalogue.js";
import { amountOf } from "../../engine/spark/catalogue/setting.js";
import { DAY } from "../../engine/units/time.js";
import { accessFor } from "../cases/access.js";
import type { Bot } from "../cases/bot.js";
import { type Case, failureOf } from "../cases/cases.js";
import { type AnsweredThread, answeredThread, isVisibleFrom } from "./seen-before.js";

const KEEP_MS = 90 * DAY;

interface WorkedFix extends AnsweredThread {
  failureId: string;
  at: number;
  fix: Suggestion;
  /** The fix may hold values and names from this application's logs. */
  application?: ApplicationSummary;
}

/** A channel keeps one fix for each job's failure: the latest. */
export async function rememberFix(
  { store, now }: Bot,
  current: Case,
  finding: Finding,
  fix: Suggestion,
): Promise<void> {
  const thread = answeredThread(current);
  const { ruleId, changes, step, snippet } = fix;
  const { failureId, outcome } = current;
  if (!thread) return;
  const worked: WorkedFix = {
    ...thread,
    failureId,
    at: now(),
    fix: { ruleId, changes, step, snippet },
    application: outcome.report?.application,
  };
  await store.setField(`worked:${finding.fingerprint}`, fieldOf(thread), worked, KEEP_MS);
}

/** For a thread that takes back its "it worked". */
export async function forgetFix({ store }: Bot, current: Case, finding: Finding): Promise<void> {
  const name = `worked:${finding.fingerprint}`;
  const isOfThread = ({ channel, threadTs }: WorkedFix): boolean =>
    channel === current.channel && threadTs === current.threadTs;
  const own = (await store.fields<WorkedFix>(name)).find(isOfThread);
  if (own) await store.redis.hdel(store.key(name), fieldOf(own));
}

function fieldOf({ channel, jobKey }: AnsweredThread): string {
  return `${channel} ${jobKey}`;
}

/** The fix that someone confirmed for this failure, where this case's readers may see it: the job's own, or else the latest. */
export async function fixThatWorked(
  bot: Bot,
  current: Case,
): Promise<{ fix: Suggestion; isOfThisJob: boolean; url: string } | undefined> {
  const finding = failureOf(current.outcome);
  if (!finding) return undefined;
  const jobKey = answeredThread(current)?.jobKey;
  const isOfThisJob = (each: WorkedFix): boolean => jobKey !== undefined && each.jobKey === jobKey;
  const candidates = (await bot.store.fields<WorkedFix>(`worked:${finding.fingerprint}`))
    .filter((each) => each.at > bot.now() - KEEP_MS && isVisibleFrom(current, each) && !isOutdated(each.fix, finding))
    .filter(({ failureId, threadTs }) => failureId !== current.failureId && threadTs !== current.threadTs)
    .sort((a, b) => Number(isOfThisJob(b)) - Number(isOfThisJob(a)) || b.at - a.at);
  const needsRules = candidates.some(({ application }) => application);
  const refusal = needsRules ? await accessFor(bot, current.channel, current.audience) : undefined;
  const best = candidates.find(({ application }) => !application || !refusal?.(application));
  return (
    best && { fix: best.fix, isOfThisJob: isOfThisJob(best), url: bot.slack.permalink(best.channel, best.threadTs) }
  );
}

/** True where the job that fails now has gone as far as the fix already. */
function isOutdated({ changes }: Suggestion, finding: Finding): boolean {
  return changes.some(({ key, to: worked }) => {
    const setting = findSetting(key);
    const { from, to } = finding.changes.find((change) => change.key === key) ?? {};
    const [now, advised, then] = [from ?? undefined, to, worked].map((value) => setting && amountOf(setting, value));
    if (now === undefined || advised === undefined || then === undefined) return false;
    return Math.sign(then - now) !== Math.sign(advised - now);
  });
}
