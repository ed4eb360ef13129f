import type { LogEvent } from "../logs/log-event.js";
import type { Place } from "../logs/log-source.js";
import { type EventView, type Span, spansOf } from "./event-view.js";

/** How near an event is to the job's end. */
export const IMPACTS = ["handled", "logged", "task", "job", "final"] as const;
export type Impact = (typeof IMPACTS)[number];

/**
 * How a Python traceback got into the log. `bare`: with no logger, as an uncaught one does. `logged`: the job caught it
 * and logged it. `dismissed`: the same, in words that say that the job goes on.
 */
export type TracebackKind = "bare" | "logged" | "dismissed";

/** What an event names, which connects it to other events. */
export interface References {
  executors: string[];
  hosts: string[];
  /** As `stage:index`. */
  tasks: string[];
}

const ENDS_APPLICATION =
  /Exception in thread "(?:main|Driver)"|User class threw exception|User application exited with|Final app status: FAILED|final status: FAILED|Application diagnostics message|failed \d+ times(?: \([^)]*\))? due to|ApplicationMaster\S* ?-? Uncaught exception|Error initializing SparkContext|SparkSubmit\S* ?-? Failed to load/;
const ENDS_JOB =
  /Job aborted|Py4JJavaError|An error occurred while calling|terminated with (?:error|exception)|Aborting job|Error running job|Exception from job|SparkException: Job \d+ cancelled because SparkContext/;
const FAILS_TASK =
  /Lost task \d|Exception in task \d|Lost executor|ExecutorLostFailure|Container marked as failed|Requesting driver to remove executor|Unable to create executor|Uncaught exception in thread|Exception in thread (?:"|.+:$)/m;

/** A traceback ends its program, unless it comes from a destructor or from the daemon that forks workers. */
const OUTSIDE_PYTHON_PROGRAM = /Exception ignored in|pyspark\/daemon\.py/;

const ON_EXECUTOR =
  /Lost task|Exception in task|Task \d+ in stage \S+ failed|Lost executor|ExecutorLostFailure|Container marked as failed|Container killed by YARN|remove executor|Executor task launch worker|(?:stdout|Python) writer|executor with id|from the Python worker|Failed to execute user defined function|Task failed while writing|OnOutOfMemoryError="kill %p"|Job aborted due to stage failure\.$/m;
const EXECUTOR_LOGGER = /(?:\bExecutor|ExecutorBackend)(?::| -)/;
/** Whatever logs a report of a dead executor. In client mode that includes a master, which is not the driver. */
const REPORTING_LOGGER =
  /\b(?:DAGScheduler|TaskSetManager|SparkContext|ApplicationMaster|Yarn(?:Cluster|Client)?(?:Scheduler|Allocator)[\w$]*|BlockManagerMaster\w*)(?::| -)/;
const ON_DRIVER =
  /AM Container|Exception in thread "(?:main|Driver|dag-scheduler|task-result-getter|broadcast-exchange|spark-listener|Thread-)|thread (?:Thread\[)?(?:dag-scheduler|task-result-getter|broadcast-exchange|spark-listener|driver-heartbeater)|User class threw|An error occurred while calling|Py4JJavaError|sparkDriver|Error initializing SparkContext|terminated with error/;
const RUNS_TASK = /^org\.apache\.spark\.(?:executor\.|scheduler\.Task\.run)/;
const EXECUTOR_CODE =
  /^org\.apache\.spark\.(?:executor\.|scheduler\.(?:Result|ShuffleMap)?Task\.|rdd\.RDD\.(?:iterator|computeOr)|rdd\.\w+RDD\$\$anon|InterruptibleIterator|shuffle\.|memory\.|util\.collection\.(?:unsafe|External)|api\.python\.(?:Base)?PythonRunner|sql\.catalyst\.expressions\.GeneratedClass\$GeneratedIterator|sql\.execution\.datasources\.FileScanRDD)|pyspark[\\/]worker\.py$/;
/** File formats read and write rows in tasks; the driver opens only their footers. */
const ROW_CODE =
  /\b(?:orc|parquet)\..*(?:ColumnVector|Column(?:Chunk\w*)?(?:Reader|Writer)|Record(?:Reader|Writer)|Values?(?:Reader|Writer)|Tree(?:Reader|Writer))/;
const DRIVER_CODE =
  /^py4j\.|^org\.apache\.spark\.(?:deploy\.(?:SparkSubmit|yarn\.ApplicationMaster)|SparkContext|MapOutputTracker\$\.serialize|scheduler\.(?:DAGScheduler|TaskResultGetter|TaskSetManager|DirectTaskResult)|status\.|rdd\.RDD\S*collect|sql\.(?:classic\.)?Dataset|sql\.catalyst\.(?:trees|plans|analysis|optimizer)|sql\.execution\.(?:SparkPlan\S*(?:executeCollect|executeTake)|QueryExecution|exchange\.Broadcast|ui\.)|sql\.hive\.thriftserver)/;

/** Spark's default layout, or any that names a class as the logger. */
const LOG4J_RECORD =
  /^\d\d\/\d\d\/\d\d |^.{0,80}(?:WARN|ERROR)\]? (?:\[[^\]]*\] )?[\w.]*[A-Z][a-z]+[A-Z][\w$]*(?::| -)/;

