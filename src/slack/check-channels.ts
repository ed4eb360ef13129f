import type { WebClient } from "@slack/web-api";
import type { Logger } from "pino";
import type { Config } from "../config/config.js";
import { closestName } from "../config/did-you-mean.js";
import { describeFailure, errorCodeOf } from "./api.js";
import { CHANNEL_ID } from "./channels.js";
import { joinedChannels, type ListedChannel, type Listing, publicChannels } from "./list-channels.js";

export type ChannelSettings = Pick<Config, "alertChannel" | "alerts" | "access" | "channels">;

/** A channel as one setting names it. */
interface Mention {
  channel: string;
  setting: string;
  mustPost: boolean;
}

export interface ChannelFinding extends Mention {
  /** `unchecked` where Slack would not say. */
  state: "ok" | "wrong" | "unchecked";
  detail: string;
  advice?: string;
}

type Verdict = Pick<ChannelFinding, "state" | "detail" | "advice">;

/** In an access rule, these stand for every channel and for every direct message. */
const WILDCARDS = ["*", "direct"];
/** The app has no scope to look these up. */
const PERSON_OR_DIRECT_MESSAGE = /^[DUW][A-Z0-9]{6,}$/;
const INVITE = "`/invite @spark-diagnose`";

/** Logs a warning for each channel in the settings that is wrong or cannot be checked. It never rejects. */
export async function warnAboutChannels(config: ChannelSettings, client: WebClient, logger: Logger): Promise<void> {
  for (const { setting, channel, state, detail, advice } of await checkChannels(config, client)) {
    if (state !== "ok") logger.warn({ channel }, `${setting} names ${channel}, but ${detail}. ${advice}`);
  }
}

/** Asks Slack about each channel that the settings name. It only reads. */
export function checkChannels(config: ChannelSettings, client: WebClient): Promise<ChannelFinding[]> {
  const joined = lazily(() => joinedChannels(client));
  const open = lazily(() => publicChannels(client));
  const findings = mentionsIn(config).map(async (mention) => {
    const verdict = CHANNEL_ID.test(mention.channel) ? checkId(mention, client) : checkName(mention, joined, open);
    return { ...mention, ...(await verdict) };
  });
  return Promise.all(findings);
}

function mentionsIn({ alertChannel, alerts, access, channels }: ChannelSettings): Mention[] {
  const named = (setting: string, mustPost: boolean, channels: string[]): Mention[] =>
    [...new Set(channels)]
      .filter((channel) => !PERSON_OR_DIRECT_MESSAGE.test(channel))
      .map((channel) => ({ channel, setting, mustPost }));
  const routed = alerts.routes.map(({ channel }) => channel);
  const ruled = access.rules.flatMap(({ channels }) => channels).filter((each) => !WILDCARDS.includes(each));
  return [
    ...named("ALERT_CHANNEL", true, alertChannel ? [alertChannel] : []),
    ...named("alerts.routes", true, routed),
    ...named("access.rules", false, ruled),
    ...named("access.externalChannels", false, access.externalChannels),
    ...named(
      "channels",
      false,
      channels.map(({ channel }) => channel),
    ),
  ];
}

async function checkId({ channel, mustPost }: Mention, client: WebClient): Promise<Verdict> {
  try {
    return judge((await client.conversations.info({ channel })).channel ?? {}, mustPost);
  } catch (error) {
    return errorCodeOf(error) === "channel_not_found" ? unknown(undefined) : unchecked(describeFailure(error));
  }
}

async function checkName({ channel, mustPost }: Mention, ...sources: (() => Promise<Listing>)[]): Promise<Verdict> {
  // Slack's names are in lower case. A post finds its channel in any case, but an access rule does not.
  const name = (mustPost ? channel.toLowerCase() : channel).replace(/^#/, "");
  const listings: Listing[] = [];
  for (const source of sources) {
    const listing = await source();
    const found = listing.channels.find((each) => each.name === name);
    if (found) return judge(found, mustPost);
    listings.push(listing);
  }
  const names = listings.flatMap(({ channels }) => channels.flatMap((each) => (!each.is_archived && each.name) || []));
  const closest = closestName(name.toLowerCase(), new Set(names));
  const gap = listings.find((listing) => listing.gap)?.gap;
  // The list of all channels only tells a mistyped name from a missing invitation. Alerts fail with either.
  const isCertain = !gap || (mustPost && !listings[0]?.gap);
  if (!isCertain) return unchecked(gap, closest);
  return gap ? notJoined(closest) : unknown(closest);
}

function judge({ name, is_member, is_archived }: ListedChannel, mustPost: boolean): Verdict {
  if (is_archived) return { state: "wrong", detail: "it is archived", advice: "Choose another channel." };
  if (is_member) return { state: "ok", detail: `the bot is in #${name}` };
  return mustPost ? notJoined(undefined) : { state: "ok", detail: `#${name} exists` };
}

function notJoined(closest: string | undefined): Verdict {
  const advice = `${didYouMean(closest)}Type ${INVITE} in that channel.`;
  return { state: "wrong", detail: "the bot is not in it", advice };
}

function unknown(closest: string | undefined): Verdict {
  const advice = `${didYouMean(closest)}If it is a private channel, type ${INVITE} in it.`;
  return { state: "wrong", detail: "the bot cannot see this channel in Slack", advice };
}

function unchecked(reason: string, closest?: string): Verdict {
  const advice = `${didYouMean(closest)}Check it in Slack. The app needs the scopes channels:read and groups:read.`;
  return { state: "unchecked", detail: `it cannot be checked (${reason})`, advice };
}

function didYouMean(name: string | undefined): string {
  return name ? `Did you mean #${name}? ` : "";
}

function lazily<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => {
    loading ??= load();
    return loading;
  };
}
