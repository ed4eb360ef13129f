import { describeDifference } from "../../answer/comparison.js";
import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { joinSentences, say } from "../../answer/say.js";
import { type Part, settingsOf, suggestionParts, suggestionsOf } from "../../answer/suggestion.js";
import { translateText } from "../../answer/translate.js";
import { describeScopes } from "../../engine/advice/format-changes.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { settingEntry } from "../../engine/knowledge/setting-entry.js";
import { findSetting } from "../../engine/spark/catalogue/catalogue.js";
import type { Intent } from "../intents/phrasebook.js";
import { earlierFailures, KEEP_DAYS } from "../learning/seen-before.js";
import { offersFor, recordOffers, type Said, type Turn } from "./conversation.js";
import { handOver, placeOf, quotedLines } from "./hand-over.js";
import { isPossible } from "./next-step.js";
import { separateFailures } from "./what-is-meant.js";

/** `hasAdvice` where the same reply already says what to try. */
type Asked = Said & { hasAdvice: boolean };
type Answer = (turn: Turn, finding: Finding, asked: Asked) => Part[] | Promise<Part[]>;

const MAX_QUOTED_LINES = 4;
const MAX_RELATED = 3;
const MAX_DIFFERENCES = 6;
const SURE = { high: CONVERSATION.sureHigh, medium: CONVERSATION.sureMedium, low: CONVERSATION.sureLow };

/** The answers to questions about a case. */
export const ANSWERS: Partial<Record<Intent, Answer>> = {
  why: (turn, finding) => [...cause(turn, finding), ...evidence(turn, finding, 1)],
  showMore: (turn, finding) => [
    ...cause(turn, finding),
    ...evidence(turn, finding, MAX_QUOTED_LINES),
    ...check(turn, finding),
    ...(finding.links ?? []).slice(0, 1).map(({ url, title }) => ({
      text: say(CONVERSATION.readMore, turn.language),
      link: { url, label: title },
    })),
  ],
  errorAbove: causeAndFix,
  inEnglish: causeAndFix,
  inChinese: causeAndFix,
  howToFix: (turn, finding, asked) => [
    ...(asked.facts.supposed ? aboutSetting(turn, finding, asked) : []),
    ...fix(turn, finding, asked),
  ],
  settingMeaning(turn, finding, asked) {
    const key = asked.facts.unknownName;
    if (key) return [{ text: say(CONVERSATION.unknownSetting, turn.language, { key }) }];
    const meaning = aboutSetting(turn, finding, asked);
    return meaning.length > 0 ? meaning : causeAndFix(turn, finding, asked);
  },
  howToApply(turn, finding, asked) {
    const hasSettings = offersFor(turn, finding).some((offer) => settingsOf(offer).length > 0);
    const where = hasSettings ? [{ text: say(CONVERSATION.whereToSet, turn.language) }] : [];
    return [...where, ...worded(turn, finding, describeScopes(finding.changes)), ...fix(turn, finding, asked)];
  },
  howSure: (turn, finding) => [
    { text: say(SURE[turn.current.outcome.report?.confidence ?? "low"], turn.language) },
    ...cause(turn, finding),
    ...evidence(turn, finding, 1),
    ...check(turn, finding),
  ],
  sideEffects(turn, finding, asked) {
    const known = [...aboutSetting(turn, finding, asked), ...worded(turn, finding, finding.cost)];
    return known.length > 0
      ? known
      : [{ text: say(CONVERSATION.noKnownSideEffect, turn.language) }, ...fix(turn, finding, asked)];
  },
  otherError,
  relation,
  sameAsBefore: async (turn, finding, asked) => [...(await history(turn)), ...fix(turn, finding, asked)],
  otherJob: (turn, finding, asked) => [
    { text: say(CONVERSATION.otherJob, turn.language) },
    ...fix(turn, finding, asked),
  ],
  cannotDo: ({ language }) => [{ text: say(CONVERSATION.cannotDo, language) }],
  whatChanged({ current, language }) {
    const { applicationId: id = "", differences = [] } = current.outcome.report?.comparison ?? {};
    if (differences.length === 0) return [{ text: say(CONVERSATION.cannotCompare, language) }];
    const lines = differences.map((difference) => describeDifference(difference, language));
    return [
      { text: say(CONVERSATION.changedSince, language, { id }) },
      { code: lines.slice(0, MAX_DIFFERENCES).join("\n") },
    ];
  },
  otherVersion: ({ current, language }) =>
    current.stated?.sparkVersion ? [] : [{ text: say(CONVERSATION.askForVersion, language) }],
  handOver,
};

function causeAndFix(turn: Turn, finding: Finding, asked: Asked): Part[] {
  const [first, ...others] = separateFailures(turn);
  const parts = [...cause(turn, finding), ...fix(turn, finding, asked)];
  if (finding !== first) return [{ text: say(CONVERSATION.otherIsSeparate, turn.language) }, ...parts];
  const titles = others.map((other) => titleOf(turn, other));
  return [...parts, ...titles.map((title) => ({ text: say(CONVERSATION.alsoFailed, turn.language, { title }) }))];
}

/** What the rule says beside its changes, such as another setting that they need. */
export function warnings(turn: Turn, finding: Finding): Part[] {
  const suggested = suggestionsOf(finding).map(({ step }) => step);
  return finding.steps.filter((step) => !suggested.includes(step)).flatMap((step) => worded(turn, finding, step));
}

