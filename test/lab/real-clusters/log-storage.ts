import assert from "node:assert/strict";
import { checkCluster } from "../../../src/cluster/checks/check-cluster.js";
import type { ClusterSettings } from "../../../src/cluster/connection/cluster-settings.js";
import type { Report } from "../../../src/cluster/investigation/report.js";
import { findApplication } from "../cluster/applications.js";
import { JOB_USER, type Properties, url } from "../cluster/cluster.js";
import { writeSiteFiles } from "../cluster/site.js";
import { submit } from "../cluster/submit.js";
import { SCENARIOS } from "../scenarios/all.js";
import { Rig, waitFor } from "./rig.js";
import {
  BUCKET,
  DUMMY_AWS,
  HDFS,
  installStores,
  S3_ENDPOINT,
  STORE_PROPERTIES,
  s3aJars,
  startHdfs,
  startS3,
  WEBHDFS_URL,
} from "./stores.js";
import { diagnose, step } from "./trial.js";

/** The lab's scenarios, with settings that vary the form of their event logs. */
const FAILURES: Record<string, Properties> = {
  "udf-before-session": {},
  "missing-jdbc-driver": { "spark.eventLog.compress": "true" },
  "task-not-serializable": { "spark.yarn.maxAppAttempts": "2" },
  "missing-python-module": { "spark.eventLog.rolling.enabled": "true" },
  "executor-heap": {},
};

const STORES = [
  { name: "HDFS", root: HDFS, format: "TFile", compression: "none", reach: { webHdfsUrls: [WEBHDFS_URL] } },
  {
    name: "S3",
    root: `s3a://${BUCKET}`,
    format: "IFile",
    compression: "gz",
    reach: { s3: { endpoint: S3_ENDPOINT, pathStyle: true } },
  },
];
type Store = (typeof STORES)[number];

const IFILE_WRITER = "org.apache.hadoop.yarn.logaggregation.filecontroller.ifile.LogAggregationIndexedFileController";

/** Jobs fail and are diagnosed live. Then YARN is stopped, and they are diagnosed from HDFS or S3 alone. */
export async function logStorage(): Promise<void> {
  const rig = new Rig("log-storage", 22_600);
  try {
    const live = await runJobs(rig);
    for (const [index, store] of STORES.entries()) await compare(store, live[index]);
  } finally {
    await rig.stop();
  }
}

/** Resolves with each store's live reports, once every daemon of YARN has ended. */
async function runJobs(rig: Rig): Promise<Report[][]> {
  Object.assign(process.env, DUMMY_AWS);
  await installStores();
  rig.env = DUMMY_AWS;
  rig.moreJars = [s3aJars("daemons")];
  await rig.prepare({ ...STORE_PROPERTIES, "yarn.resourcemanager.recovery.enabled": "false" });
  await Promise.all([startHdfs(rig), startS3(rig)]);
  const resourceManager = await rig.startDaemon("resourceManager");
  const live: Report[][] = [];
  for (const store of STORES) live.push(await runJobsInto(store, rig));
  await rig.stop([resourceManager]);
  return live;
}

async function runJobsInto({ root, format, compression }: Store, rig: Rig): Promise<Report[]> {
  const { cluster } = rig;
  cluster.site = {
    ...cluster.site,
    "yarn.log-aggregation.file-formats": format,
    "yarn.log-aggregation.file-controller.IFile.class": IFILE_WRITER,
    "yarn.nodemanager.remote-app-log-dir": `${root}/app-logs`,
    "yarn.nodemanager.log-aggregation.compression-type": compression,
  };
  await writeSiteFiles(cluster);
  const daemons = await Promise.all([rig.startDaemon("nodeManager"), rig.startDaemon("jobHistory")]);
  const settings = {
    name: "live",
    resourceManagerUrls: [url(cluster, "resourceManagerWeb")],
    historyUrl: url(cluster, "jobHistoryWeb"),
  };
  const reports: Report[] = [];
  for (const [scenario, eventLogConf] of Object.entries(FAILURES)) {
    const job = SCENARIOS.find(({ id }) => id === scenario)?.job;
    assert.ok(job, `The lab has no scenario ${scenario}.`);
    const conf = {
      ...job.conf,
      ...eventLogConf,
      "spark.eventLog.dir": `${root}/spark-events`,
      "spark.driver.extraClassPath": `${s3aJars("spark")}/*`,
      "spark.yarn.queue": "default",
      "spark.yarn.appMasterEnv.AWS_EC2_METADATA_DISABLED": "true",
      "spark.executorEnv.AWS_EC2_METADATA_DISABLED": "true",
    };
    const { applicationId: id, output } = await submit(cluster, { ...job, conf }, { env: DUMMY_AWS });
    assert.ok(id, output.slice(-3000));
    await waitFor(
      `the logs of ${id} are aggregated`,
      async () => (await findApplication(cluster, id))?.logAggregationStatus === "SUCCEEDED",
    );
    const report = await diagnose(settings, id);
    console.log(`    ${scenario}, live: ${report.findings[0]?.id}`);
    reports.push(report);
  }
  await rig.stop(daemons);
  return reports;
}

async function compare({ name, root, format, reach }: Store, live: Report[]): Promise<void> {
  const settings: ClusterSettings = {
    name: "gone",
    resourceManagerUrls: [],
    auth: { type: "simple", user: "yarn" },
    storage: { containerLogs: [`${root}/app-logs`], eventLogs: [`${root}/spark-events`], ...reach },
  };
  assert.equal(new Set(live.map(({ findings }) => findings[0]?.id)).size, Object.keys(FAILURES).length);
  for (const before of live) {
    await step(`${name}, ${format}: ${before.findings[0]?.id} is diagnosed as it was live`, async () => {
      const after = await diagnose(settings, before.application?.id ?? "");
      assert.deepEqual(essenceOf(after), essenceOf(before));
      assert.equal(after.application?.user, JOB_USER);
      // A job that fails before it has a SparkContext writes no event log, and its logs do not have its name.
      if (before.findings[0]?.id === "no-active-session") return;
      assert.equal(after.application?.name, before.application?.name);
      assert.equal(after.application?.queue, "default");
    });
  }
  await step(`${name}: doctor reads container logs and event logs`, async () => {
    const checks = (await checkCluster(settings)).filter((check) => check.name.startsWith("storage"));
    assert.deepEqual(
      checks.map(({ status }) => status),
      ["ok", "ok"],
    );
  });
}

function essenceOf({ verdict, confidence, findings: [cause], coverage, application }: Report) {
  return {
    verdict,
    confidence,
    cause: cause?.id,
    code: cause?.where?.code,
    changes: cause?.changes.map(({ key, to }) => `${key}=${to}`),
    coverage,
    finalStatus: application?.finalStatus,
  };
}
