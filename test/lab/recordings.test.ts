import { readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { reportAsText } from "../../src/answer/terminal.js";
import { createEngine } from "../../src/engine/create-engine.js";
import { LAB_HOME } from "./cluster/software.js";
import { eventLogMisreadings, isJudgedByEventLog, isRight, misreadings } from "./proof/misreadings.js";
import { changesToApply, leadsTo, RECORDINGS } from "./proof/outcome.js";
import { expectedReplyFile, readRecording } from "./proof/recording.js";
import { readResults } from "./proof/refresh.js";
import { replay, replayEventLog } from "./proof/replay.js";

const REFRESH = "if the new reply is right, run: npm run lab -- refresh";

const engine = await createEngine();
const results = await readResults();
afterAll(() => engine.close());

it("has recordings of the scenarios and of nothing else", () => {
  expect(readdirSync(RECORDINGS).sort()).toEqual(results.map(({ id }) => id).sort());
});

describe.each(results)("$id", (scenario) => {
  const { id, kind, job, planted, fixable, outcome, earlier } = scenario;
  // The plan, the tasks' metrics and the earlier run come from the History Server.
  const { says, uselessSettings, differs, operator, key, file, ...inLogs } = planted ?? {};
  const fromLogsAlone = { ...scenario, planted: inLogs };

  it.each([...outcome.runs.entries()].map(([index, run]) => ({ number: index + 1, ...run })))(
    "gives the recorded answer for run $number",
    async ({ number, succeeded, applied, rewritten }) => {
      const recording = await readRecording(scenario, number - 1);
      const report = await replay(recording, engine);
      const reprove = `the outcome is that of other advice; run: npm run lab -- prove ${id}`;
      if (number === 1 && outcome.isRight) expect(misreadings(scenario, report)).toEqual([]);
      if (number === 1) expect(isRight(scenario, report), REFRESH).toBe(outcome.isRight);
      if (number < outcome.runs.length) {
        expect(report.findings[0]?.id, reprove).toBe(outcome.runs[number - 1]?.finding);
        if (rewritten) expect(leadsTo(fixable.rewrite, report), reprove).toBe(true);
        else expect(changesToApply(report), reprove).toEqual(applied);
      } else if (outcome.isFixed && kind !== "fails") {
        expect(
          report.findings.map((each) => each.id),
          reprove,
        ).not.toContain(outcome.runs[0].finding);
      }
      if (succeeded) expect(report.verdict).toBe("clean");
      expect(reportAsText(report), REFRESH).toBe(readFileSync(expectedReplyFile(scenario, number - 1), "utf8"));
      const ownPaths = [LAB_HOME, `${homedir()}/`, `${join(import.meta.dirname, "../..")}/`];
      expect(ownPaths.filter((path) => path.length > 2 && JSON.stringify(recording).includes(path))).toEqual([]);
    },
  );

  if (isJudgedByEventLog(scenario)) {
    it("gives the recorded verdict from its event log alone", async () => {
      const faults = eventLogMisreadings(scenario, await replayEventLog(await readRecording(scenario, 0), engine));
      if (outcome.isRightFromEventLog) expect(faults).toEqual([]);
      else expect(faults, REFRESH).not.toEqual([]);
    });
  }

  if (kind === "fails") {
    it("names the same cause with no Spark History Server", async () => {
      const report = await replay(await readRecording(scenario, 0), engine, { withoutSparkHistory: true });
      const withHistory = await replay(await readRecording(scenario, 0), engine);
      expect(misreadings(fromLogsAlone, report)).toEqual(misreadings(fromLogsAlone, withHistory));
    });
  }

  if (kind === "fails" && job.mode === "client") {
    it("asks for the driver's log, and names no wrong cause without it", async ({ skip }) => {
      const recording = await readRecording(scenario, 0);
      if (!recording.applicationId) return skip("YARN never took the job");
      const report = await replay(recording, engine, { withoutDriverLog: true });
      expect(report.needsDriverLog).toBe(true);
      // The job's line may stand in the driver's log alone.
      const cause = { ...scenario, planted: { ...planted, line: undefined } };
      if (report.verdict === "diagnosed" && report.confidence !== "low") expect(misreadings(cause, report)).toEqual([]);
    });
  }

  if (planted?.line) {
    it("has the planted line in its logs", async () => {
      const frames = new RegExp(`(?:${[planted.line].flat().join("|").replaceAll(":", '(?::|", line )')})\\b`);
      const { driverLog = "", exchanges } = await readRecording(scenario, 0);
      const logs = [driverLog, ...exchanges.map(({ body }) => body)];
      expect(logs.some((log) => frames.test(log))).toBe(true);
    });
  }

  if (earlier) {
    it("reports the settings that changed since the last successful run, and nothing that was not planted", async () => {
      const { comparison } = await replay(await readRecording(scenario, 0), engine);
      const earlierConf = earlier.conf ?? job.conf;
      const changed = Object.entries(job.conf ?? {}).filter(([key, value]) => earlierConf[key] !== value);
      // Times follow from what was planted, and from the machine's load.
      const settings = comparison?.differences.filter(
        ({ what, kind }) => !planted?.differs?.test(what) && !kind?.endsWith("-time"),
      );
      expect(settings?.map(({ what, after }) => [what, after])).toEqual(changed);
    });
  }
});
