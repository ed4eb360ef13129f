import type { Coverage, Report } from "../cluster/investigation/report.js";
import type { Finding, Verdict } from "../engine/diagnosis/diagnosis.js";
import type { Language } from "../engine/knowledge/language.js";
import { describeSize } from "../engine/units/size.js";
import { describeDuration } from "../engine/units/time.js";
import { allClear } from "./all-clear.js";
import { type Chart, chartsOf } from "./charts.js";
import { describeComparison } from "./comparison.js";
import { type Entry, findingEntry } from "./entry.js";
import { isMeasured } from "./is-measured.js";
import type { Listing } from "./listing.js";
import { summariseOthers } from "./other-findings.js";
import { ANSWER, CAVEATS, COVERAGE, FACTS, HEADLINES } from "./phrases/answer.js";
import { say } from "./say.js";
import { describeTime } from "./time.js";
import { translateText } from "./translate.js";
import { describeWaiting, isWaiting } from "./waiting.js";

/** All that is said about a report. Slack, the terminal and the page lay it out, and add only headings. */
export interface Answer {
  language: Language;
  /** The verdict, but `unknown` for a guess and `slow` for a run with a measured problem. It picks the color. */
  tone: Verdict | "slow";
  headline: string;
  /** The application's name. */
  job?: string;
  /** The rest about the application, in a few words each: id, queue, how it ended, Spark's version. */
  facts: string[];
  trackingUrl?: string;
  /** How far to trust what follows, where the headline is not the root cause. */
  caveat?: string;
  /** The finding that the answer is about. */
  main?: Entry;
  /** Failures that have nothing to do with the first, as a sentence. */
  otherFailures?: string;
  /** The other findings, summed up in a sentence or two. */
  alsoSeen: string[];
  others: Entry[];
  /** What holds the queue, where the time went, and what changed since another run. */
  listings: Listing[];
  charts: Chart[];
  /** What was missing, which changes how far to trust the answer. */
  gaps: string[];
  /** How much was read. */
  notes: string[];
}

/** The one note that tells of no gap. */
const NOT_NEEDED = /^I did not read the rest of the logs/;

/** Takes a report in English, as it is made and stored. */
export function composeAnswer(report: Report, language: Language = "en"): Answer {
  const { application, coverage, findings, time, sparkVersion } = report;
  const first = mainFinding(report);
  const main = first && findingEntry(first, language);
  const others = findings.filter((finding) => finding !== first);
  const trackingUrl = application?.trackingUrl;
  const notes = (isGap: boolean): string[] =>
    report.notes.filter((note) => NOT_NEEDED.test(note) !== isGap).map((note) => translateText(note, language));
  const gaps = notes(true);
  return {
    language,
    tone: toneOf(report),
    ...(report.verdict === "clean" ? allClear(report, first, language) : opening(report, main, language)),
    job: application?.name || undefined,
    facts: [...describeApplication(report, language), ...(sparkVersion ? [`Spark ${sparkVersion}`] : [])],
    trackingUrl: trackingUrl && /^https?:\/\//.test(trackingUrl) ? URL.parse(trackingUrl)?.href : undefined,
    main,
    ...summariseOthers(others, language),
    others: others.map((finding) => findingEntry(finding, language)),
    listings: listingsOf(report, language),
    charts: time ? chartsOf(time, language) : [],
    gaps: report.logsPending && gaps.length === 0 ? [say(CAVEATS.logsPending, language)] : gaps,
    notes: [
      ...notes(false),
      ...(coverage?.containersRead
        ? [say(COVERAGE.read, language, { coverage: describeCoverage(coverage, language) })]
        : []),
    ],
  };
}

export function describeCoverage(coverage: Coverage, language: Language = "en"): string {
  const { containersRead: read, containersTotal: count, bytesRead, bytesTotal, isTotalPartial } = coverage;
  const part = describeSize(bytesRead);
  const isPart = bytesRead < bytesTotal && !isTotalPartial;
  const bytes = isPart ? say(COVERAGE.partOf, language, { part, whole: describeSize(bytesTotal) }) : part;
  return read < count
    ? say(COVERAGE.logsOfSome, language, { bytes, read, count })
    : say(COVERAGE.logs, language, { bytes, count });
}

export function nothingFound(question: string, language: Language = "en"): string {
  return say(ANSWER.nothingFound, language, { question });
}

function toneOf({ verdict, confidence, findings, waiting }: Report): Answer["tone"] {
  if (verdict === "clean" && (waiting || findings.some(isMeasured))) return "slow";
  return confidence === "low" ? "unknown" : verdict;
}

function mainFinding({ verdict, findings, application, ending, confidence }: Report): Finding | undefined {
  const first = (verdict === "clean" && findings.find(isMeasured)) || findings[0];
  // Whoever pastes a harmless line is asking about it; whoever gives a whole run is not.
  const isWholeRun = application !== undefined || (ending === "succeeded" && confidence === "high");
  const isOfNoConcern = first?.role === "harmless" || (first?.fate === "caught" && confidence === "high");
  return isWholeRun && isOfNoConcern ? undefined : first;
}

function opening(
  { verdict, confidence }: Report,
  main: Entry | undefined,
  language: Language,
): Pick<Answer, "headline" | "caveat"> {
  if (!main) return { headline: say(HEADLINES.nothingReadable, language) };
  const { title } = main;
  if (verdict === "unknown") return { headline: say(HEADLINES.unknown, language, { title }) };
  if (verdict === "symptom-only") {
    return { headline: say(HEADLINES.symptom, language, { title }), caveat: say(CAVEATS.causeElsewhere, language) };
  }
  if (confidence === "high") return { headline: title };
  return { headline: say(confidence === "low" ? HEADLINES.guess : HEADLINES.likely, language, { title }) };
}

function describeApplication(report: Report, language: Language): string[] {
  if (!report.application) return [];
  const { id, user, queue, finalStatus, startedAt, finishedAt, deployMode } = report.application;
  const endings = {
    // In client mode YARN reports success whatever became of the driver.
    SUCCEEDED: deployMode === "client" ? FACTS.ended : FACTS.succeeded,
    FAILED: FACTS.failed,
    KILLED: FACTS.killed,
  };
  const ending = Object.entries(endings).find(([status]) => status === finalStatus)?.[1] ?? FACTS.ended;
  const state =
    finishedAt === undefined
      ? say(isWaiting(report) ? FACTS.waiting : FACTS.running, language)
      : say(ending, language, { duration: describeDuration(Math.max(0, finishedAt - startedAt)) });
  // Stored logs need not show when the application started.
  const owner = queue ? say(FACTS.userInQueue, language, { user, queue }) : user;
  return [id, owner, startedAt === 0 && finishedAt !== undefined ? "" : state].filter(Boolean);
}

function listingsOf({ verdict, waiting, time, comparison }: Report, language: Language): Listing[] {
  const listings = [
    waiting && describeWaiting(waiting, verdict === "clean", language),
    time && verdict === "clean" ? describeTime(time, language) : undefined,
    comparison && describeComparison(comparison, language),
  ];
  return listings.filter((listing) => listing !== undefined).filter(({ items, remark }) => items.length > 0 || remark);
}
