// Prints the file to translate for each rule that is named, or else for each that still needs a translation.
// Usage: npx tsx test/translations/main.ts [RULE_ID...]
import { loadCatalogue } from "../../src/engine/knowledge/load-catalogue.js";
import { translationDraft } from "./draft.js";
import { untranslatedRules } from "./required.js";

const rules = (await loadCatalogue()).map(({ rule }) => rule);
const named = process.argv.slice(2);
for (const id of named.length > 0 ? named : untranslatedRules(rules).map((rule) => rule.id)) {
  const rule = rules.find((each) => each.id === id);
  if (!rule) throw new Error(`There is no rule ${id}.`);
  console.log(`# knowledge/${rule.category}/${id}.zh.yaml\n${translationDraft(rule)}`);
}
