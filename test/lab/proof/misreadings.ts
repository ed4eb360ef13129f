import type { Report } from "../../../src/cluster/investigation/report.js";
import type { Finding } from "../../../src/engine/diagnosis/diagnosis.js";
import type { Planted, Scenario } from "../scenarios/scenario.js";

/** A phrase where the check failed. */
type Check = string | false | undefined;

export function isRight(scenario: Scenario, report: Report): boolean {
  return misreadings(scenario, report).length === 0;
}

/** What is wrong with the answer for a scenario's first run, a phrase each. */
export function misreadings({ kind, planted, prints }: Scenario, report: Report): string[] {
  const { verdict, confidence, findings } = report;
  const expected = kind !== "fails" ? "clean" : planted?.symptomOnly ? "symptom-only" : "diagnosed";
  const printed = findings.find((finding) => isOnlyPrinted(finding, prints));
  return [
    verdict !== expected && `the verdict is ${verdict}, not ${expected}`,
    confidence === "low" && "the confidence is low",
    printed && `${printed.id} rests on text that was only printed`,
    kind === "hangs" && report.application?.state !== "RUNNING" && "the job is not shown as running",
    // Logs that were never read show no cause either.
    !planted && !report.coverage?.containersRead && "no log was read",
    ...(planted ? [...ofFirstFinding(planted, report), ...ofDetails(planted, report)] : ofHealthy(report)),
  ].filter((misreading) => typeof misreading === "string");
}

/** An event log shows what a job computed and which tasks failed, but not most errors. Of a running job none is fetched. */
export function isJudgedByEventLog({ kind, planted }: Scenario): boolean {
  return (
    kind === "slow" ||
    kind === "healthy" ||
    planted?.categories.some((category) => category.endsWith("-memory")) === true
  );
}

/** The same for an answer from the event log alone, which lacks the containers' errors and the earlier run. */
export function eventLogMisreadings({ planted }: Scenario, report: Report | undefined): string[] {
  if (!report) return ["no event log was downloaded"];
  const checks = planted ? ofFirstFinding(planted, report) : ofHealthy(report);
  return checks.filter((misreading) => typeof misreading === "string");
}

function isOnlyPrinted({ fate, evidence }: Finding, prints: RegExp | undefined): boolean {
  return fate === "printed" || (evidence.length > 0 && evidence.every(({ text }) => prints?.test(text)));
}

function ofHealthy({ findings }: Report): Check[] {
  const cause = findings.find(({ role }) => role === "cause");
  const slow = findings.find(({ category, role }) => category === "performance" && role === "warning");
  return [cause && `${cause.id} is called a cause`, slow && `${slow.id} calls the job slow`];
}

function ofFirstFinding({ categories, operator, key, file }: Planted, { findings: [first] }: Report): Check[] {
  if (!first) return ["there is no finding"];
  const { category, title, where } = first;
  const named = [title, where?.operator, where?.input].join("\n");
  const names = (name: string): boolean => new RegExp(`\\b${name.replaceAll(".", "\\.")}\\b`, "i").test(named);
  return [
    !categories.includes(category) && `the category is ${category}, not ${categories.join(" or ")}`,
    operator && !operator.test(named) && `it does not name the operator ${operator}`,
    key && !names(key) && `it does not name the key ${key}`,
    file && !names(file) && `it does not name ${file}`,
  ];
}

function ofDetails(planted: Planted, { findings, comparison }: Report): Check[] {
  const [first] = findings;
  if (!first) return [];
  const { shows, line, says, notTheCause, uselessSettings, differs } = planted;
  const { title, evidence, where, explanation, steps, snippet, changes } = first;
  const lines = [line ?? []].flat();
  const code = where?.code ?? "missing";
  const shown = [title, ...evidence.map(({ text }) => text)];
  const words = [
    title,
    explanation,
    where?.operator ?? "",
    ...steps,
    snippet?.code ?? "",
    ...changes.map(({ key }) => key),
  ];
  const blamed = findings.find((each) => each.role === "cause" && notTheCause?.test(each.evidence[0]?.text ?? ""));
  const useless = changes.find(({ key }) => uselessSettings?.includes(key));
  return [
    !shown.some((text) => shows.test(text)) && `it does not show ${shows}`,
    lines.length > 0 && !lines.includes(code) && `the line is ${code}, not ${lines.join(" or ")}`,
    says && !words.some((text) => says.test(text)) && `it does not say ${says}`,
    blamed && `${blamed.id} calls an error a cause that did not make the job fail`,
    useless && `it proposes ${useless.key}, which cannot help`,
    differs && !comparison?.differences.some(({ what }) => differs.test(what)) && `the comparison lacks ${differs}`,
  ];
}
