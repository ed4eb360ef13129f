import type { Diagnosis, DiagnosisContext } from "../../engine/diagnosis/diagnosis.js";
import type { LogSource } from "../../engine/logs/log-source.js";
import type { RunComparison } from "../../engine/run/comparison/run-comparison.js";
import type { Scan } from "../../engine/scan/scan.js";
import type { ApplicationSummary } from "../yarn/application.js";
import type { Waiting } from "../yarn/waiting.js";

/** How much of an application's logs was read. */
export interface Coverage {
  containersRead: number;
  containersTotal: number;
  bytesRead: number;
  bytesTotal: number;
  /** True where some containers were never listed, so that `bytesTotal` leaves them out. */
  isTotalPartial?: boolean;
}

/** A diagnosis with what is known about its application. This is what `diagnose --json` prints. */
export interface Report extends Diagnosis {
  application?: ApplicationSummary;
  coverage?: Coverage;
  comparison?: RunComparison;
  /** Set while YARN holds the application back. */
  waiting?: Waiting;
  /** True where the driver's log was neither read nor given, as in client mode, so that a `clean` verdict proves little. */
  needsDriverLog?: boolean;
  /** True where logs are still on their way, so that asking again later may give a better answer. */
  logsPending: boolean;
}

export interface InvestigationRequest {
  /** Pastes and files. */
  sources?: LogSource[];
  /** Pastes and files that were scanned earlier. They count as `sources` do. */
  scans?: Scan[];
  applicationId?: string;
  /** A second run, by its id or its event log. The one that failed, or else the later, is diagnosed and compared with the other. */
  compareWith?: Pick<InvestigationRequest, "applicationId" | "sources" | "scans">;
  /** A configured cluster's name; otherwise the cluster that knows the application. */
  cluster?: string;
  context?: DiagnosisContext;
  /** Asked before any log is fetched. A returned sentence refuses the application, and says why. */
  refusal?: (application: ApplicationSummary) => string | undefined;
  /** How long to wait for the History Server to get a run that has just ended, for a caller that cannot update its answer. */
  waitMs?: number;
  onProgress?: (coverage: Coverage) => void;
  signal?: AbortSignal;
}

/** With neither `name` nor `user`, every run matches. */
export interface RunQuery extends Pick<InvestigationRequest, "refusal" | "signal"> {
  name?: string;
  user?: string;
  /** Those that YARN shows as failed or killed. */
  failedOnly?: boolean;
  limit: number;
}

/** `same-job`: equal but for dates, ids, case and punctuation. */
export type NameMatch = "exact" | "same-job" | "part" | "typo";

export interface FoundRuns {
  /** The newest first. One that only the History Server knows has an empty `queue` and `state`. */
  runs: ApplicationSummary[];
  /** How many there were before `limit`. Runs that `refusal` hides are never counted. */
  total: number;
  /** Set where some run has the name, even if `failedOnly` then leaves none. */
  match?: NameMatch;
  /** The servers that could not be asked, a sentence each. */
  notes: string[];
}

/**
 * A request that cannot be served. The message is one line for the user and says what to do.
 * With usable `sources` beside the application id, the same sentence becomes a note instead.
 */
export class InvestigationError extends Error {
  override readonly name = "InvestigationError";

  constructor(
    message: string,
    /** Only `unreachable` is worth a retry. */
    readonly reason: "no-cluster" | "not-found" | "not-spark" | "refused" | "unreachable" | "unreadable",
  ) {
    super(message);
  }
}

export interface Investigator {
  investigate(request: InvestigationRequest): Promise<Report>;
  /** Recent Spark applications. Rejects with `InvestigationError` where no server can be asked. */
  findRuns(query: RunQuery): Promise<FoundRuns>;
}
