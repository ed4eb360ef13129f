import { type Cluster, connectCluster } from "../cluster/connection/cluster.js";
import { createInvestigator } from "../cluster/investigation/investigator.js";
import type { Investigator } from "../cluster/investigation/report.js";
import { loadClusters } from "../config/load-config.js";
import { createEngine } from "../engine/create-engine.js";
import { serveMcp } from "../mcp/server.js";
import { fail } from "./output.js";

export async function mcp(version: string, knowledgeDir?: string): Promise<void> {
  // With the scans on a thread of their own, a cancellation is heard while a large log is read.
  const engine = await createEngine({ knowledgeDir, threads: 1 });
  let clusters: Promise<Cluster[]> | undefined;
  // Only when they are first needed, so that a mistake in their settings stops no other tool.
  const connect = async (): Promise<Investigator> => {
    clusters ??= loadClusters(process.env).then((all) => Promise.all(all.map((each) => connectCluster(each))));
    return createInvestigator({ engine, clusters: await clusters });
  };
  await serveMcp({ version, engine, connect, onError: ({ message }) => fail(message) });
  const connected = (await clusters?.catch(() => [])) ?? [];
  await Promise.all([engine, ...connected].map((each) => each.close()));
}
