import { GetObjectCommand, ListObjectsV2Command, S3Client, type S3ClientConfig } from "@aws-sdk/client-s3";
import { SECOND } from "../../engine/units/time.js";
import { type ConnectionSettings, DEFAULT_TIMEOUT_SECONDS } from "../net/connection-settings.js";
import { CUT_SHORT, type Failure, quoted, socketFailure } from "../net/describe-failure.js";
import { type ErrorListener, ServiceError } from "../net/service-error.js";
import { createAgents } from "../net/transport.js";
import type { S3Settings } from "./storage-settings.js";
import { atMost, type Entry, type Path, type Range, type Store } from "./store.js";

/** The SDK waits longer before each new try, and longest after it was told to slow down. */
const MAX_ATTEMPTS = 4;
/** S3 names the right region in its answer, and the SDK then asks there. */
const FALLBACK_REGION = "us-east-1";

interface SdkError extends NodeJS.ErrnoException {
  $metadata?: { httpStatusCode?: number };
}

/** One bucket of S3, or of a store with its API. Credentials come from the SDK's usual chain. */
export class S3Store implements Store {
  private constructor(
    private readonly client: S3Client,
    private readonly bucket: string,
    private readonly connection: ConnectionSettings,
    private readonly onError?: ErrorListener,
  ) {}

  static async create(
    bucket: string,
    { endpoint, region, pathStyle, profile }: S3Settings,
    connection: ConnectionSettings,
    onError?: ErrorListener,
  ): Promise<S3Store> {
    // The notice that later versions of the SDK will need a newer Node is of no use to an operator.
    process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";
    const { plain, secure } = await createAgents(connection);
    const config: S3ClientConfig = {
      endpoint,
      profile,
      forcePathStyle: pathStyle,
      followRegionRedirects: true,
      maxAttempts: MAX_ATTEMPTS,
      // A range has no checksum of its own, and other stores reject the header that asks for one.
      responseChecksumValidation: "WHEN_REQUIRED",
      requestHandler: { httpAgent: plain, httpsAgent: secure },
    };
    const known = region ?? (await new S3Client(config).config.region().catch(() => FALLBACK_REGION));
    return new S3Store(new S3Client({ ...config, region: known }), bucket, connection, onError);
  }

  async *list(folder: Path, startsWith: string, signal: AbortSignal): AsyncIterable<Entry[]> {
    const prefix = folder.map((name) => `${name}/`).join("");
    let token: string | undefined;
    do {
      const input = { Bucket: this.bucket, Prefix: prefix + startsWith, Delimiter: "/", ContinuationToken: token };
      const page = await this.asking(signal, async (abortSignal) => {
        const answer = await this.client.send(new ListObjectsV2Command(input), { abortSignal });
        if (answer.Name === undefined) throw this.fail(["unexpected", "did not answer with a listing of the bucket"]);
        return answer;
      });
      const nameOf = (key = ""): string => (key.startsWith(input.Prefix) ? key.slice(prefix.length) : "");
      yield [
        ...(page?.CommonPrefixes ?? []).map(({ Prefix }) => ({
          name: nameOf(Prefix).slice(0, -1),
          isFolder: true,
          size: 0,
          modifiedAt: 0,
        })),
        ...(page?.Contents ?? []).map(({ Key, Size = 0, LastModified, ETag }) => ({
          name: nameOf(Key),
          isFolder: false,
          size: Size,
          modifiedAt: LastModified?.getTime() ?? 0,
          version: ETag,
        })),
      ];
      token = page?.IsTruncated && page.NextContinuationToken !== token ? page.NextContinuationToken : undefined;
    } while (token);
  }

  read(file: Path, { start, length, version }: Range, signal: AbortSignal): Promise<Buffer | undefined> {
    // EMR replaces a file as the log grows, and ranges of two versions would not fit together.
    const input = { Key: file.join("/"), Range: `bytes=${start}-${start + length - 1}`, IfMatch: version };
    return this.asking(signal, async (abortSignal, onProgress) => {
      const { Body } = await this.client.send(new GetObjectCommand({ Bucket: this.bucket, ...input }), { abortSignal });
      async function* body(): AsyncIterable<Buffer> {
        for await (const chunk of Body as AsyncIterable<Buffer>) {
          onProgress();
          yield chunk;
        }
      }
      const bytes = await atMost(length, body()).catch(() => {
        abortSignal.throwIfAborted();
        throw this.fail(CUT_SHORT);
      });
      if (!bytes) throw this.fail(["unexpected", "sent more than the range that was asked for"]);
      return bytes;
    });
  }

  close(): void {
    this.client.destroy();
  }

  /** Gives up once the store has been silent for the timeout. Undefined where the object is absent. */
  private async asking<Value>(
    signal: AbortSignal,
    request: (stop: AbortSignal, onProgress: () => void) => Promise<Value>,
  ): Promise<Value | undefined> {
    const { timeoutSeconds = DEFAULT_TIMEOUT_SECONDS, proxyUrl } = this.connection;
    const silence = new AbortController();
    const timer = setTimeout(() => silence.abort(), timeoutSeconds * SECOND);
    try {
      return await request(AbortSignal.any([signal, silence.signal]), () => timer.refresh());
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof ServiceError) throw error;
      if (silence.signal.aborted) throw this.fail(["unreachable", `sent nothing for ${timeoutSeconds} s`]);
      if ((error as Error).name === "NoSuchKey") return undefined;
      throw this.fail(failureOf(error as SdkError, proxyUrl !== undefined));
    } finally {
      clearTimeout(timer);
    }
  }

  private fail([kind, problem]: Failure): ServiceError {
    const error = new ServiceError("storage", kind, problem, new URL(`s3://${this.bucket}`));
    this.onError?.("storage", error);
    return error;
  }
}

/** The store's own sentence is left out, because AWS puts the account, the role and the key into it. */
function failureOf(error: SdkError, viaProxy: boolean): Failure {
  const { name, code, message, $metadata: { httpStatusCode: status } = {} } = error;
  if (/^(Credentials|Token)ProviderError$/.test(name)) return ["denied", "needs AWS credentials, and none were found"];
  if (name === "InvalidObjectState") return ["archived", "has moved the logs to an archive class; restore them first"];
  if (name === "NoSuchBucket") return ["unexpected", "has no such bucket"];
  if (status === undefined)
    return code ? socketFailure(error, viaProxy) : ["unexpected", `failed (${quoted(message)})`];
  if (status === 412 || status === 416) return ["broken", "replaced a log while it was being read"];
  const answer = /^[A-Z][A-Za-z]+$/.test(name) && !/^(Unknown|Error)/.test(name) ? `${status}: ${name}` : status;
  if (status === 401 || status === 403 || /Token/.test(name)) return ["denied", `denied access (${answer})`];
  if (status === 429 || name === "SlowDown") return ["server-error", `limits the rate of requests (${answer})`];
  return [status >= 500 ? "server-error" : "unexpected", `answered ${answer}`];
}
