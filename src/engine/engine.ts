import type { Diagnosis, DiagnosisContext, Finding } from "./diagnosis/diagnosis.js";
import type { Rule } from "./knowledge/rule.js";
import type { LogSource } from "./logs/log-source.js";
import type { Measurement } from "./run/measured/measurement.js";
import type { Scan } from "./scan/scan.js";

/** Reads logs one at a time, then names one cause for all of them. */
export interface Engine {
  readonly rules: readonly Rule[];
  /** True for a rule from `knowledgeDir`. */
  isTeamRule(id: string): boolean;
  /** Rejects with `UnreadableLogError` for empty or binary input, and with the source's own error if it breaks. */
  scan(source: LogSource): Promise<Scan>;
  /** Cheap, so it may be called again as more scans arrive. All text in the result is redacted. */
  conclude(scans: readonly Scan[], context?: DiagnosisContext): Diagnosis;
  /** Words a measured problem, with changes computed for the same job as `conclude` would. */
  describe(measurement: Measurement, scans: readonly Scan[], context?: DiagnosisContext): Finding;
  /** Searches the knowledge base by words; best first, empty where nothing fits. */
  explain(question: string): Promise<Rule[]>;
  close(): Promise<void>;
}

export interface EngineOptions {
  /** A team's own rules, added to the built-in ones and replacing those of the same id. */
  knowledgeDir?: string;
  /** Worker threads to scan on, which keeps the event loop free. Without them, scans run on the caller's thread. */
  threads?: number;
}
