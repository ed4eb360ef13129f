import { readFileSync } from "node:fs";
import { Command, InvalidArgumentError } from "commander";
import { loadEnvFile } from "../config/env-file.js";
import type { SettingWarning } from "../config/setting-warning.js";
import { isLanguage, LANGUAGES, type Language } from "../engine/knowledge/language.js";
import type { DiagnoseOptions } from "./diagnose.js";
import { fail, finish } from "./output.js";

// Each command imports its own code when it runs, so that none pays for another's libraries at start-up.

const { version } = JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8"));
const knowledgeDir = (): string | undefined => process.env.KNOWLEDGE_DIR || undefined;
let envFileWarnings: SettingWarning[] = [];

const program = new Command("spark-diagnose")
  .description("Finds the cause of a failed Spark job on YARN, and the setting that fixes it.")
  .version(version)
  .showSuggestionAfterError(false)
  .configureOutput({ outputError: (message) => fail(message.replace(/^error: /, "")) })
  .hook("preAction", () => {
    envFileWarnings = loadEnvFile();
  });

program
  .command("diagnose")
  .description("diagnose one application or log, with no Slack and no Redis")
  .argument("<target>", "an application id or tracking URL, a log file, a folder of logs, or - for standard input")
  .argument("[logs...]", "more files or folders, such as the driver's log of a job in client mode")
  .option("--json", "print the report as JSON")
  .option("--full", "show the details of every finding, and draw the stages and tasks")
  .option("--language <code>", "answer in en (English) or zh (Chinese)", parseLanguage)
  .option("--compare <run>", "a second run, as an id or an event log; the one that failed, or the later, is diagnosed")
  .option("--spark-version <version>", "the job's Spark version, where the log does not show it", parseVersion)
  .option("--conf <key=value>", "one of the job's settings; may be repeated", addSetting)
  .option("--max-container-mb <megabytes>", "the largest container that YARN allows", parseMegabytes)
  .action(async (target: string, logs: string[], options: DiagnoseOptions) => {
    const { diagnose } = await import("./diagnose.js");
    finish(await diagnose(target, { ...options, logs }, knowledgeDir()));
  });

program
  .command("explain")
  .description("search the knowledge base, in English or Chinese")
  .argument("<words...>")
  .option("--language <code>", "answer in en (English) or zh (Chinese); by default as the words are", parseLanguage)
  .action(async (words: string[], { language }: { language?: Language }) => {
    const { explain } = await import("./explain.js");
    finish(await explain(words.join(" "), knowledgeDir(), language));
  });

program
  .command("serve")
  .description("run the bot; without Slack's tokens, serve a local page instead")
  .action(async () => {
    const [{ loadConfig }, { serve }] = await Promise.all([import("../config/load-config.js"), import("./serve.js")]);
    await serve(await loadConfig(process.env, envFileWarnings));
  });

program
  .command("mcp")
  .description("serve the diagnosis to an assistant, by the Model Context Protocol on standard input and output")
  .action(async () => {
    const { mcp } = await import("./mcp.js");
    await mcp(version, knowledgeDir());
  });

program
  .command("doctor")
  .description("check the settings, Slack, Redis and each cluster, and say how to fix each problem")
  .action(async () => {
    const { doctor } = await import("./doctor.js");
    finish(await doctor(process.env, envFileWarnings));
  });

const rule = program.command("rule").description("write and test rules of your own");

rule
  .command("draft")
  .description("print a rule file for a failure that is unknown or was wrongly diagnosed")
  .argument("<failure>", "a fingerprint from /spark-diagnose top, a log file or a folder of logs")
  .action(async (failure: string) => {
    const { draftRule } = await import("./draft-rule.js");
    finish(await draftRule(failure, process.env));
  });

rule
  .command("try")
  .description("show where a rule ranks on a log, and why")
  .argument("<rule>", "a rule's file or id")
  .argument("<log>", "a log file or a folder of logs")
  .action(async (ruleFileOrId: string, log: string) => {
    const { tryRule } = await import("./rule-commands.js");
    finish(await tryRule(ruleFileOrId, log, knowledgeDir()));
  });

rule
  .command("check")
  .description("run every example and counterexample")
  .argument("[folder]", "a folder of rules; by default KNOWLEDGE_DIR, or else the built-in rules")
  .action(async (folder?: string) => {
    const { checkRules } = await import("./rule-commands.js");
    finish(await checkRules(folder ?? knowledgeDir()));
  });

function parseVersion(text: string): string {
  if (!/^\d+(\.\d+|$)/.test(text)) throw new InvalidArgumentError("Give a version such as 3.5.1.");
  return text;
}

function parseLanguage(text: string): Language {
  if (!isLanguage(text)) throw new InvalidArgumentError(`Give one of ${LANGUAGES.join(", ")}.`);
  return text;
}

function parseMegabytes(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number of megabytes, such as 16384.");
  return Number(text);
}

function addSetting(text: string, settings: Record<string, string> = {}): Record<string, string> {
  const [, key, value = ""] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError("Write it as key=value, such as spark.executor.memory=4g.");
  return { ...settings, [key]: value };
}

void program.parseAsync().catch((error: unknown) => {
  fail(error instanceof Error ? error.message : String(error));
  // A start that failed halfway may have left connections open.
  process.exit();
});
