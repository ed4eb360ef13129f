import type { Application } from "../yarn/application.js";
import { InvestigationError } from "./report.js";

/** Any other type may be a Spark job's own `spark.yarn.applicationType`. */
const OTHER_ENGINES: [type: RegExp, name: string][] = [
  [/^tez$/i, "Tez"],
  [/^mapreduce$/i, "MapReduce"],
  [/^(apache )?flink$/i, "Flink"],
];

/** Oozie 4 runs spark-submit inside a MapReduce job, whose log is then the one to read. */
const OOZIE_LAUNCHER = /^oozie:launcher:/;

export function refuseOtherEngines({ type, summary: { id, name } }: Application): void {
  const engine = OTHER_ENGINES.find(([pattern]) => pattern.test(type))?.[1];
  if (engine === undefined || OOZIE_LAUNCHER.test(name)) return;
  throw new InvestigationError(
    `${id} is a ${engine} application, and I diagnose only Spark. If it started a Spark job, send that job's application id or its log.`,
    "not-spark",
  );
}
