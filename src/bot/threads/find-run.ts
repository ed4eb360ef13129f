import { RUNS } from "../../answer/phrases/requests.js";
import { joinSentences, say } from "../../answer/say.js";
import { translateText } from "../../answer/translate.js";
import { type FoundRuns, InvestigationError, type RunQuery } from "../../cluster/investigation/report.js";
import { findEmrStep } from "../../cluster/storage/emr-target.js";
import { hasFailed } from "../../cluster/yarn/application.js";
import type { Language } from "../../engine/knowledge/language.js";
import { SECOND } from "../../engine/units/time.js";
import type { Audience } from "../../slack/audience.js";
import { runListMessage } from "../../slack/blocks/conversation.js";
import type { SlackMessage } from "../../slack/blocks/elements.js";
import { noticeMessage } from "../../slack/blocks/messages.js";
import { accessFor } from "../cases/access.js";
import type { Bot } from "../cases/bot.js";
import type { Case } from "../cases/cases.js";
import { findForeignId, findJobName, type JobName } from "../intents/run-reference.js";
import type { Meaning } from "../intents/understand.js";

/** What someone typed, and where. */
export interface Words {
  text: string;
  meaning: Meaning;
  user: string;
  channel: string;
  audience?: Audience;
  language: Language;
}

/** The run to diagnose, or what to say instead. */
export type Answer = { applicationId: string } | { message: SlackMessage };

const MAX_LISTED = 5;
/** A search of the knowledge base does not wait longer for a word that may not be a job's name at all. */
const GUESS_TIMEOUT_MS = 3 * SECOND;
const FOREIGN = { emr: RUNS.emrId, kubernetes: RUNS.kubernetesId, other: RUNS.otherId };

/** Undefined where the words mean no run, or only the run of `current`. */
export async function findRun(bot: Bot, words: Words, current?: Case): Promise<Answer | undefined> {
  const { text, meaning, language } = words;
  const hasStorage = bot.clusters.some(({ storage }) => storage);
  const step = hasStorage ? findEmrStep(text) : undefined;
  if (step) return { applicationId: step };
  const foreign = findForeignId(text);
  if (foreign) {
    const why = hasStorage && foreign.platform === "emr" ? RUNS.emrIdAlone : FOREIGN[foreign.platform];
    return notice(say(why, language, { id: foreign.id }));
  }
  try {
    const name = findJobName(text, meaning);
    const named = name && isAnotherJob(name, meaning, current) ? await byName(bot, words, name, current) : undefined;
    return named ?? (await byRecency(bot, words, current));
  } catch (error) {
    if (!(error instanceof InvestigationError)) throw error;
    return notice(translateText(error.message, language));
  }
}

/** Under a diagnosis, a name may as well be a table's or a function's, so only a question about a run counts. */
function isAnotherJob({ name, isClear }: JobName, { intents }: Meaning, current?: Case): boolean {
  if (!current) return true;
  const own = [current.alert?.name, current.outcome.report?.application?.name];
  const isOpenQuestion = intents.every(
    (intent) => intent === "why" || intent === "didNotWork" || intent === "errorAbove",
  );
  return isClear && isOpenQuestion && !own.some((each) => each?.toLowerCase().includes(name.toLowerCase()));
}

async function byName(bot: Bot, words: Words, { name, isClear }: JobName, current?: Case): Promise<Answer | undefined> {
  const { meaning, language } = words;
  const isOutcome = meaning.intents.includes("didNotWork") && !meaning.isGuess;
  const isMeant =
    isClear &&
    meaning.has("asksAboutRun") &&
    !meaning.has("pointsAtCase") &&
    !(current && (isOutcome || meaning.has("own")));
  const signal = isMeant ? undefined : AbortSignal.timeout(GUESS_TIMEOUT_MS);
  const found = await search(bot, words, { name, signal }).catch((error: unknown) => {
    if (isMeant || !(error instanceof InvestigationError || signal?.aborted)) throw error;
    return undefined;
  });
  const isExact = found?.match === "exact" || found?.match === "same-job";
  const [newest] = found?.runs ?? [];
  if (found && newest && (isExact || (isClear && !current))) {
    const isOneJob =
      isExact && found.runs.every(({ user, cluster }) => user === newest.user && cluster === newest.cluster);
    return found.total === 1 || (isOneJob && hasFailed(newest)) ? { applicationId: newest.id } : list(found, language);
  }
  const none = joinSentences([say(RUNS.noneNamed, language, { name }), ...notesOf(found, language)]);
  const isNothingElse = isClear && !current && !isMeant && (await bot.engine.explain(words.text)).length === 0;
  return isMeant || isNothingElse ? notice(none) : undefined;
}

/** `last`, `mine` and `status`. */
async function byRecency(bot: Bot, words: Words, current?: Case): Promise<Answer | undefined> {
  const { meaning, user, language } = words;
  const wanted = meaning.intents.find(
    (intent) => intent === "lastRun" || intent === "myRuns" || intent === "recentRuns",
  );
  // Under a diagnosis, "my job" is that one.
  if (!wanted || meaning.hasTopic || (current && !/^\S+$/.test(words.text))) return undefined;
  const { owners } = bot.config.alerts;
  const users = wanted === "recentRuns" ? [] : Object.keys(owners).filter((name) => owners[name] === user);
  if (wanted === "myRuns" && users.length === 0) return notice(say(RUNS.ownerUnknown, language));
  const ofUsers = users.length > 0 ? users : [undefined];
  const results = await Promise.all(ofUsers.map((each) => search(bot, words, { user: each, failedOnly: true })));
  const runs = results.flatMap((each) => each.runs).sort((a, b) => (b.finishedAt ?? 0) - (a.finishedAt ?? 0));
  const found = {
    runs: runs.slice(0, MAX_LISTED),
    total: results.reduce((sum, { total }) => sum + total, 0),
    notes: results[0]?.notes ?? [],
  };
  if (!runs[0]) return notice(joinSentences([say(RUNS.noneFailed, language), ...notesOf(found, language)]));
  // "My last job" is not somebody else's, so a stranger picks it.
  const isDecided =
    wanted === "lastRun" ? users.length > 0 || !meaning.has("own") : wanted === "myRuns" && found.total === 1;
  return isDecided ? { applicationId: runs[0].id } : list(found, language);
}

async function search(bot: Bot, { channel, audience }: Words, query: Partial<RunQuery>): Promise<FoundRuns> {
  const refusal = bot.clusters.length > 0 ? await accessFor(bot, channel, audience) : undefined;
  return bot.investigator.findRuns({ ...query, limit: MAX_LISTED, refusal });
}

function list(found: FoundRuns, language: Language): Answer {
  const count = found.total - found.runs.length;
  const notes = [...(count > 0 ? [say(RUNS.more, language, { count })] : []), ...notesOf(found, language)];
  return { message: runListMessage(found.runs, notes, language) };
}

function notesOf(found: FoundRuns | undefined, language: Language): string[] {
  return found?.notes.map((note) => translateText(note, language)) ?? [];
}

function notice(text: string): Answer {
  return { message: noticeMessage(text) };
}
