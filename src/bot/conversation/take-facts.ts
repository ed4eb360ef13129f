import { CONVERSATION } from "../../answer/phrases/conversation.js";
import { say } from "../../answer/say.js";
import { settingsOf, suggestionsOf } from "../../answer/suggestion.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import type { Language } from "../../engine/knowledge/language.js";
import { findSetting, namesIn } from "../../engine/spark/catalogue/catalogue.js";
import { parseSize, sizeAsSetting } from "../../engine/spark/values/quantities.js";
import { GIB, MIB } from "../../engine/units/size.js";
import { examine, type Stated } from "../cases/cases.js";
import { type StatedFacts, type StatedValue, suits } from "../intents/stated-facts.js";
import { type Offer, offersFor, type Turn } from "./conversation.js";

/** No JVM runs Spark with less heap in megabytes, so such a number without a unit means gigabytes. */
const LEAST_HEAP_MB = 450;

/** Someone who names no setting for this much memory means the heap. */
const UNLIKELY_OVERHEAD = 8 * GIB;

/** A larger number without a name counts something else, such as partitions. */
const MOST_CORES = 64;

/** Unlike a platform's, the version of one of these says nothing about Spark's. */
const PART_OF_THE_JOB = /^(?:python|scala|pandas) /;

export interface TakenFacts {
  /** The settings that got a value. */
  conf: Record<string, string>;
  /** Whether the case has a fact that it did not have. */
  isNews: boolean;
  /** Why something that was said could not be used. */
  doubts: string[];
  /** What was taken, as sentences. */
  sentences: string[];
}

/** Adds what was said to the case. A value without a name belongs to the setting that was last advised. */
export function takeFacts(turn: Turn, finding: Finding, facts: StatedFacts, cannotRaise: boolean): TakenFacts {
  const { current, language } = turn;
  const advised = [...offersFor(turn, finding), ...suggestionsOf(finding)].flatMap(settingsOf);
  const { sparkVersion, javaVersion } = facts;
  const said: Stated = { ...(sparkVersion && { sparkVersion }), ...(javaVersion && { javaVersion }) };
  const doubts = doubtsAbout(turn, facts);
  for (const stated of facts.values) {
    const key = keyFor(stated, advised);
    if (stated.is === "container-ceiling") said.maxContainerMb = Math.floor((parseSize(stated.value, MIB) ?? 0) / MIB);
    else if (!key) doubts.push(say(CONVERSATION.whichSetting, language, { value: stated.value }));
    else if (stated.is === "ceiling") said.ceilings = { ...said.ceilings, [key]: asSetting(key, stated.value) };
    else said.conf = { ...said.conf, [key]: asSetting(key, stated.value) };
  }
  if (cannotRaise && !said.ceilings) {
    const key =
      Object.keys(said.conf ?? {})[0] ?? advised.find((each) => facts.named.includes(each)) ?? raisedBy(turn, finding);
    // Without the job's value, the engine cannot tell how much room a container leaves.
    const hasRoom = said.maxContainerMb && (finding.changes.length > 0 || said.conf);
    if (key && !hasRoom) said.ceilings = { [key]: null };
  }

  const before = current.stated ?? {};
  current.stated = {
    ...before,
    ...said,
    conf: { ...before.conf, ...said.conf },
    ceilings: { ...before.ceilings, ...said.ceilings },
  };
  const sentences = describeStated(said, language);
  return { conf: said.conf ?? {}, isNews: sentences.length > 0, doubts, sentences };
}

function doubtsAbout({ current, language }: Turn, facts: StatedFacts): string[] {
  const { sparkVersion, otherVersion, unclear, named } = facts;
  const version = sparkVersion ?? current.stated?.sparkVersion;
  const missing = version ? named.filter((key) => namesIn(key, version).length === 0) : [];
  const isOfTheJob = otherVersion !== undefined && PART_OF_THE_JOB.test(otherVersion);
  const aboutOther = isOfTheJob ? CONVERSATION.versionNotUsed : CONVERSATION.whichSparkVersion;
  return [
    ...missing.map((key) => say(CONVERSATION.notInVersion, language, { key, version: `Spark ${version}` })),
    ...(otherVersion && (isOfTheJob || !sparkVersion) ? [say(aboutOther, language, { version: otherVersion })] : []),
    ...(unclear ? [say(CONVERSATION.whichSetting, language, { value: unclear })] : []),
  ];
}

export function describeStated(stated: Stated, language: Language): string[] {
  const { conf = {}, ceilings = {}, maxContainerMb, sparkVersion, javaVersion } = stated;
  const versions = [sparkVersion && `Spark ${sparkVersion}`, javaVersion && `Java ${javaVersion}`];
  return [
    ...versions.flatMap((version) => (version ? say(CONVERSATION.hasVersion, language, { version }) : [])),
    ...Object.entries(conf).map(([key, value]) => say(CONVERSATION.hasValue, language, { key, value })),
    ...Object.entries(ceilings).map(([key, value]) =>
      value === null
        ? say(CONVERSATION.cannotRaise, language, { key })
        : say(CONVERSATION.hasCeiling, language, { key, value }),
    ),
    ...(maxContainerMb
      ? [say(CONVERSATION.hasContainerCeiling, language, { value: sizeAsSetting(maxContainerMb * MIB) })]
      : []),
  ];
}

/** Diagnoses the case again with all that is now known. False where its logs can no longer be read. */
export async function recompute({ bot, current }: Turn): Promise<boolean> {
  // The channel may have been shared outside since the case was opened.
  const outcome = await examine(bot, { ...current, audience: current.applicationId ? undefined : current.audience });
  const isUsable = outcome.report?.findings[0] && (outcome.report.application || !current.outcome.report?.application);
  if (isUsable) current.outcome = outcome;
  return Boolean(isUsable);
}

function keyFor({ keys, value }: StatedValue, advised: string[]): string | undefined {
  if (keys.length > 0) return advised.find((key) => keys.includes(key)) ?? keys[0];
  const [key, ...others] = advised.filter((each) => suits(each, value));
  if (key?.endsWith(".cores") && Number(value) > MOST_CORES) {
    return others.find((each) => !each.endsWith(".cores") && findSetting(each)?.kind === "integer");
  }
  return (parseSize(value, MIB) ?? 0) >= UNLIKELY_OVERHEAD ? key?.replace(/Overhead$/, "") : key;
}

/** The number that the latest offer would move. Nobody says that fewer cores are more than they may have. */
function raisedBy(turn: Turn, finding: Finding): string | undefined {
  const numbers = (offers: Offer[]): string[] => offers.flatMap(settingsOf).filter((key) => suits(key, "1"));
  const offers = offersFor(turn, finding);
  const open = numbers(offers.filter(({ status }) => status === "open"));
  const isRaised = (key: string): boolean => !key.endsWith(".cores");
  return open.length > 0 ? [...open, ...numbers(offers)].find(isRaised) : undefined;
}

/** As Spark would read it: whole numbers, with a unit where people leave it out. */
function asSetting(key: string, value: string): string {
  const setting = findSetting(key);
  if (setting?.kind === "integer") return value.replace(/k$/, "000");
  if (setting?.kind !== "size") return value;
  const isGigabytes = key.endsWith(".memory") && Number(value) < LEAST_HEAP_MB;
  const bytes = parseSize(value, isGigabytes ? GIB : (setting.unit ?? 1)) ?? 0;
  return bytes > 0 ? sizeAsSetting(bytes > MIB ? Math.round(bytes / MIB) * MIB : Math.round(bytes)) : value;
}
