// Tries the YARN client against real daemons in set-ups that the lab does not have. See docs/clusters.md.
import { installSoftware } from "../cluster/software.js";
import { aggregatedSamples } from "./aggregated-samples.js";
import { failover } from "./failover.js";
import { knox } from "./knox.js";
import { labCluster } from "./lab-cluster.js";
import { logStorage } from "./log-storage.js";
import { oldHadoop } from "./old-hadoop.js";
import { secured } from "./secured.js";

const SET_UPS: Record<string, () => Promise<void>> = {
  secured,
  failover,
  "hadoop-2.7": oldHadoop,
  lab: labCluster,
  knox,
  "log-storage": logStorage,
  "aggregated-samples": aggregatedSamples,
};

const asked = process.argv.slice(2).filter((argument) => argument !== "--record");
const unknown = asked.find((name) => !(name in SET_UPS));
if (unknown) throw new Error(`There is no set-up ${unknown}. There are: ${Object.keys(SET_UPS).join(", ")}.`);

await installSoftware();
for (const name of asked.length > 0 ? asked : ["secured", "failover", "hadoop-2.7"]) await SET_UPS[name]?.();
