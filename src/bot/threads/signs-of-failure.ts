// What tells a failure from chatter. The receiver and the workers both go by it, so that neither drops what the other would answer.
import type { Diagnosis } from "../../engine/diagnosis/diagnosis.js";
import type { Engine } from "../../engine/engine.js";
import type { Scan } from "../../engine/scan/scan.js";
import type { Paste } from "../../slack/read-message.js";
import { isPrinted, linesOf, typedWords } from "./printed-or-typed.js";
import { asksForHelp } from "./talk.js";
import { wantsAnswer } from "./wants-answer.js";

/** A frame, a traceback, a log line or an exception with its message, as opposed to an error's name in a sentence. */
export const PRINTED_BY_A_PROGRAM =
  /\bat [\w.$]+\.[\w$<>]+\(|Traceback \(most|\b(?:ERROR|WARN|FATAL)\b|(?:Exception|Error): /;

/** These also run on YARN or on the JVM, and print errors much like Spark's. */
const OTHER_PROGRAM =
  /org\.apache\.(?:flink|tez|storm|kafka\.connect|hadoop\.hive\.ql\.exec\.(?:tez|mr))\b|mapred\.YarnChild|\b[vV]ertex(?:Name|Id)?[ =_]|\b(?:io\.trino|com\.facebook\.presto)\.|BUILD FAIL|Failed to execute goal|\b(?:job|attempt|task)_\d{13}_\d+(?:_[mr]_|\b)|\b(?:Flink|Tez|MapReduce|Trino|Presto)\b/i;
const SPARKS_OWN =
  /org\.apache\.spark\.[a-zA-Z]|pyspark|py4j|Spark(?:Exception|Context|Submit|Session)|DAGScheduler|TaskSetManager/;
/** Not as a part of a path or of another name. */
const THE_WORD_SPARK = /(?<![\w/.-])(?:py)?spark(?:-(?:submit|shell|sql))?(?![\w/-])/i;

export function showsAnything({ observations, facts }: Scan): boolean {
  return observations.length > 0 || Object.keys(facts.conf).length > 0 || facts.sparkVersion !== undefined;
}

export function pointsToSpark(text: string, scans: Scan[]): boolean {
  if (isOtherProgram(text)) return false;
  // A folder's name, as in /home/ana/spark-jobs/report.py, does not make a script a Spark job.
  const withoutFolders = text.replace(/(?<=File "[^"\n]{0,200})\/spark-[a-z]+\//g, "/");
  const isOnlyFolder = withoutFolders !== text && !/spark|py4j|yarn|executor/i.test(withoutFolders);
  return (scans.some(({ isSpark }) => isSpark) && !isOnlyFolder) || THE_WORD_SPARK.test(text);
}

/**
 * Whether a text that nobody asked about is what a program printed of a failing Spark job.
 * Without a diagnosis, as for a receiver that lacks the team's rules, it says whether the text may be.
 */
export function reportsFailure(text: string, scans: Scan[], engine: Engine, diagnosis?: Diagnosis): boolean {
  const isTeams = diagnosis?.findings[0] !== undefined && engine.isTeamRule(diagnosis.findings[0].id);
  if (diagnosis?.verdict === "clean" || !(isTeams || pointsToSpark(text, scans))) return false;
  // A rule that knows only an exception's name also matches a question about that name.
  const knowsMessage = diagnosis?.verdict !== "unknown" && diagnosis?.confidence !== "low";
  const showsOutput = knowsMessage || PRINTED_BY_A_PROGRAM.test(text) || linesOf(text).some(isPrinted);
  if (!showsOutput) return false;
  return (
    wantsAnswer(typedWords(text), isTeams || !diagnosis) ||
    isKnownMessage(text, engine, diagnosis ?? engine.conclude(scans))
  );
}

/** A program's message and nothing else: it has no word that its rules' examples lack. People quote such words too. */
function isKnownMessage(text: string, { rules }: Engine, { findings }: Diagnosis): boolean {
  const wordsOf = (each: string): string[] => each.match(/\p{L}{2,}/gu) ?? [];
  const examples = findings.flatMap(({ id }) => rules.find((rule) => rule.id === id)?.examples ?? []);
  const known = new Set(examples.flatMap(wordsOf));
  return wordsOf(text).every((word) => known.has(word));
}

/** `help`: it gets an answer whatever became of the application. `failure`: it gets one if the application failed. */
export function saysOfApplication({ text, isBot }: Pick<Paste, "text" | "isBot">): "help" | "failure" | undefined {
  const words = typedWords(text);
  if (isOtherProgram(text) || !wantsAnswer(words)) return undefined;
  return !isBot && asksForHelp(words) ? "help" : "failure";
}

function isOtherProgram(text: string): boolean {
  return OTHER_PROGRAM.test(text) && !SPARKS_OWN.test(text);
}
