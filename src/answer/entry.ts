import { dataRiskIn } from "../engine/advice/data-risks.js";
import { asDefaultsLines, asSubmitFlags, describeScopes } from "../engine/advice/format-changes.js";
import type { Change } from "../engine/advice/propose-changes.js";
import type { Finding, Where } from "../engine/diagnosis/diagnosis.js";
import type { Language } from "../engine/knowledge/language.js";
import type { ChangeSpec, Link, Rule, StepSpec } from "../engine/knowledge/rule.js";
import { fill } from "../engine/knowledge/template.js";
import { leadingSteps, leadsWithChanges, leadsWithSnippet } from "./leading-advice.js";
import { ENTRY, HEADINGS, ROLES, VALUES } from "./phrases/entry.js";
import { PUNCTUATION } from "./phrases/punctuation.js";
import { briefQuote, type Quote, quotesOf } from "./quotes.js";
import { joinSentences, say } from "./say.js";
import { translateFinding, translateRule, translateText } from "./translate.js";

/** The words for one finding, or for one rule of the knowledge base. Prose may hold `backticks` around code. */
export interface Entry {
  language: Language;
  title: string;
  /** What it is to the job, such as `Warning, seen 3 times`. */
  label: string;
  /** Where in the job it happened, in a few words each. */
  places: string[];
  explanation: string;
  /** What would confirm it, as a sentence. */
  confirm?: string;
  quotes: Quote[];
  /** The part of the evidence that matters. */
  excerpt?: Quote;
  /** True where the steps come before the changes, which only help until then. */
  codeFirst: boolean;
  changesHeading: string;
  changes: ChangeLine[];
  submitFlags: string[];
  defaultsLines: string[];
  /** That a rerun backs the changes, and what they cost. */
  assurances: string[];
  /** Where and by whom the changes can be made. */
  scope?: string;
  /** The part of `scope` about the changes that have no flag. */
  byAdministrator?: string;
  stepsHeading: string;
  steps: string[];
  /** What a short answer opens with. */
  leading: { steps: number; snippet: boolean; changes: boolean };
  /** Code, which follows the first step. */
  snippet?: string;
  links: Link[];
}

export interface ChangeLine {
  key: string;
  /** Absent for a rule, which has no job. */
  before?: string;
  after: string;
  why: string;
  /** Absent where a job cannot make the change. */
  flag?: string;
  /** True where `why` warns that the change can alter data. */
  isRisky?: boolean;
}

/** Slack's header may cut the end of a longer title. */
const MAX_UNCUT_TITLE = 120;

/** Takes a finding in English, as the engine gives it. */
export function findingEntry(english: Finding, language: Language = "en"): Entry {
  const finding = translateFinding(english, language);
  const { title, explanation, changes, steps, count, role, confirm, codeFirst = false } = finding;
  const label = say(finding.causedBy ? ENTRY.causedByAbove : ROLES[role], language);
  const scopeOf = (some: Change[]): string | undefined => {
    const scope = describeScopes(some);
    return scope && translateText(scope, language);
  };
  const withoutChanges = role === "consequence" ? HEADINGS.whereToLook : HEADINGS.whatToDo;
  return {
    language,
    title,
    label: count > 1 ? say(ENTRY.seen, language, { label, count }) : label,
    places: placesOf(title, finding.where ?? {}, language),
    explanation: explanation.trim(),
    confirm: confirm && say(ENTRY.confirm, language, { check: confirm }),
    quotes: quotesOf(finding.evidence, language),
    excerpt: briefQuote(finding.evidence, english.title, language),
    codeFirst,
    changesHeading: say(codeFirst ? HEADINGS.untilThen : HEADINGS.changes, language),
    changes: changes.map((change) => ({
      key: change.key,
      before: oldValue(change, language),
      after: change.to,
      why: change.why,
      flag: asSubmitFlags([change])[0],
      isRisky: dataRiskIn(`${change.key}=${change.to}`) !== undefined,
    })),
    submitFlags: asSubmitFlags(changes),
    defaultsLines: asDefaultsLines(changes),
    assurances: [finding.cost, finding.proven && changes.length > 0 && say(ENTRY.proven, language)].filter(
      (each) => typeof each === "string",
    ),
    scope: scopeOf(changes),
    byAdministrator: scopeOf(changes.filter(({ scope }) => scope === "admin")),
    stepsHeading: say(codeFirst ? HEADINGS.fix : changes.length > 0 ? HEADINGS.furtherSteps : withoutChanges, language),
    steps,
    leading: { steps: leadingSteps(english), snippet: leadsWithSnippet(english), changes: leadsWithChanges(english) },
    snippet: finding.snippet?.code.trimEnd(),
    links: finding.links ?? [],
  };
}

