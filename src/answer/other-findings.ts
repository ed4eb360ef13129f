import type { Finding } from "../engine/diagnosis/diagnosis.js";
import type { Language } from "../engine/knowledge/language.js";
import { ANSWER, OTHER_FINDINGS } from "./phrases/answer.js";
import { PUNCTUATION } from "./phrases/punctuation.js";
import { labelled, say } from "./say.js";
import { translateText } from "./translate.js";

type Relation = keyof typeof OTHER_FINDINGS;

const MAX_TITLES_NAMED = 3;

/** The findings after the first, in a sentence for each way that they relate to it. */
export function summariseOthers(
  findings: readonly Finding[],
  language: Language,
): { otherFailures?: string; alsoSeen: string[] } {
  const shown = findings.filter(({ role }) => role !== "harmless");
  const relations = [...new Set(shown.map(relationOf))];
  const sentenceFor = (relation: Relation): string =>
    sentence(
      relation,
      shown.filter((finding) => relationOf(finding) === relation),
      language,
    );
  return {
    otherFailures: relations.includes("separate") ? sentenceFor("separate") : undefined,
    alsoSeen: relations.filter((relation) => relation !== "separate").map(sentenceFor),
  };
}

function relationOf({ role, causedBy, fate }: Finding): Relation {
  if (causedBy) return "effect";
  if (role === "cause" && fate === "ended-run") return "separate";
  return fate === "caught" || fate === "retried" || fate === "later-attempt" || fate === "earlier-run" ? fate : "other";
}

function sentence(relation: Relation, findings: readonly Finding[], language: Language): string {
  const named = findings
    .slice(0, MAX_TITLES_NAMED)
    .map(({ id, title, count }) => `${translateText(title, language, id)}${count > 1 ? ` (×${count})` : ""}`);
  if (findings.length > named.length)
    named.push(say(ANSWER.andMore, language, { count: findings.length - named.length }));
  const words = labelled(
    say(OTHER_FINDINGS[relation], language),
    named.join(say(PUNCTUATION.semicolon, language)),
    language,
  );
  return say(PUNCTUATION.sentence, language, { words });
}
