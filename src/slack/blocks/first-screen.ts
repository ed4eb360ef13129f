import type { Answer } from "../../answer/answer.js";
import type { Entry } from "../../answer/entry.js";
import { HEADINGS } from "../../answer/phrases/entry.js";
import { SLACK } from "../../answer/phrases/slack.js";
import { say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import {
  type Block,
  header,
  link,
  literal,
  MAX_URL,
  paragraph,
  preformatted,
  prose,
  type RichPart,
  richText,
  smallPrint,
} from "./elements.js";
import { BOLD, copyable, headedList } from "./entry-blocks.js";
import type { Cut } from "./fit.js";

const MAX_PLACE = 64;
/** The reasons for more changes than this would push them off the screen. */
const MAX_REASONS = 2;
/** The application's part of a container's id, which the reply gives elsewhere. */
const APPLICATION_IN_CONTAINER = /(?<=container_)(?:e\d+_)?\d+_\d+_/;

/** A fix that someone confirmed for the same failure. */
export interface WorkedBefore {
  text: string;
  code?: string;
  link?: { url: string; label: string };
}

/** The cause, the place and the fix, which must fit a phone's screen, and then why. */
export function firstScreen(
  { headline, job, caveat = "", main, language }: Answer,
  workedBefore: WorkedBefore | undefined,
  cut: Cut,
): Block[] {
  const places = [...(job ? [job] : []), ...(main?.places ?? [])];
  return [
    ...header(headline),
    ...smallPrint(places.map((place) => cut(withoutMiddle(place))).join(" · ")),
    ...richText(paragraph(prose(cut(caveat), BOLD))),
    ...(workedBefore ? confirmedFix(workedBefore, language, cut) : []),
    ...(main ? advice(main, cut) : []),
  ];
}

function confirmedFix({ text, code = "", link: source }: WorkedBefore, language: Language, cut: Cut): Block[] {
  const reference = source && source.url.length <= MAX_URL ? [literal(" "), link(source.url, source.label)] : [];
  return richText(paragraph(prose(cut(text), BOLD), ...reference), copyable(code, language, cut));
}

function advice(entry: Entry, cut: Cut): Block[] {
  const { codeFirst, leading, changesHeading, language } = entry;
  if (!codeFirst) return [...fix(entry, cut), ...why(entry, cut)];
  return leading.changes
    ? [...fix(entry, cut), ...settingsUntilThen(changesHeading, entry, cut), ...why(entry, cut)]
    : [...fix(entry, cut), ...why(entry, cut), ...settingsUntilThen(say(HEADINGS.untilChanged, language), entry, cut)];
}

function fix(entry: Entry, cut: Cut): Block[] {
  const { codeFirst, changes, stepsHeading, leading, snippet, language } = entry;
  const steps = entry.steps.slice(0, leading.steps).map(cut);
  if (changes.length > 0 && !codeFirst) {
    return [...settingsAsFix(entry, cut), ...richText(steps.flatMap((step) => paragraph(prose(step))))];
  }
  const items = steps.map((step) => prose(step));
  const words = steps.length === 1 ? runIn(stepsHeading, steps[0]) : headedList(stepsHeading, items);
  const code = leading.snippet
    ? copyable(snippet ?? "", language, cut)
    : paragraph(literal(snippet ? say(SLACK.codeInDetails, language) : "", { italic: true }));
  return richText(words, code);
}

/** The flags name the settings, so the lines below them give only the values. */
function settingsAsFix({ changes, submitFlags, byAdministrator = "", language }: Entry, cut: Cut): Block[] {
  const heading = runIn(say(HEADINGS.fix, language), cut(byAdministrator));
  const moves = changes.map(({ before = "", after, why, isRisky }) => {
    const move = `${cut(withoutMiddle(before))} → ${cut(withoutMiddle(after))}`;
    return isRisky || changes.length <= MAX_REASONS ? `${move} · ${cut(why)}` : move;
  });
  return [...richText(heading, copyable(submitFlags.join(" \\\n"), language, cut)), ...smallPrint(moves.join("\n"))];
}

/** Below a change to the code there is less room, so their reasons are left to Details. */
function settingsUntilThen(heading: string, { changes, byAdministrator = "", language }: Entry, cut: Cut): Block[] {
  const lines = changes.flatMap(({ flag, before = "", why, isRisky }) => {
    if (!flag) return [];
    const shown = cut(flag) === flag ? literal(flag, { code: true }) : literal(say(SLACK.tooLong, language));
    const now = say(SLACK.now, language, { value: cut(withoutMiddle(before)) });
    return paragraph(shown, prose(` ${now}${isRisky ? ` · ${cut(why)}` : ""}`));
  });
  return changes.length > 0 ? richText(runIn(heading, cut(byAdministrator)), lines) : [];
}

function why({ explanation, excerpt, confirm = "", language }: Entry, cut: Cut): Block[] {
  return [
    ...richText(
      runIn(say(HEADINGS.why, language), cut(explanation)),
      preformatted(cut(excerpt?.lines.join("\n") ?? "")),
    ),
    ...smallPrint(cut(excerpt?.place.replace(APPLICATION_IN_CONTAINER, "…") ?? "")),
    ...richText(paragraph(prose(cut(confirm)))),
  ];
}

/** A heading on the line of its text saves a line. */
function runIn(heading: string, text = ""): RichPart[] {
  return paragraph(literal(heading, BOLD), prose(text && `  ${text}`));
}

/** Both ends of a long path or name say more than its middle. */
function withoutMiddle(text: string): string {
  return text.length <= MAX_PLACE ? text : `${text.slice(0, MAX_PLACE / 2 - 1)}…${text.slice(-MAX_PLACE / 2)}`;
}
