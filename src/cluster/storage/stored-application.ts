import { UnreadableLogError } from "../../engine/logs/log-source.js";
import { ServiceError } from "../net/service-error.js";
import { findContainerIds } from "../yarn/application-id.js";
import { type LogPlace, NoSuchLogError, type StoredLogs } from "../yarn/logs/log-place.js";
import { type EmrStep, stepThatSubmitted } from "./emr-steps.js";
import type { StoredEventLog } from "./event-logs.js";
import type { ApplicationFolder } from "./layouts.js";
import type { StorageReader } from "./storage-reader.js";
import { openContainers, type StoredContainers, UPLOAD_UNDERWAY } from "./stored-containers.js";
import { combineFacts, factsInEventLog, factsInMaster, type StoredFacts } from "./stored-facts.js";
import type { StoredLog } from "./stored-log.js";

export interface Finders {
  folder(signal: AbortSignal): Promise<ApplicationFolder | undefined>;
  eventLogs(signal: AbortSignal): Promise<StoredEventLog[]>;
}

/** One application's logs in a cluster's storage. Nothing is looked for until it is asked for, and then only once. */
export class StoredApplication implements StoredLogs {
  /** Known once `containerIds` has answered. */
  folder: ApplicationFolder | undefined;
  /** What kept the application's folder or a node's file from being read. */
  readonly failures: ServiceError[] = [];
  /** The time of the latest file that was seen, or 0. */
  lastUploadAt = 0;
  private readonly findFolder = once((signal) => this.find.folder(signal));
  private readonly open = once((signal) => this.openFolder(signal));
  private readonly step = once((signal) => orUnknown(this.findStep(signal), signal));
  private readonly listings = new Map<string, StoredLog[]>();

  constructor(
    private readonly id: string,
    private readonly reader: StorageReader,
    private readonly find: Finders,
    /** Where the request named one. */
    private readonly givenStep?: EmrStep,
  ) {
    this.noteUploads(givenStep?.logs ?? []);
  }

  get isUploading(): boolean {
    return this.folder?.entries.some(({ name }) => UPLOAD_UNDERWAY.test(name)) ?? false;
  }

  /** A node writes the file with its own name once the application has ended. Rolling uploads add a time to it. */
  get isAggregated(): boolean {
    return this.folder?.entries.some(({ name, isFolder }) => !isFolder && /_\d{1,5}$/.test(name)) ?? false;
  }

  async containerIds(signal: AbortSignal): Promise<string[]> {
    return [...((await this.open(signal))?.containers.keys() ?? [])];
  }

  async stepId(isNeeded: boolean, signal: AbortSignal): Promise<string | undefined> {
    return isNeeded || this.givenStep ? (await this.step(signal))?.id : undefined;
  }

  placeOf(containerOrStep: string): LogPlace {
    const logs = (signal: AbortSignal): Promise<StoredLog[]> => this.logsOf(containerOrStep, signal);
    return {
      // One archived or damaged file says nothing of the others.
      key: `storage ${containerOrStep}`,
      async list(signal) {
        const files = (await logs(signal)).map(({ name, size }) => ({ name, size }));
        return files.length > 0 ? files : undefined;
      },
      async *read(file, extent, signal) {
        const log = (await logs(signal)).find(({ name }) => name === file);
        if (!log) throw new NoSuchLogError();
        yield* log.read(extent, signal);
      },
    };
  }

  /**
   * What the access rules need, or undefined where the storage has nothing of the application. What YARN itself wrote
   * counts before what the job did. A source that fails or comes too late is left out, so that its facts stay unknown.
   */
  async facts(signal: AbortSignal): Promise<StoredFacts | undefined> {
    const attempt = <Value>(work: Promise<Value>): Promise<Value | undefined> => orUnknown(work, signal);
    const findingEventLogs = this.find.eventLogs(signal);
    const [opened, eventLogs = []] = await Promise.all([this.open(signal), attempt(findingEventLogs)]);
    const eventLog = eventLogs.at(-1);
    if (!this.folder && !eventLog && !this.givenStep) {
      if (this.failures[0]) throw this.failures[0];
      await findingEventLogs;
      return undefined;
    }
    this.noteUploads(eventLogs);
    const master = lastMaster([...(opened?.containers.keys() ?? [])]);
    const [step, fromEventLog, fromMaster] = await Promise.all([
      this.step(signal),
      eventLog && attempt(factsInEventLog(eventLog.source)),
      master ? attempt(this.logsOf(master, signal).then((logs) => factsInMaster(logs, signal))) : undefined,
    ]);
    const user = opened?.owner ?? this.folder?.user;
    return combineFacts([{ user }, step?.submissions.get(this.id), fromEventLog, fromMaster]);
  }

  private async openFolder(signal: AbortSignal): Promise<StoredContainers | undefined> {
    try {
      this.folder = await this.findFolder(signal);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      this.failures.push(error);
    }
    if (!this.folder) return undefined;
    this.noteUploads(this.folder.entries.filter(({ isFolder }) => !isFolder));
    const opened = await openContainers(this.reader, this.folder.entries, signal);
    this.failures.push(...opened.failures);
    return opened;
  }

  private async findStep(signal: AbortSignal): Promise<EmrStep | undefined> {
    const emrCluster = this.givenStep ? undefined : (await this.findFolder(signal))?.emrCluster;
    const step = emrCluster ? await stepThatSubmitted(this.reader, emrCluster, this.id, signal) : this.givenStep;
    if (step) this.keep(step.id, step.logs);
    return step;
  }

  private async logsOf(id: string, signal: AbortSignal): Promise<StoredLog[]> {
    return (
      this.listings.get(id) ?? this.keep(id, (await (await this.open(signal))?.containers.get(id)?.(signal)) ?? [])
    );
  }

  private keep(id: string, logs: StoredLog[]): StoredLog[] {
    this.listings.set(id, logs);
    this.noteUploads(logs);
    return logs;
  }

  private noteUploads(files: { modifiedAt?: number }[]): void {
    for (const { modifiedAt = 0 } of files) this.lastUploadAt = Math.max(this.lastUploadAt, modifiedAt);
  }
}

/** Does the work for the first caller, and again only if that caller stopped it. */
function once<Value>(work: (signal: AbortSignal) => Promise<Value>): (signal: AbortSignal) => Promise<Value> {
  let result: Promise<Value> | undefined;
  return (signal) => {
    result ??= work(signal).catch((error) => {
      if (signal.aborted) result = undefined;
      throw error;
    });
    return result;
  };
}

/** The first container of the last attempt. */
function lastMaster(containerIds: string[]): string | undefined {
  const masters = findContainerIds(containerIds.join(" ")).filter(({ sequence }) => sequence === 1);
  return masters.sort((a, b) => b.attempt - a.attempt)[0]?.id;
}

async function orUnknown<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    const isOfTheStore = [ServiceError, NoSuchLogError, UnreadableLogError].some((kind) => error instanceof kind);
    if (isOfTheStore || signal.aborted) return undefined;
    throw error;
  }
}
