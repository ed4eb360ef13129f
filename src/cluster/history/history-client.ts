import { z } from "zod";
import type { JobProfile } from "../../engine/spark/job-profile.js";
import { asSubmitted } from "../../engine/spark/recorded-conf.js";
import { DAY } from "../../engine/units/time.js";
import {
  type Application,
  applicationSchema,
  type Executor,
  environmentSchema,
  executorSchema,
  type Job,
  jobSchema,
  type Query,
  querySchema,
  type Stage,
  stageSchema,
  type Task,
  type TaskSummary,
  taskSchema,
  taskSummarySchema,
} from "./history-schema.js";
import { type RecordedContainer, recordedContainersSchema } from "./recorded-containers.js";

/** Resolves to undefined for a 404, and rejects for any other failure. */
export type GetJson = (url: string, signal?: AbortSignal) => Promise<unknown>;

/** The same for a body that is read as it arrives. */
export type GetBytes = (url: string, signal?: AbortSignal) => Promise<AsyncIterable<Buffer> | undefined>;

/** Reads a path under `/api/v1/applications`. */
type Read = <T>(path: string, schema: z.ZodType<T>) => Promise<T | undefined>;

/** The server answered, but not as a Spark History Server does. */
export class HistoryFormatError extends Error {
  override readonly name = "HistoryFormatError";
}

/** Long enough to find a monthly job's last run. */
const LOOK_BACK = 35 * DAY;
const MAX_LISTED_APPLICATIONS = 20_000;
const MAX_LISTED_QUERIES = 1000;
const MAX_LISTED_TASKS = 50;
/** The server reads an attempt's whole event log to answer. */
const MAX_LATER_ATTEMPTS = 2;

/** Spark's REST API, as the History Server serves it. A running driver serves the same, without event logs. */
export class HistoryClient {
  private readonly applications: string;

  constructor(
    private readonly getJson: GetJson,
    baseUrl: string,
    private readonly getBytes?: GetBytes,
  ) {
    this.applications = `${baseUrl.replace(/(\/api\/v1)?\/*$/, "")}/api/v1/applications`;
  }

  /** Undefined where the server has no event log of the application, or has not scanned it yet. */
  async run(applicationId: string, signal?: AbortSignal): Promise<HistoryRun | undefined> {
    const read = this.reader(signal);
    const application = await read(`/${encodeURIComponent(applicationId)}`, applicationSchema);
    return application && new HistoryRun(application, read);
  }

  /** A zip of the files as they are now, even where the server's own view of them is older. */
  async eventLog({ id, attempt }: HistoryRun, signal?: AbortSignal): Promise<AsyncIterable<Buffer> | undefined> {
    return this.getBytes?.(`${this.applications}${attemptPath(id, attempt)}/logs`, signal);
  }

  /** The runs that started in the weeks up to a time, in epoch milliseconds, and have ended. */
  async runsBefore(to: number, signal?: AbortSignal): Promise<HistoryRun[]> {
    const read = this.reader(signal);
    const asDate = (time: number): string => new Date(time).toISOString().replace("Z", "GMT");
    const query = `?status=completed&minDate=${asDate(to - LOOK_BACK)}&maxDate=${asDate(to)}&limit=${MAX_LISTED_APPLICATIONS}`;
    const applications = (await read(query, z.array(applicationSchema))) ?? [];
    return applications.map((application) => new HistoryRun(application, read));
  }

  /** Of the first attempt and the latest ones. Empty where the server does not have the application. */
  async containers(applicationId: string, signal?: AbortSignal): Promise<RecordedContainer[]> {
    const read = this.reader(signal);
    const attempts = (await read(`/${encodeURIComponent(applicationId)}`, applicationSchema))?.attempts ?? [];
    const lists = attempts
      .filter((_, index) => index < MAX_LATER_ATTEMPTS || index === attempts.length - 1)
      .map((attempt) => read(`${attemptPath(applicationId, attempt)}/allexecutors`, recordedContainersSchema));
    return (await Promise.all(lists)).flatMap((containers) => containers ?? []);
  }

