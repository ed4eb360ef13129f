import { KIB } from "../../engine/units/size.js";
import { NoSuchLogError } from "../yarn/logs/log-place.js";
import { EMR_STEP_ID } from "./emr-target.js";
import { firstHit } from "./first-hit.js";
import type { StorageReader } from "./storage-reader.js";
import { below, type Folder } from "./store.js";
import { type StoredFacts, submissionsIn } from "./stored-facts.js";
import { logsInFolder, type StoredLog } from "./stored-log.js";

/** What EMR keeps of one step: the output of its `spark-submit`, which in client mode is the driver's log. */
export interface EmrStep {
  id: string;
  emrCluster: Folder;
  logs: StoredLog[];
  /** The applications that it submitted, in their order. A script may submit several. */
  submissions: Map<string, StoredFacts>;
}

const STEPS = "steps";
/** `spark-submit` has its application's id within this much. */
const SEARCHED_HEAD = 256 * KIB;
const MAX_STEPS_SEARCHED = 1000;

/** Undefined where no log of the step has arrived. */
export async function readStep(
  reader: StorageReader,
  emrCluster: Folder,
  id: string,
  signal: AbortSignal,
): Promise<EmrStep | undefined> {
  const logs = await logsInFolder(reader, below(emrCluster, STEPS, id), signal);
  return logs.length > 0
    ? { id, emrCluster, logs, submissions: await submissionsOf(logs, undefined, signal) }
    : undefined;
}

/** Only a step that submitted nothing else, since the access rules were asked about this application alone. */
export async function stepThatSubmitted(
  reader: StorageReader,
  emrCluster: Folder,
  applicationId: string,
  signal: AbortSignal,
): Promise<EmrStep | undefined> {
  const steps = (await reader.list(below(emrCluster, STEPS), signal)).filter(({ name }) => EMR_STEP_ID.test(name));
  const id = await firstHit(steps.slice(0, MAX_STEPS_SEARCHED), async (folder) => {
    const logs = await logsInFolder(reader, folder, signal, isOutput);
    return (await submissionsOf(logs, SEARCHED_HEAD, signal)).has(applicationId) ? folder.name : undefined;
  });
  const step = id === undefined ? undefined : await readStep(reader, emrCluster, id, signal);
  return step?.submissions.size === 1 ? step : undefined;
}

/** Spark logs to stderr, unless a script or a logging configuration sends it elsewhere. */
function isOutput(fileName: string): boolean {
  return /^std(?:err|out)\b/.test(fileName);
}

function submissionsOf(
  logs: StoredLog[],
  extent: number | undefined,
  signal: AbortSignal,
): Promise<EmrStep["submissions"]> {
  async function* output(): AsyncIterable<Buffer> {
    for (const log of logs.filter(({ name }) => isOutput(name))) {
      try {
        yield* log.read(extent, signal);
      } catch (error) {
        if (!(error instanceof NoSuchLogError)) throw error;
      }
    }
  }
  return submissionsIn(output());
}
