import type { CallToolResult, ToolAnnotations } from "@modelcontextprotocol/server";
import { z } from "zod";
import { reportAsText } from "../answer/terminal.js";
import { translateReport } from "../answer/translate.js";
import type { Report } from "../cluster/investigation/report.js";
import { LANGUAGES, type Language } from "../engine/knowledge/language.js";
import { redact } from "../engine/logs/redact.js";
import { MIB } from "../engine/units/size.js";

export const MAX_LOG_LENGTH = 10 * MIB;

export const READ_ONLY: ToolAnnotations = { readOnlyHint: true, destructiveHint: false, idempotentHint: true };

export const logText = z
  .string()
  .max(
    MAX_LOG_LENGTH,
    `The log is longer than ${MAX_LOG_LENGTH / MIB} MiB. Send its end, or run spark-diagnose diagnose on the file.`,
  );

export const language = z
  .enum(LANGUAGES)
  .optional()
  .describe("The language of the answer: en (English) or zh (Chinese).");

/** The text is for the assistant to read, and the data for a program. */
export function result(text: string, data: object): CallToolResult {
  return { content: [{ type: "text", text }], structuredContent: { ...data } };
}

export function reportResult(report: Report, language: Language = "en"): CallToolResult {
  return result(reportAsText(report, { language }), translateReport(report, language));
}

/** A failure becomes the tool's answer, so that the assistant can act on it. Its message may quote a secret. */
export async function orError(answer: Promise<CallToolResult>): Promise<CallToolResult> {
  try {
    return await answer;
  } catch (error) {
    const text = redact(error instanceof Error ? error.message : String(error));
    return { content: [{ type: "text", text }], isError: true };
  }
}
