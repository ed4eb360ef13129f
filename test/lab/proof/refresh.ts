import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { reportAsText } from "../../../src/answer/terminal.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { run } from "../cluster/software.js";
import { SCENARIOS } from "../scenarios/all.js";
import { eventLogMisreadings, isJudgedByEventLog, isRight } from "./misreadings.js";
import { readOutcome, writeOutcome } from "./outcome.js";
import { PROVEN_FILE, provenBy } from "./proven.js";
import { expectedReplyFile, readRecording } from "./recording.js";
import { replay, replayEventLog } from "./replay.js";
import { LAB_PAGE, type Result, withOutcomes } from "./table.js";

const BIOME = join(import.meta.dirname, "../../../node_modules/.bin/biome");
const COMPILE_RULES = join(import.meta.dirname, "../../../dist/engine/knowledge/compile-catalogue.js");

export function readResults(): Promise<Result[]> {
  return Promise.all(SCENARIOS.map(async (scenario) => ({ ...scenario, outcome: await readOutcome(scenario) })));
}

/** Writes all that follows from the recordings: the outcomes, the proven fixes, the docs' table and the expected replies. */
export async function refresh(): Promise<void> {
  await judgeFirstAnswers();
  const results = await readResults();
  await writeFile(PROVEN_FILE, `${JSON.stringify(provenBy(results.map(({ outcome }) => outcome)), null, 2)}\n`);
  await run(BIOME, ["format", "--write", PROVEN_FILE]);
  await writeFile(LAB_PAGE, withOutcomes(await readFile(LAB_PAGE, "utf8"), results));
  // A reply says whether its fix is proven, which the engine learns from the compiled rules.
  await run(process.execPath, [COMPILE_RULES]);
  const engine = await createEngine();
  for (const result of results) {
    for (const index of result.outcome.runs.keys()) {
      const report = await replay(await readRecording(result, index), engine);
      await writeFile(expectedReplyFile(result, index), reportAsText(report));
    }
  }
  await engine.close();
}

/** Whether an answer is right needs no new run. What was rerun stays as recorded, with the finding that proposed it. */
async function judgeFirstAnswers(): Promise<void> {
  const engine = await createEngine();
  for (const { outcome, ...scenario } of await readResults()) {
    const recording = await readRecording(scenario, 0);
    const report = await replay(recording, engine);
    const isRightFromEventLog = isJudgedByEventLog(scenario)
      ? eventLogMisreadings(scenario, await replayEventLog(recording, engine)).length === 0
      : undefined;
    const runs = outcome.runs.map((run, index) =>
      index === 0 && outcome.runs.length === 1 ? { ...run, finding: report.findings[0]?.id ?? null } : run,
    );
    await writeOutcome(scenario, { ...outcome, isRight: isRight(scenario, report), isRightFromEventLog, runs });
  }
  await engine.close();
}
