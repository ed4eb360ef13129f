import type { McpServer } from "@modelcontextprotocol/server";
import { z } from "zod";
import { createInvestigator } from "../cluster/investigation/investigator.js";
import type { Engine } from "../engine/engine.js";
import { textSource } from "../engine/logs/log-source.js";
import { language, logText, orError, READ_ONLY, reportResult } from "./tool.js";

const inputSchema = z.object({
  text: logText.describe("The log itself, not a path: an error, a stack trace, a driver's log or a Spark event log."),
  sparkVersion: z
    .string()
    .regex(/^\d+(\.\d+|$)/, "Give a version such as 3.5.1.")
    .optional()
    .describe("The job's Spark version, where the log does not show it."),
  conf: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String))
    .optional()
    .describe('The job\'s settings, such as {"spark.executor.memory": "4g"}. New values are computed from them.'),
  language,
});

export function addDiagnoseLog(server: McpServer, engine: Engine): void {
  const investigator = createInvestigator({ engine });
  server.registerTool(
    "diagnose_log",
    {
      title: "Diagnose a Spark log",
      description:
        "Finds why an Apache Spark job failed or was slow, from the text of its log. Gives the cause, how sure that is, the lines that show it, and the settings or code to change. Send as much of the log as you have. It needs no cluster.",
      inputSchema,
      annotations: { ...READ_ONLY, openWorldHint: false },
    },
    ({ text, language, ...context }, { mcpReq: { signal } }) => {
      const report = investigator.investigate({ sources: [textSource("log", text)], context, signal });
      return orError(report.then((each) => reportResult(each, language)));
    },
  );
}
