import { z } from "zod";
import type { ClusterSettings } from "../cluster/connection/cluster-settings.js";
import { checked, serviceUrl, urlOf } from "./checks.js";
import type { Config, ProxySettings, SlackSettings } from "./config.js";
import { ConfigError } from "./config-error.js";
import { type FileSettings, readConfigFile } from "./config-file.js";
import type { Environment } from "./environment.js";
import { mistypedVariables, unknownClusters } from "./near-misses.js";
import { PROXY_VARIABLES, readProxy } from "./proxy.js";
import { parseSentinelUrl, SENTINEL_EXAMPLE, SENTINEL_SCHEME } from "./sentinel-url.js";
import type { SettingWarning } from "./setting-warning.js";
import { storageFromVariables, storageVariables } from "./storage-config.js";

const ENVIRONMENT_CLUSTER = "default";

const secret = z.string().regex(/^[!-~]+$/, "contains a space or a character outside ASCII");

const plainRedisUrl = urlOf(/^rediss?$/, "redis://localhost:6379");
const sentinelUrl = z.string().refine(parseSentinelUrl, `must be a URL such as ${SENTINEL_EXAMPLE}; see docs/redis.md`);
const redisUrl = z.string().superRefine((url, context) => {
  const { error } = (SENTINEL_SCHEME.test(url) ? sentinelUrl : plainRedisUrl).safeParse(url);
  for (const { message } of error?.issues ?? []) context.addIssue(message);
});

const clusterVariables = z.object({
  YARN_RM_URL: z
    .string()
    .transform((list) => list.split(/[,\s]+/).filter(Boolean))
    .pipe(z.array(serviceUrl("http://rm.example.com:8088")))
    .optional(),
  YARN_HISTORY_URL: serviceUrl("http://history.example.com:19888").optional(),
  SPARK_HISTORY_URL: serviceUrl("http://history.example.com:18080").optional(),
  ...storageVariables.shape,
  CONFIG_FILE: z.string().optional(),
});

const variables = clusterVariables.extend({
  SLACK_BOT_TOKEN: secret
    .refine((token) => !token.startsWith("xapp-"), "is the app-level token; the bot token starts with xoxb-")
    .optional(),
  SLACK_APP_TOKEN: secret
    .refine((token) => !token.startsWith("xox"), "must be an app-level token, which starts with xapp-")
    .optional(),
  SLACK_SIGNING_SECRET: secret.optional(),
  SLACK_API_URL: serviceUrl("https://slack-gov.com/api/").optional(),
  HOST: z.string().default("127.0.0.1"),
  PORT: z
    .string()
    .refine((port) => /^\d+$/.test(port) && Number(port) <= 65_535, "must be a number from 0 to 65535")
    .transform(Number)
    .default(3000),
  REDIS_URL: redisUrl.optional(),
  DATA_DIR: z.string().default(".spark-diagnose"),
  LOG_LEVEL: z.enum(["debug", "info", "warn", "error", "silent"]).default("info"),
  ALERT_CHANNEL: z
    .string()
    .regex(/^#?[^\s#]+$/, "must be one channel: its id, such as C0123456789, or its #name")
    .optional(),
  ALERT_TOKEN: secret.optional(),
  KNOWLEDGE_DIR: z.string().optional(),
});

/** Rejects with a `ConfigError` that names each wrong setting. `envFileWarnings` are those of `loadEnvFile`. */
export async function loadConfig(env: Environment, envFileWarnings: SettingWarning[] = []): Promise<Config> {
  const known = [...Object.keys(variables.shape), ...PROXY_VARIABLES];
  const warnings = [...envFileWarnings, ...mistypedVariables(withoutBlanks(env), known)];
  try {
    const config = await readSettings(env);
    return { ...config, warnings: [...warnings, ...config.warnings] };
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // A setting is often missing or wrong for the reason that a warning gives.
    const words = error.message.split(/\W+/);
    const reasons = warnings.filter(({ setting }) => words.includes(setting)).map(({ message }) => message);
    throw new ConfigError([error.message, ...reasons].join(" "));
  }
}

async function readSettings(env: Environment): Promise<Config> {
  const set = checked(variables, withoutBlanks(env));
  const file = await readConfigFile(set.CONFIG_FILE, env);
  const { version: _, clusters: fileClusters, ...fromFile } = file.settings;
  const { proxy, warnings: proxyWarnings } = readProxy(withoutBlanks(env));
  const slack = slackSettings(set, proxy);
  const clusters = allClusters(set, fileClusters);
  return {
    ...fromFile,
    slack,
    http: { host: set.HOST, port: set.PORT },
    redisUrl: set.REDIS_URL,
    dataDir: set.DATA_DIR,
    logLevel: set.LOG_LEVEL,
    knowledgeDir: set.KNOWLEDGE_DIR,
    clusters,
    alertChannel: set.ALERT_CHANNEL,
    alertToken: set.ALERT_TOKEN,
    warnings: [
      ...(slack ? proxyWarnings : []),
      ...file.warnings,
      ...unknownClusters({ ...fromFile, clusters }, set.CONFIG_FILE),
    ],
  };
}

/** For a command that needs no Slack and no Redis, and so is not stopped by their settings. */
export async function loadClusters(env: Environment): Promise<ClusterSettings[]> {
  const set = checked(clusterVariables, withoutBlanks(env));
  return allClusters(set, (await readConfigFile(set.CONFIG_FILE, env)).settings.clusters);
}

/** `NAME=` in a `.env` or a compose file means unset. */
function withoutBlanks(env: Environment): Environment {
  return Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]));
}

function slackSettings(set: z.output<typeof variables>, proxy?: ProxySettings): SlackSettings | undefined {
  const { SLACK_BOT_TOKEN: botToken, SLACK_APP_TOKEN: appToken, SLACK_SIGNING_SECRET: signingSecret } = set;
  if (!botToken && !appToken && !signingSecret) return undefined;
  if (!botToken)
    throw new ConfigError(
      `SLACK_BOT_TOKEN is missing; ${appToken ? "SLACK_APP_TOKEN" : "SLACK_SIGNING_SECRET"} needs it.`,
    );
  if (!appToken && !signingSecret) {
    throw new ConfigError(
      "SLACK_BOT_TOKEN needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP) as well.",
    );
  }
  return { botToken, appToken, signingSecret, apiUrl: set.SLACK_API_URL && `${set.SLACK_API_URL}/`, proxy };
}

function allClusters(set: z.output<typeof clusterVariables>, fromFile: FileSettings["clusters"]): ClusterSettings[] {
  const {
    YARN_RM_URL: resourceManagerUrls = [],
    YARN_HISTORY_URL: historyUrl,
    SPARK_HISTORY_URL: sparkHistoryUrl,
  } = set;
  const storage = storageFromVariables(set);
  const isInEnvironment = resourceManagerUrls.length > 0 || historyUrl || sparkHistoryUrl || storage;
  const clusters = isInEnvironment
    ? [{ name: ENVIRONMENT_CLUSTER, resourceManagerUrls, historyUrl, sparkHistoryUrl, storage }, ...fromFile]
    : fromFile;
  const twin = clusters.find(({ name }, index) => clusters.findIndex((other) => other.name === name) !== index);
  if (!twin) return clusters;
  const hint = isInEnvironment && twin.name === ENVIRONMENT_CLUSTER ? ", the name of the one in the environment" : "";
  throw new ConfigError(`${set.CONFIG_FILE}: clusters: more than one is named ${twin.name}${hint}.`);
}
