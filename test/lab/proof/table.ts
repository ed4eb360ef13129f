import { dirname, join, relative } from "node:path";
import { workloadFile } from "../cluster/workloads.js";
import type { Rewrite, Scenario } from "../scenarios/scenario.js";
import { isJudgedByEventLog } from "./misreadings.js";
import type { Outcome, RunOutcome } from "./outcome.js";

export const LAB_PAGE = join(import.meta.dirname, "../../../docs/lab.md");

export type Result = Scenario & { outcome: Outcome };

const GENERATED = /(?<=<!-- outcomes -->\n).*(?=<!-- end of outcomes -->)/s;

/** The page with its figures and its table written anew. */
export function withOutcomes(page: string, results: readonly Result[]): string {
  const columns = [
    "Scenario",
    "Spark",
    "Job",
    "First finding",
    "Right",
    "From the event log",
    "Changes applied",
    "Fixed",
  ];
  const tables = [table(["", "Runs"], figures(results)), table(columns, results.map(row))];
  return page.replace(GENERATED, () => `\n${tables.join("\n\n")}\n\n`);
}

function figures(results: readonly Result[]): string[][] {
  const ofKind = (wanted: Scenario["kind"]): Result[] => results.filter(({ kind }) => kind === wanted);
  const share = (among: Result[], counts: (outcome: Outcome) => boolean): string =>
    `${among.filter(({ outcome }) => counts(outcome)).length} of ${among.length}`;
  const fixable = ofKind("fails").filter((result) => result.fixable);
  const slow = [...ofKind("slow"), ...ofKind("hangs")];
  return [
    ["Failing jobs whose first finding is the planted cause", share(ofKind("fails"), ({ isRight }) => isRight)],
    ["Fixable failures that give the expected result on the first rerun", share(fixable, isFixedAtOnce)],
    ["Fixable failures that give it within three reruns", share(fixable, ({ isFixed }) => isFixed)],
    ["Slow or hanging jobs whose first finding is the planted problem", share(slow, ({ isRight }) => isRight)],
    ["Slow or hanging jobs that lose it on the first rerun, with the expected result", share(slow, isFixedAtOnce)],
    ["Healthy jobs that get no cause and are not called slow", share(ofKind("healthy"), ({ isRight }) => isRight)],
    [
      "Memory failures and slow or healthy jobs that are read right from the event log alone",
      share(results.filter(isJudgedByEventLog), ({ isRightFromEventLog }) => isRightFromEventLog === true),
    ],
  ];
}

export function isFixedAtOnce({ isFixed, runs }: Outcome): boolean {
  return isFixed && runs.length === 2;
}

function row({ id, job, kind, fixable, outcome }: Result): string[] {
  const { isRight, isRightFromEventLog, runs } = outcome;
  const finding = kind === "healthy" && isRight ? "no cause" : `\`${runs[0]?.finding ?? "none"}\``;
  return [
    `[${id}](../test/lab/recordings/${id}/run-1.reply.txt)`,
    job.spark,
    `${job.workload.endsWith(".py") ? "Python" : "JVM"}, ${job.mode}`,
    finding,
    yesOrNo(isRight),
    isRightFromEventLog === undefined ? "" : yesOrNo(isRightFromEventLog),
    runs
      .slice(0, -1)
      .map((run) => describeChanges(run, fixable?.rewrite))
      .join("; then "),
    fixable ? describeFix(outcome) : "",
  ];
}

function yesOrNo(holds: boolean): string {
  return holds ? "yes" : "**no**";
}

function describeFix({ isFixed, runs }: Outcome): string {
  if (isFixed) return `rerun ${runs.length - 1}`;
  return runs.at(-1)?.resultMatches === false ? "**wrong result**" : "**no**";
}

function describeChanges({ applied, rewritten }: RunOutcome, rewrite: Rewrite | undefined): string {
  if (rewritten && rewrite) return `[code](${relative(dirname(LAB_PAGE), workloadFile(rewrite.workload))})`;
  return applied.map(({ key, to }) => `\`${key}=${to}\``).join(", ");
}

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
