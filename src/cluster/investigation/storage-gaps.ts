import { MINUTE } from "../../engine/units/time.js";
import type { Gap } from "./gap.js";
import type { Located } from "./locate.js";
import { isRecentUpload, UPLOAD_WAIT } from "./locate-in-storage.js";
import type { ReadLogs } from "./read-within-budget.js";

interface Outcome {
  located: Located;
  read: ReadLogs;
}

/** How often EMR copies a cluster's logs. */
const COPY_INTERVAL = 5 * MINUTE;

/** Why containers are missing where the storage was the last place to look, as a clause. */
export function whyNotStored({ located: { stored, cluster, known } }: Outcome): Gap | undefined {
  if (!stored || !cluster.storage?.hasContainerLogs) return undefined;
  const { finishedAt = 0 } = known?.summary ?? {};
  const mayArrive = isRecentUpload(stored, cluster) || cluster.now() - finishedAt < UPLOAD_WAIT;
  const [failure] = stored.failures;
  if (failure) return { note: failure.message, isPending: failure.isPassing || mayArrive };
  if (mayArrive) return { note: "they have not reached the log storage yet", isPending: true };
  return { note: "the log storage does not have them; they may have expired, or their node was lost" };
}

/** What may be lacking although every container that is known was read. */
export function incompleteStorage({ located: { stored, cluster, summary }, read }: Outcome): Gap | undefined {
  if (!stored || read.missing.length > 0 || read.coverage.bytesRead === 0) return undefined;
  const [failure] = stored.failures;
  if (failure) return { note: `Some logs are missing: ${failure.message}.`, isPending: failure.isPassing };
  // EMR's files are copies of logs that may have grown since. An aggregated file is written once its logs are complete.
  const mayBeBehind = stored.folder?.emrCluster !== undefined && isRecentUpload(stored, cluster, COPY_INTERVAL);
  const isUnfinished = summary.finalStatus === "UNDEFINED" || stored.isUploading;
  if (!mayBeBehind && !(isUnfinished && isRecentUpload(stored, cluster))) return undefined;
  return { note: "More logs may still reach the log storage.", isPending: true };
}

/** A step's log quotes YARN's diagnostics. Without them, a kill by YARN or by a person may leave no trace. */
export function withoutDiagnostics({ located: { failure }, read }: Outcome): Gap | undefined {
  if (failure) return { note: `YARN's diagnostics are missing: ${failure.message}.`, isPending: failure.isPassing };
  if (read.hasStepLog) return undefined;
  return { note: "This answer is from the log storage, which does not have YARN's diagnostics." };
}
