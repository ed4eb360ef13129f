import type { Report } from "../cluster/investigation/report.js";
import type { Finding } from "../engine/diagnosis/diagnosis.js";
import type { Language } from "../engine/knowledge/language.js";
import type { ChangeSpec, Rule } from "../engine/knowledge/rule.js";
import { isSettingEntry } from "../engine/knowledge/setting-entry.js";
import { ruleTranslations } from "../engine/knowledge/translations.js";
import { isMeasured } from "./is-measured.js";
import { type KnownText, knownText, translateByTemplates } from "./recognize.js";
import { SENTENCES } from "./sentences/all.js";

// A report is made and stored in English, and translated when it is shown. docs/languages.md says how.

/** A template with fewer words of its own could fit another rule's text by chance. */
const MIN_DISTINCTIVE_WEIGHT = 20;

const common = new Map<Language, KnownText[]>();

/** For what the engine or a cluster's client wrote. A sentence without a translation stays in English. */
export function translateText(english: string, language: Language, ruleId?: string): string {
  if (language === "en") return english;
  return translateByTemplates(english, [...textsOfRule(ruleId, language), ...commonTexts(language)], language);
}

/** Only the words change. Ids, fingerprints, values, code and the lines of logs stay as they are. */
export function translateReport(report: Report, language: Language): Report {
  return {
    ...report,
    findings: report.findings.map((finding) => translateFinding(finding, language)),
    notes: report.notes.map((note) => translateText(note, language)),
  };
}

export function translateFinding(finding: Finding, language: Language): Finding {
  const translated = (text: string): string => translateText(text, language, finding.id);
  return {
    ...finding,
    title: translated(finding.title),
    explanation: translated(finding.explanation),
    // Evidence without a line is a measurement in our own words.
    evidence: finding.evidence.map((each) => (each.line > 0 ? each : { ...each, text: translated(each.text) })),
    changes: finding.changes.map((change) => ({ ...change, why: translated(change.why) })),
    steps: finding.steps.map(translated),
    ...(finding.confirm && { confirm: translated(finding.confirm) }),
    ...(finding.cost && { cost: translated(finding.cost) }),
  };
}

export function translateRule(rule: Rule, language: Language): Rule {
  if (language === "en") return rule;
  const texts = new Map(ruleTranslations(language)[rule.id]);
  const translated = (template: string): string =>
    isSettingEntry(rule) ? translateText(template, language) : (texts.get(template) ?? template);
  const change = (spec: ChangeSpec): ChangeSpec => ({
    ...spec,
    why: translated(spec.why),
    ...(spec.otherwise && { otherwise: spec.otherwise.map(change) }),
  });
  return {
    ...rule,
    title: translated(rule.title),
    cause: translated(rule.cause),
    ...(rule.confirm && { confirm: translated(rule.confirm) }),
    changes: rule.changes.map(change),
    steps: rule.steps.map((step) => ({
      ...step,
      text: translated(step.text),
      ...(step.risk && { risk: translated(step.risk) }),
    })),
  };
}

function textsOfRule(id: string | undefined, language: Language): KnownText[] {
  const rules = ruleTranslations(language);
  return id !== undefined && Object.hasOwn(rules, id) ? (rules[id] ?? []).map(knownText) : [];
}

/** A finding may hold the words of a second rule, such as the measured cause of a memory error. */
function commonTexts(language: Language): KnownText[] {
  const texts = common.get(language) ?? [
    ...SENTENCES.map((sentence) => knownText([sentence.en, sentence[language]])),
    ...Object.entries(ruleTranslations(language)).flatMap(([id, ofRule]) =>
      ofRule.map(knownText).filter((text) => isMeasured({ id }) || isDistinctive(text)),
    ),
  ];
  common.set(language, texts);
  return texts;
}

function isDistinctive({ english, weight }: KnownText): boolean {
  return weight >= MIN_DISTINCTIVE_WEIGHT || english.placeholders.length === 0;
}
