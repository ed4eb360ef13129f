import { z } from "zod";
import { LANGUAGES } from "../engine/knowledge/language.js";

const text = z.string().trim().min(1, "is empty");
const positive = z.number().positive("must be above 0");
/** One value or a list. `*` stands for any run of characters. */
const patterns = z.union([text.transform((one) => [one]), z.array(text).min(1, "is empty")], "must be text or a list");
const channel = text.regex(/^#?[^\s#]+$/, 'must be a channel\'s id, such as C0123456789, or its "#name" in quotes');
const slackId = text.regex(/^[UWS][A-Z0-9]+$/, "must be the id of a member (U…) or of a user group (S…)");

const selector = {
  cluster: patterns.optional(),
  queue: patterns.optional(),
  user: patterns.optional(),
  name: patterns.optional(),
  tag: patterns.optional(),
};

/** The bot's sections of the config file. docs/alerts.md and docs/operations.md describe them. */
export const botSettingsSchema = z.strictObject({
  role: z.enum(["both", "receiver", "worker"]).default("both"),
  /** Who gets a case that the bot cannot solve: a name, or the id of a member or a user group. */
  platformTeam: text.optional(),
  /** Of alerts, and of answers to a message whose own words do not show one. */
  language: z.enum(LANGUAGES).default("en"),
  channels: z
    .array(z.strictObject({ channel, language: z.enum(LANGUAGES).optional(), mentionOnly: z.boolean().optional() }))
    .default([]),
  /** Slack apps whose messages get no answer, each by its name, its app id or its bot id. */
  ignoreApps: z.array(text).default([]),
  alerts: z
    .strictObject({
      pollSeconds: positive.default(15),
      announceKilled: z.boolean().default(false),
      repeatHours: positive.max(168).default(26),
      incidentJobs: z.int().min(2, "must be 2 or more").default(5),
      incidentMinutes: positive.max(1440).default(10),
      muteHours: positive.max(720).default(24),
      routes: z.array(z.strictObject({ ...selector, channel, mention: z.array(slackId).default([]) })).default([]),
      /** From a YARN user to whom to mention. */
      owners: z.record(z.string(), slackId).default({}),
    })
    .prefault({}),
  access: z
    .strictObject({
      rules: z.array(z.strictObject({ ...selector, channels: z.array(channel).min(1, "is empty") })).default([]),
      externalChannels: z.array(channel).default([]),
    })
    .prefault({}),
  limits: z
    .strictObject({
      requestsPerMinute: positive.int().default(60),
      uploadMb: positive.default(1024),
      unpackedMb: positive.default(4096),
      readSeconds: positive.max(3600).default(45),
    })
    .prefault({}),
});

export type BotSettings = z.output<typeof botSettingsSchema>;
export type Selector = { [Field in keyof typeof selector]?: string[] };
