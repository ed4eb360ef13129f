import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { text as readText } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { type Fault, Faults, RateLimits } from "./faults.js";
import { checkRequest, METHODS, type WireRequest } from "./method-rules.js";
import { contentOf, postAsBot } from "./web-api.js";
import { type Message, type Methods, type Payload, Refusal, TOKENS, type Workspace } from "./workspace.js";

const RESPONSE_URL_USES = 5;
const RESPONSE_URL_LIFE_MS = 30 * 60_000;

export interface Call {
  method: string;
  args: Payload;
  /** `ok`, one of Slack's error codes, or the injected fault. */
  outcome: string;
  /** The injected fault, if one hit this call. */
  fault?: Fault;
  at: number;
}

interface ResponseTarget {
  channel: string;
  user: string;
  /** The message whose button was clicked. */
  message?: Message;
}

/** Slack's side of HTTP: the Web API, response URLs and file downloads. */
export class Endpoints {
  readonly calls: Call[] = [];
  readonly faults = new Faults();
  private readonly rateLimits?: RateLimits;
  private readonly responseTargets = new Map<string, ResponseTarget & { uses: number; madeAt: number }>();

  constructor(
    private readonly workspace: Workspace,
    private readonly methods: Methods,
    limitRates: boolean,
  ) {
    if (limitRates) this.rateLimits = new RateLimits();
  }

  responseUrl(target: ResponseTarget): string {
    const id = this.workspace.nextId("R");
    this.responseTargets.set(id, { ...target, uses: 0, madeAt: Date.now() });
    return `${this.workspace.urlOf("hooks")}/respond/${id}`;
  }

  /** As with real Slack, an answer to a click replaces the clicked message unless it says otherwise. */
  respond({ channel, user, message }: ResponseTarget, args: Payload): void {
    if (message && args.replace_original !== false) Object.assign(message, { blocks: undefined }, contentOf(args));
    else if (args.response_type === "in_channel") postAsBot(this.workspace, channel, args);
    else this.workspace.ephemerals.push({ channel, user, thread_ts: args.thread_ts, ...contentOf(args) });
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? "/", this.workspace.url);
    const [, area, name = ""] = url.pathname.split("/");
    const wire = await readRequest(request, url);
    const args = { ...wire.query, ...wire.body };
    if (area === "api") this.answer(name, args, response, () => this.callMethod(name, wire, args));
    else if (area === "respond") this.answer("response_url", args, response, () => this.useResponseUrl(name, wire));
    else if (area === "files-pri") await this.download(name.split("-")[1] ?? "", wire.bearer, response);
    else response.writeHead(404).end();
  }

  private answer(method: string, args: Payload, response: ServerResponse, run: () => Payload): void {
    const fault = this.faults.take(method);
    const call: Call = {
      method,
      args,
      outcome: typeof fault?.kind === "string" ? fault.kind : "ok",
      fault,
      at: Date.now(),
    };
    this.calls.push(call);
    const send = (status: number, body: Payload, headers = {}) => {
      const scopes = this.workspace.scopes.join(",");
      response.writeHead(status, { "content-type": "application/json", "x-oauth-scopes": scopes, ...headers });
      response.end(JSON.stringify(body));
    };
    const limits = method === "response_url" ? undefined : this.rateLimits;
    const wait = fault?.kind === "429" ? (fault.retryAfterSeconds ?? 1) : limits?.secondsToWait(method, args.channel);
    if (wait) {
      call.outcome = "ratelimited";
      send(429, { ok: false, error: "ratelimited" }, { "retry-after": String(wait) });
      return;
    }
    if (fault?.kind === "hang") return;
    if (typeof fault?.kind === "object" && "lateUntil" in fault.kind) return void fault.kind.lateUntil().then(run);
    try {
      if (typeof fault?.kind === "object") throw new Refusal(fault.kind.error);
      const result = fault?.kind === "500" ? {} : run();
      if (fault?.kind === "done-then-drop") response.destroy();
      else if (fault?.kind) send(500, { ok: false, error: "internal_error" });
      else send(200, { ok: true, ...result });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      Object.assign(call, { outcome: error.code, details: error.details });
      send(method === "response_url" ? 404 : 200, { ok: false, error: error.code, ...error.details });
    }
  }

  private callMethod(method: string, request: WireRequest, args: Payload): Payload {
    checkRequest(method, request);
    const { scope } = METHODS[method];
    if (scope) this.workspace.requireScope(scope);
    return this.methods[method](args);
  }

  private useResponseUrl(id: string, { verb, encoding, body }: WireRequest): Payload {
    const target = this.responseTargets.get(id);
    if (!target || Date.now() - target.madeAt > RESPONSE_URL_LIFE_MS) throw new Refusal("expired_url");
    if (verb !== "POST" || encoding !== "json" || !body) throw new Refusal("invalid_payload");
    if (++target.uses > RESPONSE_URL_USES) throw new Refusal("used_url");
    this.respond(target, body);
    return {};
  }

  private async download(id: string, token: string | undefined, response: ServerResponse): Promise<void> {
    const stored = this.workspace.files.get(id);
    const file = stored?.isDeleted ? undefined : stored;
    const fault = this.faults.take("download");
    this.calls.push({
      method: "download",
      args: { file: id },
      outcome: file ? "ok" : "file_not_found",
      fault,
      at: Date.now(),
    });
    if (fault?.kind === "hang") return;
    if (fault?.kind === "429" || fault?.kind === "500") return void response.writeHead(Number(fault.kind)).end();
    if (!file) return void response.writeHead(404).end();
    if (file.redirectTo) return void response.writeHead(302, { location: file.redirectTo }).end();
    if (token !== TOKENS.bot || !this.workspace.scopes.includes("files:read")) {
      // Slack answers 200 with its sign-in page.
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" });
      return void response.end("<!DOCTYPE html><html><head><title>Slack</title></head><body>Sign in</body></html>");
    }
    response.writeHead(200, { "content-type": "application/force-download", "content-length": file.size });
    if (typeof file.content === "function") await pipeline(Readable.from(file.content()), response);
    else if (fault) response.write(file.content.subarray(0, file.size >> 1), () => response.destroy());
    else response.end(file.content);
  }
}

async function readRequest(request: IncomingMessage, url: URL): Promise<WireRequest> {
  const text = await readText(request);
  const { authorization = "", "content-type": type = "" } = request.headers;
  const known = type.startsWith("application/json")
    ? "json"
    : type.includes("x-www-form-urlencoded")
      ? "form"
      : "other";
  const encoding = text ? known : "none";
  return {
    verb: request.method ?? "",
    bearer: /^Bearer (.+)$/.exec(authorization)?.[1],
    query: Object.fromEntries(url.searchParams),
    body: encoding === "json" ? parseJson(text) : Object.fromEntries(new URLSearchParams(text)),
    encoding,
  };
}

function parseJson(text: string): Payload | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
