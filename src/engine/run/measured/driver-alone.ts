import { describeDuration, MINUTE } from "../../units/time.js";
import { largest, type MeasuredRun } from "./measured-run.js";
import { type Problem, percent, runProblem } from "./measurement.js";

const LEAST_TIME = MINUTE;
const LEAST_SHARE = 0.6;
/** Names that Spark and its gateways give to sessions, whose driver mostly waits for a person. */
const SESSION = /shell|livy-session|zeppelin|thrift|kyuubi/i;

/** A run in which mostly no stage ran. The time before its first stage does not count, since that is start-up. */
export function driverAlone(run: MeasuredRun): Problem | undefined {
  const { record, stages } = run;
  const span = record.endedAt - Math.min(...stages.map(({ firstTaskAt = Infinity }) => firstTaskAt));
  const alone = span - record.busyTime;
  const isStream = record.jobs.some(({ description }) => /\bbatch = \d|Streaming job/.test(description ?? ""));
  if (alone < Math.max(LEAST_TIME, span * LEAST_SHARE) || SESSION.test(record.name) || isStream) return undefined;
  const pauses = stages.map((stage, index) => ({
    stage,
    length: (stages[index + 1]?.submittedAt ?? record.endedAt) - (stage.endedAt ?? record.endedAt),
  }));
  const { stage, length = 0 } = largest(pauses, (pause) => pause.length) ?? {};
  const values = { time: describeDuration(alone), share: percent(alone / span), pause: describeDuration(length) };
  return runProblem("measured-driver-alone", run, {
    figures: `No stage ran for ${values.time}; the longest pause, of ${values.pause}, came after stage ${stage?.id}`,
    values: { ...values, userFrame: stage?.userLine },
  });
}
