import type { Engine } from "../../engine/engine.js";
import type { Cluster } from "../connection/cluster.js";
import { InvestigationError, type InvestigationRequest, type Investigator, type Report } from "./report.js";
import { firstProblems, type ScannedSources, scanSources } from "./scan-sources.js";

export interface InvestigatorParts {
  engine: Engine;
  clusters?: readonly Cluster[];
}

export function createInvestigator({ engine, clusters = [] }: InvestigatorParts): Investigator {
  async function investigateOne(request: InvestigationRequest): Promise<Report> {
    const given = await scanSources(engine, request.sources ?? [], request.signal);
    given.scans.unshift(...(request.scans ?? []));
    if (request.applicationId === undefined) return reportOnSources(engine, given, request);
    // Loaded late, to keep it out of the start-up of `diagnose FILE`.
    const { investigateApplication } = await import("./investigate-application.js");
    try {
      const inquiry = { engine, request, given: given.scans };
      const report = await investigateApplication(request.applicationId, clusters, inquiry);
      return { ...report, notes: [...report.notes, ...firstProblems(given.problems)] };
    } catch (error) {
      if (!(error instanceof InvestigationError) || given.scans.length === 0) throw error;
      const report = reportOnSources(engine, given, request);
      return { ...report, notes: [error.message, ...report.notes], logsPending: error.reason === "unreachable" };
    }
  }

  return {
    findRuns: async (query) => (await import("./find-runs.js")).findRuns(clusters, query),
    async investigate(request) {
      if (!request.compareWith) return investigateOne(request);
      const { investigatePair } = await import("./investigate-pair.js");
      return investigatePair(request, { engine, clusters, investigateOne });
    },
  };
}

function reportOnSources(engine: Engine, given: ScannedSources, { context }: InvestigationRequest): Report {
  const { scans, problems } = given;
  if (scans.length === 0) throw new InvestigationError(problems[0] ?? "There is no log to read.", "unreadable");
  const diagnosis = engine.conclude(scans, context);
  return { ...diagnosis, notes: [...diagnosis.notes, ...firstProblems(given.problems)], logsPending: false };
}
