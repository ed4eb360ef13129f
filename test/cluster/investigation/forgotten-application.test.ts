import { describe, expect, test } from "vitest";
import { composeAnswer } from "../../../src/answer/answer.js";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { InvestigationRequest } from "../../../src/cluster/investigation/report.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { textSource } from "../../../src/engine/logs/log-source.js";
import { MISSING_MODULE } from "../../engine/sample-logs.js";
import { type ReplayOptions, replay } from "../yarn/recorded-cluster.js";

const engine = await createEngine();
const FORGOTTEN = "hadoop-2.7-forgotten";

async function diagnose(name: string, options?: ReplayOptions, request?: InvestigationRequest) {
  const { cluster, applicationId } = await replay(name, options);
  return createInvestigator({ engine, clusters: [cluster] }).investigate({ applicationId, ...request });
}

type Edit = NonNullable<ReplayOptions["edit"]>;

const editingJson =
  (path: RegExp, change: (body) => unknown): Edit =>
  (url, recorded) =>
    recorded && path.test(url) ? { status: 200, body: JSON.stringify(change(JSON.parse(recorded.body))) } : undefined;
const executors = (change: (all) => unknown): Edit => editingJson(/allexecutors$/, change);
const withoutNodes = editingJson(/cluster\/nodes$/, () => ({ nodes: null }));
const withoutFailedStage: Edit = (url) => (/\/(stages|jobs)$/.test(url) ? { status: 200, body: "[]" } : undefined);
const command = (script: string): string[] => [process.execPath, "-e", script, "--"];

describe("on a JobHistoryServer that lists no containers", () => {
  test.each<[string, Edit | undefined]>([
    ["as Spark 3 records them", undefined],
    ["by Spark 2's links alone", executors((all) => all.map((each) => ({ ...each, attributes: undefined })))],
    ["in client mode, with no record of the master", executors((all) => all.filter(({ id }) => id !== "driver"))],
    ["on a node that has left the cluster", withoutNodes],
  ])("the containers are found %s", async (_, edit) => {
    const { findings, coverage, notes } = await diagnose(FORGOTTEN, { edit });
    expect(findings[0]?.id).toBe("executor-heap-exhausted");
    expect(coverage).toMatchObject({ containersRead: 3, containersTotal: 3 });
    expect(notes).toEqual([expect.stringContaining("the ResourceManager no longer lists")]);
  });

  test("a host that the event log names is never asked itself", async () => {
    const moved = (each) => ({ ...each, attributes: { ...each.attributes, NM_HOST: "127.0.0.2" } });
    const { cluster, applicationId, errors } = await replay(FORGOTTEN, { edit: executors((all) => all.map(moved)) });
    const logs = cluster.logsOf({ id: applicationId, user: "etl" });
    const { signal } = new AbortController();
    await logs.discover(signal);
    expect(await logs.files(logs.masters[0]?.id ?? "", signal)).toBeUndefined();
    expect([logs.containers.ids.length, errors]).toEqual([3, []]);
  });

  describe("and with no Spark History Server", () => {
    const using = (logsCommand?: string[]) => ({ settings: { sparkHistoryUrl: undefined, logsCommand } });
    const printing = command(`
      const id = process.argv[2].replace("application", "container");
      console.log("Container: " + id + "_01_000001 on node_8041\\nLogType:stdout\\nLog Contents:");
      console.log(${JSON.stringify(MISSING_MODULE)});`);

    test("the logs command finds and reads it", async () => {
      const { findings, coverage } = await diagnose(FORGOTTEN, using(printing));
      expect([findings[0]?.category, coverage?.containersRead]).toEqual(["python-env", 1]);
    });

    test("the access rules still apply", async () => {
      const refused = diagnose(FORGOTTEN, using(printing), { refusal: () => "Not in this channel." });
      await expect(refused).rejects.toMatchObject({ reason: "refused" });
    });

    test.each([
      ["is not set", undefined, "not-found", /may still exist: a JobHistoryServer before Hadoop 3\.2\.2/],
      [
        "finds nothing",
        command('console.error("Could not locate application logs for it"); process.exit(255)'),
        "not-found",
        /Check the id/,
      ],
      ["fails", command('console.error("No ticket"); process.exit(1)'), "unreachable", /status 1 \(No ticket\)/],
    ])("where the logs command %s, the error says why", async (_, logsCommand, reason, message) => {
      await expect(diagnose(FORGOTTEN, using(logsCommand))).rejects.toMatchObject({
        reason,
        message: expect.stringMatching(message),
      });
    });
  });
});

describe("with no byte read there is no all-clear", () => {
  const expired: Edit = (url, recorded) =>
    url.includes("/jobhistory/logs/")
      ? { status: 200, body: "<h1>Logs not available</h1>" }
      : (withoutNodes(url, recorded) ?? withoutFailedStage(url, recorded));

  test.each<[string, Edit, RegExp]>([
    ["whose logs have expired", expired, /may have expired/],
    [
      "whose containers nobody knows",
      (url, recorded) => executors(() => [])(url, recorded) ?? withoutFailedStage(url, recorded),
      /nothing shows which nodes ran them.*set logsCommand/,
    ],
  ])("a forgotten application %s is an error", async (_, edit, why) => {
    const error = await diagnose(FORGOTTEN, { edit }).catch((thrown) => thrown);
    expect(error).toMatchObject({
      reason: "unreadable",
      message: expect.stringMatching(/^No log of \w+ could be read/),
    });
    expect(error.message).toMatch(why);
  });

  test("a log that was given counts as read", async () => {
    const sources = [
      textSource("driver.log", "25/01/01 10:00:00 INFO SparkContext: Successfully stopped SparkContext"),
    ];
    expect((await diagnose(FORGOTTEN, { edit: expired }, { sources })).verdict).toBe("clean");
  });

  test.each(["FAILED", "KILLED", "SUCCEEDED"])(
    "%s, with no diagnostics and no known mode, is unknown",
    async (finalStatus) => {
      const report = await diagnose("aggregated", {
        settings: { historyUrl: undefined, sparkHistoryUrl: undefined },
        edit: editingJson(/apps\/\w+$/, ({ app }) => ({ app: { ...app, finalStatus, diagnostics: "" } })),
      });
      expect(report).toMatchObject({ verdict: "unknown", coverage: { bytesRead: 0 } });
      expect(composeAnswer(report).headline).toMatch(/^I could not read any log, so/);
    },
  );
});