/** What the setting that is named, or else the one that was last advised, does and risks, and its default. */
function aboutSetting(turn: Turn, finding: Finding, { facts: { named, supposed } }: Asked): Part[] {
  const { current, language } = turn;
  const open = offersFor(turn, finding).filter(({ status }) => status === "open");
  const advised = [...open, ...suggestionsOf(finding)].flatMap(settingsOf);
  const key = advised.find((each) => named.includes(each)) ?? named[0] ?? advised[0] ?? "";
  const version = current.stated?.sparkVersion ?? current.outcome.report?.sparkVersion;
  const entry = settingEntry(key, version ? `Spark ${version}` : "");
  if (!entry) return [];
  const meaning = translateText(entry.cause, language);
  const liftsLimit = supposed === "0" && findSetting(key)?.zeroIsUnlimited;
  const sentences = [
    say(CONVERSATION.settingMeans, language, { key, meaning }),
    liftsLimit ? say(CONVERSATION.noLimit, language) : "",
  ];
  return [{ text: joinSentences(sentences) }, ...warnings(turn, finding)];
}

function worded({ language }: Turn, { id }: Finding, english: string | undefined): Part[] {
  return english ? [{ text: translateText(english, language, id) }] : [];
}

function titleOf({ language }: Turn, { id, title }: Finding): string {
  return translateText(title, language, id);
}

function cause(turn: Turn, finding: Finding): Part[] {
  const { language } = turn;
  const place = placeOf(finding);
  const sentences = [
    say(CONVERSATION.title, language, { title: titleOf(turn, finding) }),
    translateText(finding.explanation.trim(), language, finding.id),
    place && say(CONVERSATION.where, language, { place }),
  ];
  return [{ text: joinSentences(sentences) }];
}

function evidence({ language }: Turn, finding: Finding, most: number): Part[] {
  const lines = quotedLines(finding).slice(0, most);
  return lines.length > 0 ? [{ text: say(CONVERSATION.evidence, language) }, { code: lines.join("\n") }] : [];
}

function check({ language }: Turn, { id, confirm }: Finding): Part[] {
  return confirm
    ? [{ text: say(CONVERSATION.toConfirm, language, { check: translateText(confirm, language, id) }) }]
    : [];
}

/** The fix that is being tried, or else the finding's best one that has not failed. */
function fix(turn: Turn, finding: Finding, asked?: Asked): Part[] {
  if (asked?.hasAdvice) return [];
  const offers = offersFor(turn, finding);
  const open = offers.find(({ status }) => status === "open");
  const first = offers.length === 0 ? suggestionsOf(finding).find((each) => isPossible(turn, each)) : undefined;
  if (first) recordOffers(turn, [first]);
  const best = open ?? first;
  if (!best) return [{ text: say(CONVERSATION.nothingLeft, turn.language) }];
  return [{ text: say(CONVERSATION.theFix, turn.language) }, ...suggestionParts(best, turn.language)];
}

/** Each time the next one. A failure of its own becomes what the thread is about. */
function otherError(turn: Turn, first: Finding): Part[] {
  const { current, conversation, language } = turn;
  const others = current.outcome.report?.findings.slice(1) ?? [];
  const other = others.find((each) => each !== first && !conversation.shown.includes(each.fingerprint));
  if (others.length === 0) return [{ text: say(CONVERSATION.onlyOneError, language, { title: titleOf(turn, first) }) }];
  if (!other) return [{ text: say(CONVERSATION.noMoreErrors, language) }];
  conversation.shown.push(other.fingerprint);
  const isSeparate = separateFailures(turn).includes(other);
  if (isSeparate) conversation.focus = other.id;
  return [
    { text: say(CONVERSATION[standingOf(turn, other)], language) },
    ...cause(turn, other),
    ...(isSeparate ? fix(turn, other) : evidence(turn, other, 1)),
  ];
}

function standingOf(turn: Turn, other: Finding): "otherIsSeparate" | "otherIsEffect" | "otherIsNotCause" {
  if (separateFailures(turn).includes(other)) return "otherIsSeparate";
  return other.causedBy ? "otherIsEffect" : "otherIsNotCause";
}

function relation(turn: Turn, finding: Finding): Part[] {
  const { language } = turn;
  const [first = finding, ...others] = turn.current.outcome.report?.findings ?? [];
  const title = titleOf(turn, first);
  if (others.length === 0) return [{ text: say(CONVERSATION.onlyOneError, language, { title }) }];
  const lines = others
    .slice(0, MAX_RELATED)
    .map((other) => [
      say(CONVERSATION[standingOf(turn, other)], language),
      say(CONVERSATION.title, language, { title: titleOf(turn, other) }),
    ]);
  const noLink = separateFailures(turn).length > 1 ? [[say(CONVERSATION.noLink, language)]] : [];
  return [[say(CONVERSATION.startWith, language, { title })], ...lines, ...noLink].map((sentences) => ({
    text: joinSentences(sentences),
  }));
}

async function history({ bot, current, language }: Turn): Promise<Part[]> {
  const { count, latest } = await earlierFailures(bot, current, language);
  if (count === 0) return [{ text: say(CONVERSATION.notSeen, language, { days: KEEP_DAYS }) }];
  const text = latest?.isOfThisJob
    ? say(CONVERSATION.seenOfThisJob, language, { date: new Date(latest.at).toISOString().slice(0, 10) })
    : say(CONVERSATION.seenElsewhere, language, { count, days: KEEP_DAYS });
  return [{ text, link: latest?.link }];
}
