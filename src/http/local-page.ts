import { createWriteStream } from "node:fs";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text as readText } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { reportAsHtml } from "../answer/html.js";
import { PAGE } from "../answer/phrases/page.js";
import { say } from "../answer/say.js";
import { translateText } from "../answer/translate.js";
import type { Report } from "../cluster/investigation/report.js";
import { findApplicationIds, parseApplicationId } from "../cluster/yarn/application-id.js";
import { isLanguage, type Language } from "../engine/knowledge/language.js";
import { redact } from "../engine/logs/redact.js";
import { GIB, MIB } from "../engine/units/size.js";
import { bodyOf, type Handler, HttpError, type Routes, sendJson } from "./exchange.js";

export interface PageRequest {
  text?: string;
  /** Removed once `diagnose` has settled. */
  file?: { name: string; path: string };
  applicationId?: string;
}

export interface LocalPageOptions {
  /** The message of a rejection is shown to the user. */
  diagnose(request: PageRequest): Promise<Report>;
}

const MAX_PASTE_BYTES = 10 * MIB;
const MAX_FILE_BYTES = 8 * GIB;
const MAX_FILE_NAME_LENGTH = 200;

const PUBLIC = new URL("../../public/", import.meta.url);
const ASSETS = [
  { path: "/", file: "index.html", type: "text/html" },
  { path: "/page.css", file: "page.css", type: "text/css" },
  { path: "/page.js", file: "page.js", type: "text/javascript" },
  { path: "/phrases.js", file: "phrases.js", type: "text/javascript" },
];

const HEADERS = {
  "content-security-policy":
    "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
};

const LOOPBACK_PEER = /^(::1|(::ffff:)?127\.[\d.]+)$/;
const LOOPBACK_HOST = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

/** The page that replaces Slack on one's own machine. It has no sign-in, so it answers that machine alone. */
export async function localPage({ diagnose }: LocalPageOptions): Promise<Routes> {
  const routes: Routes = {
    "POST /page/diagnose": guarded(async (request, response) => {
      const query = new URLSearchParams(request.url?.split("?")[1]);
      const [fileName, chosen] = [query.get("file"), query.get("language")];
      const language = isLanguage(chosen) ? chosen : "en";
      const answer = (asked: PageRequest): Promise<Report> =>
        diagnose(asked).catch((error: Error) => {
          throw new HttpError(422, translateText(redact(error.message), language));
        });
      const report = fileName
        ? await withUpload(request, fileName, language, answer)
        : await answer(await pasteOf(request, language));
      sendJson(response, 200, { html: reportAsHtml(report, language) }, HEADERS);
    }),
  };
  for (const { path, file, type } of ASSETS) {
    const content = await readFile(new URL(file, PUBLIC));
    routes[`GET ${path}`] = guarded((_, response) => {
      response.writeHead(200, { "content-type": `${type}; charset=utf-8`, ...HEADERS }).end(content);
    });
  }
  return routes;
}

function guarded(handler: Handler): Handler {
  return (request, response) => {
    const { host = "", origin } = request.headers;
    // A site that points its own name at 127.0.0.1 still sends that name as the host.
    if (!LOOPBACK_PEER.test(request.socket.remoteAddress ?? "") || !LOOPBACK_HOST.test(host)) {
      throw new HttpError(403, "The page is served only to this machine, as localhost or 127.0.0.1.");
    }
    if (request.method === "POST" && origin !== `http://${host}`) {
      throw new HttpError(403, "Only the page itself may send this request.");
    }
    return handler(request, response);
  };
}

async function pasteOf(request: IncomingMessage, language: Language): Promise<PageRequest> {
  const text = await readText(bodyOf(request, MAX_PASTE_BYTES, say(PAGE.dropIt, language)));
  if (!text.trim()) throw new HttpError(400, say(PAGE.empty, language));
  const applicationId = parseApplicationId(text);
  if (applicationId) return { applicationId };
  if (!/^application_\w*$/.test(text.trim())) return { text, applicationId: findApplicationIds(text)[0] };
  throw new HttpError(400, say(PAGE.incompleteId, language));
}

async function withUpload(
  request: IncomingMessage,
  name: string,
  language: Language,
  answer: (request: PageRequest) => Promise<Report>,
): Promise<Report> {
  const folder = await mkdtemp(join(tmpdir(), "spark-diagnose-upload-"));
  try {
    const path = join(folder, "log");
    await pipeline(bodyOf(request, MAX_FILE_BYTES, say(PAGE.useCommand, language)), createWriteStream(path));
    return await answer({ file: { name: name.slice(0, MAX_FILE_NAME_LENGTH), path } });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
