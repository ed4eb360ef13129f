import type { Language } from "../engine/knowledge/language.js";
import type { Difference, DifferenceKind, Omission, RunComparison } from "../engine/run/comparison/run-comparison.js";
import { describeSize } from "../engine/units/size.js";
import { describeDuration } from "../engine/units/time.js";
import type { Listing } from "./listing.js";
import { COMPARISON, DIFFERENCES, NOT_COMPARED, PARTS } from "./phrases/comparison.js";
import { VALUES } from "./phrases/entry.js";
import { joinSentences, labelled, say } from "./say.js";

const describeCount = (count: number): string => count.toLocaleString("en-US");

const UNITS: Partial<Record<DifferenceKind, (figure: number) => string>> = {
  "input-bytes": describeSize,
  "run-time": describeDuration,
  "stage-time": describeDuration,
};

export function describeComparison(comparison: RunComparison, language: Language): Listing {
  const { applicationId: id, differences, isRequested, notCompared } = comparison;
  const withLastGood = differences.length > 0 ? COMPARISON.changed : COMPARISON.lastGood;
  const sameInAll = notCompared?.length ? COMPARISON.noOtherDifference : COMPARISON.noDifference;
  // Release 0.1.0 did not record what it had compared, and only the settings are certain.
  const same = notCompared ? sameInAll : COMPARISON.noSettingDiffers;
  const comparedSomething = new Set(notCompared?.map(({ part }) => part)).size < Object.keys(PARTS).length;
  return {
    heading: say(isRequested ? COMPARISON.requested : withLastGood, language, { id }),
    items: differences.map((difference) => describeDifference(difference, language)),
    remark: joinSentences([
      ...describeOmissions(notCompared ?? [], language),
      differences.length === 0 && comparedSomething && say(same, language),
    ]),
  };
}

/** Such as `Rows read (orders): 1,200 → 90,000`. */
export function describeDifference(difference: Difference, language: Language): string {
  const { kind = "setting", subject, figures, isAtLeast } = difference;
  const what = kind === "setting" ? difference.what : say(DIFFERENCES[kind], language);
  const unset = say(kind === "setting" ? VALUES.notSet : COMPARISON.none, language);
  const describe = UNITS[kind] ?? describeCount;
  const before = figures ? describe(figures.before) : (difference.before ?? unset);
  const value = figures ? describe(figures.after) : (difference.after ?? unset);
  const after = figures && isAtLeast ? say(VALUES.atLeast, language, { value }) : value;
  return labelled(
    subject ? say(COMPARISON.subject, language, { what, subject }) : what,
    `${before} → ${after}`,
    language,
  );
}

function describeOmissions(omissions: readonly Omission[], language: Language): string[] {
  return [...new Set(omissions.map(({ reason }) => reason))].map((reason) => {
    const parts = omissions.filter((each) => each.reason === reason).map(({ part }) => say(PARTS[part], language));
    return say(NOT_COMPARED[reason], language, { parts: new Intl.ListFormat(language).format(parts) });
  });
}
