import type { RunRecord } from "../../record/run-record.js";
import type { JobProfile } from "../../spark/job-profile.js";
import type { ComparedRun, PartCompared } from "./compared-run.js";
import { compareFiles, compareInput } from "./inputs.js";
import { comparePlans } from "./plans.js";
import type { Omission, RunComparison } from "./run-comparison.js";
import { settingDifferences } from "./setting-differences.js";
import { compareRunTime, compareStageTimes } from "./times.js";

const PARTS: [Omission["part"], (before: ComparedRun, after: ComparedRun) => PartCompared][] = [
  ["input", compareInput],
  ["files", compareFiles],
  ["plan", comparePlans],
  ["settings", compareSettings],
  ["stage-time", compareStageTimes],
];

/** How `after`, the run that is diagnosed, differs from `before`. */
export function compareRuns(before: ComparedRun, after: ComparedRun): RunComparison {
  const parts = PARTS.map(([part, compare]) => ({ part, ...compare(before, after) }));
  return {
    applicationId: before.record.applicationId ?? before.record.source,
    differences: [...parts.flatMap(({ differences }) => differences), ...compareRunTime(before, after)],
    notCompared: parts.flatMap(({ part, differences, gap }) =>
      gap && differences.length === 0 ? [{ part, reason: gap }] : [],
    ),
  };
}

function compareSettings({ record: before }: ComparedRun, { record: after }: ComparedRun): PartCompared {
  if (!before.profile.confIsComplete || !after.profile.confIsComplete) return { differences: [], gap: "not-recorded" };
  return { differences: settingDifferences(withCodeSettings(before, after), withCodeSettings(after, before)) };
}

/** With what the code had set at its first query, since only one of the runs may have got further. */
function withCodeSettings({ profile, queries }: RunRecord, other: RunRecord): JobProfile {
  const isComparable = other.queries[0]?.settings !== undefined && other.queries[0].id === queries[0]?.id;
  return isComparable ? { ...profile, conf: { ...profile.conf, ...queries[0]?.settings } } : profile;
}
