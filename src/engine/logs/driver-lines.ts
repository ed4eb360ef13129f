import { type Fields, fieldsOf, listOf, numberOf, textOf } from "./json-fields.js";

const MAX_LINES = 2000;
const MAX_CALL_SITE_LENGTH = 200;

/** A query's error may start with the name of its exception. */
const LEAD = String.raw`^(?:[\w.]+: )?(?:\[\w+\] )?`;
const BY_SHUTDOWN = new RegExp(
  String.raw`${LEAD}(?:Job \d+|Stage) cancelled because SparkContext was shut down|^java\.lang\.InterruptedException\s*(?:\n|$)`,
);
/** Adaptive execution drops stages that it no longer needs. Where a broadcast times out, its query reports that. */
const BY_SPARK_SQL = new RegExp(
  String.raw`${LEAD}Job \d+ cancelled.{0,80}(?:job tag broadcast exchange|job group [\da-f]{8}-[\da-f-]{27}\b|[Aa]daptive|AQE|corresponding SQL query|query stage)`,
);

export function isCancelledByShutdown(reason: string): boolean {
  return BY_SHUTDOWN.test(reason);
}

/** Whether a job or stage that ended for this reason shows that something went wrong. */
export function isFailure(reason: string): boolean {
  return reason !== "" && !BY_SHUTDOWN.test(reason) && !BY_SPARK_SQL.test(reason);
}

/**
 * An entry of Spark's event log as the lines that a driver logs for it, so that the same rules read both.
 * Call sites and plans are left out: they look like errors, but are none.
 */
export function driverLines(entry: Fields): string[] {
  const text = recordOf(entry);
  return text ? text.split(/\r?\n/, MAX_LINES) : [];
}

/** The words of one of those lines. Its level and logger are not in the event log. */
export function withoutHeader(line: string): string {
  return line.replace(/^(?:INFO|WARN|ERROR) (?:TaskSetManager|TaskSchedulerImpl|DAGScheduler): /, "");
}

/** Without the package that Spark SQL's entries have. */
export function kindOf(entry: Fields): string {
  const kind = textOf(entry.Event);
  return kind.slice(kind.lastIndexOf(".") + 1).replace("SparkListener", "");
}

function recordOf(entry: Fields): string | undefined {
  switch (kindOf(entry)) {
    case "LogStart":
      return `INFO SparkContext: Running Spark version ${textOf(entry["Spark Version"])}`;
    case "ExecutorAdded":
      return `INFO SchedulerBackend: Registered executor with ID ${textOf(entry["Executor ID"])}`;
    case "ExecutorRemoved":
      return executorRemoved(entry);
    case "JobStart":
      return `INFO SparkContext: Starting job: ${callSiteOf(entry)}`;
    case "JobEnd":
      return jobEnd(entry);
    case "StageCompleted":
      return stageEnd(fieldsOf(entry["Stage Info"]));
    case "TaskEnd":
      return taskEnd(entry);
    case "SQLExecutionEnd":
      return aborted(`query ${numberOf(entry.executionId)}`, textOf(entry.errorMessage));
    case "StreamingQueryListener$QueryTerminatedEvent":
      return aborted("a streaming query", textOf(entry.exception));
    case "ApplicationEnd":
      return "INFO SparkContext: Successfully stopped SparkContext";
    default:
      return undefined;
  }
}

/** An executor that was idle, or was told to stop, is not lost. */
function executorRemoved(entry: Fields): string | undefined {
  const reason = textOf(entry["Removed Reason"]);
  if (/^$|killed by driver|^Executor \S+ (?:is )?idle|[Dd]ecommission|exited from explicit termination/.test(reason))
    return undefined;
  return `ERROR TaskSchedulerImpl: Lost executor ${textOf(entry["Executor ID"])}: ${reason}`;
}

