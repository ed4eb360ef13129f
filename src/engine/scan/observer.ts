import { hasFigures } from "../logs/figures.js";
import type { LogEvent, LogLine, Message, Origin } from "../logs/log-event.js";
import type { LogSource, Place } from "../logs/log-source.js";
import {
  containerAttempt,
  containerPlace,
  findContainer,
  impactOf,
  isDriverSpeaking,
  placeOf,
  type References,
  referencesOf,
  tracebackKind,
} from "./circumstances.js";
import { EventView, isWrapper } from "./event-view.js";
import { detach, toEvidence } from "./evidence.js";
import { FactCollector } from "./fact-collector.js";
import { nearestUserFrame } from "./frames.js";
import type { Matcher } from "./matcher.js";
import { failureMessage, ruleMatch, unknownMatch } from "./matches.js";
import { isMention, quoteUnclearLine, unclearLineOf } from "./mentions.js";
import { Milestones } from "./milestones.js";
import { type Circumstances, MAX_KINDS, ObservationTable, type Quoter } from "./observation-table.js";
import { ProcessTracker, quotesALog } from "./process-tracker.js";
import type { Scan } from "./scan.js";

const MAX_FAILED_CONTAINERS = 200;
const MAX_PROCESSES = 50;

/** These show how a container was started. What looks like an error in them is an option or a file's name. */
const LAUNCH_FILE = /(?:^|[\\/])(?:launch_container\.sh|directory\.info)(?:\.gz)?$/;
const POINTS_TO_SPARK =
  /[Ss]park(?:[.-][a-z]|[A-Z]|:\/\/| version)|py(?:spark|4j)|Py4J|YARN|\.yarn\.|Yarn[A-Z]|(?:application|container|appattempt)_(?:e\d+_)?\d{10}|TaskSetManager|DAGScheduler|BlockManager|in stage \d|stage failure|ExecutorLostFailure|[Ll]ost executor|(?:Analysis|FetchFailed)Exception|ApplicationMaster|ExecutorBackend|beyond (?:physical|virtual) memory|TaskScheduler|User class threw|User application exited|thread "Driver"|[Kk]ryo|Executor task launch|Task not serializable|Java gateway process/;
const STDOUT = /(?:^|[\\/])stdout(?:\.\w+)?$/;
const KILLS_ITSELF = /^# +Executing \S+ -c "kill/m;
const FAILED_CONTAINER =
  /(?:marked as failed|from a bad node|Completed container)\W+(container_\w+)(?!.*exit status: (?:0|-10[57])\))|containerID=(container_\w+)/g;

const pointsToSpark = ({ wholeText }: EventView): boolean => POINTS_TO_SPARK.test(wholeText);
const namesContainer = ({ words }: EventView): boolean => words.includes("container_");

/** One file of one container, or a whole log that has no such parts. */
interface Part {
  name: string;
  place: Place | undefined;
  attempt: number | undefined;
  isLaunchFile: boolean;
  process: ProcessTracker;
  /** Among the processes that are kept. */
  processIndex: number | undefined;
}

/** Takes a log's events in order, and folds them into a `Scan`. */
export class Observer {
  private readonly table = new ObservationTable();
  private readonly failedContainers = new Set<string>();
  private readonly milestones = new Milestones();
  private readonly facts = new FactCollector();
  /** Of drivers and launchers. An executor is followed only while its log is read. */
  private readonly processes: ProcessTracker[] = [];
  private part: Part | undefined;
  private previous: LogEvent | undefined;
  private position = 0;
  private isSpark = false;
  private hasRecords = false;
  private unclearLine: LogLine | undefined;
  /** YARN's report of a dead executor ends with the tail of its log, which the driver then logs as if it were its own. */
  private isQuotingExecutor = false;

  constructor(
    private readonly source: Omit<LogSource, "open">,
    private readonly matcher: Matcher,
  ) {}

  take(event: LogEvent): void {
    const view = new EventView(event);
    const { words } = view;
    const previous = this.previous?.origin === event.origin ? this.previous : undefined;
    this.previous = event;
    this.isQuotingExecutor &&= previous !== undefined && !view.once(isDriverSpeaking);
    const part = (previous && this.part) ?? this.follow(event.origin);
    this.hasRecords ||= event.level !== undefined;
    this.isSpark ||= view.once(pointsToSpark);
    this.facts.note(view);
    if (part.isLaunchFile) return;
    this.position++;
    this.observe(view, part, previous);
    if (!this.isQuotingExecutor) {
      this.milestones.note(view);
      part.process.note(view, this.position);
    }
    if (quotesALog(view)) this.isQuotingExecutor ||= placeOf(view, undefined) === "executor";
    if (this.isQuotingExecutor && words.endsWith("\n.")) this.isQuotingExecutor = false;
    if (this.failedContainers.size < MAX_FAILED_CONTAINERS && view.once(namesContainer))
      this.noteFailedContainers(words);
  }

