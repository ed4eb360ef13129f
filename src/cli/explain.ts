import { detectLanguage } from "../answer/detect-language.js";
import { rulesAsText } from "../answer/terminal.js";
import { createEngine } from "../engine/create-engine.js";
import type { Language } from "../engine/knowledge/language.js";
import { type CommandResult, terminalOptions } from "./output.js";

const MAX_RULES_SHOWN = 3;

export async function explain(
  question: string,
  knowledgeDir?: string,
  language: Language | undefined = detectLanguage(question),
): Promise<CommandResult> {
  const rules = await (await createEngine({ knowledgeDir })).explain(question);
  return {
    output: rulesAsText(question, rules.slice(0, MAX_RULES_SHOWN), { ...terminalOptions(), language }),
    ok: true,
  };
}
