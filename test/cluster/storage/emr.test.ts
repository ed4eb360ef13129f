import { describe, expect, test } from "vitest";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import { findEmrStep, parseEmrTarget } from "../../../src/cluster/storage/emr-target.js";
import { APPLICATION, container, SAMPLE_LOGS } from "../../engine/logs/aggregated/sample-logs.js";
import { type Files, folderStandIn, s3StandIn } from "./stand-ins.js";
import { clusterOn, diagnoseFrom, EMR_CLUSTER, engine, gzipped, onEmr, STEP } from "./stored-cluster.js";

const BY_STEP = { applicationId: `${EMR_CLUSTER}/${STEP}` };
const EARLIER = "application_1734500000000_0041";

function submission(id: string, name: string, queue: string): string {
  return [
    `24/12/18 06:00:01 INFO SparkContext: Submitted application: ${name}`,
    `24/12/18 06:00:02 INFO YarnClientImpl: Submitted application ${id}`,
    `24/12/18 06:00:03 INFO Client: Application report for ${id} (state: RUNNING)`,
    "24/12/18 06:00:03 INFO Client: ",
    ...["client token: N/A", `queue: ${queue}`, "final status: UNDEFINED", "user: hadoop"].map((line) => `\t ${line}`),
    `24/12/18 06:00:04 INFO YarnClientSchedulerBackend: Application ${id} has started running.\n`,
  ].join("\n");
}

const TRACEBACK = `Traceback (most recent call last):
  File "/mnt/tmp/revenue.py", line 6, in <module>
    orders.select("custmer_id")
pyspark.errors.exceptions.captured.AnalysisException: [UNRESOLVED_COLUMN.WITH_SUGGESTION] A column or function parameter with name \`custmer_id\` cannot be resolved. Did you mean one of the following? [\`customer_id\`].
`;

function step(id: string, files: Record<string, string>): Files {
  return gzipped(`logs/${EMR_CLUSTER}/steps/${id}`, files);
}

const CLIENT_MODE: Files = {
  ...onEmr({
    [container(1)]: {
      "launch_container.sh":
        'exec /bin/bash -c "$JAVA_HOME/bin/java -server -Xmx512m org.apache.spark.deploy.yarn.ExecutorLauncher --arg host:1"\n',
      stderr: "24/12/18 06:00:09 INFO ApplicationMaster: Final app status: SUCCEEDED, exitCode: 0\n",
    },
  }),
  ...step("s-0AAAAAAAAAAA", { stderr: submission(EARLIER, "payroll", "finance") }),
  ...step(STEP, { stderr: submission(APPLICATION, "revenue", "sales"), stdout: TRACEBACK }),
};

describe("a job in client mode", () => {
  test.each([BY_STEP.applicationId, APPLICATION, `${EMR_CLUSTER}/${APPLICATION}`])(
    "is diagnosed from its step's log, given %s",
    async (applicationId) => {
      const report = await diagnoseFrom(await s3StandIn(CLIENT_MODE), {}, { applicationId });
      expect(report.findings[0]).toMatchObject({ category: "sql", where: { code: "revenue.py:6" } });
      expect(report.findings[0]?.evidence[0]?.source).toBe(`${STEP}/stdout`);
      expect(report.application).toMatchObject({ id: APPLICATION, name: "revenue", user: "hadoop", queue: "sales" });
      expect(report.needsDriverLog).toBeUndefined();
      expect(report.notes.join(" ")).not.toContain("send the output");
    },
  );

  test("that no step submitted still needs its driver's log", async () => {
    const files = Object.entries(CLIENT_MODE).filter(([path]) => !path.includes(STEP));
    expect((await diagnoseFrom(await folderStandIn(Object.fromEntries(files)))).needsDriverLog).toBe(true);
  });
});

describe("a step that submitted several applications", () => {
  const stderr = submission(EARLIER, "payroll", "finance") + submission(APPLICATION, "revenue", "sales");
  const files = { ...CLIENT_MODE, ...step(STEP, { stderr }) };

  test("is diagnosed as its last one, and only for those who may see them all", async () => {
    const store = await folderStandIn(files);
    expect((await diagnoseFrom(store, {}, BY_STEP)).application).toMatchObject({ id: APPLICATION, name: "revenue" });
    const refusal = ({ queue, id }) => (queue === "sales" ? undefined : `Not ${id}.`);
    await expect(diagnoseFrom(store, {}, { ...BY_STEP, refusal })).rejects.toThrow(`Not ${EARLIER}.`);
  });

  test("is not read for one of them", async () => {
    expect((await diagnoseFrom(await folderStandIn(files))).needsDriverLog).toBe(true);
  });
});

test("a step that failed before it submitted anything is diagnosed, with nothing known for the access rules", async () => {
  const store = await folderStandIn(step(STEP, { stdout: TRACEBACK }));
  const asked: unknown[] = [];
  const report = await diagnoseFrom(store, {}, { ...BY_STEP, refusal: (application) => void asked.push(application) });
  expect([report.findings[0]?.category, report.logsPending]).toEqual(["sql", false]);
  expect(report.notes.join(" ")).not.toMatch(/missing|could not/i);
  expect(asked).toMatchObject([{ id: BY_STEP.applicationId, name: "", user: "", queue: "" }]);
});

test("a step with no logs yet is worth a later try, and a cluster with no folder is not", async () => {
  const store = await folderStandIn(onEmr());
  await expect(diagnoseFrom(store, {}, BY_STEP)).rejects.toMatchObject({ reason: "unreachable" });
  await expect(diagnoseFrom(store, {}, { applicationId: `j-9ZZZZZZZZZZZZ/${STEP}` })).rejects.toMatchObject({
    reason: "not-found",
    message: expect.stringContaining("no folder for the EMR cluster j-9ZZZZZZZZZZZZ"),
  });
});

test("the clusters are searched only for the first application of a cluster", async () => {
  const others = Array.from({ length: 30 }, (_, n) => [`logs/j-1AAAAAAAAAA${n}/node/x`, "x"]);
  const store = await s3StandIn({
    ...Object.fromEntries(others),
    ...onEmr({ [container(3)]: SAMPLE_LOGS[container(3)] ?? {} }),
  });
  const investigator = createInvestigator({ engine, clusters: [await clusterOn(store)] });
  const searched = (): number => store.server.requests.splice(0).filter(({ url }) => url.includes("j-1AAAA")).length;
  await investigator.investigate({ applicationId: APPLICATION });
  expect(searched()).toBe(30);
  await expect(investigator.investigate({ applicationId: EARLIER })).rejects.toMatchObject({ reason: "not-found" });
  expect(searched()).toBe(0);
});

test.each([
  [`step ${STEP} on ${EMR_CLUSTER} failed`, BY_STEP.applicationId],
  [`s3://other-bucket/any/${EMR_CLUSTER}/steps/${STEP}/stderr.gz`, BY_STEP.applicationId],
  [`${EMR_CLUSTER} and j-3BBBBBBBBBBBB both ran ${STEP}`, undefined],
  [`${EMR_CLUSTER} is slow`, undefined],
  [`obj-2AXXXXXXGAPLF has status-1234ABCDEFGH`, undefined],
])("%s names the step %s", (text, expected) => {
  expect(findEmrStep(text)).toBe(expected);
});

test("an argument is a step only if it is nothing else", () => {
  expect(parseEmrTarget(`${EMR_CLUSTER}/steps/${STEP}`)).toEqual({ clusterId: EMR_CLUSTER, stepId: STEP });
  expect(parseEmrTarget(`${EMR_CLUSTER}/${STEP}/../x`)).toBeUndefined();
});
