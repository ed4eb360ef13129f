import { type Fields, fieldsOf, isFields, textOf } from "../logs/json-fields.js";
import type { QueryRecord, RunRecord, StageRecord } from "../record/run-record.js";
import { asSubmitted } from "../spark/recorded-conf.js";
import { MAX_NAME_LENGTH, nameOf, startOf } from "./text.js";

const MAX_SETTINGS = 2000;
const MAX_QUERY_SETTINGS = 40;
const MAX_VALUE_LENGTH = 8000;

const LANGUAGES: [callSite: RegExp, language: RunRecord["language"]][] = [
  [/ at \S+\.py:\d+/, "python"],
  [/ at \S+\.scala:\d+| at <console>/, "scala"],
  [/ at \S+\.java:[1-9]/, "java"],
];
/** Spark starts some stages from its own threads. */
const OWN_CALL_SITE = / at (?:\w*(?:Future\w*|Executor|AccessorImpl|Accessor|Thread|Controller|Driver))\.java/;

/** What the job's code had set when it started a query. Spark records it since 3.3. */
export function readQuerySettings(modifiedConfigs: unknown): QueryRecord["settings"] {
  return isFields(modifiedConfigs) ? readSettings(modifiedConfigs, MAX_QUERY_SETTINGS, MAX_NAME_LENGTH) : undefined;
}

function readSettings(properties: unknown, count: number, valueLength: number): Record<string, string> {
  const entries = Object.entries(fieldsOf(properties)).slice(0, count);
  return Object.fromEntries(entries.map(([key, value]) => [nameOf(key), startOf(value, valueLength)]));
}

export interface Environment {
  conf: Record<string, string>;
  javaVersion?: string;
  command: string;
}

export function readEnvironment(entry: Fields): Environment {
  return {
    conf: asSubmitted(readSettings(entry["Spark Properties"], MAX_SETTINGS, MAX_VALUE_LENGTH)),
    javaVersion: nameOf(fieldsOf(entry["JVM Information"])["Java Version"]).split(" ")[0] || undefined,
    command: startOf(textOf(fieldsOf(entry["System Properties"])["sun.java.command"]), MAX_VALUE_LENGTH),
  };
}

export function languageOf(
  environment: Environment | undefined,
  stages: readonly StageRecord[],
): RunRecord["language"] {
  const { conf = {}, command = "" } = environment ?? {};
  if (conf["spark.yarn.isPython"] === "true" || /PythonRunner|pyspark-shell|\.py(?: |$)/.test(command)) return "python";
  if (/RRunner|sparkr-shell|sparklyr\.Shell|\.R(?: |$)/.test(command)) return "r";
  if (/SparkSQLCLIDriver|HiveThriftServer2|SparkSQLEngine/.test(command)) return "sql";
  const callSites = stages.map(({ name }) => name).filter((name) => !OWN_CALL_SITE.test(name));
  return LANGUAGES.find(([pattern]) => callSites.some((name) => pattern.test(name)))?.[1];
}
