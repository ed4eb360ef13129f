import { setMaxListeners } from "node:events";
import type { DiagnosisContext } from "../../engine/diagnosis/diagnosis.js";
import type { Engine } from "../../engine/engine.js";
import { textSource } from "../../engine/logs/log-source.js";
import { redact } from "../../engine/logs/redact.js";
import type { RunRecord } from "../../engine/record/run-record.js";
import type { Scan } from "../../engine/scan/scan.js";
import { MIB } from "../../engine/units/size.js";
import { SECOND } from "../../engine/units/time.js";
import type { Cluster } from "../connection/cluster.js";
import { type ApplicationSummary, hasFailed } from "../yarn/application.js";
import { admit } from "./admit.js";
import { consultHistory, type HistoryAnswer } from "./consult-history.js";
import { explainWait } from "./explain-wait.js";
import { gapsIn, type Outcome } from "./gaps.js";
import { type Located, lookupFailed } from "./locate.js";
import { readByCommand } from "./read-by-command.js";
import { type ReadOrder, readWithinBudget } from "./read-within-budget.js";
import { InvestigationError, type InvestigationRequest, type Report } from "./report.js";
import { scanSources } from "./scan-sources.js";

export interface ApplicationCase {
  engine: Engine;
  request: InvestigationRequest;
  /** Of the request's own sources. */
  given: readonly Scan[];
}

export async function investigateApplication(
  id: string,
  clusters: readonly Cluster[],
  inquiry: ApplicationCase,
): Promise<Report> {
  const { signal } = inquiry.request;
  const located = await admit(id, clusters, inquiry.request);
  const stop = new AbortController();
  // Every request under way listens to it.
  setMaxListeners(0, stop.signal);
  const giveUp = (): void => stop.abort();
  const timer = setTimeout(giveUp, located.cluster.budget.seconds * SECOND);
  signal?.addEventListener("abort", giveUp);
  try {
    signal?.throwIfAborted();
    const report = await reportOn(located, inquiry, stop.signal);
    signal?.throwIfAborted();
    return report;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", giveUp);
    giveUp();
  }
}

async function reportOn(located: Located, inquiry: ApplicationCase, deadline: AbortSignal): Promise<Report> {
  const { engine, request, given } = inquiry;
  const { cluster, known, summary } = located;
  const diagnostics = textSource("YARN diagnostics", known?.diagnostics ?? "", { kind: "diagnostics" });
  const early = [...given, ...(await scanSources(engine, [diagnostics])).scans];
  const [{ logs, read }, history, maxContainerMb] = await Promise.all([
    readLogs(located, inquiry, early, deadline),
    consultHistory(located, engine, request, deadline),
    untilAborted(cluster.resourceManager?.largestContainerMb(summary.queue), deadline),
  ]);
  if (located.failure && read.coverage.containersRead === 0) throw lookupFailed(located.id, located.failure);
  const { record, lastGoodRecord, comparison } = history;
  const deployMode = deployModeOf(read.scans, record);
  const hasGivenLogs = given.length > 0 || read.hasStepLog === true;
  const needsDriverLog = deployMode === "client" && !hasGivenLogs;
  const lacksDriver = needsDriverLog || read.coverage.containersRead === 0;
  const scans = [...early, ...read.scans, ...(lacksDriver ? await recordedFailures(engine, history) : [])];
  const diagnosis = engine.conclude(scans, {
    ...record?.profile,
    maxContainerMb,
    outcome: outcomeOf(summary, deployMode),
    record,
    lastGoodRecord,
    submittedAt: known?.isViewable ? summary.startedAt : undefined,
    ...Object.fromEntries(Object.entries(request.context ?? {}).filter(([, value]) => value !== undefined)),
    conf: { ...record?.profile.conf, ...request.context?.conf },
  });
  const waiting = await untilAborted(explainWait(located, request, deadline, record), deadline);
  const gaps = gapsIn({ located, logs, read, history, deployMode, hasGivenLogs });
  // Log storage knows only when it got the files.
  const times = !known && record?.isComplete && { startedAt: record.startedAt, finishedAt: record.endedAt };
  const report: Report = {
    ...diagnosis,
    notes: [...gaps.map(({ note }) => redact(note)), ...diagnosis.notes],
    ...((known || located.isFromStorage) && {
      application: { ...summary, ...times, ...(deployMode && { deployMode }) },
    }),
    coverage: read.coverage,
    ...(comparison && { comparison }),
    ...(waiting && { waiting }),
    ...(needsDriverLog && { needsDriverLog }),
    logsPending: gaps.some(({ isPending }) => isPending),
  };
  const hasReadNothing = read.coverage.bytesRead === 0 && given.length === 0;
  const isWellByYarn = known && (summary.finishedAt === undefined || outcomeOf(summary, deployMode) === "succeeded");
  return report.verdict === "clean" && hasReadNothing && !isWellByYarn ? withoutAllClear(located.id, report) : report;
}

