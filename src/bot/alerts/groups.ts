import { randomUUID } from "node:crypto";
import { composeAnswer } from "../../answer/answer.js";
import { ALERTS } from "../../answer/phrases/alerts.js";
import { say } from "../../answer/say.js";
import { DAY, HOUR, SECOND } from "../../engine/units/time.js";
import { RetryLater } from "../../queue/retry-later.js";
import type { Store } from "../../queue/store.js";
import {
  announcementMessage,
  type FailedRun,
  incidentMessage,
  moreRunsMessage,
  RUNS_PER_MESSAGE,
  RUNS_SHOWN,
  repeatsMessage,
  stillFailingMessage,
} from "../../slack/blocks/alerts.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import type { Bot } from "../cases/bot.js";
import { type Case, KEEP_CASE_MS, withCase } from "../cases/cases.js";
import type { Handler, Requests } from "../cases/requests.js";
import { canMute } from "./mute.js";

/** The failures that are folded into one thread: a job's repeats, or the jobs of an incident. */
type Group = Requests["group-update"]["group"];

export interface Member extends FailedRun {
  failureId: string;
  jobKey: string;
  at: number;
}

/** Failures that come within this time share one edit. */
const GATHER_MS = 3 * SECOND;
/** A daily job may fail this much earlier than it did the day before. */
const EARLY_MS = 4 * HOUR;

/** Adding one twice changes nothing. The caller holds the lock on the group's cause. */
export async function addMembers(store: Store, group: Group, caseId: string, members: Member[]): Promise<void> {
  const name = `members:${group}:${caseId}`;
  for (const member of members) {
    const position = await store.redis.hlen(store.key(name));
    await store.change(name, KEEP_CASE_MS, (batch, key) =>
      batch.hsetnx(key, member.failureId, JSON.stringify({ ...member, position })),
    );
  }
}

async function membersOf(store: Store, group: Group, caseId: string): Promise<Member[]> {
  const members = await store.fields<Member & { position: number }>(`members:${group}:${caseId}`);
  return members.sort((a, b) => a.position - b.position);
}

/** All who call this before the update starts queue the same task. */
export async function scheduleUpdate({ store, queues }: Bot, group: Group, caseId: string): Promise<void> {
  const name = `update-due:${group}:${caseId}`;
  const own = randomUUID();
  await store.setIfAbsent(name, own, HOUR);
  await queues.add("group-update", (await store.get<string>(name)) ?? own, { caseId, group }, GATHER_MS);
}

export async function parentMessage(
  store: Store,
  current: Case,
  alert: NonNullable<Case["alert"]>,
): Promise<SlackMessage> {
  const { id, outcome, language = "en" } = current;
  const headline = outcome.report ? composeAnswer(outcome.report, language).headline : say(ALERTS.noCause, language);
  if (alert.opensIncident) {
    const members = await membersOf(store, "incident", id);
    return incidentMessage(headline, new Set(members.map(({ jobKey }) => jobKey)).size, members, language);
  }
  const [repeats, recoveredBy] = await Promise.all([
    membersOf(store, "repeats", id),
    store.get<string>(`recovered:${id}`),
  ]);
  const streak = { failures: repeats.length + 1, recoveredBy };
  return announcementMessage(id, alert, headline, { canMute: canMute(current), streak, language });
}

/** Has the message in the channel say that the job has recovered. */
export async function showRecovery(bot: Bot, caseId: string, successId: string): Promise<void> {
  await bot.store.setIfAbsent(`recovered:${caseId}`, successId, KEEP_CASE_MS);
  await scheduleUpdate(bot, "repeats", caseId);
}

export function groupUpdateHandler(bot: Bot): Handler<"group-update"> {
  const { store, slack } = bot;
  return {
    async handle({ request: { caseId, group } }) {
      await store.delete(`update-due:${group}:${caseId}`);
      await withCase(store, caseId, async (current) => {
        if (!current?.alert || !(await slack.outbox.sent(`reply:${caseId}`))) {
          throw new RetryLater("The thread's diagnosis is not posted yet.", GATHER_MS);
        }
        const { channel, alert } = current;
        const members = await membersOf(store, group, caseId);
        // Edits and posts have separate rates, so neither waits for the other's turn.
        const results = await Promise.allSettled([
          slack.outbox.put(`parent:${caseId}`, { channel, turns: 1 }, await parentMessage(store, current, alert)),
          group === "repeats" ? listRepeats(bot, current, members) : listNewcomers(bot, current, members),
        ]);
        for (const result of results) if (result.status === "rejected") throw result.reason;
      });
    },
  };
}

/** The list is edited, which notifies nobody, so the first failure of each further day also gets a post. */
async function listRepeats({ slack }: Bot, current: Case, repeats: Member[]): Promise<void> {
  const { id, channel, threadTs, alert, language = "en" } = current;
  const [first] = repeats;
  if (first === undefined) return;
  const place = { channel, threadTs, turns: 1 };
  await slack.outbox.put(`repeats:${id}`, place, repeatsMessage(repeats, language));
  const dayOf = ({ at }: Member): number => 1 + Math.floor((at - (alert?.at ?? first.at) + EARLY_MS) / DAY);
  const day = dayOf(repeats.at(-1) ?? first);
  const opener = repeats.find((repeat) => dayOf(repeat) === day);
  if (day > 1 && opener)
    await slack.outbox.put(`repeats:${id}:${day}`, place, stillFailingMessage(opener, day, language));
}

/** Every run that joined after the one that opened the incident is named in its thread exactly once. */
async function listNewcomers({ store, slack }: Bot, current: Case, members: Member[]): Promise<void> {
  const { id, channel, threadTs, failureId } = current;
  const name = `listed:${id}`;
  const founders = members.findIndex((member) => member.failureId === failureId) + 1;
  let { from, to } = (await store.get<{ from: number; to?: number }>(name)) ?? { from: Math.min(founders, RUNS_SHOWN) };
  while (from < members.length) {
    // A batch's end is written down first, so that a retry posts the same batch.
    to ??= Math.min(members.length, from + RUNS_PER_MESSAGE);
    await store.set(name, { from, to }, KEEP_CASE_MS);
    await slack.outbox.put(
      `listed:${id}:${from}`,
      { channel, threadTs, turns: 1 },
      moreRunsMessage(members.slice(from, to), current.language),
    );
    [from, to] = [to, undefined];
    await store.set(name, { from }, KEEP_CASE_MS);
  }
}
