import type { RuleBook } from "../knowledge/rule-book.js";
import { isNamed, isQuiet } from "../run/choose-match.js";
import { measureRun } from "../run/measured/measured-run.js";
import { type Run, readRun } from "../run/run.js";
import { isFatal } from "../run/run-error.js";
import { combineScans } from "../scan/combine-scans.js";
import type { Scan } from "../scan/scan.js";
import type { JobProfile } from "../spark/job-profile.js";
import { allClearConfidence, failureConfidence, isShownToBeCause } from "./confidence.js";
import type { Diagnosis, DiagnosisContext, Finding } from "./diagnosis.js";
import { toFinding } from "./finding.js";
import { jobProfile, recordOf } from "./job-profile.js";
import { lastOutputOf, ownExit, withLastOutput } from "./last-output.js";
import { isFailure, type Problem, problemsOf } from "./problems.js";
import { CONNECTION, connection, walkBack } from "./walk-back.js";
import { withRecord } from "./with-record.js";
import { wordUnknown } from "./wording.js";

const MAX_FINDINGS = 12;

const CONFIRM_ENDING =
  "The log does not show that this error ended the run. Check that the job stopped right after it, or send the driver's whole log.";

type Answer = Pick<Diagnosis, "verdict" | "confidence" | "findings"> & { note?: string };

interface Inquiry {
  run: Run;
  /** The cause first, where there is one. */
  problems: Problem[];
  job: JobProfile;
  book: RuleBook;
}

/** Works out how the run ended, and walks back from there to its first cause. */
export function inquire(scans: readonly Scan[], context: DiagnosisContext, book: RuleBook): Inquiry {
  const job = jobProfile(scans, context);
  const isLocalMode = /^local(?:\[|$)/.test(job.conf["spark.master"] ?? "");
  const run = readRun(scans, { isLocalMode, outcome: context.outcome }, book);
  return { run, problems: walkBack(problemsOf(run.errors), book), job, book };
}

export function conclude(given: readonly Scan[], context: DiagnosisContext, book: RuleBook): Diagnosis {
  const scans = combineScans(given);
  const inquiry = inquire(scans, context, book);
  const { run, problems, job } = inquiry;
  const [first] = problems;
  const { findings, note, ...answer } =
    first && isFailure(first) ? withCause(first, inquiry) : withoutCause(scans, inquiry);
  const fromLogs: Diagnosis = {
    schemaVersion: 1,
    ...answer,
    ending: run.ending.state,
    findings: distinct(findings).slice(0, MAX_FINDINGS),
    ...(run.ending.evidence === undefined && !scans.some(holdsLog) && { nothingRead: true }),
    ...(job.sparkVersion && { sparkVersion: job.sparkVersion }),
    notes: [...(note ? [note] : []), ...scans.flatMap(({ notes }) => notes)],
  };
  const record = recordOf(scans, context);
  return record
    ? withRecord(fromLogs, measureRun(record, job, context.lastGoodRecord), book, context.submittedAt)
    : fromLogs;
}

function withCause(cause: Problem, { run, problems, job, book }: Inquiry): Answer {
  const others = problems.slice(1);
  const wrappers = others.filter(
    (other) => other.fate === "ended-run" && (other.reason === "wrapper" || isCausedBy(other, cause, book)),
  );
  const plain = toFinding(cause, job, wrappers);
  const code = plain.where?.code ?? run.processes.find((each) => each.unfinishedJobLine)?.unfinishedJobLine;
  if (code) plain.where = { ...plain.where, code };
  const output = lastOutputOf(cause, run);
  const exit = ownExit(cause, plain, output, job, book);
  const first = exit ?? withLastOutput(plain, output);
  const confidence = exit ? "medium" : failureConfidence(cause, run, book);
  if (confidence === "medium" && cause.role === "cause" && !isShownToBeCause(cause, run, book))
    first.confirm = CONFIRM_ENDING;
  // Beside a mere symptom, even an error that nothing connects to it may help.
  const lead =
    cause.role === "consequence" &&
    others.find(({ reason, observation }) => reason === "logged" && observation.hasSpecificException);
  const further = others
    .filter((other) => other === lead || isWorthShowing(other))
    .slice(0, 2 * MAX_FINDINGS)
    .map(
      (other): Finding => ({
        ...toFinding(other, job),
        ...(isCausedBy(other, cause, book) && { role: "consequence", causedBy: first.id }),
      }),
    );
  const verdict = !cause.compiled ? "unknown" : first.role === "consequence" ? "symptom-only" : "diagnosed";
  return { verdict, confidence, findings: [first, ...further] };
}

function withoutCause(scans: readonly Scan[], { run, problems, job }: Inquiry): Answer {
  const { state, evidence } = run.ending;
  const shown = problems.filter((problem, index) => (index === 0 ? !isClutter(problem) : isWorthShowing(problem)));
  const findings = shown.slice(0, 2 * MAX_FINDINGS).map((problem) => toFinding(problem, job));
  const hasFailed = state === "failed" || state === "killed";
  const unclear = scans.findLast(({ unclearLine }) => unclearLine)?.unclearLine;
  // In a log, Spark's own records show more than a stray word does.
  const isUnderstood =
    state === "succeeded" || (!hasFailed && (problems.length > 0 || scans.some(({ hasRecords }) => hasRecords)));
  const lines = isUnderstood ? [] : [unclear, evidence].filter((line) => line !== undefined);
  if (!lines[0]) {
    const hasEnded = state === "succeeded" || run.processes.some(({ stoppedAt }) => stoppedAt !== undefined);
    if (!unclear || hasEnded) return { verdict: "clean", confidence: allClearConfidence(run), findings };
    const note = `I do not understand line ${unclear.line} of ${unclear.source}, which reads like an error: ${unclear.text}`;
    return { verdict: "clean", confidence: "low", findings, note };
  }
  const unknown: Finding = {
    ...wordUnknown({ message: lines[0].text }, job),
    evidence: lines,
    count: 1,
    fate: "unknown",
  };
  return { verdict: "unknown", confidence: "low", findings: [unknown, ...findings] };
}

function holdsLog({ hasRecords, observations, unclearLine }: Scan): boolean {
  return hasRecords || observations.length > 0 || unclearLine !== undefined;
}

function isClutter({ reason, role }: Problem): boolean {
  return reason === "printed" || reason === "after-shutdown" || (reason === "wait-ended" && role === "consequence");
}

/** Below the first finding, errors without a name are clutter unless they failed something. */
function isWorthShowing(problem: Problem): boolean {
  const { reason, impact, observation, compiled } = problem;
  if (isClutter(problem) || reason === "wrapper") return false;
  if (isNamed(problem)) return true;
  if (!observation.hasSpecificException || reason === "caught") return false;
  if (compiled?.rule.breadth === "hint" && !isFatal(problem)) return false;
  return impact !== "handled" && (impact !== "logged" || (observation.isUnlogged && !problem.scan.hasRecords));
}

function isCausedBy(problem: Problem, cause: Problem, book: RuleBook): boolean {
  if (isQuiet(problem) || !(isFailure(problem) || problem.fate === "retried")) return false;
  if (problem.reason === "endedVaguely" || problem.reason === "exitCode") return true;
  if (problem.role === "consequence" && problem.impact === "final") return true;
  return book.explains(cause.compiled, problem.compiled) && connection(cause, problem) !== CONNECTION.impossible;
}

/** Errors that differ only in their figures are one finding. */
function distinct(findings: Finding[]): Finding[] {
  return findings.filter(
    ({ fingerprint }, index) => findings.findIndex((other) => other.fingerprint === fingerprint) === index,
  );
}
