import { createEngine } from "./engine/create-engine.js";
import type { Diagnosis, DiagnosisContext } from "./engine/diagnosis/diagnosis.js";
import type { Engine } from "./engine/engine.js";
import type { Rule } from "./engine/knowledge/rule.js";
import { textSource, UnreadableLogError } from "./engine/logs/log-source.js";

export type { Change } from "./engine/advice/propose-changes.js";
export type { Snippet } from "./engine/advice/snippet.js";
export type { Diagnosis, DiagnosisContext, Finding, Verdict, Where } from "./engine/diagnosis/diagnosis.js";
export type { Category, Confidence, Link, Role, Rule } from "./engine/knowledge/rule.js";
export type { TimeAccount } from "./engine/run/time-account.js";
export type { Evidence } from "./engine/scan/evidence.js";

const engines = new Map<string | undefined, Promise<Engine>>();

function sharedEngine(): Promise<Engine> {
  const knowledgeDir = process.env.KNOWLEDGE_DIR || undefined;
  const engine = engines.get(knowledgeDir) ?? createEngine({ knowledgeDir });
  engines.set(knowledgeDir, engine);
  // A broken rule may have been fixed by the next call.
  engine.catch(() => engines.delete(knowledgeDir));
  return engine;
}

/** Names the cause of the failure in a log or a paste. Empty or binary text is `clean`, with a note that says so. */
export async function diagnoseText(text: string, context: DiagnosisContext = {}): Promise<Diagnosis> {
  if (typeof text !== "string") throw new TypeError("diagnoseText takes the log as a string.");
  const engine = await sharedEngine();
  try {
    return engine.conclude([await engine.scan(textSource("text", text))], context);
  } catch (error) {
    if (!(error instanceof UnreadableLogError)) throw error;
    return { ...engine.conclude([], context), notes: [`The ${error.message}`] };
  }
}

/** Searches the knowledge base with English or Chinese words. Best first; empty where nothing fits. */
export async function explain(question: string): Promise<Rule[]> {
  return (await sharedEngine()).explain(question);
}
