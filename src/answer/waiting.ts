import type { Report } from "../cluster/investigation/report.js";
import type { Waiting } from "../cluster/yarn/waiting.js";
import type { Language } from "../engine/knowledge/language.js";
import { describeSize, MIB } from "../engine/units/size.js";
import { describeDuration } from "../engine/units/time.js";
import type { Listing } from "./listing.js";
import { LIMITS, WAITING, WAITING_FOR } from "./phrases/waiting.js";
import { joinSentences, labelled, say } from "./say.js";

const STATES_BEFORE_START = ["NEW", "NEW_SAVING", "SUBMITTED", "ACCEPTED"];

const describeMemory = (megabytes: number): string => describeSize(megabytes * MIB);

export function isWaiting({ waiting, application }: Report): boolean {
  return waiting !== undefined || STATES_BEFORE_START.includes(application?.state ?? "");
}

export function waitingHeadline({ needs, duration, queue, limit }: Waiting, language: Language): string {
  const wait = say(WAITING_FOR[needs], language, { duration: describeDuration(duration), queue });
  if (!limit) return wait;
  const { kind, usedMb, limitMb } = limit;
  const reached = say(LIMITS[kind], language);
  if (usedMb === undefined || limitMb === undefined) return labelled(wait, reached, language);
  const figures = { limit: reached, used: describeMemory(usedMb), allowed: describeMemory(limitMb) };
  return labelled(wait, say(WAITING.figures, language, figures), language);
}

/** Where YARN's diagnostics give the headline, the limit's figures come first here. */
export function describeWaiting(waiting: Waiting, isHeadline: boolean, language: Language): Listing {
  const { holders, otherHolders, ahead, limit } = waiting;
  const { count, memoryMb } = otherHolders;
  const holding = [
    ...holders.map(({ name, user, id, memoryMb }) =>
      say(WAITING.holder, language, { name, user, id, memory: describeMemory(memoryMb) }),
    ),
    ...(count > 0 ? [say(WAITING.otherHolders, language, { count, memory: describeMemory(memoryMb) })] : []),
  ];
  return {
    heading: say(WAITING.heading, language),
    items: [
      ...(isHeadline ? [] : [waitingHeadline(waiting, language)]),
      ...holding,
      ...(ahead > 0 ? [say(WAITING.ahead, language, { count: ahead })] : []),
    ],
    remark: joinSentences([
      !limit && say(WAITING.noLimit, language),
      limit && holding.length > 0 && say(WAITING.advice, language),
      limit?.setting && say(WAITING.setting, language, { setting: limit.setting }),
    ]),
  };
}
