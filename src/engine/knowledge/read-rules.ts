import { readdir, readFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "yaml";
import { z } from "zod";
import { savedText } from "../logs/saved-text.js";
import { BUILT_IN_RULES, type Catalogue, type CompiledRule } from "./catalogue.js";
import { compileRule } from "./compile-rule.js";
import { languageOfFile } from "./read-translations.js";
import { CATEGORIES } from "./rule.js";
import { ruleFileSchema } from "./rule-schema.js";

export interface ReadRules {
  rules: Catalogue;
  /** One line each, starting with the file and the field. */
  problems: string[];
}

const RULE_FILE = /\.ya?ml$/;

/** `known` holds the further rules that these may name in `explains`. */
export async function readRuleFolder(folder: string, known: Catalogue): Promise<ReadRules> {
  let names: string[];
  try {
    names = await readdir(folder, { recursive: true });
  } catch (error) {
    return {
      rules: [],
      problems: [`${folder}: cannot be read as a folder of rules (${(error as NodeJS.ErrnoException).code})`],
    };
  }
  // Hidden folders hold a repository's own YAML, or the second copy in a Kubernetes volume.
  const files = names.filter((name) => RULE_FILE.test(name) && !/(^|[\\/])\./.test(name));
  // Only the built-in rules have translations. A team's file of any name is a rule.
  const isBuiltIn = resolve(folder) === resolve(fileURLToPath(BUILT_IN_RULES));
  const rules = files.filter((name) => !(isBuiltIn && languageOfFile(name)));
  return readRuleFiles(
    rules.sort().map((name) => join(folder, name)),
    known,
  );
}

export async function readRuleFiles(paths: string[], known: Catalogue): Promise<ReadRules> {
  const ids = paths.map(ruleId);
  const result: ReadRules = { rules: [], problems: [] };
  const explained: { path: string; id: string }[] = [];
  for (const [index, path] of paths.entries()) {
    const complain = (field: string, problem: string): void => {
      result.problems.push(`${path}: ${field}: ${problem}`);
    };
    const first = ids.indexOf(ruleId(path));
    if (first < index) complain("id", `${paths[first]} has the same name`);
    const compiled = await readRuleFile(path, complain);
    if (!compiled) continue;
    explained.push(...compiled.rule.explains.map((id) => ({ path, id })));
    result.rules.push(compiled);
  }
  const knownIds = new Set([...ids, ...[...known, ...result.rules].flatMap(({ id, formerIds }) => [id, ...formerIds])]);
  for (const { path, id } of explained) {
    if (!knownIds.has(id)) result.problems.push(`${path}: explains: there is no rule ${id}`);
  }
  return result;
}

function ruleId(path: string): string {
  return basename(path).replace(RULE_FILE, "");
}

async function readRuleFile(
  path: string,
  complain: (field: string, problem: string) => void,
): Promise<CompiledRule | undefined> {
  const category = CATEGORIES.find((name) => name === basename(dirname(resolve(path))));
  if (!category) {
    complain("category", `the file must be in a folder named after one: ${CATEGORIES.join(", ")}`);
    return undefined;
  }
  let content: unknown;
  try {
    content = parse(savedText(await readFile(path)));
  } catch (error) {
    complain("YAML", (error as Error).message.replace(/:?\n[\s\S]*/, ""));
    return undefined;
  }
  const parsed = ruleFileSchema.safeParse(content, {
    error: ({ input }) => (input === undefined ? "is missing" : undefined),
  });
  if (!parsed.success) {
    for (const { path: field, message } of parsed.error.issues) complain(z.core.toDotPath(field) || "file", message);
    return undefined;
  }
  const { version: _version, ...fields } = parsed.data;
  return compileRule({ id: ruleId(path), category, ...fields }, complain);
}
