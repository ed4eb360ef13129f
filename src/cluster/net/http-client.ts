import type { IncomingMessage } from "node:http";
import { z } from "zod";
import { describeSize, MIB } from "../../engine/units/size.js";
import { SECOND } from "../../engine/units/time.js";
import type { AllowedHosts, Trust } from "./allowed-hosts.js";
import { type ConnectionSettings, DEFAULT_TIMEOUT_SECONDS } from "./connection-settings.js";
import { type Credentials, credentialsFor, type Headers } from "./credentials.js";
import { CUT_SHORT, type Failure, quoted, serversWords, socketFailure, statusFailure } from "./describe-failure.js";
import { type ErrorListener, type Service, ServiceError } from "./service-error.js";
import { createTransport, type Transport } from "./transport.js";

export interface Request {
  service: Service;
  url: string;
  signal?: AbortSignal;
  /** Which failed answers only mean that there is no such thing. By default, a 404. */
  isAbsent?: (status: number, body: string) => boolean;
  /** False where the caller has a better way on than the server's. */
  followsRedirects?: boolean;
  /** Whether a configured endpoint's redirect names a node of its own. That holds for this request only. */
  isNode?: (target: URL) => boolean;
}

const MAX_REDIRECTS = 5;
const MAX_ERROR_BYTES = 1 << 16;
/** A thousand applications with YARN's longest diagnostics fit. */
const MAX_DOCUMENT_BYTES = 256 * MIB;
/** A document that arrives slowly fails after this many times the timeout. */
const TIMEOUTS_PER_DOCUMENT = 8;

/** GET requests to one cluster. They reject with `ServiceError`, or with the reason of the caller's signal. */
export class HttpClient {
  private readonly timeoutSeconds: number;

  constructor(
    private readonly settings: ConnectionSettings,
    private readonly hosts: AllowedHosts,
    private readonly credentials: Credentials,
    private readonly transport: Transport,
    private readonly onError?: ErrorListener,
  ) {
    this.timeoutSeconds = settings.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS;
  }

  static async create(settings: ConnectionSettings, hosts: AllowedHosts, onError?: ErrorListener): Promise<HttpClient> {
    const credentials = credentialsFor(settings.auth);
    return new HttpClient(settings, hosts, credentials, await createTransport(settings), onError);
  }

  /** Undefined where the thing is absent. */
  async json<Body>(request: Request, schema: z.ZodType<Body>): Promise<Body | undefined> {
    const text = await this.text(request, "application/json");
    if (text === undefined) return undefined;
    let body: unknown;
    try {
      body = JSON.parse(text);
    } catch {
      const said = quoted(serversWords(text.slice(0, MAX_ERROR_BYTES)));
      // The last word of a standby ResourceManager that has given up looking for the active one is a 200.
      const kind = /\bactive RM\b|standby RM/.test(said) ? "server-error" : "unexpected";
      throw this.fail(request, [kind, `did not answer in JSON${said && ` (${said})`}`]);
    }
    const { data, error } = schema.safeParse(body);
    if (!error) return data;
    const field = z.core.toDotPath(error.issues[0]?.path ?? []) || "its top";
    throw this.fail(request, ["unexpected", `answered in an unexpected format, at ${field}`]);
  }

