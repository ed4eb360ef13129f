import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { fill, placeholdersOf } from "../../engine/knowledge/template.js";
import { DAY } from "../../engine/units/time.js";
import type { Tally, WeeklyTop } from "../../slack/blocks/top.js";
import type { Bot } from "../cases/bot.js";
import { type Case, failureOf } from "../cases/cases.js";
import { keepFailureSample } from "./failure-samples.js";

const WEEK_MS = 7 * DAY;
const MAX_LISTED = 8;

export type Vote = "helped" | "wrong";

/** Anyone in the workspace may see the top, so an entry holds no words of a log but an exception's class. */
interface Entry {
  id: string;
  at: number;
  ruleId: string;
  fingerprint: string;
  exception?: string;
  /** Of its thread, where that is in a public channel. */
  url?: string;
  kind: "diagnosed" | "symptom-only" | "unknown" | Vote;
}

export async function countFailure(
  bot: Bot,
  { failureId, outcome, channel, threadTs, audience }: Pick<Case, "failureId" | "outcome"> & Partial<Case>,
): Promise<void> {
  const finding = failureOf(outcome);
  const { verdict, confidence } = outcome.report ?? {};
  const url = audience?.isPublic && channel && threadTs ? bot.slack.permalink(channel, threadTs) : undefined;
  // A guess needs a better rule as much as an unknown error does.
  if (finding && verdict && verdict !== "clean")
    await record(bot, failureId, finding, confidence === "low" ? "unknown" : verdict, url);
}

/** A person has one vote on a failure, and may change it. */
export async function countVote(bot: Bot, { failureId, outcome }: Case, user: string, vote: Vote): Promise<void> {
  const finding = outcome.report?.findings[0];
  if (finding) await record(bot, `${failureId} ${user}`, finding, vote);
}

export async function weeklyTop({ store, engine, now }: Bot): Promise<WeeklyTop> {
  const days = Array.from({ length: 8 }, (_, index) => dayKey(now() - WEEK_MS + index * DAY));
  const stored = (await Promise.all(days.map((day) => store.fields<Entry>(day)))).flat();
  const entries = [...new Map(stored.map((entry) => [entry.id, entry])).values()].filter(
    ({ at }) => at > now() - WEEK_MS,
  );
  const titleOf = ({ ruleId, exception }: Entry): string => {
    const rule = engine.rules.find(({ id, formerIds }) => id === ruleId || formerIds.includes(ruleId));
    if (!rule) return exception ?? "An error without an exception";
    // A placeholder's fallback, such as "see the evidence", would point to nothing here.
    const blanks = placeholdersOf(rule.title).map(({ name }) => [name, "…"]);
    return fill(rule.title, { ...Object.fromEntries(blanks), exception }).trim();
  };
  const ofKind = (kind: Entry["kind"]): Entry[] => entries.filter((entry) => entry.kind === kind);
  const tally = (kind: Entry["kind"], by: "ruleId" | "fingerprint"): Tally[] => {
    const groups = new Map<string, { entry: Entry; count: number; url?: string }>();
    for (const entry of ofKind(kind).sort((a, b) => a.at - b.at)) {
      const { count = 0, url } = groups.get(entry[by]) ?? {};
      groups.set(entry[by], { entry, count: count + 1, url: entry.url ?? url });
    }
    return [...groups.values()]
      .sort((a, b) => b.count - a.count)
      .slice(0, MAX_LISTED)
      .map(({ entry, count, url }) => ({ title: titleOf(entry), count, fingerprint: entry.fingerprint, url }));
  };
  return {
    failures: ofKind("diagnosed").length + ofKind("symptom-only").length + ofKind("unknown").length,
    diagnosed: ofKind("diagnosed").length,
    helped: ofKind("helped").length,
    causes: tally("diagnosed", "ruleId"),
    unknown: tally("unknown", "fingerprint"),
    wrong: tally("wrong", "fingerprint"),
  };
}

async function record(
  { store, now }: Bot,
  id: string,
  finding: Finding,
  kind: Entry["kind"],
  url?: string,
): Promise<void> {
  const exception = /^[\w.$]+(?=:|$)/.exec(finding.title)?.[0];
  const entry: Entry = { id, at: now(), ruleId: finding.id, fingerprint: finding.fingerprint, exception, url, kind };
  if (kind === "unknown" || kind === "wrong") await keepFailureSample(store, finding);
  await store.setField(dayKey(entry.at), id, entry, WEEK_MS + DAY);
}

function dayKey(time: number): string {
  return `tally:${new Date(time).toISOString().slice(0, 10)}`;
}