const SAYS_IT_GOES_ON =
  /(?<!not |n't )\b(?:ignor(?:ed|ing)|going on|continuing|skipping|retrying|will retry|falling back|using (?:the )?defaults?)\b/i;

const EXECUTOR_ID = /(?:[Ee]xecutor(?: with id| ID| lost:)? |BlockManagerId\()(\d+)/dg;
const HOST =
  /\(TID \d+(?:, |\) \()([\w.-]+)|executor \d+ on (?:host:? )?([\w.-]*\w)|on host: ([\w.-]*\w)|BlockManagerId\(\d+, ([\w.-]+)|connect to ([\w.-]+)\//dg;
const TASK = /(?:(?:Lost|Exception in) task|\bTask(?= \d+ in stage \S+ failed)) (\d+)(?:\.\d+)? in stage (\d+)\./dg;
const REPORTED_CONTAINER = /(?:containerID=|Completed container |bad node: |Container id: )(container_\w+)/dg;
const CONTAINER = /container_(?:e\d+_)?\d+_\d+_(\d+)_(\d+)/;

/** The level alone proves nothing, so it only tells apart events whose words say no more. */
export function impactOf(view: EventView): Impact {
  const { level } = view.event;
  const unlogged = level === undefined;
  if (ENDS_APPLICATION.test(view.words)) return "final";
  if (ENDS_JOB.test(view.words)) return "job";
  if (FAILS_TASK.test(view.words)) return "task";
  const isTraceback = unlogged && view.once(hasPythonFrames);
  if (isTraceback && !OUTSIDE_PYTHON_PROGRAM.test(view.wholeText)) return "job";
  return unlogged || level === "error" ? "logged" : "handled";
}

function hasPythonFrames({ messages }: EventView): boolean {
  return messages.some(({ frames }) => frames[0]?.language === "python");
}

/** A warning or an error from a logger other than Spark's, such as Python's `logging`. */
export function isJobsOwnComplaint({ level, messages }: LogEvent): boolean {
  return (level === "error" || level === "warn") && !LOG4J_RECORD.test(messages[0]?.text ?? "");
}

/** `logging.exception` writes one line, and the traceback right below it. */
export function tracebackKind(view: EventView, previous: LogEvent | undefined): TracebackKind | undefined {
  if (!view.once(hasPythonFrames)) return undefined;
  const { event, messages } = view;
  const linesAbove = previous?.messages.flatMap(({ lines }) => lines) ?? [];
  const isRightBelow = linesAbove.length === 1 && linesAbove[0]?.number === (messages[0]?.lines[0]?.number ?? 0) - 1;
  const record = event.level === undefined ? isRightBelow && previous : event;
  if (!record || !isJobsOwnComplaint(record)) return event.level === undefined ? "bare" : undefined;
  return SAYS_IT_GOES_ON.test(record.messages[0]?.lines[0]?.text ?? "") ? "dismissed" : "logged";
}

/** Where the event says that it happened, which need not be where it was logged. */
export function placeOf(view: EventView, logPlace: Place | undefined): Place | undefined {
  return view.once(statedPlace) ?? reportedPlace(view) ?? logPlace ?? view.once(placeOfCode);
}

function statedPlace({ words }: EventView): Place | undefined {
  if (ON_EXECUTOR.test(words)) return "executor";
  if (/AM Container|Driver received SIG|Driver down cause|driver (?:pod|container) failed/.test(words)) return "driver";
  return EXECUTOR_LOGGER.test(words) ? "executor" : undefined;
}

function reportedPlace(view: EventView): Place | undefined {
  return containerPlace(view.textAt(view.once(reportedContainer))[0]);
}

const reportedContainer = ({ words }: EventView): Span[] => spansOf(REPORTED_CONTAINER, words).slice(0, 1);

function placeOfCode(view: EventView): Place | undefined {
  const frames = (view.rootCause ?? view.messages[0])?.frames ?? [];
  // A cause's outer frames are left out where its wrapper has them too.
  if (view.messages.some((message) => message.frames.some(({ code }) => RUNS_TASK.test(code)))) return "executor";
  if (ON_DRIVER.test(view.words) || frames.some(({ code }) => DRIVER_CODE.test(code))) return "driver";
  return frames.some(({ code }) => EXECUTOR_CODE.test(code) || ROW_CODE.test(code)) ? "executor" : undefined;
}

/** Whether the driver wrote the event, whatever it is about. */
export function isDriverSpeaking({ words }: EventView): boolean {
  return REPORTING_LOGGER.test(words) || /Job aborted|Driver stacktrace|Py4JJavaError/.test(words);
}

export function referencesOf(view: EventView): References {
  const { executors, hosts, tasks } = view.once(referenceSpans);
  const [index, stage] = view.textAt(tasks);
  return { executors: view.textAt(executors), hosts: view.textAt(hosts), tasks: stage ? [`${stage}:${index}`] : [] };
}

function referenceSpans({ words }: EventView): Record<keyof References, Span[]> {
  return {
    executors: spansOf(EXECUTOR_ID, words),
    hosts: spansOf(HOST, words),
    tasks: spansOf(TASK, words).slice(0, 2),
  };
}

export function findContainer(text: string): string | undefined {
  return CONTAINER.exec(text)?.[0];
}

/** An attempt's first container is its application master, which in cluster mode is the driver. */
export function containerPlace(container: string | undefined): Place | undefined {
  const sequence = CONTAINER.exec(container ?? "")?.[2];
  return sequence === undefined ? undefined : Number(sequence) === 1 ? "driver" : "executor";
}

export function containerAttempt(container: string | undefined): number | undefined {
  const attempt = CONTAINER.exec(container ?? "")?.[1];
  return attempt === undefined ? undefined : Number(attempt);
}
