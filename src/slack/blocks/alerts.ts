import { ALERTS } from "../../answer/phrases/alerts.js";
import { joinSentences, labelled, say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { RunComparison } from "../../engine/run/comparison/run-comparison.js";
import {
  buttons,
  clip,
  fallbackText,
  type Inline,
  literal,
  mention,
  paragraph,
  preformatted,
  prose,
  richText,
  type SlackMessage,
  smallPrint,
} from "./elements.js";
import { headedList } from "./entry-blocks.js";
import { fitted } from "./fit.js";

/** Each button's value is the id of the alert's case. */
export const ALERT_ACTIONS = { mute: "mute", unmute: "unmute" } as const;

/** A failed run, as an alert names it. */
export interface FailedRun {
  name: string;
  applicationId?: string;
  /** Whom to tell. */
  mentions: string[];
}

export interface Announcement extends FailedRun {
  /** Such as its user, queue and cluster. */
  facts: string[];
  wasKilled: boolean;
  muteHours: number;
  /** The name that a scheduler gave the job. */
  schedulerName?: string;
  /** When it was announced. Release 0.1.0 did not store it. */
  at?: number;
}

export interface Recovery {
  applicationId: string;
  /** Absent where the settings of the two runs are not known. */
  differences?: RunComparison["differences"];
  isClientMode: boolean;
}

/** With names cut to `MAX_NAME`, a list of this many runs and their owners fits one message. */
export const RUNS_PER_MESSAGE = 50;
const MAX_NAME = 70;
export const RUNS_SHOWN = 10;
const MAX_MENTIONS = 50;
const DIFFERENCES_SHOWN = 10;
const BOLD = { bold: true } as const;

/** What has happened since a failure was announced. */
export interface Streak {
  /** With the first. */
  failures: number;
  /** The id of the run that succeeded. */
  recoveredBy?: string;
}

export function announcementMessage(
  caseId: string,
  alert: Announcement,
  headline: string,
  {
    canMute = true,
    streak = { failures: 1 },
    language = "en",
  }: { canMute?: boolean; streak?: Streak; language?: Language } = {},
): SlackMessage {
  const { applicationId, facts, mentions, wasKilled, muteHours: hours } = alert;
  const name = clip(alert.name, 2 * MAX_NAME);
  const what = say(wasKilled ? ALERTS.killed : ALERTS.failed, language, { name, count: streak.failures });
  const recovery = streak.recoveredBy ? `${say(ALERTS.recovered, language, { id: streak.recoveredBy })}\n` : "";
  const mute = { label: say(ALERTS.mute, language, { hours }), actionId: ALERT_ACTIONS.mute, value: caseId };
  const blocks = fitted((cut) => [
    ...richText(paragraph(literal(`${recovery}${what}`, BOLD), owners([alert]), literal("\n"), prose(cut(headline)))),
    ...smallPrint([applicationId ?? [], ...facts].flat().map(cut).join(" · ")),
    ...(canMute && !recovery ? buttons(mute) : []),
  ]);
  return { text: `${fallbackText(recovery + labelled(what, headline, language))}${notifying(mentions)}`, blocks };
}

export function incidentMessage(
  headline: string,
  jobs: number,
  runs: FailedRun[],
  language: Language = "en",
): SlackMessage {
  const what =
    runs.length > jobs
      ? say(ALERTS.incidentWithRuns, language, { jobs, runs: runs.length })
      : say(ALERTS.incident, language, { jobs });
  const shown = runs.slice(0, RUNS_SHOWN);
  const more = runs.length > shown.length && say(ALERTS.moreInThread, language, { count: runs.length - shown.length });
  const blocks = fitted((cut) => [
    ...richText(paragraph(literal(what, BOLD), owners(shown), literal("\n"), prose(cut(headline))), runList(shown)),
    ...smallPrint(joinSentences([more, say(ALERTS.oneDiagnosis, language)])),
  ]);
  const text = fallbackText(labelled(what, headline, language));
  return { text: `${text}${notifying(shown.flatMap((run) => run.mentions))}`, blocks };
}

/** In an incident's thread. */
export function moreRunsMessage(runs: FailedRun[], language: Language = "en"): SlackMessage {
  return notice(say(ALERTS.moreFailed, language, { count: runs.length }), runs);
}

/** In the thread of a job that keeps failing. The first failure was on day 1. */
export function stillFailingMessage(run: FailedRun, day: number, language: Language): SlackMessage {
  return notice(say(ALERTS.stillFailing, language, { name: clip(run.name, 2 * MAX_NAME), day }), [run]);
}

/** A post notifies the owners, which an edit would not. */
function notice(what: string, runs: FailedRun[]): SlackMessage {
  return {
    text: `${fallbackText(what)}${notifying(runs.flatMap(({ mentions }) => mentions))}`,
    blocks: richText(paragraph(literal(what, BOLD), owners(runs)), runList(runs)),
  };
}

/** `repeats` are the runs after the announced one, oldest first. */
export function repeatsMessage(repeats: FailedRun[], language: Language = "en"): SlackMessage {
  const what = say(ALERTS.repeats, language, { count: repeats.length + 1 });
  const latest = repeats.slice(-RUNS_SHOWN).reverse();
  const opening = paragraph(literal(what, BOLD), literal(say(ALERTS.latest, language)));
  return { text: what, blocks: richText(opening, runList(latest)) };
}

export function muteMessage(
  caseId: string,
  alert: Announcement,
  user: string,
  isMuted: boolean,
  language: Language = "en",
): SlackMessage {
  const name = clip(alert.name, 2 * MAX_NAME);
  const did = isMuted
    ? say(ALERTS.muted, language, { name, hours: alert.muteHours })
    : say(ALERTS.unmuted, language, { name });
  const undo = { label: say(ALERTS.unmute, language), actionId: ALERT_ACTIONS.unmute, value: caseId };
  return {
    text: fallbackText(say(ALERTS.someone, language, { did })),
    blocks: [...richText(paragraph(mention(user), literal(` ${did}`))), ...(isMuted ? buttons(undo) : [])],
  };
}

export function recoveryMessage(
  { applicationId, differences, isClientMode }: Recovery,
  language: Language = "en",
): SlackMessage {
  const what = say(isClientMode ? ALERTS.nextRunByYarn : ALERTS.nextRun, language);
  const notSet = say(ALERTS.notSet, language);
  const lines = (differences ?? []).map(
    ({ what: key, before, after }) => `${key}: ${before ?? notSet} → ${after ?? notSet}`,
  );
  const remarks = [
    lines.length > DIFFERENCES_SHOWN && say(ALERTS.andMore, language, { count: lines.length - DIFFERENCES_SHOWN }),
    !differences && say(ALERTS.noHistory, language),
    differences?.length === 0 && say(ALERTS.noChange, language),
    isClientMode && say(ALERTS.clientMode, language),
  ];
  const blocks = fitted((cut) => [
    ...richText(
      paragraph(literal(what, BOLD), literal(applicationId, { code: true })),
      headedList(
        say(ALERTS.changedSince, language),
        lines.slice(0, DIFFERENCES_SHOWN).map((line) => literal(cut(line))),
      ),
    ),
    ...smallPrint(joinSentences(remarks)),
  ]);
  return { text: fallbackText(what + applicationId), blocks };
}

function runList(runs: FailedRun[]): ReturnType<typeof preformatted> {
  const line = ({ applicationId, name }: FailedRun): string =>
    `${applicationId ?? ""} ${clip(name.replace(/[\s"\\]+/g, " "), MAX_NAME)}`.trim();
  return preformatted(runs.map(line).join("\n"));
}

function owners(runs: FailedRun[]): Inline[] {
  return distinct(runs.flatMap(({ mentions }) => mentions)).flatMap((id) => [...literal(" "), ...mention(id)]);
}

/** A notification is made from a message's text, not from its blocks. */
function notifying(mentions: string[]): string {
  return distinct(mentions)
    .map((id) => (id.startsWith("S") ? ` <!subteam^${id}>` : ` <@${id}>`))
    .join("");
}

function distinct(mentions: string[]): string[] {
  return [...new Set(mentions)].slice(0, MAX_MENTIONS);
}
