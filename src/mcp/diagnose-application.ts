import type { CallToolResult, McpServer, ServerContext } from "@modelcontextprotocol/server";
import { z } from "zod";
import { describeCoverage } from "../answer/answer.js";
import type { Coverage, FoundRuns, Investigator } from "../cluster/investigation/report.js";
import type { ApplicationSummary } from "../cluster/yarn/application.js";
import { parseApplicationId } from "../cluster/yarn/application-id.js";
import { textSource } from "../engine/logs/log-source.js";
import { language, logText, orError, READ_ONLY, reportResult, result } from "./tool.js";

const MAX_RUNS_LISTED = 10;
/** Clients give a call about a minute, and an assistant can ask again. */
const HISTORY_WAIT_MS = 10_000;

const inputSchema = z.object({
  application: z
    .string()
    .trim()
    .min(1, "Give an application id or a job's name.")
    .max(1000)
    .describe("An application id such as application_1734500000000_0042, its tracking URL, or the job's name."),
  driverLog: logText
    .optional()
    .describe("The text of the driver's log. YARN does not have it for a job in client mode."),
  language,
});

export function addDiagnoseApplication(server: McpServer, connect: () => Promise<Investigator>): void {
  server.registerTool(
    "diagnose_application",
    {
      title: "Diagnose a Spark application",
      description:
        "Fetches the logs and metrics of a Spark application from the configured YARN clusters, and finds why it failed, is slow or is waiting. Where a name fits several runs it lists the newest; call it again with the id of one.",
      inputSchema,
      annotations: { ...READ_ONLY, openWorldHint: true },
    },
    (input, context) => orError(connect().then((investigator) => diagnose(investigator, input, context))),
  );
}

async function diagnose(
  investigator: Investigator,
  { application: name, driverLog, language }: z.output<typeof inputSchema>,
  context: ServerContext,
): Promise<CallToolResult> {
  const { signal } = context.mcpReq;
  const diagnoseRun = async (applicationId: string, cluster?: string): Promise<CallToolResult> => {
    const sources = driverLog ? [textSource("driver.log", driverLog)] : [];
    const request = {
      applicationId,
      cluster,
      sources,
      signal,
      waitMs: HISTORY_WAIT_MS,
      onProgress: progressTo(context),
    };
    return reportResult(await investigator.investigate(request), language);
  };
  const id = parseApplicationId(name);
  if (id) return diagnoseRun(id);
  const found = await investigator.findRuns({ name, limit: MAX_RUNS_LISTED, signal });
  const { runs, total, match, notes } = found;
  if (!runs[0]) throw new Error([`No recent Spark application is named "${name}". Give its id.`, ...notes].join(" "));
  // A server that could not be asked may know another run.
  const isCertain = total === 1 && (match === "exact" || match === "same-job") && notes.length === 0;
  return isCertain ? diagnoseRun(runs[0].id, runs[0].cluster) : result(runsAsText(name, found), found);
}

function runsAsText(name: string, { runs, total, notes }: FoundRuns): string {
  const count = total === 1 ? "One run may be" : `${total} runs may be`;
  const shown = total > runs.length ? ` These are the ${runs.length} newest.` : "";
  const heading = `${count} "${name}".${shown} Call diagnose_application again with the id that you mean.`;
  return [heading, ...runs.map(runAsText), ...notes].join("\n");
}

function runAsText({ id, name, user, state, finalStatus, startedAt, cluster }: ApplicationSummary): string {
  const status = finalStatus === "UNDEFINED" ? state || "result not known" : finalStatus;
  return `- ${id}: ${JSON.stringify(name)}, ${status}, started ${new Date(startedAt).toISOString()} by ${user} on ${cluster}`;
}

/** A client may wait longer for a call that shows progress. */
function progressTo({ mcpReq }: ServerContext): ((coverage: Coverage) => void) | undefined {
  const progressToken = mcpReq._meta?.progressToken;
  if (progressToken === undefined) return undefined;
  let progress = 0;
  return (coverage) => {
    const params = { progressToken, progress: ++progress, message: `Read ${describeCoverage(coverage)}` };
    // It fails only where the client has gone, which also ends the call.
    mcpReq.notify({ method: "notifications/progress", params }).catch(() => {});
  };
}
