import { printable } from "../answer/prose.js";
import type { Check } from "../cluster/checks/check.js";
import { checkCluster } from "../cluster/checks/check-cluster.js";
import type { Config } from "../config/config.js";
import type { Environment } from "../config/environment.js";
import { loadConfig } from "../config/load-config.js";
import type { SettingWarning } from "../config/setting-warning.js";
import { loadCatalogue } from "../engine/knowledge/load-catalogue.js";
import { redact } from "../engine/logs/redact.js";
import { checkRedis } from "./checks/check-redis.js";
import { checkSlack } from "./checks/check-slack.js";
import type { CommandResult } from "./output.js";

const MARKS: Record<Check["status"], string> = { ok: "ok    ", warning: "warn  ", failed: "FAILED" };

/** Not ok where any check failed. A warning is not a failure. */
export async function doctor(env: Environment, envFileWarnings: SettingWarning[] = []): Promise<CommandResult> {
  const config = await loadConfig(env, envFileWarnings);
  const groups = await Promise.all([
    checkRules(config),
    slackChecks(config),
    checkRedis(config),
    clusterChecks(config),
  ]);
  const checks = [...config.warnings.map(settingCheck), ...groups.flat()];
  const lines = checks.flatMap(({ name, status, detail, fix }) => [
    `${MARKS[status]}  ${name}: ${detail}`,
    ...(fix && status !== "ok" ? [`        ${fix}`] : []),
  ]);
  return { output: printable(lines.map(redact).join("\n")), ok: checks.every(({ status }) => status !== "failed") };
}

function settingCheck({ message, isError }: SettingWarning): Check {
  return { name: "Settings", status: isError ? "failed" : "warning", detail: message };
}

async function checkRules({ knowledgeDir }: Config): Promise<Check[]> {
  try {
    const rules = await loadCatalogue(knowledgeDir);
    const own = knowledgeDir ? `, ${rules.filter(({ builtIn }) => !builtIn).length} of them from ${knowledgeDir}` : "";
    return [{ name: "Rules", status: "ok", detail: `${rules.length} loaded${own}` }];
  } catch (error) {
    return [
      {
        name: "Rules",
        status: "failed",
        detail: (error as Error).message,
        fix: "Fix that file, or correct KNOWLEDGE_DIR.",
      },
    ];
  }
}

async function slackChecks(config: Config): Promise<Check[]> {
  const { slack, alertChannel, alerts } = config;
  if (!slack) {
    const fix = "To use Slack, set SLACK_BOT_TOKEN and SLACK_APP_TOKEN as docs/slack.md shows.";
    return [{ name: "Slack", status: "warning", detail: "no tokens are set, so the bot serves its local page", fix }];
  }
  const checks = await checkSlack(slack, config);
  if (alertChannel || alerts.routes.length > 0) return checks;
  return [
    ...checks,
    { name: "Alerts", status: "warning", detail: "failures are not announced", fix: "Set ALERT_CHANNEL." },
  ];
}

async function clusterChecks({ clusters }: Config): Promise<Check[]> {
  if (clusters.length === 0) {
    const fix =
      "Set YARN_RM_URL, YARN_HISTORY_URL and SPARK_HISTORY_URL, or CONTAINER_LOGS_URL for logs in a bucket or a folder.";
    return [
      { name: "Cluster", status: "warning", detail: "none is set, so only pastes and files can be diagnosed", fix },
    ];
  }
  const checks = clusters.map(async (cluster) =>
    (await checkCluster(cluster)).map((check) => ({ ...check, name: `Cluster ${cluster.name}, ${check.name}` })),
  );
  return (await Promise.all(checks)).flat();
}
