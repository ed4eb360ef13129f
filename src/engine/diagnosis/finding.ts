import type { RuleBook } from "../knowledge/rule-book.js";
import type { Values } from "../knowledge/template.js";
import type { Measurement } from "../run/measured/measurement.js";
import { type Fate, mayBeCause } from "../run/run-error.js";
import { type Evidence, MAX_EVIDENCE_LINES } from "../scan/evidence.js";
import type { JobProfile } from "../spark/job-profile.js";
import type { Finding, Where } from "./diagnosis.js";
import { isFailure, type Problem } from "./problems.js";
import { wordRule, wordUnknown } from "./wording.js";

const NOT_THE_CAUSE: Partial<Record<Fate, string>> = {
  "later-attempt":
    "This happened in a later attempt, after the first had failed. It may only follow from what the first attempt left behind.",
  "earlier-run": "This ended an earlier run in the same log.",
  retried: "The tasks that it failed succeeded on a retry.",
  caught: "Nothing shows that this error ended the job.",
  "wait-ended": "The wait came to an end.",
};

/** `wrappers` are the run's other reports of its end, which may show a place that the problem's own do not. */
export function toFinding(problem: Problem, job: JobProfile, wrappers: readonly Problem[] = []): Finding {
  const values = valuesOf(problem);
  const wording = problem.compiled ? wordRule(problem.compiled, values, job) : wordUnknown(values, job);
  const where = whereOf(Object.assign({}, ...wrappers.map(valuesOf).map(atAction).reverse(), values));
  const remark = problem.reason === problem.fate && NOT_THE_CAUSE[problem.fate];
  return {
    ...wording,
    ...(remark && { role: "warning", explanation: `${remark} ${problem.compiled ? wording.explanation : ""}`.trim() }),
    evidence: evidenceFor(problem),
    count: countOf(problem),
    fate: isFailure(problem) && !mayBeCause(problem) ? "unknown" : problem.fate,
    ...(where && { where }),
  };
}

/** Another report of the same error may hold what the most serious one lacks. */
export function valuesOf({ reports, fate }: Problem): Values {
  const alike = reports.filter((report) => mayBeCause(report) === mayBeCause({ fate }));
  const values = Object.assign({}, ...alike.map(({ match }) => match.values).reverse());
  // On the JVM, Spark takes any library's line for the call site.
  return values.callSite?.includes(".py:") ? { userFrame: values.callSite, ...values } : values;
}

/** A symptom's frames are those of a task that only suffered from the cause, so the action that ran it says more. */
function atAction(values: Values): Values {
  const fileOf = (place = ""): string => place.replace(/:\d+$/, "");
  const isJobsOwn = values.callSite !== undefined && fileOf(values.callSite) === fileOf(values.userFrame);
  return isJobsOwn ? { ...values, userFrame: values.callSite } : values;
}

export function measuredFinding({ ruleId, values, evidence }: Measurement, job: JobProfile, book: RuleBook): Finding {
  const compiled = book.get(ruleId);
  if (!compiled) throw new Error(`There is no rule ${ruleId}.`);
  const where = whereOf({ ...values, stage: values.stageId });
  return { ...wordRule(compiled, values, job), evidence, count: 1, ...(where && { where }) };
}

export function whereOf({
  userFrame,
  stage,
  planOperator,
  inputFile,
  streamName,
  streamBatch,
}: Values): Where | undefined {
  const stream = [streamName, streamBatch && `batch ${streamBatch}`].filter(Boolean).join(", ");
  const places = { code: userFrame, stage, operator: planOperator, input: inputFile, stream };
  const known = Object.entries(places).filter(([, value]) => value);
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

/** The driver repeats what executors log, and YARN what the driver logs, so reports are not added up. */
function countOf({ reports, compiled }: Problem): number {
  const executors = new Set(reports.flatMap(({ observation }) => observation.refersTo.executors));
  // An executor dies once, however many tasks and lines report it.
  const isDeath =
    compiled?.rule.where === "executor" && !reports.some(({ observation }) => observation.hasSpecificException);
  if (isDeath && executors.size > 0) return executors.size;
  const totals = new Map<string, number>();
  for (const { impact, observation, match } of reports) {
    const wording = `${impact} ${match.depth} ${observation.matches.length}`;
    totals.set(wording, (totals.get(wording) ?? 0) + observation.count);
  }
  return Math.max(...totals.values());
}

function evidenceFor(problem: Problem): Evidence[] {
  const { reports, compiled } = problem;
  const plainest = reports.find((report) => !report.observation.isFromInfoLine && mayBeCause(report));
  const { match, otherMatches } = plainest ?? problem;
  const sameCategory = otherMatches.filter((other) => other.compiled?.rule.category === compiled?.rule.category);
  const evidence = [...match.evidence];
  for (const other of [...sameCategory, ...reports.filter(({ fate }) => fate !== "printed")]) {
    const [line] = other.match.evidence;
    if (line && !evidence.some((shown) => gist(shown) === gist(line))) evidence.push(line);
  }
  return evidence.slice(0, MAX_EVIDENCE_LINES);
}

function gist({ text }: Evidence): string {
  return text.slice(-80).replace(/\d+/g, "");
}
