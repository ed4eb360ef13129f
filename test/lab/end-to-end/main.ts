// Real Spark jobs fail on the lab's YARN, and the built bot must answer each by all three ways in.
// It reaches Slack over Socket Mode, and only through a proxy that asks for a password.
// Usage: npm run test:end-to-end [-- FOLDER_FOR_SCREENSHOTS]
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { composeAnswer } from "../../../src/answer/answer.js";
import type { Report } from "../../../src/cluster/investigation/report.js";
import { header } from "../../../src/slack/blocks/elements.js";
import { runCommand, startServing } from "../../cli/run-command.js";
import { TestProxy } from "../../slack/stand-in/proxy.js";
import { type Shot, screenshotThreads } from "../../slack/stand-in/screenshot.js";
import { type Message, SlackStandIn } from "../../slack/stand-in/slack-stand-in.js";
import { makeTlsIdentity } from "../../slack/stand-in/tls-identity.js";
import { waitForRecords } from "../cluster/applications.js";
import { LAB_CLUSTER, productEnvironment } from "../cluster/cluster.js";
import { startCluster } from "../cluster/daemons.js";
import { submit } from "../cluster/submit.js";
import { SCENARIOS } from "../scenarios/all.js";

const SCENARIO_IDS = [
  "executor-container-killed",
  "executor-heap",
  "result-size",
  "missing-python-module",
  "unknown-column",
];
/** Keeps the alerts to these jobs, whatever else runs in the lab. */
const TAG = "end-to-end";
const PASTED_LINES = 40;
const PATIENCE_MS = 120_000;
const WIDTHS = { phone: 390, desktop: 760 };

interface Failure {
  id: string;
  applicationId: string;
  /** The end of what spark-submit printed. */
  output: string;
  /** Whether a reply names the planted cause. */
  isRight(reply: Message): boolean;
}

const [screenshots] = process.argv.slice(2);
const cwd = await mkdtemp(join(tmpdir(), "spark-diagnose-end-to-end-"));
const clusterEnv = productEnvironment(LAB_CLUSTER);
await startCluster(LAB_CLUSTER);
const tls = await makeTlsIdentity(cwd);
const slack = await SlackStandIn.start({ tls });
const proxy = await TestProxy.start(slack.port, { credentials: "bot:end-to-end" });
const slackEnv = { ...slack.socketModeEnv(), HTTPS_PROXY: proxy.url, NODE_EXTRA_CA_CERTS: tls.certFile };
const alertChannel = slack.addChannel({ name: "spark-alerts" });
const CONFIG_FILE = join(cwd, "config.yaml");
await writeFile(CONFIG_FILE, JSON.stringify({ version: 1, alerts: { routes: [{ tag: TAG, channel: alertChannel }] } }));
const bot = await startServing({ cwd, env: { ...slackEnv, ...clusterEnv, CONFIG_FILE } });

function announcement(channel: string, { applicationId }: Failure): Promise<Message> {
  const names = (message: Message) => JSON.stringify(message).includes(applicationId);
  return slack.waitFor(() => slack.botMessages(channel).find(names), PATIENCE_MS);
}

/** Each gives the message in whose thread the reply must land. */
const WAYS_IN: Record<string, (failure: Failure) => Promise<Message>> = {
  alert: (failure) => announcement(alertChannel, failure),
  async command(failure) {
    const channel = slack.addChannel();
    await slack.command({ channel, text: failure.applicationId });
    return announcement(channel, failure);
  },
  async paste({ output }) {
    return slack.say({ channel: slack.addChannel(), text: `This died overnight, any idea?\n\`\`\`${output}\`\`\`` })
      .message;
  },
};

async function fail(id: string): Promise<Failure> {
  const { job, planted } = SCENARIOS.find((scenario) => scenario.id === id) ?? {};
  if (!job || !planted) throw new Error(`The lab has no failing scenario ${id}.`);
  // In client mode YARN neither has the driver's log nor learns of its failure.
  const tagged = { ...job, mode: "cluster", conf: { ...job.conf, "spark.yarn.tags": TAG } } as const;
  const { applicationId, succeeded, output } = await submit(LAB_CLUSTER, tagged);
  if (succeeded || !applicationId) throw new Error(`${id} did not fail on YARN:\n${output}`);
  await waitForRecords(LAB_CLUSTER, applicationId);

  // A reply does not show its category, so that is read from the same diagnosis as JSON.
  const { stdout } = await runCommand(["diagnose", applicationId, "--json"], { cwd, env: clusterEnv });
  const report: Report = JSON.parse(stdout);
  const isPlanted =
    report.verdict === "diagnosed" && planted.categories.some((each) => each === report.findings[0]?.category);
  const headline = JSON.stringify(header(composeAnswer(report).headline)[0]);
  return {
    id,
    applicationId,
    output: output.trim().split("\n").slice(-PASTED_LINES).join("\n"),
    isRight: ({ blocks = [] }) =>
      isPlanted && JSON.stringify(blocks[0]) === headline && planted.shows.test(JSON.stringify(blocks)),
  };
}

try {
  const threads: { failure: Failure; way: string; parent: Message }[] = [];
  const repliesTo = (parent: Message) => slack.botMessages(parent.channel, parent.ts);
  for (const id of SCENARIO_IDS) {
    const failure = await fail(id);
    console.log(`${id} failed as ${failure.applicationId}`);
    for (const [way, start] of Object.entries(WAYS_IN)) {
      const parent = await start(failure);
      threads.push({ failure, way, parent });
      // A first answer is updated when late logs arrive. One that stays wrong is reported below.
      await slack.waitFor(() => repliesTo(parent).some(failure.isRight), PATIENCE_MS).catch(() => {});
    }
  }

  const outcomes = threads.map(({ failure, way, parent }) => {
    const replies = repliesTo(parent);
    const isRight = replies.length === 1 && replies.every(failure.isRight);
    console.log(
      `${isRight ? "right" : "WRONG"}  ${failure.id} by ${way}: ${replies.map(({ text }) => text).join(" | ") || "no reply"}`,
    );
    return isRight;
  });
  console.log(`${outcomes.filter(Boolean).length} passed, ${outcomes.filter((isRight) => !isRight).length} failed`);
  const refused = slack.calls.filter(({ outcome }) => outcome !== "ok" && outcome !== "ratelimited");
  for (const { method, outcome } of refused) console.log(`REFUSED  ${method}: ${outcome}`);
  console.log(`${slack.calls.length} calls to Slack in ${proxy.requests.length} tunnels, ${refused.length} refused`);
  if (outcomes.includes(false) || refused.length > 0) process.exitCode = 1;

  if (screenshots) {
    await mkdir(screenshots, { recursive: true });
    const shots = threads.flatMap(({ failure, way, parent }): Shot[] =>
      Object.entries(WIDTHS).map(([screen, width]) => ({
        path: join(screenshots, `${failure.id}-${way}-${screen}.png`),
        thread: [parent, ...repliesTo(parent)],
        width,
      })),
    );
    await screenshotThreads(shots);
  }
} finally {
  await bot.stop();
  proxy.stop();
  await slack.stop();
  await rm(cwd, { recursive: true, force: true });
}
