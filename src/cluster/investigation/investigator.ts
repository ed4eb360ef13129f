import type { Engine } from "../../engine/engine.js";
import { redact } from "../../engine/logs/redact.js";
import type { Cluster } from "../connection/cluster.js";
import { InvestigationError, type InvestigationRequest, type Investigator, type Report } from "./report.js";
import { type ScannedSources, scanSources } from "./scan-sources.js";

export interface InvestigatorParts {
  engine: Engine;
  clusters?: readonly Cluster[];
}

const MAX_PROBLEMS_NAMED = 3;

export function createInvestigator({ engine, clusters = [] }: InvestigatorParts): Investigator {
  return {
    findRuns: async (query) => (await import("./find-runs.js")).findRuns(clusters, query),
    async investigate(request) {
      const given = await scanSources(engine, request.sources ?? [], request.signal);
      given.scans.unshift(...(request.scans ?? []));
      if (request.applicationId === undefined) return reportOnSources(engine, given, request);
      // Loaded late, to keep it out of the start-up of `diagnose FILE`.
      const { investigateApplication } = await import("./investigate-application.js");
      try {
        const inquiry = { engine, request, given: given.scans };
        const report = await investigateApplication(request.applicationId, clusters, inquiry);
        return { ...report, notes: [...report.notes, ...skipped(given)] };
      } catch (error) {
        if (!(error instanceof InvestigationError) || given.scans.length === 0) throw error;
        const report = reportOnSources(engine, given, request);
        return { ...report, notes: [error.message, ...report.notes], logsPending: error.reason === "unreachable" };
      }
    },
  };
}

function reportOnSources(engine: Engine, given: ScannedSources, { context }: InvestigationRequest): Report {
  const { scans, problems } = given;
  if (scans.length === 0) throw new InvestigationError(problems[0] ?? "There is no log to read.", "unreadable");
  const diagnosis = engine.conclude(scans, context);
  return { ...diagnosis, notes: [...diagnosis.notes, ...skipped(given)], logsPending: false };
}

function skipped({ problems }: ScannedSources): string[] {
  const more = problems.length - MAX_PROBLEMS_NAMED;
  const named = problems.slice(0, MAX_PROBLEMS_NAMED).map(redact);
  return more > 0 ? [...named, `${more} more could not be read.`] : named;
}
