import { describeDifference } from "../../answer/comparison.js";
import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { joinSentences, say } from "../../answer/say.js";
import { type Part, settingsOf, suggestionParts, suggestionsOf } from "../../answer/suggestion.js";
import { translateText } from "../../answer/translate.js";
import { describeScopes } from "../../engine/advice/format-changes.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import type { Intent } from "../intents/phrasebook.js";
import { earlierFailures, KEEP_DAYS } from "../learning/seen-before.js";
import { offersFor, recordOffers, type Turn } from "./conversation.js";
import { handOver, placeOf, quotedLines } from "./hand-over.js";
import { isPossible } from "./next-step.js";

type Answer = (turn: Turn, finding: Finding) => Part[] | Promise<Part[]>;

const MAX_QUOTED_LINES = 4;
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
  howToFix: fix,
  howToApply(turn, finding) {
    const hasSettings = offersFor(turn, finding).some((offer) => settingsOf(offer).length > 0);
    const where = hasSettings ? [{ text: say(CONVERSATION.whereToSet, turn.language) }] : [];
    return [...where, ...worded(turn, finding, describeScopes(finding.changes)), ...fix(turn, finding)];
  },
  howSure: (turn, finding) => [
    { text: say(SURE[turn.current.outcome.report?.confidence ?? "low"], turn.language) },
    ...evidence(turn, finding, 1),
    ...check(turn, finding),
  ],
  sideEffects: (turn, finding) => [
    ...(finding.cost
      ? worded(turn, finding, finding.cost)
      : [{ text: say(CONVERSATION.noKnownSideEffect, turn.language) }]),
    ...fix(turn, finding),
  ],
  otherError,
  sameAsBefore,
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

function causeAndFix(turn: Turn, finding: Finding): Part[] {
  return [...cause(turn, finding), ...fix(turn, finding)];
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
function fix(turn: Turn, finding: Finding): Part[] {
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
  const other = others.find(({ fingerprint }) => !conversation.shown.includes(fingerprint));
  if (others.length === 0) return [{ text: say(CONVERSATION.onlyOneError, language, { title: titleOf(turn, first) }) }];
  if (!other) return [{ text: say(CONVERSATION.noMoreErrors, language) }];
  conversation.shown.push(other.fingerprint);
  const isSeparate = other.role === "cause" && !other.causedBy;
  if (isSeparate) conversation.focus = other.id;
  const relation = isSeparate ? "otherIsSeparate" : other.causedBy ? "otherIsEffect" : "otherIsNotCause";
  return [
    { text: say(CONVERSATION[relation], language) },
    ...cause(turn, other),
    ...(isSeparate ? fix(turn, other) : evidence(turn, other, 1)),
  ];
}

async function sameAsBefore({ bot, current, language }: Turn): Promise<Part[]> {
  const { count, latest } = await earlierFailures(bot, current, language);
  if (count === 0) return [{ text: say(CONVERSATION.notSeen, language, { days: KEEP_DAYS }) }];
  const text = latest?.isOfThisJob
    ? say(CONVERSATION.seenOfThisJob, language, { date: new Date(latest.at).toISOString().slice(0, 10) })
    : say(CONVERSATION.seenElsewhere, language, { count, days: KEEP_DAYS });
  return [{ text, link: latest?.link }];
}