/** A job's last stage has the highest id. */
function callSiteOf(jobStart: Fields): string {
  const stages = listOf(jobStart["Stage Infos"]).map(fieldsOf);
  const idOf = (stage: Fields): number => numberOf(stage["Stage ID"]) ?? -1;
  const last = stages.reduce((latest, stage) => (idOf(stage) > idOf(latest) ? stage : latest), {});
  return firstLine(textOf(last["Stage Name"]));
}

function firstLine(text: string): string {
  return text.slice(0, MAX_CALL_SITE_LENGTH).replace(/[\r\n].*/s, "");
}

export function jobFailureOf(jobEnd: Fields): string | undefined {
  const result = fieldsOf(jobEnd["Job Result"]);
  return result.Result === "JobSucceeded" ? undefined : textOf(fieldsOf(result.Exception).Message);
}

function jobEnd(entry: Fields): string | undefined {
  const id = numberOf(entry["Job ID"]);
  const reason = jobFailureOf(entry);
  return reason === undefined ? `INFO DAGScheduler: Job ${id} finished: done` : aborted(`job ${id}`, reason);
}

function aborted(work: string, reason: string): string | undefined {
  if (!isFailure(reason)) return undefined;
  return `ERROR DAGScheduler: ${reason.startsWith("Job aborted") ? "" : `Job aborted (${work}): `}${reason}`;
}

function stageEnd(stage: Fields): string | undefined {
  const reason = textOf(stage["Failure Reason"]);
  const head = `INFO DAGScheduler: Stage ${numberOf(stage["Stage ID"])} (attempt ${numberOf(stage["Stage Attempt ID"])})`;
  if (reason === "") return `${head} finished in time`;
  return isFailure(reason) ? `${head} failed due to ${reason}` : undefined;
}

function taskEnd(entry: Fields): string | undefined {
  const info = fieldsOf(entry["Task Info"]);
  const ending = fieldsOf(entry["Task End Reason"]);
  const attempt = numberOf(info.Attempt) ?? 0;
  const error = taskErrorOf(ending);
  if (error === undefined && (attempt === 0 || ending.Reason !== "Success")) return undefined;
  const stage = `${numberOf(entry["Stage ID"]) ?? 0}.${numberOf(entry["Stage Attempt ID"]) ?? 0}`;
  const task = `task ${numberOf(info.Index) ?? 0}.${attempt} in stage ${stage} (TID ${numberOf(info["Task ID"]) ?? 0})`;
  if (error === undefined) return `INFO TaskSetManager: Finished ${task}`;
  return `WARN TaskSetManager: Lost ${task} (${textOf(info.Host)} executor ${textOf(info["Executor ID"])}): ${error}`;
}

/** Why a task failed, in the form in which Spark prints it. Undefined for one that succeeded, was killed or is run again. */
export function taskErrorOf(ending: Fields): string | undefined {
  switch (ending.Reason) {
    case "Success":
    case "TaskKilled":
    case "TaskCommitDenied":
    case "Resubmitted":
      return undefined;
    case "ExceptionFailure":
      return textOf(ending["Full Stack Trace"]) || `${textOf(ending["Class Name"])}: ${textOf(ending.Description)}`;
    case "ExecutorLostFailure": {
      const blame = ending["Exit Caused By App"] === false ? "unrelated to the" : "caused by one of the";
      return `ExecutorLostFailure (executor ${textOf(ending["Executor ID"])} exited ${blame} running tasks) Reason: ${textOf(ending["Loss Reason"])}`;
    }
    case "FetchFailed": {
      const { "Executor ID": id, Host: host, Port: port } = fieldsOf(ending["Block Manager Address"]);
      const address =
        id === undefined ? "null" : `BlockManagerId(${textOf(id)}, ${textOf(host)}, ${numberOf(port)}, None)`;
      return `FetchFailed(${address}, shuffleId=${numberOf(ending["Shuffle ID"])}, message=\n${textOf(ending.Message)}`;
    }
    case "TaskResultLost":
      return "TaskResultLost (result lost from block manager)";
    default:
      return textOf(ending.Reason) || "UnknownReason";
  }
}
