import { createHash } from "node:crypto";
import { utimesSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import type { StorageSettings } from "../../../src/cluster/storage/storage-settings.js";
import { temporaryFolder } from "../../temporary-folder.js";
import type { Certificates } from "../net/certificates.js";
import { serve, type TestServer } from "../net/loopback.js";

// Stand-ins for the stores, after the S3 API reference and Hadoop's WebHDFS page. Their listings have short pages.

export type Files = Record<string, string | Buffer>;
/** Answers in the store's place where it returns true. */
export type Interception = (url: URL, response: ServerResponse, request: IncomingMessage) => unknown;

export interface StandIn {
  /** The address of a path among the files. */
  address(path: string): string;
  reach: StorageSettings;
}

export const MODIFIED_AT = Date.UTC(2024, 11, 18, 6, 5);
const PAGE = 2;

/** Keeps the SDK from this machine's credentials and from an instance's metadata service. */
export function useDummyAws(changes: Record<string, string> = {}): void {
  for (const name of Object.keys(process.env)) if (name.startsWith("AWS_")) vi.stubEnv(name, undefined);
  const variables = {
    AWS_ACCESS_KEY_ID: "dummy",
    AWS_SECRET_ACCESS_KEY: "dummy",
    AWS_CONFIG_FILE: "/dev/null",
    AWS_SHARED_CREDENTIALS_FILE: "/dev/null",
    ...changes,
    AWS_EC2_METADATA_DISABLED: "true",
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

/** The files and folders whose path starts so, with a slash behind a folder. */
function childrenOf(files: Files, prefix: string): string[] {
  const children = Object.keys(files)
    .filter((key) => key.startsWith(prefix))
    .map((key) => key.slice(0, key.indexOf("/", prefix.length) + 1 || undefined));
  return [...new Set(children)].sort();
}

export function s3Error(response: ServerResponse, status: number, code: string): true {
  const message = "User: arn:aws:iam::111122223333:user/bot is not authorized";
  response.writeHead(status, { "content-type": "application/xml" });
  response.end(
    `<?xml version="1.0" encoding="UTF-8"?><Error><Code>${code}</Code><Message>${message}</Message></Error>`,
  );
  return true;
}

/** The bucket is `logs`. */
export async function s3StandIn(
  files: Files,
  intercept?: Interception,
  tls?: Certificates,
): Promise<StandIn & { server: TestServer }> {
  useDummyAws();
  const tagOf = (key: string): string =>
    `"${createHash("md5")
      .update(files[key] ?? "")
      .digest("hex")}"`;
  const list = (query: URLSearchParams): string => {
    const all = childrenOf(files, query.get("prefix") ?? "");
    const start = Number(query.get("continuation-token") ?? 0);
    const entries = all
      .slice(start, start + PAGE)
      .map((key) =>
        key.endsWith("/") && key !== query.get("prefix")
          ? `<CommonPrefixes><Prefix>${key}</Prefix></CommonPrefixes>`
          : `<Contents><Key>${key}</Key><LastModified>${new Date(MODIFIED_AT).toISOString()}</LastModified><ETag>${tagOf(key)}</ETag><Size>${Buffer.byteLength(files[key] ?? "")}</Size></Contents>`,
      );
    const isTruncated = start + PAGE < all.length;
    const next = isTruncated ? `<NextContinuationToken>${start + PAGE}</NextContinuationToken>` : "";
    return `<ListBucketResult><Name>logs</Name><IsTruncated>${isTruncated}</IsTruncated>${next}${entries.join("")}</ListBucketResult>`;
  };
  const server = await serve((request, response) => {
    const url = new URL(request.url ?? "", "http://s3");
    const [, bucket, ...names] = url.pathname.split("/").map(decodeURIComponent);
    const key = names.join("/");
    if (intercept?.(url, response, request)) return;
    if (!request.headers.authorization?.startsWith("AWS4-HMAC-SHA256 ")) return s3Error(response, 403, "AccessDenied");
    if (bucket !== "logs") return s3Error(response, 404, "NoSuchBucket");
    if (url.searchParams.get("list-type") === "2") return response.end(list(url.searchParams));
    if (!(key in files)) return s3Error(response, 404, "NoSuchKey");
    if ((request.headers["if-match"] ?? tagOf(key)) !== tagOf(key)) return s3Error(response, 412, "PreconditionFailed");
    const [first = 0, last = 0] = request.headers.range?.match(/\d+/g)?.map(Number) ?? [];
    return response.writeHead(206).end(Buffer.from(files[key] ?? "").subarray(first, last + 1));
  }, tls);
  return { server, address: (path) => `s3://logs/${path}`, reach: { s3: { endpoint: server.url, pathStyle: true } } };
}

export function hdfsError(response: ServerResponse, status: number, exception: string, message: string): true {
  response.writeHead(status, { "content-type": "application/json" });
  response.end(JSON.stringify({ RemoteException: { exception, javaClassName: `java.io.${exception}`, message } }));
  return true;
}

export async function hdfsStandIn(
  files: Files,
  intercept?: Interception,
): Promise<StandIn & { nameNode: TestServer; dataNode: TestServer }> {
  const pathOf = (url: URL): string => decodeURIComponent(url.pathname).replace("/webhdfs/v1/", "");
  const dataNode = await serve((request, response) => {
    const url = new URL(request.url ?? "", "http://hdfs");
    const [offset = 0, length = 0] = ["offset", "length"].map((name) => Number(url.searchParams.get(name)));
    response.end(Buffer.from(files[pathOf(url)] ?? "").subarray(offset, offset + length));
  });
  const nameNode = await serve((request, response) => {
    const url = new URL(request.url ?? "", "http://hdfs");
    if (intercept?.(url, response, request)) return;
    const path = pathOf(url);
    const statuses = childrenOf(files, path && `${path}/`)
      .map((key) => ({
        pathSuffix: key.replace(/\/$/, "").split("/").at(-1) ?? "",
        type: key.endsWith("/") ? "DIRECTORY" : "FILE",
        length: Buffer.byteLength(files[key] ?? ""),
        modificationTime: MODIFIED_AT,
      }))
      .sort((a, b) => (a.pathSuffix < b.pathSuffix ? -1 : 1));
    if (statuses.length === 0 && !(path in files)) {
      return hdfsError(response, 404, "FileNotFoundException", `File /${path} does not exist.`);
    }
    const operation = url.searchParams.get("op");
    if (operation === "OPEN") return response.writeHead(307, { location: dataNode.url + request.url }).end();
    if (operation === "LISTSTATUS") return response.end(JSON.stringify({ FileStatuses: { FileStatus: statuses } }));
    const rest = statuses.filter(({ pathSuffix }) => pathSuffix > (url.searchParams.get("startAfter") ?? ""));
    const partialListing = { FileStatuses: { FileStatus: rest.slice(0, PAGE) } };
    const remainingEntries = Math.max(0, rest.length - PAGE);
    return response.end(JSON.stringify({ DirectoryListing: { partialListing, remainingEntries } }));
  });
  return { address: (path) => `hdfs://prod/${path}`, reach: { webHdfsUrls: [nameNode.url] }, nameNode, dataNode };
}

export async function folderStandIn(files: Files): Promise<StandIn> {
  const folder = temporaryFolder(files);
  for (const path of Object.keys(files)) utimesSync(join(folder, path), MODIFIED_AT / 1000, MODIFIED_AT / 1000);
  return { address: (path) => join(folder, path), reach: {} };
}

export const STAND_INS: Record<string, (files: Files) => Promise<StandIn>> = {
  S3: s3StandIn,
  WebHDFS: hdfsStandIn,
  "a folder": folderStandIn,
};
