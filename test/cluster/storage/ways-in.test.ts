import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test as plainTest } from "vitest";
import { HEAP } from "../../bot/failures.js";
import { setUp, test } from "../../bot/test-bot.js";
import { runCommand, runNode } from "../../cli/run-command.js";
import { sampleBytes } from "../../engine/logs/aggregated/sample-logs.js";
import { IDS } from "../../slack/stand-in/slack-stand-in.js";
import { temporaryFolder } from "../../temporary-folder.js";

const [CLUSTER, STEP] = ["j-2AXXXXXXGAPLF", "s-1234ABCDEFGH"];
const STEP_FOLDER = `${CLUSTER}/steps/${STEP}`;

test("the bot takes an EMR step from a message or a command, and not the address beside it", async ({ world }) => {
  await mkdir(join(world.folder, STEP_FOLDER), { recursive: true });
  await writeFile(join(world.folder, STEP_FOLDER, "stderr.gz"), gzipSync(HEAP.log));
  const file = { clusters: [{ name: "emr", storage: { containerLogs: world.folder } }] };
  const { slack, channel } = await setUp(world, { file, env: { ALERT_CHANNEL: "" } });
  const text = `<@${IDS.botUser}> see s3://elsewhere/${STEP_FOLDER}/stderr.gz`;
  await world.reply(slack.say({ channel, text }).message, HEAP.shows);
  const other = slack.addChannel();
  await slack.command({ channel: other, text: `${CLUSTER} ${STEP}` });
  await world.reply(await world.posted(other, STEP), HEAP.shows);
});

plainTest("the command takes a step, and an aggregated file", async () => {
  const cwd = temporaryFolder({ [`emr/${STEP_FOLDER}/stderr.gz`]: gzipSync(HEAP.log), node: sampleBytes("IFile-gz") });
  const env = { CONTAINER_LOGS_URL: join(cwd, "emr") };
  expect((await runCommand(["diagnose", `${CLUSTER}/${STEP}`], { cwd, env })).stdout).toMatch(HEAP.shows);
  expect((await runCommand(["diagnose", "node"], { cwd })).stdout).toContain("_01_000003/std");
});

plainTest("AWS's SDK is loaded only for a bucket", async () => {
  const script = `
    import { createRequire } from "node:module";
    import { connectCluster } from "${new URL("../../../dist/cluster/connection/cluster.js", import.meta.url)}";
    for (const address of [process.cwd(), "s3://logs/emr"]) {
      const s3 = { endpoint: "http://127.0.0.1:9", region: "us-east-1" };
      await connectCluster({ name: "emr", resourceManagerUrls: [], storage: { containerLogs: [address], s3 } });
      console.log(Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes("@aws-sdk")));
    }`;
  const env = { AWS_ACCESS_KEY_ID: "dummy", AWS_SECRET_ACCESS_KEY: "dummy", AWS_EC2_METADATA_DISABLED: "true" };
  const { stdout, stderr } = await runNode(["--input-type=module", "--eval", script], { cwd: temporaryFolder(), env });
  expect([stdout, stderr]).toEqual(["false\ntrue\n", ""]);
});
