import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { InvestigationError, type Report } from "../cluster/investigation/report.js";
import { fileSource } from "../engine/logs/file-source.js";
import { type LogSource, textSource } from "../engine/logs/log-source.js";
import { redact } from "../engine/logs/redact.js";
import { redactData, redactLongText } from "../engine/logs/redact-data.js";
import { MINUTE, SECOND } from "../engine/units/time.js";
import type { PageRequest } from "../http/local-page.js";
import type { Queues } from "../queue/queues.js";
import type { Store } from "../queue/store.js";
import type { Bot } from "./cases/bot.js";
import type { Handler, Requests } from "./cases/requests.js";
import { noFailureSoFar, UploadBudget } from "./cases/upload-budget.js";

const POLL_MS = 25;
const PATIENCE_MS = 30 * MINUTE;
const KEEP_RESULT_MS = 10 * MINUTE;
const USE_THE_COMMAND = "To read all of it, run `spark-diagnose diagnose` on the file.";

type Result = { report: Report } | { problem: string };

/** Puts a request of the local page through the queue, and waits for its answer. */
export async function askThroughQueue(queues: Queues<Requests>, store: Store, request: PageRequest): Promise<Report> {
  const key = randomUUID();
  const { text, file } = request;
  const safe = { ...request, text: text && (await redactLongText(text)), ...(file && { file: redactData(file) }) };
  await queues.add("page", key, safe).catch(() => {
    throw new Error("Redis is not available, so the request was not accepted. Try again in a moment.");
  });
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    const result = await store.get<Result>(`result:page-${key}`);
    if (!result) continue;
    if ("problem" in result) throw new Error(result.problem);
    return result.report;
  }
  throw new Error("There is no answer after half an hour. The bot's log may say why.");
}

export function pageHandler({
  investigator,
  config,
  store,
  metrics,
  now,
}: Pick<Bot, "investigator" | "config" | "store" | "metrics" | "now">): Handler<"page"> {
  const finish = (id: string, result: Result): Promise<void> => store.set(`result:${id}`, result, KEEP_RESULT_MS);
  return {
    async handle({ id, kind, receivedAt, request: { text, file, applicationId } }) {
      const budget = new UploadBudget(config.limits);
      const pasted = text ? [textSource("paste", text)] : [];
      const investigate = (uploads: LogSource[]): Promise<Report> =>
        investigator.investigate({ sources: [...pasted, ...uploads], applicationId });
      try {
        const report = await (file ? budget.spendOn([fileSource(file.path, file.name)], investigate) : investigate([]));
        if (budget.whyStopped) report.notes.unshift(`${budget.whyStopped} ${USE_THE_COMMAND}`);
        const problem = budget.whyStopped && noFailureSoFar(report);
        await finish(id, problem ? { problem } : { report });
        metrics.verdicts.inc({ verdict: report.verdict });
        metrics.replySeconds.observe({ kind }, (now() - receivedAt) / SECOND);
      } catch (error) {
        if (!(error instanceof InvestigationError)) throw error;
        await finish(id, { problem: redact(error.message) });
      }
    },
    giveUp: ({ id }, reason) => finish(id, { problem: `The request failed several times: ${reason}` }),
  };
}
