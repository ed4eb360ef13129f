import type { Engine } from "../../engine/engine.js";
import { redact } from "../../engine/logs/redact.js";
import { compareRuns } from "../../engine/run/comparison/compare-runs.js";
import type { ComparedRun } from "../../engine/run/comparison/compared-run.js";
import type { Scan } from "../../engine/scan/scan.js";
import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import { hasFailed } from "../yarn/application.js";
import { admit } from "./admit.js";
import { withEnding } from "./compared-ending.js";
import { consultHistory } from "./consult-history.js";
import { InvestigationError, type InvestigationRequest, type Report } from "./report.js";
import { firstProblems, scanSources } from "./scan-sources.js";

export interface PairParts {
  engine: Engine;
  clusters: readonly Cluster[];
  /** Makes no comparison of its own where the request has `compareWith`. */
  investigateOne(request: InvestigationRequest): Promise<Report>;
}

interface SideRun {
  name: string;
  hasFailed: boolean;
  startedAt: number;
  run?: ComparedRun;
  /** Why there is no `run`, as a clause. */
  lack: string;
}

/** One of the two runs. */
interface Side extends SideRun {
  request: InvestigationRequest;
  /** Why some of its files could not be read. */
  problems: string[];
}

/** Diagnoses the run that failed, or else the later one, and compares it with the other. */
export async function investigatePair(request: InvestigationRequest, parts: PairParts): Promise<Report> {
  const { applicationId, sources, scans, compareWith, ...shared } = request;
  if (applicationId !== undefined && applicationId === compareWith?.applicationId) {
    return parts.investigateOne({ ...request, compareWith: undefined });
  }
  const [first, second] = await Promise.all([
    sideOf({ ...shared, applicationId, sources, scans, compareWith }, parts),
    sideOf({ ...shared, ...compareWith, compareWith }, parts),
  ]);
  const isFirst = first.hasFailed === second.hasFailed ? first.startedAt >= second.startedAt : first.hasFailed;
  const [own, other] = isFirst ? [first, second] : [second, first];
  const lastGoodRecord = other.run?.ending === "succeeded" ? other.run.record : undefined;
  const report = await parts.investigateOne({
    ...own.request,
    waitMs: 0,
    context: { ...shared.context, lastGoodRecord },
  });
  const notes = [...report.notes, ...firstProblems([...own.problems, ...other.problems])];
  if (own.run && other.run)
    return { ...report, notes, comparison: { ...compareRuns(other.run, own.run), isRequested: true } };
  const note = `I could not compare ${own.name} with ${other.name}: ${(own.run ? other : own).lack}.`;
  return { ...report, notes: [redact(note), ...notes] };
}

async function sideOf(asked: InvestigationRequest, parts: PairParts): Promise<Side> {
  // A source can be read only once.
  const { scans: read, problems } = await scanSources(parts.engine, asked.sources ?? [], asked.signal);
  const scans = [...(asked.scans ?? []), ...read];
  const request = { ...asked, sources: [], scans };
  const { applicationId: id } = request;
  if (id === undefined && scans.length === 0)
    throw new InvestigationError(problems[0] ?? "There is no log to read.", "unreadable");
  return {
    request,
    problems,
    ...(id === undefined ? logSide(scans, parts.engine) : await applicationSide(id, request, parts)),
  };
}

async function applicationSide(
  id: string,
  request: InvestigationRequest,
  { engine, clusters }: PairParts,
): Promise<SideRun> {
  const located = await admit(id, clusters, request);
  const { summary, cluster } = located;
  const timeout = AbortSignal.timeout(cluster.budget.seconds * SECOND);
  const deadline = request.signal ? AbortSignal.any([request.signal, timeout]) : timeout;
  const { record, problem } = await consultHistory(located, engine, request, deadline);
  const run = record && withEnding(record, summary);
  return {
    name: id,
    hasFailed: hasFailed(summary) || run?.ending === "failed",
    startedAt: summary.startedAt,
    run,
    lack: problem?.clause ?? `no event log of ${id} was found`,
  };
}

function logSide(scans: Scan[], engine: Engine): SideRun {
  const record = scans.findLast((scan) => scan.record)?.record;
  const name = record?.source ?? scans[0]?.source ?? "";
  const hasFailed = engine.conclude(scans).verdict !== "clean";
  const run = record && (hasFailed ? { record, ending: "failed" as const } : withEnding(record));
  return { name, hasFailed, startedAt: record?.startedAt ?? 0, run, lack: `${name} is not a Spark event log` };
}
