import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import type { Engine } from "../../engine/engine.js";
import type { Scan } from "../../engine/scan/scan.js";
import { type Case, failureOf, type Outcome, type Stated } from "../cases/cases.js";
import type { Scanned } from "../cases/scan-paste.js";
import { PRINTED_BY_A_PROGRAM } from "./signs-of-failure.js";

const AMOUNT_OR_PLACE = /[\d.]+ ?[kmgt]i?b?\b| at \S+:\d+$/gi;

/** False where the paste is a failure of its own, such as the next error after a fix. */
export function continues(engine: Engine, base: Case, { scans, applicationId }: Scanned): boolean {
  if (applicationId && base.applicationId) return applicationId === base.applicationId;
  const alone = engine.conclude(scans);
  const blamed = failureOf(base.outcome);
  if (alone.verdict === "clean" || alone.verdict === "symptom-only") return true;
  if (base.outcome.report?.verdict !== "diagnosed") return true;
  if (lacksNames(engine, blamed, alone.findings[0]) && lacksNames(engine, alone.findings[0], blamed)) return false;
  if (alone.findings[0]?.id === blamed?.id) return true;
  const explains = (cause?: string, effect?: string): boolean =>
    engine.rules.find((rule) => rule.id === cause)?.explains.includes(effect ?? "") ?? false;
  return explains(blamed?.id, alone.findings[0]?.id) || explains(alone.findings[0]?.id, blamed?.id);
}

/** Whether the other's title has a name from its log, such as a module's or a table's, that this finding does not show. */
function lacksNames(engine: Engine, finding?: Finding, other?: Finding): boolean {
  const wordsOf = (text = ""): string[] => text.replace(AMOUNT_OR_PLACE, " ").match(/[a-z_]{2,}/gi) ?? [];
  const template = engine.rules.find(({ id }) => id === other?.id)?.title;
  const known = [template, finding?.title, ...(finding?.evidence ?? []).map(({ text }) => text)].flatMap((text) =>
    wordsOf(text),
  );
  return wordsOf(other?.title).some((word) => !known.includes(word));
}

/** In a thread that has an answer, a further log gets one too, and other talk only if it changes the advice. */
export function addsTo(engine: Engine, base: Case, scans: Scan[], outcome: Outcome): boolean {
  const advice = (each: Outcome): string => JSON.stringify([failureOf(each)?.title, failureOf(each)?.changes]);
  const quoted = engine.conclude(scans).findings.flatMap(({ evidence }) => evidence);
  const isLog = quoted.some(({ text, line }) => line > 1 || PRINTED_BY_A_PROGRAM.test(text));
  return isLog || (outcome.report !== undefined && advice(outcome) !== advice(base.outcome));
}

/** What people said in a thread holds for its later logs too, unless those show otherwise. */
export function stillStated(earlier: Case | undefined, { scans, applicationId }: Scanned): Stated | undefined {
  if (!earlier?.stated) return undefined;
  const { conf = {}, sparkVersion, ...limits } = earlier.stated;
  const isOtherRun = applicationId !== undefined && applicationId !== earlier.applicationId;
  const isShown = (key: string): boolean => isOtherRun || scans.some(({ facts }) => key in facts.conf);
  const showsVersion = scans.some(({ facts }) => facts.sparkVersion && !facts.sparkVersionIsInferred);
  return {
    ...limits,
    conf: Object.fromEntries(Object.entries(conf).filter(([key]) => !isShown(key))),
    sparkVersion: showsVersion ? undefined : sparkVersion,
  };
}
