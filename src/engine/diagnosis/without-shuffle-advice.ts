import { beforeOwnSteps, sentencesOf } from "../advice/fit-steps.js";
import type { Finding } from "./diagnosis.js";

const ADVISES_PARTITIONS =
  /spark\.sql\.shuffle\.partitions|\bmore (?:shuffle )?partitions\b(?! (?:cannot|will not|do not))/i;

const SPLIT_THE_INPUT =
  "The failed stage reads no shuffle, so spark.sql.shuffle.partitions has no effect on it. " +
  "To make its tasks smaller, lower spark.sql.files.maxPartitionBytes, or repartition before the step that fails.";

/** For a failure in a stage that reads no shuffle. */
export function withoutShufflePartitions(failure: Finding): Finding {
  const { proven: _, ...unproven } = failure;
  const changes = failure.changes.filter(({ key }) => key !== "spark.sql.shuffle.partitions");
  const steps = failure.steps.flatMap(withoutPartitionAdvice);
  if (changes.length === failure.changes.length && steps.join() === failure.steps.join()) return failure;
  return {
    ...(changes[0] === failure.changes[0] ? failure : unproven),
    changes,
    steps: beforeOwnSteps([SPLIT_THE_INPUT], steps),
  };
}

/** A step's later sentences depend on its first, and go with it. */
function withoutPartitionAdvice(step: string): string[] {
  const sentences = sentencesOf(step);
  if (ADVISES_PARTITIONS.test(sentences[0] ?? "")) return [];
  return [sentences.filter((sentence) => !ADVISES_PARTITIONS.test(sentence)).join(" ")];
}