export function ruleEntry(english: Rule, language: Language = "en"): Entry {
  const rule = translateRule(english, language);
  const code = rule.code?.python ?? rule.code?.sql ?? rule.code?.jvm;
  const general = (template: string): string => fill(template, {}).trim();
  return {
    language,
    title: general(rule.title),
    // An entry that answers a question is neither a cause nor a warning.
    label: `${rule.match.length + rule.thrownBy.length > 0 ? `${say(ROLES[rule.role], language)} · ` : ""}${rule.category}/${rule.id}`,
    places: [],
    explanation: general(rule.cause),
    confirm: rule.confirm && say(ENTRY.confirm, language, { check: general(rule.confirm) }),
    quotes: [],
    codeFirst: false,
    changesHeading: say(HEADINGS.changes, language),
    changes: rule.changes.map((spec) => ({
      key: general(spec.key),
      after: general(newValue(spec, language)),
      why: onVersions(general(spec.why), spec.versions, language),
    })),
    submitFlags: [],
    defaultsLines: [],
    assurances: [],
    stepsHeading: say(rule.changes.length > 0 ? HEADINGS.furtherSteps : HEADINGS.whatToDo, language),
    steps: rule.steps.map((step) => general(stepWithConditions(step, language))),
    leading: { steps: rule.steps.length, snippet: true, changes: true },
    snippet: code && general(code),
    links: rule.links,
  };
}

function placesOf(title: string, { code, stage, operator, input, stream }: Where, language: Language): string[] {
  const isInTitle = title.length <= MAX_UNCUT_TITLE && title.endsWith(` at ${code}`);
  const places = [
    !isInTitle && code,
    stage && `stage ${stage}`,
    !title.includes(operator ?? "") && operator,
    stream && say(ENTRY.stream, language, { name: stream }),
    input && say(ENTRY.reading, language, { input }),
  ];
  return places.filter((place): place is string => Boolean(place));
}

function oldValue({ from: value, origin }: Change, language: Language): string {
  if (origin === "unknown") return value ? say(VALUES.assumed, language, { value }) : say(VALUES.notKnown, language);
  if (!value) return say(VALUES.notSet, language);
  return origin === "default" ? say(VALUES.byDefault, language, { value }) : value;
}

function newValue({ set, grow, shrink, append, atLeast, atMost }: ChangeSpec, language: Language): string {
  const parts = [
    set,
    append && say(VALUES.add, language, { value: append }),
    grow && say(VALUES.times, language, { factor: grow }),
    shrink && say(VALUES.dividedBy, language, { factor: shrink }),
    atLeast && say(VALUES.atLeast, language, { value: atLeast }),
    atMost && say(VALUES.atMost, language, { value: atMost }),
  ];
  return parts.filter(Boolean).join(say(PUNCTUATION.comma, language));
}

function stepWithConditions({ text, versions, on, risk }: StepSpec, language: Language): string {
  const step = onVersions(text, versions, language);
  return joinSentences([
    on ? say(ENTRY.onManagers, language, { text: step, managers: on.join(", ") }) : step,
    risk && say(ENTRY.risk, language, { risk }),
  ]);
}

function onVersions(text: string, versions: string | undefined, language: Language): string {
  return versions ? say(ENTRY.onVersions, language, { text, versions }) : text;
}
