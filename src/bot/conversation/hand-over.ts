import { CONVERSATION, SUMMARY } from "../../answer/phrases/conversation.js";
import { joinSentences, say } from "../../answer/say.js";
import { type Part, suggestionText } from "../../answer/suggestion.js";
import { translateText } from "../../answer/translate.js";
import type { Finding } from "../../engine/diagnosis/diagnosis.js";
import { offersFor, type Turn } from "./conversation.js";
import { describeStated } from "./take-facts.js";

const SLACK_ID = /^[UWS][A-Z\d]{6,}$/;
const MAX_QUOTED_CHARACTERS = 300;
const END_OF_SENTENCE = /(?<=\.) (?=[A-Z])|(?<=。)/;

/** A team that is named by its Slack id is mentioned with the summary. */
export function teamOf({ bot, language }: Turn): { team: string; mention?: string } {
  const { platformTeam } = bot.config;
  const unnamed = say(CONVERSATION.platformTeam, language);
  if (platformTeam && SLACK_ID.test(platformTeam)) return { team: unnamed, mention: platformTeam };
  return { team: platformTeam ?? unnamed };
}

/** All that another person needs to take the case up, as one block to copy. */
export function handOver(turn: Turn, finding: Finding): Part[] {
  const { bot, current, conversation, language } = turn;
  const { application, sparkVersion } = current.outcome.report ?? {};
  const line = (label: keyof typeof SUMMARY, text: string | undefined): string[] =>
    text ? [say(SUMMARY[label], language, { text })] : [];
  const job = [
    application?.name ?? current.alert?.name,
    current.applicationId,
    application?.user,
    application?.queue,
    sparkVersion && `Spark ${sparkVersion}`,
  ];
  const lines = [
    ...line("job", job.filter(Boolean).join(", ")),
    ...line("failure", translateText(finding.title, language, finding.id)),
    ...line("place", placeOf(finding)),
    ...line("evidence", quotedLines(finding)[0]),
    ...line("facts", joinSentences(describeStated(current.stated ?? {}, language))),
    ...offersFor(turn, finding).flatMap((offer) => {
      const text = suggestionText(offer, language);
      return line(offer.status, offer.step ? text.split(END_OF_SENTENCE)[0] : text);
    }),
    ...line("thread", current.threadTs && bot.slack.permalink(current.channel, current.threadTs)),
  ];
  conversation.handedOver.push(finding.id);
  const { team, mention } = teamOf(turn);
  return [
    { text: say(CONVERSATION.handOver, language, { team }), mention },
    { code: lines.join("\n").replaceAll("`", "") },
  ];
}

export function placeOf({ where = {} }: Finding): string {
  const { code, stage, operator, input, stream } = where;
  return [code, stage && `stage ${stage}`, operator, input, stream].filter(Boolean).join(", ");
}

/** Spark puts the error at the end of a long line. */
export function quotedLines({ evidence }: Finding): string[] {
  return evidence.map(({ text }) =>
    text.length > MAX_QUOTED_CHARACTERS ? `…${text.slice(-MAX_QUOTED_CHARACTERS)}` : text,
  );
}
