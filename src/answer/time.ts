import type { Language } from "../engine/knowledge/language.js";
import type { TimeAccount } from "../engine/run/time-account.js";
import { describeDuration } from "../engine/units/time.js";
import type { Listing } from "./listing.js";
import { TIME, TIME_HEADLINES } from "./phrases/time.js";
import { say } from "./say.js";

/** A smaller share of the time is not worth a line. */
const LEAST_SHARE = 0.02;

/** Names what took longest. Undefined where the account names nothing. */
export function timeHeadline(
  time: TimeAccount,
  state: keyof typeof TIME_HEADLINES,
  language: Language,
): string | undefined {
  const [part] = partsOf(time, language);
  return part && say(TIME_HEADLINES[state], language, { total: describeDuration(wholeOf(time)), part });
}

export function describeTime(time: TimeAccount, language: Language): Listing {
  return {
    heading: say(TIME.heading, language, { total: describeDuration(wholeOf(time)) }),
    items: partsOf(time, language),
  };
}

function wholeOf({ total, queued = 0 }: TimeAccount): number {
  return total + queued;
}

/** The longest first. */
function partsOf(time: TimeAccount, language: Language): string[] {
  const waits = (["queued", "waitingForExecutors", "driverAlone"] as const).map((kind) => {
    const duration = time[kind] ?? 0;
    return { duration, words: say(TIME[kind], language, { duration: describeDuration(duration) }) };
  });
  const stages = time.topStages.map(({ stage, operator, duration }) => ({
    duration,
    words: say(TIME.stage, language, { stage, operator, duration: describeDuration(duration) }),
  }));
  return [...waits, ...stages]
    .filter(({ duration }) => duration > LEAST_SHARE * wholeOf(time))
    .sort((a, b) => b.duration - a.duration)
    .map(({ words }) => words);
}
