import type { CodeSpec } from "../knowledge/rule.js";
import { fill, type Values } from "../knowledge/template.js";

/** A few lines that show a change to the job, with its own column names. */
export interface Snippet {
  language: "python" | "scala" | "java" | "sql";
  code: string;
}

/** In the job's language where the rule has it. Any job can run SQL, so that is the next best. */
export function snippetFor(code: CodeSpec, values: Values): Snippet | undefined {
  const templates = { python: code.python, scala: code.jvm, java: code.jvm, sql: code.sql };
  const own = values.jobLanguage ?? /\.(scala|java):/.exec(values.userFrame ?? "")?.[1] ?? "python";
  const languages = ["sql", "python", "scala", "java"] as const;
  const available = languages.filter((language) => templates[language] !== undefined);
  const language = available.find((each) => each === own) ?? available[0];
  return language && { language, code: fill(templates[language] ?? "", values) };
}