/** The only trace in the cluster of what a driver saw, where its own log is not there. */
async function recordedFailures(engine: Engine, { record, scan }: HistoryAnswer): Promise<Scan[]> {
  if (scan) return [{ ...scan, record, notes: [] }];
  if (!record?.jobs.some(({ status }) => status === "failed")) return [];
  const failed = record.stages.filter(({ failureReason }) => failureReason);
  const reason = failed.sort((a, b) => (b.endedAt ?? 0) - (a.endedAt ?? 0))[0]?.failureReason ?? "";
  return (await scanSources(engine, [textSource(`${record.source}, failed stage`, reason)])).scans;
}

/** Finding no failure means nothing where no log was read. */
function withoutAllClear(id: string, report: Report): Report {
  // What Spark recorded is still worth showing.
  if (report.findings.length > 0 || report.time?.timeline.length) return { ...report, needsDriverLog: true };
  if (report.application) return { ...report, verdict: "unknown" };
  const message = [`No log of ${id} could be read.`, ...report.notes, "If you have the log, send it instead."].join(
    " ",
  );
  throw new InvestigationError(message, report.logsPending ? "unreachable" : "unreadable");
}

async function readLogs(
  located: Located,
  { engine, request }: ApplicationCase,
  early: Scan[],
  deadline: AbortSignal,
): Promise<Pick<Outcome, "logs" | "read">> {
  const { id, user, cluster, known, summary } = located;
  const logs = located.logs ?? cluster.logsOf(located);
  if (!located.logs) await untilAborted(logs.discover(deadline), deadline);
  logs.containers.learnFrom(known?.diagnostics ?? "");
  const order: ReadOrder = {
    engine,
    logs,
    deadline,
    budgetBytes: cluster.budget.megabytes * MIB,
    budgetMs: cluster.budget.seconds * SECOND,
    given: early,
    onProgress: request.onProgress,
    isSettled(scans) {
      const outcome = outcomeOf(summary, deployModeOf(scans));
      if (outcome === "succeeded") return true;
      const { verdict, confidence } = engine.conclude([...early, ...scans], { outcome });
      return verdict === "diagnosed" && confidence !== "low";
    },
  };
  const read = await readWithinBudget(order);
  const hasNothing = read.coverage.containersRead === 0 && (logs.containers.ids.length > 0 || !known?.isViewable);
  if (!hasNothing || read.hasStepLog || !cluster.logsCommand || deadline.aborted) return { logs, read };
  return { logs, read: await readByCommand(cluster.logsCommand, { applicationId: id, user }, order) };
}

function deployModeOf(scans: readonly Scan[], record?: RunRecord): ApplicationSummary["deployMode"] {
  return [record?.profile.conf, ...scans.map(({ facts }) => facts.conf)]
    .map((conf) => conf?.["spark.submit.deployMode"])
    .find((mode) => mode === "cluster" || mode === "client");
}

/** In client mode YARN reports success whatever became of the driver. */
function outcomeOf(
  summary: ApplicationSummary,
  deployMode: ApplicationSummary["deployMode"],
): DiagnosisContext["outcome"] {
  if (hasFailed(summary)) return "failed";
  return summary.finalStatus === "SUCCEEDED" && deployMode === "cluster" ? "succeeded" : undefined;
}

/** Stops waiting at the deadline, for work that others share or whose partial result is kept elsewhere. */
function untilAborted<Value>(work: Promise<Value> | undefined, deadline: AbortSignal): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    deadline.addEventListener("abort", () => resolve(undefined));
    if (deadline.aborted) resolve(undefined);
    Promise.resolve(work).then(resolve, reject);
  });
}
