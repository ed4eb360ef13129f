import { mkdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Report } from "../../../src/cluster/investigation/report.js";
import type { Change } from "../../../src/engine/advice/propose-changes.js";
import type { Rewrite, Scenario } from "../scenarios/scenario.js";

export type AppliedChange = Pick<Change, "key" | "from" | "to">;

/** One run of a scenario's job, and what the product made of it. */
export interface RunOutcome {
  succeeded: boolean;
  /** For a rerun that succeeded: whether it wrote the result that the scenario expects. */
  resultMatches?: boolean;
  /** The id of the first finding. */
  finding: string | null;
  /** The settings that were changed for the next run, which were all that the finding proposed. */
  applied: AppliedChange[];
  /** True where the next run was of the workload's second version, with no setting changed. */
  rewritten?: boolean;
}

export interface Outcome {
  version: 2;
  /** Whether the first run's answer was right: the planted problem first, or no cause for a healthy job. */
  isRight: boolean;
  /** The same from its event log alone. Absent where that is not asked of the scenario. */
  isRightFromEventLog?: boolean;
  /** Whether the last run succeeded with the expected result and without the planted problem. */
  isFixed: boolean;
  runs: RunOutcome[];
}

export const RECORDINGS = join(import.meta.dirname, "..", "recordings");

/** The first finding's changes, apart from those that take an administrator. */
export function changesToApply({ findings }: Report): AppliedChange[] {
  const changes = findings[0]?.changes ?? [];
  return changes.filter(({ scope }) => scope !== "admin").map(({ key, from, to }) => ({ key, from, to }));
}

/** Whether the first finding gives this advice, and puts no setting before it. */
export function leadsTo({ advice }: Rewrite, report: Report): boolean {
  const { codeFirst, snippet, steps = [] } = report.findings[0] ?? {};
  const isFirst = codeFirst || changesToApply(report).length === 0;
  return isFirst && [snippet?.code ?? "", ...steps].some((text) => advice.test(text));
}

export async function readOutcome({ id }: Scenario): Promise<Outcome> {
  const text = await readFile(join(RECORDINGS, id, "outcome.json"), "utf8").catch(() => {
    throw new Error(`${id} has no recorded outcome. Run: npm run lab -- prove ${id}`);
  });
  return JSON.parse(text);
}

export async function writeOutcome({ id }: Scenario, outcome: Outcome): Promise<void> {
  await mkdir(join(RECORDINGS, id), { recursive: true });
  await writeFile(join(RECORDINGS, id, "outcome.json"), `${JSON.stringify(outcome, null, 2)}\n`);
}
