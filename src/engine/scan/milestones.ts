import type { Wait } from "../knowledge/rule.js";
import type { Place } from "../logs/log-source.js";
import type { EventView } from "./event-view.js";

const DIGITS = [..."0123456789"];

/** What the scanner must not skip for the patterns below to be met. */
export const MILESTONE_ANCHORS = [
  // Every task's lines hold " in stage " and "finished", so these two are spelt out with the figures before them.
  ...DIGITS.flatMap((digit) =>
    [" ", ...DIGITS].flatMap((before) => [1, 2, 3].map((attempt) => `${before}${digit}.${attempt} in sta`)),
  ),
  ...DIGITS.map((digit) => `${digit}) finished `),
  "Starting executor ID driver",
  "Registered executor",
  "(state: RUNNING)",
];

const MAX_RECOVERED = 50_000;

const RETRY_SUCCEEDED = /Finished task (\d+)\.[1-9]\d* in stage (\d+)\./;
const STAGE_FINISHED = /Stage (\d+) \(.*\) finished in /;
const EXECUTORS_CAME = /Registered executor|Finished task .* ms on |\) finished in /;
const APPLICATION_STARTED = /\(state: (?:RUNNING|FINISHED|FAILED)\)|final status: (?:SUCCEEDED|FAILED)/;
const LOCAL_MODE = /Starting executor ID driver|executor driver\)|\(TID \d+, localhost\)/;
const DRIVER_LOGGER =
  /\b(?:DAGScheduler|TaskSetManager|SparkContext|Yarn(?:Cluster)?Scheduler|TaskSchedulerImpl|HeartbeatReceiver|BlockManagerMasterEndpoint)(?::| -)/;
const EXECUTOR_LOGGER = /CoarseGrainedExecutorBackend(?::| -)/;

interface Signs {
  mayRecover: boolean;
  isLocalMode: boolean;
  loggers: Place[];
  waitsOver: Wait[];
}

function signsOf({ words }: EventView): Signs {
  const loggers: Place[] = [];
  if (DRIVER_LOGGER.test(words)) loggers.push("driver");
  if (EXECUTOR_LOGGER.test(words)) loggers.push("executor");
  const waitsOver: Wait[] = [];
  if (EXECUTORS_CAME.test(words)) waitsOver.push("executors", "application");
  if (APPLICATION_STARTED.test(words)) waitsOver.push("application");
  const mayRecover = words.includes("Finished task ") || words.includes(") finished in ");
  return { mayRecover, isLocalMode: LOCAL_MODE.test(words), loggers, waitsOver };
}

/** Follows what went right in a log: tasks that were retried with success, and waits that ended. */
export class Milestones {
  readonly recovered = new Set<string>();
  readonly loggers = new Set<Place>();
  readonly waitsOver = new Set<Wait>();
  isLocalMode = false;

  note(view: EventView): void {
    const { mayRecover, isLocalMode, loggers, waitsOver } = view.once(signsOf);
    if (mayRecover) this.noteRecovery(view.words);
    this.isLocalMode ||= isLocalMode;
    for (const place of loggers) this.loggers.add(place);
    for (const wait of waitsOver) this.waitsOver.add(wait);
  }

  private noteRecovery(words: string): void {
    const [, index, taskStage] = RETRY_SUCCEEDED.exec(words) ?? [];
    const stage = words.includes(") finished in ") ? STAGE_FINISHED.exec(words)?.[1] : undefined;
    if (taskStage) this.recover(`${taskStage}:${index}`);
    if (stage) this.recover(`${stage}:*`);
  }

  /** A streaming job finishes stages without end; the oldest are the least likely to matter. */
  private recover(key: string): void {
    if (this.recovered.size >= MAX_RECOVERED) {
      for (const old of [...this.recovered].slice(0, MAX_RECOVERED / 2)) this.recovered.delete(old);
    }
    this.recovered.add(key);
  }
}
