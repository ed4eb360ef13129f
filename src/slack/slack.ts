import { setTimeout as sleep } from "node:timers/promises";
import { WebAPIRateLimitedError, type WebClient } from "@slack/web-api";
import type { Logger } from "pino";
import type { SlackSettings } from "../config/config.js";
import { ConfigError } from "../config/config-error.js";
import { SECOND } from "../engine/units/time.js";
import type { Metrics } from "../queue/metrics.js";
import type { Queues } from "../queue/queues.js";
import type { Store } from "../queue/store.js";
import { describeFailure, errorCodeOf, isFinal, SlackApi } from "./api.js";
import { Channels } from "./channels.js";
import { SlackClients } from "./clients.js";
import { Files } from "./files.js";
import { Outbox } from "./outbox.js";
import { proxyErrorIn } from "./proxy.js";
import type { Identity } from "./read-message.js";
import type { SlackRequests } from "./requests.js";
import { Responder } from "./responder.js";

/** Slack as the workers see it. */
export interface Slack {
  identity: Identity;
  api: SlackApi;
  /** For checks at the start. Tasks use `api`, which keeps to Slack's rate limits. */
  client: WebClient;
  outbox: Outbox;
  responder: Responder;
  channels: Channels;
  files: Files;
  permalink(channel: string, ts: string): string;
}

export interface SlackParts {
  store: Store;
  queues: Pick<Queues<SlackRequests>, "add">;
  logger: Logger;
  metrics: Metrics;
  now(): number;
}

const TRIES_AT_START = 4;

/** Rejects with a `ConfigError` that names the token which Slack does not take, or what is in the way. */
export async function connectToSlack(
  settings: SlackSettings,
  { store, queues, logger, metrics, now }: SlackParts,
): Promise<Slack> {
  const { botToken, appToken } = settings;
  const clients = new SlackClients(settings, logger);
  const { bot: client, fetch } = clients;
  const auth = await checked("SLACK_BOT_TOKEN", () => client.auth.test());
  if (!auth.user_id || /^(xoxe\.)?xoxp-/.test(botToken))
    throw new ConfigError("SLACK_BOT_TOKEN: it is not a bot's token (xoxb-).");
  // For most errors of the token, the socket's own client would never stop trying.
  if (appToken) await checked("SLACK_APP_TOKEN", () => clients.checkSocketMode());
  const api = new SlackApi(client, store, logger, metrics);
  const workspaceUrl = auth.url ?? "https://slack.com/";
  return {
    identity: { botId: auth.bot_id, botUserId: auth.user_id },
    api,
    client,
    outbox: new Outbox(api, store, queues, logger, now),
    responder: new Responder({ api, fetch, store, botToken, logger, metrics }),
    channels: new Channels(api, store),
    files: new Files(api, settings, metrics, fetch),
    permalink: (channel, ts) => new URL(`/archives/${channel}/p${ts.replace(".", "")}`, workspaceUrl).href,
  };
}

async function checked<Answer>(setting: string, call: () => Promise<Answer>): Promise<Answer> {
  for (let tries = 1; ; tries++) {
    try {
      return await call();
    } catch (error) {
      const code = errorCodeOf(error);
      if (code && isFinal(code)) {
        throw new ConfigError(`${setting}: Slack answered ${code}. \`spark-diagnose doctor\` says how to fix it.`);
      }
      if (tries === TRIES_AT_START) {
        throw new ConfigError(
          proxyErrorIn(error as Error)?.message ??
            `Cannot reach Slack (${describeFailure(error)}). Check the network, and HTTPS_PROXY and SLACK_API_URL if they are set.`,
        );
      }
      await sleep((error instanceof WebAPIRateLimitedError ? error.retryAfter : tries) * SECOND);
    }
  }
}
