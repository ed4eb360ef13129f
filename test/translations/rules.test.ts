import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { translateText } from "../../src/answer/translate.js";
import { BUILT_IN_RULES } from "../../src/engine/knowledge/catalogue.js";
import { loadCatalogue } from "../../src/engine/knowledge/load-catalogue.js";
import { readTranslations } from "../../src/engine/knowledge/read-translations.js";
import { fill, placeholdersOf } from "../../src/engine/knowledge/template.js";
import { folderOf } from "../engine/knowledge/rule-folder.js";
import { translationDraft } from "./draft.js";
import { DOCUMENTED_ERRORS, untranslatedRules } from "./required.js";

const rules = (await loadCatalogue()).map(({ rule }) => rule);
const { translations, problems } = readTranslations(fileURLToPath(BUILT_IN_RULES), rules);

test("every translation fits its rule as it is now", () => {
  expect(problems).toEqual([]);
});

test("every documented error is a rule", () => {
  expect(DOCUMENTED_ERRORS.filter((id) => !rules.some((rule) => rule.id === id))).toEqual([]);
});

test("the documented errors, the measured findings and the question entries are translated", () => {
  expect(untranslatedRules(rules).map(({ id }) => id)).toEqual([]);
});

test.each(Object.entries(translations.zh))("each text of %s is found again once it is filled", (id, texts) => {
  for (const [english, chinese] of texts) {
    const all = Object.fromEntries(placeholdersOf(english).map(({ name }) => [name, `«${name}»`]));
    for (const values of [all, {}]) expect(translateText(fill(english, values), "zh", id)).toBe(fill(chinese, values));
  }
});

describe("a translation is left out, with the reason, where", () => {
  const rule = rules.find(({ id }) => id === "date-parser-changed");
  const draft = parse(translationDraft(rule));
  const read = (fields, english = rule) =>
    readTranslations(folderOf({ [`data/${rule.id}.zh.yaml`]: stringify({ ...draft, ...fields }) }), [english]);

  test.each([
    ["the rule was reworded", {}, { ...rule, cause: "Other words." }, "the rule was reworded"],
    ["the rule has a new step", {}, { ...rule, steps: [...rule.steps, { text: "More." }] }, "steps[3]: is missing"],
    ["the rule lost a step", {}, { ...rule, steps: rule.steps.slice(0, 2) }, "steps[2]: the rule has no such text"],
    ["the rule is gone", {}, { ...rule, id: "other" }, "there is no rule"],
    ["it lacks a placeholder", { title: "标题" }, rule, "title: lacks {value|…}"],
    ["it has a placeholder too many", { cause: "{host}" }, rule, "cause: has {host}"],
    ["it lacks a risk", { steps: draft.steps.map((step) => step.text ?? step) }, rule, "steps[2].risk: is missing"],
    [
      "it lacks a setting",
      { steps: draft.steps.with(2, { text: "设置", risk: "风险" }) },
      rule,
      "lacks spark.sql.legacy",
    ],
  ])("%s", (_, fields, english, problem) => {
    expect(read({}).problems).toEqual([]);
    expect(read(fields, english)).toEqual({ translations: {}, problems: [expect.stringContaining(problem)] });
  });
});