  private reader(signal: AbortSignal | undefined): Read {
    return async (path, schema) => {
      const body = await this.getJson(this.applications + path, signal);
      if (body === undefined) return undefined;
      const { data, error } = schema.safeParse(body);
      if (error === undefined) return data;
      const field = z.core.toDotPath(error.issues[0]?.path ?? []) || "the answer";
      throw new HistoryFormatError(
        `The Spark History Server's applications${path.split("?")[0]} has an unexpected format, at ${field}`,
      );
    };
  }
}

/** An application's latest attempt. A list that the server does not have is empty. */
export class HistoryRun {
  readonly id: string;
  readonly name: string;
  readonly attempt: Application["attempts"][0];
  /** Where there was more than one. */
  readonly firstAttempt?: HistoryRun;
  private readonly read: Read;

  constructor({ id, name, attempts: [attempt, ...earlier] }: Application, read: Read) {
    const first = earlier.at(-1);
    this.firstAttempt = first && new HistoryRun({ id, name, attempts: [first] }, read);
    this.id = id;
    this.name = name;
    this.attempt = attempt;
    this.read = (path, schema) => read(`${attemptPath(id, attempt)}/${path}`, schema);
  }

  /** Undefined before Spark 2.2, whose server does not give the settings. */
  async profile(): Promise<JobProfile | undefined> {
    const environment = await this.read("environment", environmentSchema);
    if (environment === undefined || environment.sparkProperties.length === 0) return undefined;
    return {
      sparkVersion: this.attempt.appSparkVersion || undefined,
      javaVersion: environment.runtime.javaVersion?.split(" ")[0],
      conf: asSubmitted(Object.fromEntries(environment.sparkProperties)),
      confIsComplete: true,
    };
  }

  jobs(): Promise<Job[]> {
    return this.list("jobs", jobSchema);
  }

  stages(): Promise<Stage[]> {
    return this.list("stages", stageSchema);
  }

  executors(): Promise<Executor[]> {
    return this.list("allexecutors", executorSchema);
  }

  /** Undefined where no task of the stage succeeded. */
  taskSummary(stage: Stage, quantiles: string[]): Promise<TaskSummary | undefined> {
    return this.read(`${pathOf(stage)}/taskSummary?quantiles=${quantiles.join(",")}`, taskSummarySchema);
  }

  slowestTasks(stage: Stage): Promise<Task[]> {
    return this.list(`${pathOf(stage)}/taskList?sortBy=-runtime&length=${MAX_LISTED_TASKS}`, taskSchema);
  }

  async tasks(stage: Stage, wanted: "FAILED" | "RUNNING"): Promise<Task[]> {
    const query = `status=${wanted.toLowerCase()}&length=${MAX_LISTED_TASKS}`;
    const tasks = await this.list(`${pathOf(stage)}/taskList?${query}`, taskSchema);
    // Older servers ignore the filter.
    return tasks.filter(({ status }) => status === wanted);
  }

  /** The SQL executions, without their plans. Empty before Spark 3.0. */
  queries(): Promise<Query[]> {
    return this.list(`sql?details=false&planDescription=false&length=${MAX_LISTED_QUERIES}`, querySchema);
  }

  withPlan({ id }: Query): Promise<Query | undefined> {
    return this.read(`sql/${id}`, querySchema);
  }

  private async list<T>(path: string, item: z.ZodType<T>): Promise<T[]> {
    return (await this.read(path, z.array(item))) ?? [];
  }
}

/** Only cluster mode has attempt ids, and the server refuses the other form of the path. */
function attemptPath(applicationId: string, { attemptId }: Application["attempts"][0]): string {
  return [applicationId, attemptId].flatMap((part) => (part ? `/${encodeURIComponent(part)}` : [])).join("");
}

function pathOf({ stageId, attemptId }: Stage): string {
  return `stages/${stageId}/${attemptId}`;
}
