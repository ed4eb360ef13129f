import type { Cluster } from "../connection/cluster.js";
import type { Application } from "../yarn/application.js";
import { type Located, locate, lookupFailed } from "./locate.js";
import { InvestigationError, type InvestigationRequest } from "./report.js";

/** Any other type may be a Spark job's own `spark.yarn.applicationType`. */
const OTHER_ENGINES: [type: RegExp, name: string][] = [
  [/^tez$/i, "Tez"],
  [/^mapreduce$/i, "MapReduce"],
  [/^(apache )?flink$/i, "Flink"],
];

/** Oozie 4 runs spark-submit inside a MapReduce job, whose log is then the one to read. */
const OOZIE_LAUNCHER = /^oozie:launcher:/;

/** Finds an application, and rejects one that the reader may not see or that is not Spark's. */
export async function admit(id: string, clusters: readonly Cluster[], request: InvestigationRequest): Promise<Located> {
  const located = await locate(id, clusters, request);
  const refused = request.refusal?.(located.summary);
  // Without the ResourceManager the queue is not known, so a refusal may not hold once it is back.
  if (refused) throw located.failure ? lookupFailed(id, located.failure) : new InvestigationError(refused, "refused");
  if (located.known) refuseOtherEngines(located.known);
  return located;
}

function refuseOtherEngines({ type, summary: { id, name } }: Application): void {
  const engine = OTHER_ENGINES.find(([pattern]) => pattern.test(type))?.[1];
  if (engine === undefined || OOZIE_LAUNCHER.test(name)) return;
  throw new InvestigationError(
    `${id} is a ${engine} application, and I diagnose only Spark. If it started a Spark job, send that job's application id or its log.`,
    "not-spark",
  );
}
