import type { Language } from "../engine/knowledge/language.js";
import { fill, readValues, type SplitTemplate, splitTemplate, type Values } from "../engine/knowledge/template.js";
import type { TranslatedText } from "../engine/knowledge/translations.js";
import { newestName } from "../engine/spark/catalogue/catalogue.js";
import { PUNCTUATION } from "./phrases/punctuation.js";
import { joinSentences, say } from "./say.js";

/** An English template, by which its sentences are recognized, and its translation. */
export interface KnownText {
  english: SplitTemplate;
  source: TranslatedText;
  /** The length of its own words. Of two readings of a text, the one that knows more of it wins. */
  weight: number;
}

interface Reading {
  text: string;
  weight: number;
}

const SENTENCE_BREAK = /(?<=[.?!]["`)]?) /;
const SETTING = /(?<![\w./-])spark\.[\w.-]*\w/g;
const LIST_OF_SETTINGS = /^[\w-]+\.\S+(?:(?:,| and| or) [\w-]+\.\S+)*$/;
/** The longest template, with a log's message in it, has fewer. */
const MAX_SENTENCES_IN_TEMPLATE = 10;

export function knownText(source: TranslatedText): KnownText {
  const english = splitTemplate(source[0]);
  return { english, source, weight: english.words.join("").length };
}

/**
 * Translates the sentences that the templates gave, and leaves the others as they are.
 * Values are copied, but for a `{clause}`, which is translated in turn, and `{settings}`, which is a list of them.
 */
export function translateByTemplates(text: string, known: readonly KnownText[], language: Language): string {
  const settings = text.match(SETTING) ?? [];
  const candidates = known
    .map((each) => withNamesOf(settings, each))
    // A title within another may have lost its capital.
    .filter(({ english }) => english.words.every((words) => text.includes(words.slice(1))));
  return read(text, candidates, language).text;
}

/** The best way to divide the text into runs of sentences, worked out from its end. */
function read(text: string, known: readonly KnownText[], language: Language): Reading {
  const sentences = text.split(SENTENCE_BREAK);
  const bestFrom: Reading[] = [];
  for (let start = sentences.length - 1; start >= 0; start--) {
    const lastEnd = Math.min(sentences.length, start + MAX_SENTENCES_IN_TEMPLATE);
    for (let end = start + 1; end <= lastEnd; end++) {
      const run = sentences.slice(start, end).join(" ");
      const head = readWhole(run, known, language) ?? { text: run, weight: 0 };
      const tail = bestFrom[end] ?? { text: "", weight: 0 };
      const weight = head.weight + tail.weight;
      if (weight > (bestFrom[start]?.weight ?? -1))
        bestFrom[start] = { text: joinSentences([head.text, tail.text]), weight };
    }
  }
  return bestFrom[0]?.weight ? bestFrom[0] : { text, weight: 0 };
}

function readWhole(text: string, known: readonly KnownText[], language: Language): Reading | undefined {
  const readings = known.flatMap((template) => {
    const withoutStop =
      text.endsWith(".") && mayGainFullStop(template) ? readValues(template.english, text.slice(0, -1)) : undefined;
    const values = withoutStop ?? readValues(template.english, text);
    const reading = values && refill(template, values, known, language);
    if (!reading) return [];
    return withoutStop ? { ...reading, text: say(PUNCTUATION.sentence, language, { words: reading.text }) } : reading;
  });
  return readings.sort((a, b) => b.weight - a.weight)[0];
}

/** A title or a reason gains one where a sentence follows it. A value at the end of both templates keeps its own. */
function mayGainFullStop({ source }: KnownText): boolean {
  return !source[0].endsWith(".") && !source.every((template) => template.endsWith("}"));
}

function refill(
  template: KnownText,
  values: Values,
  known: readonly KnownText[],
  language: Language,
): Reading | undefined {
  let { weight } = template;
  const translated = { ...values };
  for (const [name, value = ""] of Object.entries(values)) {
    if (name.startsWith("clause")) {
      // Without the template itself, so that the search ends.
      const others = known.filter((other) => other !== template);
      const asWritten = read(value, others, language);
      const asTitle = read(
        value.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
        others,
        language,
      );
      const clause = asTitle.weight > asWritten.weight ? asTitle : asWritten;
      translated[name] = clause.text;
      weight += clause.weight;
    } else if (name === "settings") {
      if (!LIST_OF_SETTINGS.test(value)) return undefined;
      translated[name] = value
        .replaceAll(", ", say(PUNCTUATION.comma, language))
        .replace(" and ", say(PUNCTUATION.and, language))
        .replaceAll(" or ", say(PUNCTUATION.or, language));
    }
  }
  return { text: fill(template.source[1], translated, () => ""), weight };
}

/** A step names a setting as the job's version of Spark does, which may not be as its rule does. */
function withNamesOf(settings: readonly string[], known: KnownText): KnownText {
  if (settings.length === 0 || !known.source[0].includes("spark.")) return known;
  const renamed = (template: string): string =>
    template.replace(SETTING, (key) =>
      settings.includes(key) ? key : (settings.find((other) => newestName(other) === newestName(key)) ?? key),
    );
  const [english, translated] = known.source;
  return renamed(english) === english ? known : knownText([renamed(english), renamed(translated)]);
}
