import type { Change } from "../advice/propose-changes.js";
import type { Snippet } from "../advice/snippet.js";
import type { Category, Confidence, Link, Role } from "../knowledge/rule.js";
import type { RunRecord } from "../record/run-record.js";
import type { Ending } from "../run/ending.js";
import type { Fate } from "../run/run-error.js";
import type { TimeAccount } from "../run/time-account.js";
import type { Evidence } from "../scan/evidence.js";

export type Verdict = "diagnosed" | "symptom-only" | "unknown" | "clean";

export const UNKNOWN_FINDING_ID = "unknown-failure";

/** Where in the job it happened, as far as the logs show. */
export interface Where {
  /** The job's own file and line, such as `etl.py:18`. */
  code?: string;
  stage?: string;
  operator?: string;
  /** The file that was being read. */
  input?: string;
  /** A streaming query's name and batch. */
  stream?: string;
}

export interface Finding {
  id: string;
  title: string;
  category: Category;
  explanation: string;
  role: Role;
  evidence: Evidence[];
  changes: Change[];
  steps: string[];
  snippet?: Snippet;
  /** True where the change to the code is the fix, and `changes` only help until it is made. */
  codeFirst?: boolean;
  where?: Where;
  /** What would show that this is the cause, where it is only the most likely one. */
  confirm?: string;
  /** The official page, the bug, or the team's runbook. */
  links?: Link[];
  /** What became of the error. Absent for a problem that was measured. */
  fate?: Fate;
  /** How many times it was seen. */
  count: number;
  /** The id of the finding that explains this one. */
  causedBy?: string;
  /** What the changes cost in cluster memory, as a sentence. */
  cost?: string;
  /** True where a recorded rerun on a real cluster backs this rule's changes. */
  proven?: boolean;
  /** Equal for failures of one kind at one spot, whatever their ids, hosts, sizes and times. */
  fingerprint: string;
}

export interface Diagnosis {
  schemaVersion: 1;
  verdict: Verdict;
  /** How far to trust the first finding, or the all-clear. */
  confidence: Confidence;
  /** How the run ended. */
  ending: Ending["state"];
  /** True where nothing that was given looks like a log or an error, so that `clean` says nothing. */
  nothingRead?: boolean;
  /** Best first. */
  findings: Finding[];
  sparkVersion?: string;
  /** Known from an event log or the History Server. */
  time?: TimeAccount;
  /** What was missing, skipped or cut short, and why; a sentence each. */
  notes: string[];
}

export interface DiagnosisContext {
  /** Otherwise read from the text, otherwise advice suits current Spark. */
  sparkVersion?: string;
  javaVersion?: string;
  /** The job's settings, where the text does not show them. */
  conf?: Record<string, string>;
  /** True where `conf` is all that the job set, so that a missing key has its default. */
  confIsComplete?: boolean;
  /** The largest container that YARN grants. */
  maxContainerMb?: number;
  /** The most that the job's owner can give each of these settings. Null for one that must stay as it is. */
  ceilings?: Record<string, string | null>;
  /** How the application ended, where that is known for certain. Errors in a run that succeeded are warnings. */
  outcome?: "succeeded" | "failed";
  /** What Spark recorded of the run, where no scan holds its event log. */
  record?: RunRecord;
  /** The same of the job's last good run, to size changes by its growth. */
  lastGoodRecord?: RunRecord;
  /** When the application was submitted to YARN, in epoch milliseconds. */
  submittedAt?: number;
}