  private follow(origin: Origin): Part {
    const { container, file } = origin;
    const name = this.sourceName(origin);
    const place = (file ? undefined : this.source.place) ?? containerPlace(container);
    const process = new ProcessTracker(name, { container, isStdout: STDOUT.test(file ?? this.source.name) });
    const isKept = place !== "executor" && this.processes.length < MAX_PROCESSES;
    this.part = {
      name,
      place,
      attempt: containerAttempt(container),
      isLaunchFile: LAUNCH_FILE.test(file ?? this.source.name),
      process,
      processIndex: isKept ? this.processes.push(process) - 1 : undefined,
    };
    return this.part;
  }

  private noteFailedContainers(words: string): void {
    for (const [, reported, killed] of words.matchAll(FAILED_CONTAINER)) {
      if (this.failedContainers.size === MAX_FAILED_CONTAINERS) break;
      this.failedContainers.add(detach(reported ?? killed ?? ""));
    }
  }

  finish(bytes: number, notes: string[]): Scan {
    const { loggers, recovered, waitsOver, isLocalMode } = this.milestones;
    const { eventsLeftOut } = this.table;
    const observations = this.table.finish();
    // An event that does not say where it happened takes the side of the loggers around it.
    if (loggers.size === 1) {
      for (const each of observations) if (!each.endsItsProcess) each.place ??= [...loggers][0];
    }
    const leftOut = `${this.source.name} holds over ${MAX_KINDS} kinds of error; ${eventsLeftOut} later events of new kinds were left out.`;
    return {
      format: 2,
      source: this.source.name,
      bytes,
      facts: this.facts.found,
      isSpark: this.isSpark,
      failedContainers: [...this.failedContainers],
      notes: eventsLeftOut > 0 ? [...notes, leftOut] : notes,
      observations,
      recovered: [...recovered],
      waitsOver: [...waitsOver],
      isLocalMode,
      processes: this.processes.map((process) => process.finish()),
      hasRecords: this.hasRecords,
      unclearLine: this.unclearLine && toEvidence([quoteUnclearLine(this.unclearLine)], this.source.name)[0],
    };
  }

  private observe(view: EventView, part: Part, previous: LogEvent | undefined): void {
    const { rules, key } = this.matcher.recognise(view);
    const failure = view.once(failureOf);
    if (rules.length === 0 && !failure) {
      this.unclearLine = unclearLineOf(view) ?? this.unclearLine;
      return;
    }
    const { level, time } = view.event;
    const logPlace = this.isQuotingExecutor ? "executor" : part.place;
    const stated = level === undefined && this.source.kind === "diagnostics" ? "final" : view.once(impactOf);
    const circumstances: Circumstances = {
      // However an executor's process ends, the application goes on.
      impact: logPlace === "executor" && (stated === "final" || stated === "job") ? "task" : stated,
      place: placeOf(view, logPlace),
      duringShutdown: part.process.isStopping && level !== undefined && !failure?.hasUserFrame,
      attempt: part.attempt,
      process: part.processIndex,
      traceback: tracebackKind(view, previous),
      isMention: view.once(isMention),
    };
    for (const { waitsFor } of rules) if (waitsFor) this.milestones.waitsOver.delete(waitsFor);
    const refersTo = referencesOf(view);
    this.table.add(
      {
        // Causes are told apart by their rules; what only a rule's family knows, also by who threw it.
        rules: key,
        thrown: failure ? (failure.thrown ?? thrownName(failureMessage(view))) : "",
        circumstances,
        isExact: rules.some(({ breadth }) => breadth === "exact"),
        isFromInfoLine: level === "info",
        time,
        refersTo,
        position: this.position,
        progress: part.process.progress,
      },
      () => this.quoterOf(view, part, refersTo),
    );
  }

  private quoterOf(view: EventView, part: Part, refersTo: References): Quoter {
    const printedBefore = part.process.printedBefore(view);
    const hasNoLogger = this.milestones.loggers.size === 0;
    const quoter: Quoter = () => {
      const failure = failureMessage(view);
      const matches = this.matcher.match(view).map((hit) => ruleMatch(hit, view, refersTo, part.name));
      if (failure) matches.push(unknownMatch(failure, view, refersTo, part.name));
      return {
        matches,
        isUnlogged: view.event.level === undefined,
        printedBefore: printedBefore(),
        hasSpecificException: view.rootCause !== undefined && !isWrapper(view.rootCause),
        endsItsProcess: hasNoLogger && KILLS_ITSELF.test(view.words),
      };
    };
    // An event with no shape may be too large to keep.
    return view.event.shape ? quoter : constant(quoter());
  }

  private sourceName({ container, file }: Origin): string {
    const { name } = this.source;
    if (!container || findContainer(name) === container) return name;
    return `${name} (${container}${file ? `/${file}` : ""})`;
  }
}

interface Failure {
  hasUserFrame: boolean;
  /** Absent where it holds a figure, and so may differ in a repeat. */
  thrown: string | undefined;
}

function failureOf(view: EventView): Failure | undefined {
  const message = failureMessage(view);
  if (!message) return undefined;
  const thrown = thrownName(message);
  return { hasUserFrame: nearestUserFrame(message, []) !== undefined, thrown: hasFigures(thrown) ? undefined : thrown };
}

function thrownName(message: Message | undefined): string {
  return `${message?.exception?.className ?? ""} ${message?.frames[0]?.code ?? ""}`.trim();
}

function constant<Value>(value: Value): () => Value {
  return () => value;
}
