import { conclude } from "./diagnosis/conclude.js";
import { measuredFinding } from "./diagnosis/finding.js";
import { jobProfile } from "./diagnosis/job-profile.js";
import type { Engine, EngineOptions } from "./engine.js";
import type { Catalogue } from "./knowledge/catalogue.js";
import { loadCatalogue } from "./knowledge/load-catalogue.js";
import type { Rule } from "./knowledge/rule.js";
import { RuleBook } from "./knowledge/rule-book.js";
import { createScanner } from "./scan/scanner.js";

/** Rejects with `BrokenRulesError` if one of a team's rules cannot be loaded. */
export async function createEngine({ knowledgeDir, threads = 0 }: EngineOptions = {}): Promise<Engine> {
  return engineFor(await loadCatalogue(knowledgeDir), threads);
}

export async function engineFor(catalogue: Catalogue, threads = 0): Promise<Engine> {
  const book = new RuleBook(catalogue);
  let rules: Rule[] | undefined;
  const allRules = (): Rule[] => (rules ??= catalogue.map(({ rule }) => rule));
  const pool = threads > 0 ? new (await import("./scan/scan-pool.js")).ScanPool(catalogue, threads) : undefined;
  let search: Promise<(question: string) => Rule[]> | undefined;
  return {
    get rules() {
      return allRules();
    },
    isTeamRule: (id) => book.get(id)?.builtIn === false,
    scan: pool ? (source) => pool.scan(source) : await createScanner(catalogue),
    conclude: (scans, context = {}) => conclude(scans, context, book),
    describe: (measurement, scans, context = {}) => measuredFinding(measurement, jobProfile(scans, context), book),
    async explain(question) {
      search ??= import("./knowledge/search.js").then(({ createSearch }) => createSearch(allRules()));
      return (await search)(question);
    },
    close: async () => pool?.close(),
  };
}
