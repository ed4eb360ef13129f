import { decodedBytes } from "../../engine/logs/decode.js";
import { escapeLiteral } from "../../engine/logs/escape-literal.js";
import type { LogSource } from "../../engine/logs/log-source.js";
import { KIB, MIB } from "../../engine/units/size.js";
import { ServiceError } from "../net/service-error.js";
import type { ApplicationSummary } from "../yarn/application.js";
import type { StoredLog } from "./stored-log.js";

/** What a ResourceManager would say of an application. What the logs do not show is absent. */
export type StoredFacts = Partial<Pick<ApplicationSummary, "name" | "user" | "queue" | "tags" | "finalStatus">>;

/** Spark logs its name, and the master the executors' user, within this much. */
const MASTER_HEAD = 256 * KIB;
const MASTER_TAIL = 256 * KIB;
/** The settings come before the application's start, and include the whole class path. */
const EVENT_LOG_HEAD = 4 * MIB;
const LONGEST_LINE = 4 * KIB;
const MAX_SUBMISSIONS = 1000;

const NAME = /SparkContext: Submitted application: (?<name>.{1,300})/;
const USER = /^(?:export USER="|\s+SPARK_USER -> )([\w.@$-]{1,100})/m;
const FINAL_STATUS = /Final app status: (SUCCEEDED|FAILED|KILLED)/g;
const SUBMISSION = new RegExp(
  [
    NAME.source,
    String.raw`(?:Submitt(?:ed|ing) application|Application report for) (?<id>application_\d{10,13}_\d{4,9})\b`,
    String.raw`^\t (?:user: (?<user>\S{1,100})|queue: (?<queue>\S{1,200})|final status: (?<finalStatus>SUCCEEDED|FAILED|KILLED))$`,
  ].join("|"),
  "gm",
);

/** Each fact from the first source that has it. */
export function combineFacts(sources: (StoredFacts | undefined)[]): StoredFacts {
  const entries = sources.toReversed().flatMap((facts) => Object.entries(facts ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value));
}

/** From the files of the last application master. */
export async function factsInMaster(logs: StoredLog[], signal: AbortSignal): Promise<StoredFacts> {
  const found: StoredFacts[] = [];
  for (const log of logs.filter(({ name }) => /^(?:stderr|stdout|syslog|launch_container\.sh)$/.test(name))) {
    const head = await textOf(log.read(MASTER_HEAD, signal));
    const tail = log.size > MASTER_HEAD ? await textOf(log.read(-MASTER_TAIL, signal)) : head;
    const finalStatus = [...tail.matchAll(FINAL_STATUS)].at(-1)?.[1];
    found.push({ name: NAME.exec(head)?.[1], user: USER.exec(head)?.[1], finalStatus });
  }
  return combineFacts(found);
}

/** Reads only as far as the application's start. The queue is the one that the job asked for. */
export async function factsInEventLog(source: LogSource): Promise<StoredFacts> {
  const chunks: Buffer[] = [];
  let text = "";
  for await (const chunk of decodedBytes(source, () => {})) {
    chunks.push(Buffer.from(chunk));
    text = Buffer.concat(chunks).toString();
    if (text.length > EVENT_LOG_HEAD || /"SparkListenerApplicationStart".*\n/.test(text)) break;
  }
  const start = /^\{"Event":"SparkListenerApplicationStart".*/m.exec(text)?.[0] ?? "";
  return {
    name: jsonString(start, "App Name"),
    user: jsonString(start, "User"),
    queue: jsonString(text, "spark.yarn.queue"),
    // YARN keeps tags in lower case.
    tags: jsonString(text, "spark.yarn.tags")
      ?.toLowerCase()
      .split(/\s*,\s*/),
  };
}

/** The applications in the output of `spark-submit`, in their order, with what YARN reported of each. */
export async function submissionsIn(output: AsyncIterable<Buffer>): Promise<Map<string, StoredFacts>> {
  const submissions = new Map<string, StoredFacts>();
  let latest: StoredFacts | undefined;
  // In client mode the driver logs its name before it has an id.
  let nextName: string | undefined;
  for await (const lines of wholeLines(output)) {
    for (const { groups = {} } of lines.matchAll(SUBMISSION)) {
      // A copy, since a match would keep its whole chunk in memory.
      const { name, id, ...reported } = structuredClone({ ...groups });
      if (name) nextName = name;
      if (id) {
        latest = submissions.get(id) ?? { name: nextName };
        nextName = undefined;
        submissions.set(id, latest);
      }
      if (latest) Object.assign(latest, combineFacts([reported]));
    }
    if (submissions.size > MAX_SUBMISSIONS) {
      throw new ServiceError("storage", "unexpected", `has a step with more than ${MAX_SUBMISSIONS} applications`);
    }
  }
  return submissions;
}

async function* wholeLines(log: AsyncIterable<Buffer>): AsyncIterable<string> {
  let unfinished = "";
  for await (const chunk of log) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) yield unfinished + chunk.toString("utf8", 0, end);
    unfinished = ((end > 0 ? "" : unfinished) + chunk.toString("utf8", end)).slice(0, LONGEST_LINE);
  }
  yield unfinished;
}

async function textOf(log: AsyncIterable<Buffer>): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of log) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

/** Without parsing the line, which may be cut off. A key that is inside a value has its quotes escaped. */
function jsonString(text: string, key: string): string | undefined {
  const value = String.raw`"(?:[^"\\\p{Cc}]|\\["\\/bfnrt]|\\u[\da-fA-F]{4}){0,1000}"`;
  const [, literal] = new RegExp(`[{,]"${escapeLiteral(key)}":(${value})`, "u").exec(text) ?? [];
  return literal && JSON.parse(literal);
}
