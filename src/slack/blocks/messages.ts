import { nothingFound } from "../../answer/answer.js";
import { ruleEntry } from "../../answer/entry.js";
import { HELP, SLACK } from "../../answer/phrases/slack.js";
import { say } from "../../answer/say.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { Rule } from "../../engine/knowledge/rule.js";
import {
  bullets,
  fallbackText,
  header,
  literal,
  mention,
  paragraph,
  prose,
  richText,
  type SlackMessage,
  smallPrint,
} from "./elements.js";
import { headedList, titledEntry } from "./entry-blocks.js";
import { fitted } from "./fit.js";

const MAX_RULES_SHOWN = 2;
const MAX_RULES_NAMED = 3;

/** One sentence or a few, such as why a request cannot be served. It may hold `backticks`. */
export function noticeMessage(text: string): SlackMessage {
  return { text: fallbackText(text), blocks: fitted((cut) => richText(paragraph(prose(cut(text))))) };
}

/** A command has no message of its own to answer under. */
export function commandParentMessage(user: string, applicationId: string, language: Language = "en"): SlackMessage {
  const words = paragraph(
    mention(user),
    literal(` ${say(SLACK.askedAbout, language)} `),
    literal(applicationId, { code: true }),
  );
  return { text: fallbackText(say(SLACK.diagnosisOf, language, { id: applicationId })), blocks: richText(words) };
}

export function explainMessage(question: string, rules: readonly Rule[], language: Language = "en"): SlackMessage {
  if (!question) return helpMessage(language);
  const entries = rules.map((rule) => ruleEntry(rule, language));
  if (!entries[0]) return noticeMessage(nothingFound(question, language));
  const related = entries.slice(MAX_RULES_SHOWN, MAX_RULES_SHOWN + MAX_RULES_NAMED);
  const blocks = fitted((cut) => [
    ...entries.slice(0, MAX_RULES_SHOWN).flatMap((entry) => [...titledEntry(entry, cut), { type: "divider" } as const]),
    ...richText(
      headedList(
        say(SLACK.related, language),
        related.map(({ title }) => prose(cut(title))),
      ),
    ),
    ...smallPrint(say(SLACK.ownValues, language)),
  ]);
  return { text: fallbackText(entries[0].title), blocks };
}

export function helpMessage(language: Language = "en"): SlackMessage {
  const { title, ...ways } = HELP;
  const text = say(title, language);
  const items = Object.values(ways).map((way) => prose(say(way, language)));
  return { text, blocks: [...header(text), ...richText(bullets(items))] };
}
