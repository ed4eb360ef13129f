import type { CallToolResult, McpServer } from "@modelcontextprotocol/server";
import { z } from "zod";
import { detectLanguage } from "../answer/detect-language.js";
import { ruleEntry } from "../answer/entry.js";
import { rulesAsText } from "../answer/terminal.js";
import type { Engine } from "../engine/engine.js";
import type { Language } from "../engine/knowledge/language.js";
import type { Rule } from "../engine/knowledge/rule.js";
import { language, orError, READ_ONLY, result } from "./tool.js";

const MAX_ANSWERS = 3;

const inputSchema = z.object({
  question: z
    .string()
    .trim()
    .min(1, "Give a question or an error's name.")
    .max(2000, "That is too long for a question. Give a log to diagnose_log.")
    .describe('A few words in English or Chinese, such as "exit code 137" or "how to fix data skew".'),
  language,
});

export function addExplain(server: McpServer, engine: Engine): void {
  server.registerTool(
    "explain",
    {
      title: "Explain a Spark problem",
      description:
        "Searches the knowledge base of Spark and YARN problems, with the team's own rules, for causes and fixes in general. Where you have a log or an application id, diagnose that instead.",
      inputSchema,
      annotations: { ...READ_ONLY, openWorldHint: false },
    },
    (input) => orError(explain(engine, input)),
  );
}

async function explain(engine: Engine, input: z.output<typeof inputSchema>): Promise<CallToolResult> {
  const { question, language = detectLanguage(question) } = input;
  const rules = (await engine.explain(question)).slice(0, MAX_ANSWERS);
  return result(rulesAsText(question, rules, { language }), { answers: rules.map((rule) => answerOf(rule, language)) });
}

function answerOf(rule: Rule, language: Language | undefined): object {
  const { title, explanation, changes, steps, snippet, links } = ruleEntry(rule, language);
  const settings = changes.map(({ key, after, why }) => ({ key, change: after, why }));
  return { id: rule.id, category: rule.category, title, explanation, settings, steps, code: snippet, links };
}
