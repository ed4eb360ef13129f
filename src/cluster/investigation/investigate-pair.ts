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
import type { Located } from "./locate.js";
import { InvestigationError, type InvestigationRequest, type Report } from "./report.js";
import { firstProblems, scanSources } from "./scan-sources.js";

export interface PairParts {
  engine: Engine;
  clusters: readonly Cluster[];
  /** Makes no comparison of its own where the request has `compareWith`. */
  investigateOne(request: InvestigationRequest): Promise<Report>;
}

/** One of the two runs, as it was asked for. */
interface Side {
  request: InvestigationRequest & { scans: Scan[] };
  located?: Located;
  /** Why some of its files could not be read. */
  problems: string[];
}

interface StudiedSide extends Side {
  name: string;
  hasFailed: boolean;
  startedAt: number;
  run?: ComparedRun;
  /** Why there is no `run`, as a clause. */
  lack: string;
}

/** Diagnoses the run that failed, or else the later one, and compares it with the other. */
export async function investigatePair(request: InvestigationRequest, parts: PairParts): Promise<Report> {
  const { applicationId, sources, scans, compareWith, ...shared } = request;
  if (applicationId !== undefined && applicationId === compareWith?.applicationId) {
    return parts.investigateOne({ ...request, compareWith: undefined });
  }
  // Nothing is fetched until both are admitted.
  const asked = await sideOf({ ...shared, applicationId, sources, scans, compareWith }, parts);
  const added = await sideOf({ ...shared, ...compareWith, compareWith }, parts);
  const [first, second] = await Promise.all([study(asked, parts.engine), study(added, parts.engine)]);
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

async function sideOf(request: InvestigationRequest, { engine, clusters }: PairParts): Promise<Side> {
  const { applicationId, sources = [], signal } = request;
  // A source can be read only once.
  const { scans: read, problems } = await scanSources(engine, sources, signal);
  const scans = [...(request.scans ?? []), ...read];
  const located = applicationId === undefined ? undefined : await admit(applicationId, clusters, request);
  if (!located && scans.length === 0)
    throw new InvestigationError(problems[0] ?? "There is no log to read.", "unreadable");
  return { request: { ...request, sources: [], scans }, located, problems };
}

async function study(side: Side, engine: Engine): Promise<StudiedSide> {
  const { request, located } = side;
  if (!located) return studyLogs(side, engine);
  const { id, summary, cluster } = located;
  const timeout = AbortSignal.timeout(cluster.budget.seconds * SECOND);
  const deadline = request.signal ? AbortSignal.any([request.signal, timeout]) : timeout;
  const { record, problem } = await consultHistory(located, engine, request, deadline);
  const run = record && withEnding(record, summary);
  return {
    ...side,
    name: id,
    hasFailed: hasFailed(summary) || run?.ending === "failed",
    startedAt: summary.startedAt,
    run,
    lack: problem?.clause ?? `no event log of ${id} was found`,
  };
}

function studyLogs(side: Side, engine: Engine): StudiedSide {
  const { scans } = side.request;
  const record = scans.findLast((scan) => scan.record)?.record;
  const name = record?.source ?? scans[0]?.source ?? "";
  const hasFailed = engine.conclude(scans).verdict !== "clean";
  const run = record && (hasFailed ? { record, ending: "failed" as const } : withEnding(record));
  return { ...side, name, hasFailed, startedAt: record?.startedAt ?? 0, run, lack: `${name} is not a Spark event log` };
}
