import { z } from "zod";
import { parseAddress, type StorageSettings } from "../cluster/storage/storage-settings.js";
import { checked, serviceUrl } from "./checks.js";
import { ConfigError } from "./config-error.js";

const NEEDS_WEBHDFS = "is missing; an hdfs:// address needs it";

const address = z
  .string()
  .trim()
  .refine(parseAddress, "must be an address such as s3://bucket/logs, gs://bucket/logs, hdfs:///tmp/logs or /mnt/logs");
const webHdfsUrl = serviceUrl("http://namenode.example.com:9870").transform((url) =>
  url.replace(/\/webhdfs(\/v1)?$/, ""),
);
const s3Endpoint = serviceUrl("https://s3.example.com");

function oneOrSeveral(item: z.ZodType<string, string>): z.ZodType<string[]> {
  return z.preprocess((value) => (typeof value === "string" ? [value] : value), z.array(item).min(1, "is empty"));
}

function commaSeparated(item: z.ZodType<string, string>): z.ZodType<string[], string> {
  return z
    .string()
    .transform((list) => list.split(/\s*,\s*/).filter(Boolean))
    .pipe(z.array(item));
}

/** A cluster's `storage` in the config file. */
export const storageSchema = z
  .strictObject({
    containerLogs: oneOrSeveral(address).optional(),
    eventLogs: oneOrSeveral(address).optional(),
    webHdfsUrls: oneOrSeveral(webHdfsUrl).optional(),
    s3: z
      .strictObject({
        endpoint: s3Endpoint.optional(),
        region: z
          .string()
          .regex(/^[\w-]+$/, "must be a region such as eu-west-1")
          .optional(),
        pathStyle: z.boolean().optional(),
        profile: z.string().trim().min(1, "is empty").optional(),
      })
      .optional(),
  })
  .refine(({ containerLogs, eventLogs }) => containerLogs || eventLogs, "needs containerLogs or eventLogs")
  .refine((storage) => !lacksWebHdfs(storage), { path: ["webHdfsUrls"], message: NEEDS_WEBHDFS });

/** The same for the cluster in the environment. Its region and profile are in AWS's own variables. */
export const storageVariables = z.object({
  CONTAINER_LOGS_URL: commaSeparated(address).optional(),
  EVENT_LOGS_URL: commaSeparated(address).optional(),
  WEBHDFS_URL: z.string().optional(),
  S3_ENDPOINT_URL: z.string().optional(),
  S3_PATH_STYLE: z.string().optional(),
});

/** Other programs have variables with the last three names, so they are checked only where an address is set. */
const reachVariables = z.object({
  WEBHDFS_URL: commaSeparated(webHdfsUrl).optional(),
  S3_ENDPOINT_URL: s3Endpoint.optional(),
  S3_PATH_STYLE: z.enum(["true", "false"]).optional(),
});

export function storageFromVariables(set: z.output<typeof storageVariables>): StorageSettings | undefined {
  const { CONTAINER_LOGS_URL: containerLogs, EVENT_LOGS_URL: eventLogs } = set;
  if (!containerLogs?.length && !eventLogs?.length) return undefined;
  const { WEBHDFS_URL: webHdfsUrls, S3_ENDPOINT_URL: endpoint, S3_PATH_STYLE } = checked(reachVariables, set);
  const storage = { containerLogs, eventLogs, webHdfsUrls, s3: { endpoint, pathStyle: S3_PATH_STYLE === "true" } };
  if (lacksWebHdfs(storage)) throw new ConfigError(`WEBHDFS_URL: ${NEEDS_WEBHDFS}.`);
  return storage;
}

function lacksWebHdfs({ containerLogs = [], eventLogs = [], webHdfsUrls = [] }: StorageSettings): boolean {
  return (
    webHdfsUrls.length === 0 && [...containerLogs, ...eventLogs].some((each) => parseAddress(each)?.kind === "hdfs")
  );
}
