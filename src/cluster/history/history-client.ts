import { z } from "zod";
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
} from "../../engine/run/metrics/history-schema.js";
import type { JobProfile } from "../../engine/spark/job-profile.js";
import { withoutSparksOptions } from "../../engine/spark/values/jvm-options.js";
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

const MAX_LISTED_APPLICATIONS = 20_000;
const MAX_LISTED_QUERIES = 1000;
const MAX_LISTED_TASKS = 50;
/** The server reads an attempt's whole event log to answer. */
const MAX_LATER_ATTEMPTS = 2;

/** The Spark History Server's REST API. */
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

  /** The runs that started between two times, in epoch milliseconds, and have ended. */
  async completedRuns(from: number, to: number, signal?: AbortSignal): Promise<HistoryRun[]> {
    const read = this.reader(signal);
    const asDate = (time: number): string => new Date(time).toISOString().replace("Z", "GMT");
    const query = `?status=completed&minDate=${asDate(from)}&maxDate=${asDate(to)}&limit=${MAX_LISTED_APPLICATIONS}`;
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
  private readonly read: Read;

  constructor({ id, name, attempts: [attempt] }: Application, read: Read) {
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
  taskSummary(stage: Stage): Promise<TaskSummary | undefined> {
    return this.read(`${pathOf(stage)}/taskSummary?quantiles=0.5,1.0`, taskSummarySchema);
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

  async operators({ id }: Query): Promise<string[]> {
    const query = await this.read(`sql/${id}?planDescription=false`, querySchema);
    return query?.nodes.map(({ nodeName }) => nodeName) ?? [];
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

/** Spark records JVM options with its own and the administrator's in front, and would add those again on a rerun. */
function asSubmitted(recorded: Record<string, string>): Record<string, string> {
  const conf = { ...recorded };
  for (const jvm of ["spark.driver", "spark.executor"]) {
    const key = `${jvm}.extraJavaOptions`;
    conf[key] = withoutSparksOptions((conf[key] ?? "").replaceAll(conf[`${jvm}.defaultJavaOptions`] ?? "", ""));
  }
  return conf;
}
