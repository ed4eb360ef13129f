import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { parseDocument, visit } from "yaml";
import { z } from "zod";
import { savedText } from "../engine/logs/saved-text.js";
import { botSettingsSchema } from "./bot-settings.js";
import { checked, serviceUrl, urlOf } from "./checks.js";
import { ConfigError } from "./config-error.js";
import type { Environment } from "./environment.js";
import { encodingWarnings, LOST_TO_COMMENT, type SettingWarning } from "./setting-warning.js";
import { storageSchema } from "./storage-config.js";
import { commentLosses, hasCommentInBrackets } from "./yaml-comments.js";

const text = z.string().trim().min(1, "is empty");
const positive = z.number().positive("must be above 0");

const authSchema = z.discriminatedUnion(
  "type",
  [
    z.strictObject({ type: z.literal("simple"), user: text }),
    z.strictObject({ type: z.literal("basic"), user: text, password: z.string().min(1, "is empty") }),
    z.strictObject({ type: z.literal("kerberos") }),
  ],
  "must be simple, basic or kerberos",
);

const clusterSchema = z
  .strictObject({
    name: text.regex(/^[\w.-]+$/, "may contain only letters, digits, dots, dashes and underscores"),
    resourceManagerUrls: z.array(serviceUrl("http://rm.example.com:8088")).default([]),
    historyUrl: serviceUrl("http://history.example.com:19888").optional(),
    sparkHistoryUrl: serviceUrl("http://history.example.com:18080").optional(),
    auth: authSchema.optional(),
    caFile: text.optional(),
    proxyUrl: urlOf(/^https?$/, "http://proxy.example.com:3128").optional(),
    timeoutSeconds: positive.optional(),
    logsCommand: z.array(text).min(1, "is empty").optional(),
    storage: storageSchema.optional(),
    budget: z.strictObject({ megabytes: positive.optional(), seconds: positive.optional() }).optional(),
  })
  .refine(
    (cluster) =>
      cluster.resourceManagerUrls.length > 0 || cluster.historyUrl || cluster.sparkHistoryUrl || cluster.storage,
    "needs resourceManagerUrls, historyUrl, sparkHistoryUrl or storage",
  );

const fileSchema = z.strictObject({
  version: z.literal(1, "must be 1; a higher one needs a newer spark-diagnose"),
  clusters: z.array(clusterSchema).default([]),
  ...botSettingsSchema.shape,
  webhook: z
    .strictObject({ maxBodyMb: positive.max(100).default(10), requestsPerMinute: positive.int().default(3000) })
    .prefault({}),
});

export type FileSettings = z.output<typeof fileSchema>;

/** Without a path, the defaults. `${NAME}` in a value is taken from the environment, which keeps secrets out of the file. */
export async function readConfigFile(
  path: string | undefined,
  env: Environment,
): Promise<{ settings: FileSettings; warnings: SettingWarning[] }> {
  if (path === undefined) return { settings: fileSchema.parse({ version: 1 }), warnings: [] };
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw new ConfigError(`CONFIG_FILE: cannot read ${path} (${error.code}).`);
  });
  const source = savedText(bytes);
  const document = parseDocument(source);
  const [broken] = document.errors;
  if (broken) {
    const hint = hasCommentInBrackets(source) ? ` A bracket is not closed, ${LOST_TO_COMMENT}.` : "";
    // The rest of the parser's message quotes the line, which may hold a password.
    throw new ConfigError(`${path}: ${broken.message.replace(/:?\n.*/s, "")}.${hint}`);
  }
  const { emptied, warnings } = commentLosses(document, source, path);
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === "string") node.value = withVariables(node.value, env, path);
    },
  });
  const causes = new Map(emptied.map((setting) => [setting, `is empty, ${LOST_TO_COMMENT}`]));
  const settings = checked(fileSchema, document.toJS() ?? {}, `${path}: `, causes);
  for (const cluster of settings.clusters) cluster.caFile &&= resolve(dirname(path), cluster.caFile);
  return { settings, warnings: [...encodingWarnings(bytes, path), ...warnings] };
}

function withVariables(value: string, env: Environment, path: string): string {
  return value.replace(/\$\{([A-Za-z_]\w*)\}/g, (_, name: string) => {
    if (!env[name]) throw new ConfigError(`${path} uses the variable ${name}, which is not set.`);
    return env[name];
  });
}
