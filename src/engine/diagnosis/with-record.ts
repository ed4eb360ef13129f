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
import { withoutShufflePartitions } from "./without-shuffle-advice.js";

/** Failures of other categories that too much data in one task also leads to. */
const TOO_MUCH_IN_A_TASK =
  /^(buffer-overflowed-2gb|array-too-large|python-worker-crashed|heartbeat-timeout|heap-exhausted|executor-exited)$/;
/** Failures whose own rule knows more than the plan shows. */
const OTHER_LIMITS =
  /gpu|direct|virtual|native|off-heap|result-limit-low|plan-|metadata-|local-data|columnar-read|file-write/;
const ERROR_NAME = /(OutOf)?MemoryError|spark\.driver\.maxResultSize|Container killed by YARN/;
const OUT_OF_MEMORY = { driver: "Driver out of memory", executor: "Executor out of memory" };
const ON_THE_DRIVER = /\b(driver|am|launcher)\b/;

/** What the record changes about a diagnosis from logs. */
interface Explained extends Partial<Pick<Diagnosis, "verdict" | "confidence">> {
  first: Finding;
  stage?: MeasuredStage;
  /** The measured problem that `first` now tells. */
  problem?: Problem;
}

/** Adds what Spark recorded to a diagnosis from logs: the cause in the job's own terms, and where the time went. */
export function withRecord(diagnosis: Diagnosis, run: MeasuredRun, book: RuleBook, submittedAt?: number): Diagnosis {
  const word = (problem: Problem): Finding => measuredFinding(problem, run.settings.job, book);
  const problems = slowness(run);
  const [failure, ...others] = diagnosis.findings;
  // For a job that did not fail, why it is slow is the answer, and its logs' warnings come after.
  if (failure === undefined || diagnosis.verdict === "clean") {
    const time = accountForTime(run, problems[0]?.stages[0], submittedAt);
    return { ...diagnosis, findings: [...problems.map(word), ...diagnosis.findings], time };
  }
  const { first, stage, problem, ...verdict } =
    failure.category === "killed"
      ? explainKill(failure, problems, word)
      : explainFailure(failure, diagnosis, run, word);
  const further = problems.filter((each) => each.ruleId !== problem?.ruleId && each.stages[0]?.id !== stage?.id);
  return {
    ...diagnosis,
    ...verdict,
    findings: [first, ...others, ...further.map(word)],
    time: accountForTime(run, stage, submittedAt),
  };
}

/** Whoever killed a job that hung wants to know why it hung. */
function explainKill(kill: Finding, problems: Problem[], word: (problem: Problem) => Finding): Explained {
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

function explainFailure(
  failure: Finding,
  { confidence }: Diagnosis,
  run: MeasuredRun,
  word: (problem: Problem) => Finding,
): Explained {
  const side = memorySide(failure);
  const fatal = side === "driver" ? undefined : fatalStage(run, failure.where?.stage);
  const problem =
    side === "driver"
      ? driverMemoryCause(run, /^broadcast-(?!variable)/.test(failure.id))
      : side && fatal && executorMemoryCause(fatal, run, isOutsideHeap(failure));
  // A Python worker also crashes for other reasons, so there only a measured size counts.
  const isGuess = failure.id === "python-worker-crashed" && !problem?.values.share;
  if (side && problem && !isGuess) {
    const cause = word(problem);
    const title = `${ERROR_NAME.exec(failure.title)?.[0] ?? OUT_OF_MEMORY[side]}: ${lowerFirst(cause.title)}`;
    const first: Finding = {
      ...retold(failure, cause),
      ...(side === "executor" && isOutsideHeap(failure) && changesOutsideHeap(failure, cause)),
      title,
      role: "cause",
    };
    const isSure = confidence === "high" && cause.confirm === undefined;
    return { first, problem, stage: problem.stages[0], verdict: "diagnosed", confidence: isSure ? "high" : "medium" };
  }
  // A job may have caught the failure of one stage, and then failed in another way.
  if (fatal === undefined || !(side || failure.where?.stage === String(fatal.id))) return { first: failure };
  const { planOperator, userFrame, stageId, inputFile } = placeOf(fatal, run);
  const where = {
    ...whereOf({ planOperator, userFrame, stage: stageId, inputFile: side && inputFile }),
    ...failure.where,
  };
  const advised = side && !readsShuffle(fatal, run) ? withoutShufflePartitions(failure) : failure;
  return { first: { ...advised, where }, stage: fatal };
}

/** Whose memory a failure may be about. */
function memorySide({ category, id }: Finding): "driver" | "executor" | undefined {
  if (OTHER_LIMITS.test(id)) return undefined;
  if (category === "executor-memory" || TOO_MUCH_IN_A_TASK.test(id)) return "executor";
  if (category === "container-memory") return ON_THE_DRIVER.test(id) ? "driver" : "executor";
  return category === "driver-memory" ? "driver" : undefined;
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

function isOutsideHeap({ category, id }: Finding): boolean {
  return (category === "container-memory" && !/executor-lost/.test(id)) || id === "python-worker-crashed";
}

/** More heap does not help there, so the failure's own changes stand unless the cause has some that fit. */
function changesOutsideHeap({ changes, cost }: Finding, cause: Finding): Pick<Finding, "changes" | "cost"> | undefined {
  return cause.changes.some(({ key }) => key.endsWith("Overhead")) ? undefined : { changes, cost };
}

/** A name from the job, such as `toPandas` or `JDBC`, stays as it is. */
function lowerFirst(title: string): string {
  return title.replace(/^(?!Spark)[A-Z](?=[a-z]* )/, (letter) => letter.toLowerCase());
}
