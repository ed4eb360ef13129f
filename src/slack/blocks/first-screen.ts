import type { Answer } from "../../answer/answer.js";
import type { Entry } from "../../answer/entry.js";
import { HEADINGS } from "../../answer/phrases/entry.js";
import { say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import {
  type Block,
  bullets,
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
import { BOLD, copyable } from "./entry-blocks.js";
import type { Cut } from "./fit.js";

const MAX_PLACE = 64;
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
    ...(main ? [...fix(main, cut), ...why(main, cut)] : []),
  ];
}

function confirmedFix({ text, code = "", link: source }: WorkedBefore, language: Language, cut: Cut): Block[] {
  const reference = source && source.url.length <= MAX_URL ? [literal(" "), link(source.url, source.label)] : [];
  return richText(paragraph(prose(cut(text), BOLD), ...reference), copyable(code, language, cut));
}

function fix(entry: Entry, cut: Cut): Block[] {
  const { codeFirst, changes, changesHeading, stepsHeading, snippet = "", language } = entry;
  const steps = entry.steps.slice(0, entry.leadingSteps).map(cut);
  if (changes.length > 0 && !codeFirst) {
    const further = steps.flatMap((step) => paragraph(prose(step)));
    return [...settings(say(HEADINGS.fix, language), entry, cut), ...richText(further)];
  }
  const [only] = steps;
  const advice =
    only && steps.length === 1
      ? runIn(stepsHeading, only)
      : [...(only ? runIn(stepsHeading) : []), ...bullets(steps.map((step) => prose(step)))];
  return [
    ...richText(advice, copyable(snippet, language, cut)),
    ...(changes.length > 0 ? settings(changesHeading, entry, cut) : []),
  ];
}

/** The flags name the settings, so the lines below them give only the values. */
function settings(heading: string, { changes, submitFlags, byAdministrator = "", language }: Entry, cut: Cut): Block[] {
  const moves = changes.map(({ before = "", after, why }) => {
    return `${cut(withoutMiddle(before))} → ${cut(withoutMiddle(after))} · ${cut(why)}`;
  });
  return [
    ...richText(runIn(heading, cut(byAdministrator)), copyable(submitFlags.join(" \\\n"), language, cut)),
    ...smallPrint(moves.join("\n")),
  ];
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
