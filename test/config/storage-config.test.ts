import { join } from "node:path";
import { expect, test } from "vitest";
import { loadClusters } from "../../src/config/load-config.js";
import { temporaryFolder } from "../temporary-folder.js";

function fromFile(storage: string) {
  const folder = temporaryFolder({ "config.yaml": `version: 1\nclusters:\n  - name: emr\n    storage: ${storage}\n` });
  return loadClusters({ CONFIG_FILE: join(folder, "config.yaml") });
}

test("a cluster in the file needs nothing but its storage, with one address or several", async () => {
  const [cluster] = await fromFile(
    '{ containerLogs: "s3a://logs/emr/", eventLogs: ["gs://b/*/events", "hdfs:///spark", "file:///mnt/x"], webHdfsUrls: "http://nn:9870/webhdfs/v1/" }',
  );
  expect(cluster?.storage).toEqual({
    containerLogs: ["s3a://logs/emr/"],
    eventLogs: ["gs://b/*/events", "hdfs:///spark", "file:///mnt/x"],
    webHdfsUrls: ["http://nn:9870"],
  });
});

test.each([
  ["{ s3: { region: eu-west-1 } }", "clusters[0].storage: needs containerLogs or eventLogs"],
  ["{ containerLog: /mnt/logs }", "did you mean containerLogs?"],
  ["{ containerLogs: hdfs:///tmp/logs }", "storage.webHdfsUrls: is missing"],
  ...["logs", "s3:///logs", "s3://key:secret@b/logs", "s3://b/a/../c", "s3://b/j-*", "https://b.example.com/logs"].map(
    (address) => [`{ containerLogs: "${address}" }`, "must be an address such as s3://bucket/logs"],
  ),
])("storage: %s is refused", async (storage, message) => {
  await expect(fromFile(storage)).rejects.toThrow(message);
});

test("the environment names a cluster by its storage alone", async () => {
  const env = {
    CONTAINER_LOGS_URL: "s3://a/x, s3://b/y",
    S3_ENDPOINT_URL: "http://localhost:9000",
    S3_PATH_STYLE: "true",
  };
  expect(await loadClusters(env)).toMatchObject([
    {
      name: "default",
      storage: { containerLogs: ["s3://a/x", "s3://b/y"], s3: { endpoint: "http://localhost:9000", pathStyle: true } },
    },
  ]);
  await expect(loadClusters({ EVENT_LOGS_URL: "hdfs:///spark" })).rejects.toThrow("WEBHDFS_URL: is missing");
});

test("another program's variables do no harm where no storage is set", async () => {
  expect(await loadClusters({ S3_ENDPOINT_URL: "minio:9000", S3_PATH_STYLE: "1", WEBHDFS_URL: "nn" })).toEqual([]);
});
