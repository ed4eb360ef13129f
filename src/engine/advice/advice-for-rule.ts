import type { CompiledRule } from "../knowledge/catalogue.js";
import type { ChangeSpec } from "../knowledge/rule.js";
import { fill, type Values } from "../knowledge/template.js";
import { redact } from "../logs/redact.js";
import { newestName } from "../spark/catalogue/catalogue.js";
import type { JobProfile } from "../spark/job-profile.js";
import { JobSettings, withRevealed } from "../spark/job-settings.js";
import { isSwitch } from "./candidates.js";
import { dataRiskIn, withRisk } from "./data-risks.js";
import { alreadySet, beforeOwnSteps, fitSteps } from "./fit-steps.js";
import { type Change, proposeChanges } from "./propose-changes.js";
import { type Snippet, snippetFor } from "./snippet.js";

export interface Advice {
  changes: Change[];
  steps: string[];
  snippet?: Snippet;
  codeFirst?: boolean;
  cost?: string;
  proven?: boolean;
}

/** A rule's changes and steps, fitted to one job. */
export function adviceFor({ rule, provenKeys, builtIn }: CompiledRule, values: Values, job: JobProfile): Advice {
  const revealed = Object.entries(rule.reveals).map(([key, template]) => [key, fillWhole(template, values)]);
  const known = withRevealed(job, Object.fromEntries(revealed));
  const specs = fillChanges(rule.changes, values);
  const proposal = proposeChanges(specs, known, !builtIn);
  const changes = proposal.changes.map((change) => ({
    ...change,
    from: change.from && redact(change.from),
    to: redact(change.to),
  }));
  const aboutChanges = proposal.steps.map((step) => redact(step));
  const own = fitSteps(rule.steps, values, new JobSettings(known));
  const snippet = rule.code && snippetFor(rule.code, values);
  return {
    changes,
    steps: rule.codeFirst ? [...own, ...aboutChanges] : beforeOwnSteps(aboutChanges, own),
    ...(snippet && { snippet }),
    ...(rule.codeFirst && { codeFirst: true }),
    ...(proposal.cost && { cost: proposal.cost }),
    ...(changes[0] && isProven(changes[0], provenKeys) && { proven: true }),
  };
}

/** The lab proves how a value is computed, so it says nothing of one that had no known value to start from. */
function isProven({ key, to, origin }: Change, provenKeys: readonly string[]): boolean {
  return provenKeys.includes(newestName(key)) && (origin !== "unknown" || isSwitch(key, to));
}

/** For an error whose cause no rule names: the fix that its own message proposes, or else the setting that it names. */
export function adviceInMessage({ suggestion, setting }: Values, job?: JobProfile): string[] {
  if (suggestion) {
    const step = `The message suggests: "${suggestion}"`;
    const remark = job && alreadySet(suggestion, new JobSettings(job));
    return [withRisk(remark ? `${step} ${remark}` : step, dataRiskIn(suggestion)?.risk)];
  }
  return setting ? [`The message names ${setting}. Check that setting first.`] : [];
}

function fillChanges(specs: readonly ChangeSpec[], values: Values): ChangeSpec[] {
  return specs.filter(({ onlyWith }) => !onlyWith || values[onlyWith]).map((spec) => fillChange(spec, values));
}

function fillChange(spec: ChangeSpec, values: Values): ChangeSpec {
  const filled = {
    ...spec,
    why: fill(spec.why, values),
    otherwise: spec.otherwise && fillChanges(spec.otherwise, values),
  };
  for (const field of ["key", "set", "append", "atLeast", "atMost", "nowAtMost"] as const) {
    const template = spec[field];
    if (template !== undefined) filled[field] = fillWhole(template, values);
  }
  return filled;
}

/** Empty where a placeholder has no value, since half a value such as "-Dx=" or "ms" is worse than none. */
function fillWhole(template: string, values: Values): string {
  let isComplete = true;
  const text = fill(template, values, () => {
    isComplete = false;
    return "";
  });
  return isComplete ? text : "";
}
