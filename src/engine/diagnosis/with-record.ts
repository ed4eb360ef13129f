import { MAX_STEPS } from "../advice/fit-steps.js";
import type { RuleBook } from "../knowledge/rule-book.js";
import type { MeasuredRun, MeasuredStage } from "../run/measured/measured-run.js";
import { type Problem, placeOf } from "../run/measured/measurement.js";
import { driverMemoryCause, executorMemoryCause, fatalStage } from "../run/measured/memory-causes.js";
import { readsShuffle } from "../run/measured/sizing.js";
import { slowness } from "../run/measured/slowness.js";
import { accountForTime } from "../run/time-account.js";
import { MAX_EVIDENCE_LINES } from "../scan/evidence.js";
import type { Diagnosis, Finding } from "./diagnosis.js";
import { measuredFinding, whereOf } from "./finding.js";
import { asMemoryFailure, changesFor, type MemoryFailure } from "./memory-failure.js";
import { withoutShufflePartitions } from "./without-shuffle-advice.js";

type Word = (problem: Problem) => Finding;

/** What the record changes about a diagnosis from logs. */
interface Explained extends Partial<Pick<Diagnosis, "verdict" | "confidence">> {
  first: Finding;
  stage?: MeasuredStage;
  /** The measured problem that `first` now tells. */
  problem?: Problem;
}

/** Adds what Spark recorded to a diagnosis from logs: the cause in the job's own terms, and where the time went. */
export function withRecord(diagnosis: Diagnosis, run: MeasuredRun, book: RuleBook, submittedAt?: number): Diagnosis {
  const word: Word = (problem) => measuredFinding(problem, run.settings.job, book);
  const problems = slowness(run);
  const [failure, ...others] = diagnosis.findings;
  // For a job that did not fail, why it is slow is the answer, and its logs' warnings come after.
  if (failure === undefined || diagnosis.verdict === "clean") {
    const time = accountForTime(run, problems[0]?.stages[0], submittedAt);
    // The logs of a running job cannot show its end, but what holds it up was measured.
    const isHeldUp = diagnosis.confidence === "low" && problems[0]?.stages[0]?.status === "running";
    return {
      ...diagnosis,
      ...(isHeldUp && { confidence: "medium" }),
      findings: [...problems.map(word), ...diagnosis.findings],
      time,
    };
  }
  const { first, stage, problem, ...verdict } =
    failure.category === "killed"
      ? explainKill(failure, problems, word)
      : explainFailure(failure, diagnosis, run, word);
  // The fix of a measured cause changes all stages of its query.
  const isCovered = ({ stages: [other] }: Problem): boolean =>
    other !== undefined && (other.id === stage?.id || (problem !== undefined && other.queryId === stage?.queryId));
  const further = problems.filter((each) => each !== problem && !isCovered(each));
  return {
    ...diagnosis,
    ...verdict,
    findings: [first, ...others, ...further.map(word)],
    time: accountForTime(run, stage, submittedAt),
  };
}

/** Whoever killed a job that hung wants to know why it hung. */
function explainKill(kill: Finding, problems: Problem[], word: Word): Explained {
  const problem = problems.find(({ stages }) => stages.some(({ status }) => status !== "succeeded"));
  if (problem === undefined) return { first: kill };
  const hang = word(problem);
  const first = { ...retold(kill, hang), title: `${kill.title}. ${hang.title}` };
  return {
    first: { ...first, steps: [...hang.steps, ...kill.steps].slice(0, MAX_STEPS) },
    problem,
    stage: problem.stages[0],
  };
}

function explainFailure(failure: Finding, { confidence }: Diagnosis, run: MeasuredRun, word: Word): Explained {
  const memory = asMemoryFailure(failure);
  const fatal = memory?.side === "driver" ? undefined : fatalStage(run, failure.where?.stage);
  const problem = memory && memoryCause(memory, failure, fatal, run);
  if (memory && problem) {
    const cause = word(problem);
    const title = `${memory.name}: ${lowerFirst(cause.title)}`;
    const first: Finding = { ...retold(failure, cause), ...changesFor(memory, failure, cause), title, role: "cause" };
    const isSure = confidence === "high" && cause.confirm === undefined;
    return { first, problem, stage: problem.stages[0], verdict: "diagnosed", confidence: isSure ? "high" : "medium" };
  }
  // A job may have caught the failure of one stage, and then failed in another way.
  if (fatal === undefined || !(memory || failure.where?.stage === String(fatal.id))) return { first: failure };
  const { planOperator, userFrame, stageId, inputFile } = placeOf(fatal, run);
  const where = {
    ...whereOf({ planOperator, userFrame, stage: stageId, inputFile: memory && inputFile }),
    ...failure.where,
  };
  const advised = memory && !readsShuffle(fatal, run) ? withoutShufflePartitions(failure) : failure;
  return { first: { ...advised, where }, stage: fatal };
}

function memoryCause(
  memory: MemoryFailure,
  { id }: Finding,
  fatal: MeasuredStage | undefined,
  run: MeasuredRun,
): Problem | undefined {
  if (memory.side === "driver") return driverMemoryCause(run, /^broadcast-(?!variable)/.test(id));
  const problem = fatal && executorMemoryCause(fatal, run, memory.limit === "outside-heap");
  const isMeasured = ["share", "factor", "size"].some((figure) => problem?.values[figure] !== undefined);
  return isMeasured || !memory.isVague ? problem : undefined;
}

/** The failure with the words and the advice of what was measured. It keeps its id, so it is still the same failure. */
function retold(failure: Finding, cause: Finding): Finding {
  const { id, category, role, count, fate, fingerprint } = failure;
  return {
    ...cause,
    ...{ id, category, role, count, fate, fingerprint },
    evidence: [...cause.evidence, ...failure.evidence].slice(0, MAX_EVIDENCE_LINES),
    where: { ...cause.where, ...failure.where, ...(cause.where?.stage && { stage: cause.where.stage }) },
  };
}

/** A name from the job, such as `toPandas` or `JDBC`, stays as it is. */
function lowerFirst(title: string): string {
  return title.replace(/^(?!Spark)[A-Z](?=[a-z]* )/, (letter) => letter.toLowerCase());
}
