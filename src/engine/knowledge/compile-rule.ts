import { findException } from "../logs/exception-name.js";
import { anchorsOf, holdsErrorAnchor } from "./anchors.js";
import type { CompiledRule, PatternSource } from "./catalogue.js";
import { compilePattern } from "./compile-pattern.js";
import { type ChangeSpec, type Rule, THROWN_BY_USER } from "./rule.js";
import { EVENT_PLACEHOLDERS, placeholdersOf } from "./template.js";

type PatternField = "match" | "requires" | "unless" | "thrownBy";
type Complain = (field: string, problem: string) => void;

export function compileRule(rule: Rule, complain: Complain): CompiledRule {
  const groups = new Set<string>(EVENT_PLACEHOLDERS);
  const compileField = (field: PatternField): PatternSource[] =>
    rule[field].flatMap((written, index) => {
      if (field === "thrownBy" && written === THROWN_BY_USER) return [];
      try {
        const { groups: names, ...pattern } = compilePattern(written);
        for (const name of names) groups.add(name);
        return [pattern];
      } catch (error) {
        complain(`${field}[${index}]`, (error as Error).message);
        return [];
      }
    });
  const match = compileField("match");
  const requires = compileField("requires");
  // The scanner stops at every error anyway.
  const needsError = requires.some(
    ({ literals, ignoreCase }) => !ignoreCase && literals.length > 0 && literals.every(holdsErrorAnchor),
  );
  const compiled: CompiledRule = {
    id: rule.id,
    formerIds: rule.formerIds,
    rule,
    builtIn: false,
    match,
    requires,
    unless: compileField("unless"),
    thrownBy: compileField("thrownBy"),
    thrownByUser: rule.thrownBy.includes(THROWN_BY_USER),
    anchors: needsError ? [] : match.flatMap(({ literals, ignoreCase }) => anchorsOf(literals, ignoreCase)),
    comesWithException: rule.examples.some((example) => example.split("\n").some((line) => findException(line.trim()))),
    provenKeys: [],
    firstTitle: rule.title,
  };
  // An entry without patterns is filled from measurements, whose names only their code knows.
  if (rule.match.length + rule.thrownBy.length > 0) checkPlaceholders(rule, groups, complain);
  return compiled;
}

function checkPlaceholders(rule: Rule, known: Set<string>, complain: Complain): void {
  const templates = {
    title: [rule.title],
    cause: [rule.cause],
    confirm: [rule.confirm ?? ""],
    steps: rule.steps.flatMap(({ text, risk = "" }) => [text, risk]),
    code: Object.values(rule.code ?? {}),
    reveals: Object.values(rule.reveals),
    changes: rule.changes.flatMap(changeTemplates),
  };
  for (const [field, texts] of Object.entries(templates)) {
    for (const { name } of texts.flatMap(placeholdersOf)) {
      if (!known.has(name)) complain(field, `no pattern has a group named ${name}; write {{${name}}} for plain braces`);
    }
  }
}

function changeTemplates({ key, why, set, append, atLeast, atMost, nowAtMost, otherwise = [] }: ChangeSpec): string[] {
  const own = [key, why, set, append, atLeast, atMost, nowAtMost].filter((template) => template !== undefined);
  return [...own, ...otherwise.flatMap(changeTemplates)];
}
