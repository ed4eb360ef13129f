import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asReleased } from "../../bot/thread.js";
import { textOf, World } from "../../bot/world.js";
import { freePort } from "../../queue/redis-process.js";
import type { Product } from "../product.js";
import type { Release } from "../releases.js";
import { startHistoryStandIn } from "./history-stand-in.js";
import { withInputs } from "./observe-package.js";

/** Writes the release's `.env`, without the lines that have a blank with no value. */
function writeEnvFile(release: Release, cwd: string, values: Record<string, string>): void {
  const filled = release
    .text("inputs/every-variable.env")
    .replace(/\{(\w+)\}/g, (blank, name) => values[name] ?? blank);
  writeFileSync(join(cwd, ".env"), filled.replace(/^.*\{\w+\}.*\n/gm, ""));
}

/** The status, and the fields of a JSON body. */
async function ask(url: string, init?: RequestInit) {
  const response = await fetch(url, init);
  const body = await response.text();
  const isJson = response.headers.get("content-type")?.includes("json");
  const fields = Object.entries(isJson ? JSON.parse(body) : {}).map(([name, value]) => [name, typeof value]);
  return { status: response.status, fields: Object.fromEntries(fields) };
}

/** Each of the product's own metrics, with its type and the names of its labels. */
function metricsIn(text: string): Record<string, object> {
  const types = [...text.matchAll(/^# TYPE (spark_diagnose_\w+) (\w+)/gm)];
  return Object.fromEntries(
    types.map(([, name, type]) => {
      const labels = new RegExp(`^${name}(?:_count)?\\{(.*)\\}`, "m").exec(text)?.[1].match(/\w+(?==")/g) ?? [];
      return [name, { type, labels: Object.fromEntries(labels.map((label) => [label, true])) }];
    }),
  );
}

/** Serves Slack with no settings but the release's `.env`. Each variable shows in what the bot does. */
export function observeBot(product: Product, release: Release) {
  return withInputs(release, async (cwd) => {
    const world = await World.start({ rateLimits: false, ackTimeoutMs: 30_000 });
    const { slack, cluster, alertChannel } = world;
    try {
      const history = await startHistoryStandIn(cluster, () => ({ "spark.executor.memory": "7g" }));
      world.beforeStop.push(history.stop);
      const [ACTIVE_RM, STANDBY_RM] = cluster.settings.resourceManagerUrls;
      const port = await freePort();
      writeEnvFile(release, cwd, {
        ...slack.socketModeEnv(),
        SLACK_SIGNING_SECRET: "not-used-beside-the-app-token",
        ACTIVE_RM,
        STANDBY_RM,
        YARN_HISTORY_URL: cluster.settings.historyUrl,
        SPARK_HISTORY_URL: history.url,
        REDIS_URL: world.redisProcess.url,
        PORT: String(port),
      });
      const bot = await product.serve({ cwd });
      world.beforeStop.push(bot.stop);

      const failed = cluster.finish({ log: release.text("inputs/logs/heap.txt") });
      const alert = await world.posted(alertChannel, failed.id);
      const diagnosis = await world.reply(alert);
      slack.faults.add({ method: "chat.postMessage", kind: "429" });
      const paste = slack.say({ channel: slack.addChannel(), text: release.text("inputs/logs/ledger.txt") });
      const teamReply = await world.reply(paste.message);
      // The third request is over the limit.
      for (const vote of ["helped", "wrong"]) await slack.click(asReleased(teamReply), vote);
      await world.idle();

      const post = (body: string, token = "token-from-the-file", type = "application/json") =>
        ask(`${bot.url}/alerts`, {
          method: "POST",
          body,
          headers: { authorization: `Bearer ${token}`, "content-type": type },
        });
      const firing = { status: "firing", fingerprint: "f1", labels: { application: failed.id } };
      const everyField = { applicationId: failed.id, log: "java.lang.Error", job: "a", cluster: "default", id: "1" };
      return {
        metrics: metricsIn(await (await fetch(`${bot.url}/metrics`)).text()),
        routes: {
          "GET /healthz": await ask(`${bot.url}/healthz`),
          "GET /readyz": await ask(`${bot.url}/readyz`),
          "GET /alerts": await ask(`${bot.url}/alerts`),
          "GET /nowhere": await ask(`${bot.url}/nowhere`),
          "POST /alerts": await post(JSON.stringify(everyField)),
          "POST /alerts, from Alertmanager": await post(JSON.stringify({ alerts: [firing] })),
          "POST /alerts, as text": await post(`${failed.id} failed`, undefined, "text/plain"),
          "POST /alerts, not JSON": await post("{"),
          "POST /alerts, wrong token": await post("{}", "wrong"),
          "POST /alerts, too large": await post(" ".repeat(20_000)),
        },
        settings: {
          hostAndPort: bot.url === `http://localhost:${port}`,
          socketMode: slack.connections > 0,
          redisUrl: (await world.redis.dbsize()) > 0 && !existsSync(join(cwd, "bot-data")),
          logLevel: bot.log.some((line) => /"level":(20|"debug")/.test(line)),
          yarnHistoryUrl: textOf(diagnosis).includes("Java heap space"),
          sparkHistoryUrl: /spark\.executor\.memory=(?:[89]|\d\d)g/.test(textOf(diagnosis)),
          configFile: textOf(alert).includes("U0OWNER"),
          knowledgeDir: textOf(teamReply).includes("The ledger for 2026-03-01 does not balance"),
        },
        exitCode: await bot.stop(),
      };
    } finally {
      await world.stop();
    }
  });
}

/** Serves the local page, with the same `.env` less Slack, Redis and the cluster. */
export function observePage(product: Product, release: Release) {
  return withInputs(release, async (cwd) => {
    writeEnvFile(release, cwd, { PORT: "0" });
    const { url, stop } = await product.serve({ cwd });
    try {
      const paste = { method: "POST", headers: { origin: url }, body: release.text("inputs/logs/heap.txt") };
      return {
        dataDir: existsSync(join(cwd, "bot-data")),
        "GET /": await ask(url),
        "POST /page/diagnose": await ask(`${url}/page/diagnose`, paste),
        "POST /page/diagnose?file": await ask(`${url}/page/diagnose?file=driver.log`, paste),
        "POST /alerts": await ask(`${url}/alerts`, paste),
      };
    } finally {
      await stop();
    }
  });
}
