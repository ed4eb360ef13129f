import { describeSize, MIB } from "../../engine/units/size.js";
import { MINUTE } from "../../engine/units/time.js";
import type { ServiceError } from "../net/service-error.js";
import { parseEmrTarget } from "../storage/emr-target.js";
import type { ApplicationSummary } from "../yarn/application.js";
import type { ApplicationLogs } from "../yarn/logs/application-logs.js";
import { WHY_NO_LISTING } from "../yarn/logs/rest-logs.js";
import { type HistoryAnswer, mayLag } from "./consult-history.js";
import type { Gap } from "./gap.js";
import type { Located } from "./locate.js";
import type { ReadLogs } from "./read-within-budget.js";
import { incompleteStorage, whyNotStored, withoutDiagnostics } from "./storage-gaps.js";

export interface Outcome {
  located: Located;
  logs: ApplicationLogs;
  read: ReadLogs & { failure?: ServiceError };
  history: HistoryAnswer;
  deployMode: ApplicationSummary["deployMode"];
  hasGivenLogs: boolean;
}

/** The ResourceManager itself gives up on aggregation after this long. */
const AGGREGATION_WAIT = 10 * MINUTE;

/** What is missing and why, the most important first. */
export function gapsIn(outcome: Outcome): Gap[] {
  return [
    clientMode,
    withoutResourceManager,
    missingLogs,
    incompleteStorage,
    unreadLogs,
    missingHistory,
    notSpark,
  ].flatMap((find) => find(outcome) ?? []);
}

function endedWithin({ summary, cluster }: Located, span: number): boolean {
  return summary.finishedAt !== undefined && cluster.now() - summary.finishedAt < span;
}

function clientMode({ located, deployMode, hasGivenLogs }: Outcome): Gap | undefined {
  const showsSuccess = located.summary.finalStatus === "SUCCEEDED";
  if (deployMode === undefined && showsSuccess) {
    const note = "YARN shows SUCCEEDED, which it also does when a driver in client mode fails.";
    return { note: hasGivenLogs ? note : `${note} If this job ran in client mode, send the output of spark-submit.` };
  }
  if (deployMode !== "client") return undefined;
  const distrust = "YARN shows SUCCEEDED even when the driver fails.";
  if (hasGivenLogs) return showsSuccess ? { note: `This job ran in client mode, where ${distrust}` } : undefined;
  const ask = "This job ran in client mode, so the driver's log is not in YARN: send the output of spark-submit.";
  return { note: showsSuccess ? `${ask} ${distrust}` : ask };
}

function withoutResourceManager(outcome: Outcome): Gap | undefined {
  const { id, known, failure, cluster, isFromStorage } = outcome.located;
  if (known) return undefined;
  if (isFromStorage) return withoutDiagnostics(outcome);
  const why =
    failure?.message ??
    (cluster.hasResourceManager ? `the ResourceManager no longer lists ${id}` : "no ResourceManager is set");
  return { note: `YARN's diagnostics and final status are missing: ${why}.`, isPending: failure?.isPassing };
}

function missingLogs(outcome: Outcome): Gap | undefined {
  const { located, logs, read } = outcome;
  const { containersRead, containersTotal } = read.coverage;
  if (containersTotal === 0 && (read.stoppedBy || parseEmrTarget(located.id))) return undefined;
  if (containersTotal === 0 && located.known?.isViewable && logs.failures.all.length === 0) {
    const hasEnded = located.summary.finishedAt !== undefined;
    return { note: `There are no logs, because YARN has ${hasEnded ? "" : "so far "}started no container for it.` };
  }
  if (containersTotal > 0 && read.missing.length === 0 && !read.failure) return undefined;
  const lacksDriver = outcome.deployMode !== "client" && logs.masters.some(({ id }) => read.missing.includes(id));
  const count = `${read.missing.length} of ${containersTotal} containers`;
  const what =
    containersRead === 0
      ? "The containers' logs are missing"
      : `Logs are missing or incomplete for ${count}${lacksDriver ? ", including the driver's" : ""}`;
  const { note, isPending } = whyMissing(outcome);
  return { note: `${what}: ${note}.`, isPending };
}

function whyMissing(outcome: Outcome): Gap {
  const { located, logs, read } = outcome;
  const { known } = located;
  if (known && !known.isViewable) {
    return {
      note: "YARN does not let the bot's user view this application; add it to spark.ui.view.acls or yarn.admin.acl",
    };
  }
  const isRecent = endedWithin(located, AGGREGATION_WAIT);
  const hasCommand = located.cluster.logsCommand !== undefined;
  const isUnderway = known?.aggregation === "underway" || known?.aggregation === "unknown";
  const mayArrive = isRecent && isUnderway && (logs.hasHistoryServer || hasCommand);
  const failures = [...(read.failure ? [read.failure] : []), ...logs.failures.all];
  const failure = failures.find(({ service }) => service !== "nodemanager") ?? failures[0];
  const notStored = whyNotStored(outcome);
  if (failure) return { note: failure.message, isPending: mayArrive || failure.isPassing || notStored?.isPending };
  if (notStored) return notStored;
  if (known && known.summary.finishedAt === undefined) return { note: "their nodes do not have them" };
  if (known?.aggregation === "off") {
    return {
      note: "log aggregation is off, and the nodes no longer have them (by default they keep them for 3 hours)",
    };
  }
  if (!logs.hasHistoryServer && !hasCommand) {
    return { note: "no node has them, and YARN_HISTORY_URL is not set to read aggregated logs" };
  }
  if (mayArrive) return { note: "YARN has not collected them from the nodes yet", isPending: true };
  if (known?.aggregation === "failed") return { note: "YARN failed to collect them from the nodes" };
  if (read.coverage.containersRead > 0)
    return { note: "YARN kept no logs for them, which happens when a node is lost" };
  if (logs.noListing && !logs.wasSearched && !hasCommand) {
    return { note: `nothing shows which nodes ran them, and ${WHY_NO_LISTING[logs.noListing]}; set logsCommand` };
  }
  const searched = hasCommand ? "the logs command did not find them" : "the JobHistoryServer does not have them";
  return { note: `${searched}; they may have expired` };
}

function unreadLogs({ located: { cluster }, read: { stoppedBy } }: Outcome): Gap | undefined {
  if (!stoppedBy) return undefined;
  if (stoppedBy === "settled")
    return { note: "I did not read the rest of the logs, because this answer did not need them." };
  const limit = stoppedBy === "time" ? `${cluster.budget.seconds} s` : describeSize(cluster.budget.megabytes * MIB);
  return { note: `The logs exceed the read limit of ${limit}. The driver and the failed executors were read first.` };
}

function missingHistory({ located, history: { record, isLive, problem } }: Outcome): Gap | undefined {
  const lacking = "The job's settings and metrics are missing";
  if (problem) {
    return { note: `${lacking}: ${problem.clause}.`, isPending: problem.isPassing };
  }
  if (record && !record.isComplete && !isLive && located.summary.state === "RUNNING") {
    return { note: "The job's Spark UI could not be read, so its latest tasks may be missing." };
  }
  if (record?.isComplete || !mayLag(located)) return undefined;
  return { note: "The Spark History Server does not have all of this run yet.", isPending: true };
}

function notSpark({ located: { known } }: Outcome): Gap | undefined {
  if (!known?.type || /spark/i.test(known.type)) return undefined;
  return { note: `YARN lists this as a ${known.type} application, and the advice here is meant for Spark.` };
}
