import { redact } from "../../engine/logs/redact.js";
import type { FailureKind } from "./service-error.js";

export type Failure = [kind: FailureKind, problem: string];

export const CUT_SHORT: Failure = ["broken", "stopped in the middle of its answer"];

const MAX_QUOTED_LENGTH = 160;

const SOCKET_PROBLEMS: Record<string, string> = {
  ECONNREFUSED: "refused the connection",
  ENOTFOUND: "has a host name that does not resolve",
  EAI_AGAIN: "has a host name that does not resolve",
};

export function socketFailure({ code = "", message }: NodeJS.ErrnoException, viaProxy: boolean): Failure {
  if (/CERT|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    return ["certificate", `has a certificate that is not trusted (${quoted(message)})`];
  }
  if (code === "EPROTO" || /^(HPE_|ERR_SSL_)/.test(code)) {
    return ["unexpected", "does not use the protocol in its URL"];
  }
  if (code === "ECONNRESET" || code === "EPIPE") return ["broken", "dropped the connection"];
  if (viaProxy) return ["unreachable", `cannot be reached through the proxy (${code || quoted(message)})`];
  return ["unreachable", SOCKET_PROBLEMS[code] ?? `cannot be reached (${code || quoted(message)})`];
}

export function statusFailure(status: number, body: string): Failure {
  const said = quoted(serversWords(body));
  const answer = said ? `${status}: ${said}` : String(status);
  if (status === 307 && body.includes("standby RM")) return ["server-error", "is in standby"];
  if (status === 403 && body.includes("StandbyException")) return ["server-error", "is in standby"];
  if (status === 403 && body.includes("RetriableException")) return ["server-error", `is not ready (${said})`];
  // HDFS goes on to name the path, which may be another team's.
  const hdfsDenial = status === 403 && /^Permission denied: user=[^,]+/.exec(said)?.[0];
  if (hdfsDenial) return ["denied", `denied access (403: ${hdfsDenial})`];
  if (status === 407) return ["denied", "is behind a proxy that needs different credentials (407)"];
  if (status === 401 || status === 403) return ["denied", `denied access (${answer})`];
  // A standby ResourceManager that knows of no active one redirects to nowhere.
  const isPassing = status >= 500 || status === 429 || status === 307;
  return [isPassing ? "server-error" : "unexpected", `answered ${answer}`];
}

/** The gist of Hadoop's JSON error, of Jetty's page, or of plain text. */
export function serversWords(body: string): string {
  const gist = /"message":"((?:[^"\\]|\\.)*)"|<message>([^<]*)|<title>([^<]*)/.exec(body)?.slice(1).find(Boolean);
  return (gist ?? (/^\s*[<{]/.test(body) ? "" : body)).replace(/^(?:[\w.]+Exception: |Error \d+ )+/, "");
}

/** One short line of another program's words, short enough to go inside a sentence. */
export function quoted(text: string): string {
  const line = redact(text.trim().split(/\n|\\n/)[0] ?? "").replace(/[\s.]+$/, "");
  return line.length > MAX_QUOTED_LENGTH ? `${line.slice(0, MAX_QUOTED_LENGTH - 1)}…` : line;
}
