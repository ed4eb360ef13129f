// What tells a failure from chatter. The receiver and the workers both go by it, so that neither drops what the other would answer.
import type { Diagnosis } from "../../engine/diagnosis/diagnosis.js";
import type { Engine } from "../../engine/engine.js";
import type { Scan } from "../../engine/scan/scan.js";
import type { Paste } from "../../slack/read-message.js";
import { isPrinted, linesOf, typedWords } from "./printed-or-typed.js";
import { asksForHelp, isOnlyTalk, isSpeech, saysItFails } from "./talk.js";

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
const CODE_OR_LIST = /^\s*(?:[-*•] |except |catch\b|case |\w+ = )/;
const APPLICATION_ID = /\S*application_\d+_\d+\S*/g;
/** No more words than this beside an id are a report, such as "failed again", and not a story. */
const WORDS_IN_A_REPORT = 5;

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
  const words = typedWords(text);
  if (isOnlyTalk(words)) return false;
  if (linesOf(text).some(isPrinted)) return true;
  if (diagnosis?.verdict === "unknown" && !PRINTED_BY_A_PROGRAM.test(text)) return false;
  // A program's message may come with no class and no log prefix. People quote such words too, so theirs decide.
  if (!linesOf(text).some((line) => isSpeech(line) || asksForHelp(line))) return true;
  const quoted = (diagnosis?.findings[0]?.evidence ?? []).map(({ line }) => text.split("\n")[line - 1] ?? "");
  const hasOwnLine = quoted.some((line) => !isSpeech(line) && !CODE_OR_LIST.test(line));
  if (!asksForHelp(words)) return hasOwnLine && saysItFails(words.replace(quoted[0] ?? "", ""));
  return hasOwnLine || saysItFails(words) || PRINTED_BY_A_PROGRAM.test(text);
}

/** `help`: it gets an answer whatever became of the application. `failure`: it gets one if the application failed. */
export function saysOfApplication({ text, isBot }: Pick<Paste, "text" | "isBot">): "help" | "failure" | undefined {
  const words = typedWords(text);
  if (isOnlyTalk(words) || isOtherProgram(text)) return undefined;
  if (!isBot && asksForHelp(words)) return "help";
  const around = text.replace(APPLICATION_ID, " ").match(/[a-z']+|\p{Script=Han}{1,2}/giu) ?? [];
  const isReport = saysItFails(text) && (around.length <= WORDS_IN_A_REPORT || words === "");
  return isBot || isReport || linesOf(text).some(isPrinted) ? "failure" : undefined;
}

function isOtherProgram(text: string): boolean {
  return OTHER_PROGRAM.test(text) && !SPARKS_OWN.test(text);
}
