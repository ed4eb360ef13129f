import { stringify } from "yaml";
import { englishDigest, whysOf } from "../../src/engine/knowledge/read-translations.js";
import type { Rule } from "../../src/engine/knowledge/rule.js";

/** A translation's file for a rule, with the English still in it. */
export function translationDraft(rule: Rule): string {
  const { title, cause, confirm } = rule;
  const steps = rule.steps.map(({ text, risk }) => (risk ? { text, risk } : text));
  const whys = whysOf(rule.changes).map((why) => [why, why]);
  const lists = { ...(steps.length > 0 && { steps }), ...(whys.length > 0 && { why: Object.fromEntries(whys) }) };
  return stringify({ english: englishDigest(rule), title, cause, confirm, ...lists }, { lineWidth: 0 });
}