  async text(request: Request, accept = "*/*"): Promise<string | undefined> {
    const body = await this.open(request, accept);
    if (!body) return undefined;
    const limitSeconds = this.timeoutSeconds * TIMEOUTS_PER_DOCUMENT;
    const deadline = performance.now() + limitSeconds * SECOND;
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of body) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_DOCUMENT_BYTES) {
        throw this.fail(request, ["unexpected", `answered with more than ${describeSize(MAX_DOCUMENT_BYTES)}`]);
      }
      if (performance.now() > deadline) {
        throw this.fail(request, ["unreachable", `took over ${limitSeconds} s to answer`]);
      }
    }
    return Buffer.concat(chunks).toString();
  }

  /** The body as it arrives. The caller must start to iterate it; leaving the loop closes the connection. */
  async open(request: Request, accept = "*/*"): Promise<AsyncIterable<Buffer> | undefined> {
    let url = new URL(request.url);
    let trust = this.hosts.trustIn(url);
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const { response, body } = await this.authenticated(request, url, trust, {
        accept,
        "user-agent": "spark-diagnose",
      });
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return body;
      const text = await firstText(body);
      const isRedirect = statusCode >= 301 && statusCode <= 308 && request.followsRedirects !== false;
      const target = isRedirect && headers.location ? URL.parse(headers.location, url.href) : null;
      if (!target) {
        if (request.isAbsent ? request.isAbsent(statusCode, text) : statusCode === 404) return undefined;
        throw this.fail(request, statusFailure(statusCode, text));
      }
      trust = this.hosts.trustInRedirect(url, target, request.isNode);
      url = target;
    }
    throw this.fail(request, ["unexpected", "redirects too many times"]);
  }

  /** Counts a failure, and returns it to be thrown. */
  fail({ service, url }: Pick<Request, "service" | "url">, [kind, problem]: Failure): ServiceError {
    const error = new ServiceError(service, kind, problem, new URL(url));
    this.onError?.(service, error);
    return error;
  }

  close(): void {
    this.transport.close();
  }

  private async authenticated(
    request: Request,
    target: URL,
    trust: Trust | undefined,
    common: Headers,
  ): Promise<Exchange> {
    if (!trust) {
      const how = target.href === new URL(request.url).href ? "is" : `redirects to ${target.host}${target.pathname},`;
      throw this.fail(request, ["not-allowed", `${how} neither a configured endpoint nor one of the cluster's nodes`]);
    }
    const { url, headers } = this.credentials.sign(target, trust);
    let exchange = await this.exchange(request, url, { ...common, ...headers });
    if (exchange.response.statusCode === 401 && this.credentials.answer) {
      const text = await firstText(exchange.body);
      const challenge = exchange.response.headers["www-authenticate"] ?? "";
      const proof = await this.answer(request, url, challenge);
      if (!proof) throw this.fail(request, statusFailure(401, text));
      exchange = await this.exchange(request, url, { ...common, ...proof });
    }
    this.credentials.remember?.(url, exchange.response.headers);
    return exchange;
  }

  private async answer(request: Request, url: URL, challenge: string): Promise<Headers | undefined> {
    try {
      return await this.credentials.answer?.(url, challenge);
    } catch (error) {
      const reason = quoted((error as Error).message.replace(/^.*more information: ?/, ""));
      const kind = /Cannot contact any KDC/.test(reason) ? "unreachable" : "denied";
      throw this.fail(request, [kind, `asks for Kerberos, and there is no ticket for it (${reason})`]);
    }
  }

  /** The clock runs only while this side waits for the server, so a slow reader is not taken for a silent server. */
  private async exchange(request: Request, url: URL, headers: Headers): Promise<Exchange> {
    const stop = new AbortController();
    const giveUp = (): void => stop.abort();
    const { signal } = request;
    signal?.throwIfAborted();
    const waitFor = async <Result>(step: Promise<Result>, describe: (error: Error) => Failure): Promise<Result> => {
      const timer = setTimeout(giveUp, this.timeoutSeconds * SECOND);
      signal?.addEventListener("abort", giveUp);
      if (signal?.aborted) giveUp();
      try {
        return await step;
      } catch (error) {
        signal?.throwIfAborted();
        const silence: Failure = ["unreachable", `sent nothing for ${this.timeoutSeconds} s`];
        throw this.fail(request, stop.signal.aborted ? silence : describe(error as Error));
      } finally {
        clearTimeout(timer);
        signal?.removeEventListener("abort", giveUp);
      }
    };
    const response = await waitFor(this.transport.send(url, headers, stop.signal), (error) =>
      socketFailure(error, this.settings.proxyUrl !== undefined),
    );
    stop.signal.addEventListener("abort", () => response.destroy(new Error("Given up")));
    // The iterator below meets the same error.
    response.on("error", () => {});
    async function* body(): AsyncIterable<Buffer> {
      const chunks: AsyncIterator<Buffer> = response[Symbol.asyncIterator]();
      try {
        for (;;) {
          const next = await waitFor(chunks.next(), () => CUT_SHORT);
          if (next.done) return;
          yield next.value;
        }
      } finally {
        await chunks.return?.();
      }
    }
    return { response, body: body() };
  }
}

interface Exchange {
  response: IncomingMessage;
  body: AsyncIterable<Buffer>;
}

async function firstText(body: AsyncIterable<Buffer>): Promise<string> {
  let text = "";
  for await (const chunk of body) {
    text += chunk.toString();
    if (text.length > MAX_ERROR_BYTES) break;
  }
  return text;
}
