import assert from "node:assert/strict";
import { mkdir } from "node:fs/promises";
import { dirname, join } from "node:path";
import { confDir, LOOPBACK, type Properties } from "../cluster/cluster.js";
import { HADOOP_JARS, installOnce, PYTHON, run } from "../cluster/software.js";
import { type Rig, waitFor } from "./rig.js";

const SOFTWARE = dirname(HADOOP_JARS);
const MOTO_VERSION = "5.2.5";
const MOTO = join(SOFTWARE, `moto-${MOTO_VERSION}`);
/** S3A must be of the same version as the Hadoop that loads it: the daemons', and the client in Spark 3.5. */
const S3A_VERSIONS = { daemons: "3.4.2", spark: "3.3.4" };
export const s3aJars = (user: keyof typeof S3A_VERSIONS): string => join(SOFTWARE, `s3a-${S3A_VERSIONS[user]}`);

const PORTS = { nameNode: 22_620, nameNodeWeb: 22_621, dataNode: 22_622, dataNodeWeb: 22_623, ipc: 22_624, s3: 22_625 };
export const HDFS = `hdfs://localhost:${PORTS.nameNode}`;
export const WEBHDFS_URL = `http://localhost:${PORTS.nameNodeWeb}`;
export const S3_ENDPOINT = `http://${LOOPBACK}:${PORTS.s3}`;
export const BUCKET = "logs";

/** So that no client looks for real credentials, in a file or at an instance's metadata service. */
export const DUMMY_AWS = {
  AWS_ACCESS_KEY_ID: "dummy",
  AWS_SECRET_ACCESS_KEY: "dummy",
  AWS_REGION: "us-east-1",
  AWS_EC2_METADATA_DISABLED: "true",
  AWS_CONFIG_FILE: "/dev/null",
  AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
};

export const STORE_PROPERTIES: Properties = {
  "dfs.namenode.rpc-address": `localhost:${PORTS.nameNode}`,
  "dfs.namenode.http-address": `localhost:${PORTS.nameNodeWeb}`,
  "dfs.datanode.address": `${LOOPBACK}:${PORTS.dataNode}`,
  "dfs.datanode.http.address": `${LOOPBACK}:${PORTS.dataNodeWeb}`,
  "dfs.datanode.ipc.address": `${LOOPBACK}:${PORTS.ipc}`,
  "dfs.datanode.hostname": "localhost",
  "dfs.replication": "1",
  // So that every listing has several pages.
  "dfs.ls.limit": "2",
  "fs.s3a.endpoint": S3_ENDPOINT,
  "fs.s3a.endpoint.region": DUMMY_AWS.AWS_REGION,
  "fs.s3a.path.style.access": "true",
  "fs.s3a.connection.ssl.enabled": "false",
  "fs.s3a.aws.credentials.provider": "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
  "fs.s3a.access.key": DUMMY_AWS.AWS_ACCESS_KEY_ID,
  "fs.s3a.secret.key": DUMMY_AWS.AWS_SECRET_ACCESS_KEY,
  "fs.s3a.fast.upload.buffer": "array",
};

export async function installStores(): Promise<void> {
  for (const [user, version] of Object.entries(S3A_VERSIONS)) {
    await installOnce(s3aJars(user as keyof typeof S3A_VERSIONS), (target) =>
      run("mvn", [
        ...["--batch-mode", "--quiet", `--file=${join(import.meta.dirname, "s3a.pom.xml")}`],
        ...[`-Dhadoop.version=${version}`, `-DoutputDirectory=${target}`, "dependency:copy-dependencies"],
      ]),
    );
  }
  await installOnce(MOTO, (target) =>
    run("python3", ["-m", "pip", "install", "--target", target, `moto[s3]==${MOTO_VERSION}`, "flask", "flask-cors"]),
  );
}

/** A NameNode and a DataNode, with the folders that Spark and YARN write to. */
export async function startHdfs(rig: Rig): Promise<void> {
  // Maven's jar of HDFS lacks the web pages, and its servers do not start without their folders.
  for (const name of ["hdfs", "datanode", "static"]) {
    await mkdir(join(confDir(rig.cluster), "webapps", name), { recursive: true });
  }
  const nameNode = await rig.java("org.apache.hadoop.hdfs.server.namenode.NameNode", ["-Xmx512m"]);
  const [java = "", ...args] = nameNode;
  await run(java, [...args, "-format", "-nonInteractive"], { env: { ...rig.env, HADOOP_USER_NAME: "yarn" } });
  const dataNode = await rig.java("org.apache.hadoop.hdfs.server.datanode.DataNode", ["-Xmx512m"]);
  await rig.start("nameNode", nameNode, PORTS.nameNode);
  await rig.start("dataNode", dataNode, PORTS.dataNodeWeb);
  for (const folder of ["app-logs", "spark-events"]) {
    const url = `${WEBHDFS_URL}/webhdfs/v1/${folder}?op=MKDIRS&permission=1777&user.name=yarn`;
    await waitFor(`HDFS has /${folder}`, async () => (await fetch(url, { method: "PUT" })).ok);
  }
}

/** moto's S3 server, with the bucket and the folder that Spark expects to find. */
export async function startS3(rig: Rig): Promise<void> {
  const command = [PYTHON, "-m", "moto.server", "--host", LOOPBACK, "--port", String(PORTS.s3)];
  await rig.start("moto", command, PORTS.s3, { PYTHONPATH: MOTO, MOTO_S3_DEFAULT_MAX_KEYS: "2" });
  for (const path of [BUCKET, `${BUCKET}/spark-events/`]) {
    assert.ok((await fetch(`${S3_ENDPOINT}/${path}`, { method: "PUT" })).ok);
  }
}
