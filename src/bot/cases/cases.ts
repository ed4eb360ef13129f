import type { Suggestion } from "../../answer/suggestion.js";
import { InvestigationError, type Report } from "../../cluster/investigation/report.js";
import { type StoredReport, upgradeReport } from "../../cluster/investigation/upgrade-report.js";
import type { DiagnosisContext, Finding } from "../../engine/diagnosis/diagnosis.js";
import type { Language } from "../../engine/knowledge/language.js";
import { redactData } from "../../engine/logs/redact-data.js";
import type { Scan } from "../../engine/scan/scan.js";
import { type StoredScan, upgradeScan } from "../../engine/scan/upgrade-scan.js";
import { findSetting } from "../../engine/spark/catalogue/catalogue.js";
import { DAY } from "../../engine/units/time.js";
import type { Store } from "../../queue/store.js";
import type { Audience } from "../../slack/audience.js";
import type { Announcement } from "../../slack/blocks/alerts.js";
import { accessFor } from "./access.js";
import type { Bot } from "./bot.js";

export const KEEP_CASE_MS = 14 * DAY;

export type Outcome =
  | { report: Report; problem?: undefined }
  | { report?: undefined; problem: string; reason: InvestigationError["reason"] };

/** What people have said about a job in words. */
export type Stated = Pick<DiagnosisContext, "sparkVersion" | "javaVersion" | "conf" | "ceilings" | "maxContainerMb">;

/** What there is to go on, and who will read the answer. */
export interface Question {
  channel: string;
  audience?: Audience;
  /** What pastes and files showed, by the message or notification that brought them. Their text is not kept. */
  scans: Record<string, Scan[]>;
  /** Why other files were not read. */
  notes: string[];
  applicationId?: string;
  cluster?: string;
  /** A second application. Whichever of the two failed is diagnosed, and compared with the other. */
  compareWith?: string;
  stated?: Stated;
  /** Settings that were suggested already, and are not to be suggested again. */
  triedSettings?: string[];
  /** English where it is absent. */
  language?: Language;
}

/** One reply in Slack, with all that is needed to word it again. Its `Scan` and `Report` are part of the stored format. */
export interface Case extends Question {
  id: string;
  /** Equal for all cases about one failure, which then counts once. */
  failureId: string;
  /** An alert has none until its parent message is posted. */
  threadTs?: string;
  outcome: Outcome;
  /** The tasks whose input the outcome covers, so that a retry reads no log again. */
  covers: string[];
  isRefinement?: boolean;
  /** It is another run than the thread's earlier case, and failed in the same way. */
  isSameFailure?: boolean;
  /** What the replies that this one refines suggested. */
  offeredBefore?: Suggestion[];
  /** The person who asked. An alert has none, nor has another app's message. */
  asker?: string;
  dismissedBy?: string;
  alert?: Announcement & { jobKey: string; opensIncident: boolean };
}

/** A case as any release stored it. */
interface StoredCase extends Omit<Case, "scans" | "outcome"> {
  scans: Record<string, StoredScan[]>;
  outcome: { report: StoredReport } | Exclude<Outcome, { report: Report }>;
}

export async function readCase(store: Store, id: string): Promise<Case | undefined> {
  const stored = await store.get<StoredCase>(`case:${id}`);
  if (!stored) return undefined;
  const scans = Object.entries(stored.scans).map(([key, each]) => [key, each.map(upgradeScan)]);
  const outcome = stored.outcome.report ? { report: upgradeReport(stored.outcome.report) } : stored.outcome;
  return { ...stored, scans: Object.fromEntries(scans), outcome };
}

export function saveCase(store: Store, current: Case): Promise<void> {
  return store.set(`case:${current.id}`, current, KEEP_CASE_MS);
}

/** A case is changed and shown by one task at a time. */
export function withCase(store: Store, id: string, work: (earlier: Case | undefined) => Promise<void>): Promise<void> {
  return store.locked(`case:${id}`, async () => work(await readCase(store, id)));
}

export async function markAsLatest(store: Store, { id, channel, threadTs, asker }: Case): Promise<void> {
  await store.set(`thread:${channel}:${threadTs}`, id, KEEP_CASE_MS);
  if (asker) await store.set(`latest-of:${channel}:${asker}`, id, DAY);
}

export function latestCaseIn(store: Store, channel: string, threadTs: string): Promise<Case | undefined> {
  return caseAt(store, `thread:${channel}:${threadTs}`);
}

/** What a person last asked about in a channel, within a day. */
export function latestCaseOf(store: Store, channel: string, user: string): Promise<Case | undefined> {
  return caseAt(store, `latest-of:${channel}:${user}`);
}

async function caseAt(store: Store, name: string): Promise<Case | undefined> {
  const id = await store.get<string>(name);
  return id === undefined ? undefined : readCase(store, id);
}

export async function examine(bot: Bot, question: Question): Promise<Outcome> {
  const { channel, audience, applicationId, cluster, compareWith, notes } = question;
  const refusal = applicationId && bot.clusters.length > 0 ? await accessFor(bot, channel, audience) : undefined;
  const scans = Object.values(question.scans).flat();
  try {
    const report = await bot.investigator.investigate({
      scans,
      applicationId,
      cluster,
      refusal,
      context: contextOf(question),
      compareWith: compareWith === undefined ? undefined : { applicationId: compareWith },
    });
    return { report: { ...report, notes: redactData([...notes, ...report.notes]) } };
  } catch (error) {
    if (!(error instanceof InvestigationError)) throw error;
    const sentences = applicationId || notes.length === 0 ? [...notes, error.message] : notes;
    return { problem: redactData(sentences).join(" "), reason: error.reason };
  }
}

function contextOf({ stated = {}, triedSettings = [] }: Question): DiagnosisContext {
  // People name no version with a value, and an old Spark reads it under an old name.
  const conf = Object.entries(stated.conf ?? {}).flatMap(([key, value]) =>
    [{ key }, ...(findSetting(key)?.formerly ?? [])].map((name) => [name.key, value]),
  );
  const ceilings = { ...stated.ceilings, ...Object.fromEntries(triedSettings.map((key) => [key, null])) };
  return { ...stated, conf: Object.fromEntries(conf), ceilings };
}

/** The finding that the answer blames, if it found a failure. */
export function failureOf({ report }: Outcome): Finding | undefined {
  return report?.verdict === "clean" ? undefined : report?.findings[0];
}

export function mayImprove(outcome: Outcome): boolean {
  return outcome.report ? outcome.report.logsPending : outcome.reason === "unreachable";
}
