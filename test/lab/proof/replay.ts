import { Readable } from "node:stream";
import nock from "nock";
import { connectCluster } from "../../../src/cluster/connection/cluster.js";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { Report } from "../../../src/cluster/investigation/report.js";
import { loadClusters } from "../../../src/config/load-config.js";
import type { Engine } from "../../../src/engine/engine.js";
import { LAB_CLUSTER, productEnvironment, url } from "../cluster/cluster.js";
import { replayedBody } from "./recorded-body.js";
import { DRIVER_LOG, type Recording } from "./recording.js";

export interface ReplayOptions {
  withoutSparkHistory?: boolean;
  withoutDriverLog?: boolean;
}

const ORIGINS = [...Object.values(productEnvironment(LAB_CLUSTER)), url(LAB_CLUSTER, "nodeManagerWeb")];

/** Diagnoses a recorded run as the command did, with nock in the cluster's place. One at a time. */
export async function replay(recording: Recording, engine: Engine, options: ReplayOptions = {}): Promise<Report> {
  const { applicationId, driverLog, recordedAt } = recording;
  const environment = {
    ...productEnvironment(LAB_CLUSTER),
    ...(options.withoutSparkHistory && { SPARK_HISTORY_URL: "" }),
  };
  const clusters = await Promise.all(
    (await loadClusters(environment)).map((settings) => connectCluster(settings, { now: () => recordedAt })),
  );
  const sources =
    driverLog && !options.withoutDriverLog
      ? [{ name: DRIVER_LOG, open: () => Readable.from([Buffer.from(driverLog)]) }]
      : [];
  const unrecorded = serve(recording);
  try {
    const report = await createInvestigator({ engine, clusters }).investigate({ applicationId, sources });
    if (unrecorded.length > 0) throw new Error(`${unrecorded[0]} is not recorded. Run: npm run lab -- prove --reuse`);
    return report;
  } finally {
    nock.cleanAll();
    await Promise.all(clusters.map((cluster) => cluster.close()));
  }
}

/** Diagnoses the event log that was downloaded for a run, with no cluster and no other log. */
export async function replayEventLog(
  { applicationId, exchanges }: Recording,
  engine: Engine,
): Promise<Report | undefined> {
  const download = exchanges.findLast(({ url, files }) => files && url.includes(`/${applicationId}/`));
  if (!download) return undefined;
  const source = { name: "event-log.zip", open: () => Readable.from([replayedBody(download)]) };
  return createInvestigator({ engine }).investigate({ sources: [source] });
}

/** Returns a list that gathers the requests for which there was no answer. */
function serve({ exchanges }: Recording): string[] {
  const unrecorded: string[] = [];
  for (const origin of ORIGINS) {
    nock(origin)
      .persist()
      .get(() => true)
      .reply((path) => {
        const exchange = exchanges.findLast((each) => each.url === origin + path);
        if (!exchange) unrecorded.push(origin + path);
        const { status = 500, location } = exchange ?? {};
        return [status, exchange ? replayedBody(exchange) : "", location ? { location } : {}];
      });
  }
  return unrecorded;
}
