import { expect, test } from "vitest";
import { createInvestigator } from "../../../src/cluster/investigation/investigator.js";
import type { InvestigationRequest } from "../../../src/cluster/investigation/report.js";
import { createEngine } from "../../../src/engine/create-engine.js";
import { textSource } from "../../../src/engine/logs/log-source.js";
import { eventLogOf, type ReplayOptions, replay } from "../history/replay.js";

const engine = await createEngine();

const GROWN = ["region-statements-2026-03-01", "region-statements-2026-03-02"];
const SALES = ["sales-by-store-2026-03-01", "sales-by-store-2026-03-02"];
const FAILED = { finalStatus: "FAILED" };

async function clusterWith(names: string[], options: ReplayOptions) {
  const { cluster, ids, requests } = await replay(names, options);
  const { investigate } = createInvestigator({ engine, clusters: [cluster] });
  const compare = (first: number, second: number, request?: InvestigationRequest) =>
    investigate({ applicationId: ids[first], compareWith: { applicationId: ids[second] }, ...request });
  return { compare, investigate, ids, requests };
}

test.each([
  ["the one that failed", [FAILED, {}], 0],
  ["the later, where neither failed", [{}, {}], 1],
  ["the later, where both failed", [FAILED, FAILED], 1],
])("of two ids in either order, diagnoses %s", async (_, yarn, diagnosed) => {
  const { compare, ids, requests } = await clusterWith(SALES, { yarn });
  for (const { application, comparison } of [await compare(0, 1), await compare(1, 0)]) {
    expect(application?.id).toBe(ids[diagnosed]);
    expect(comparison).toMatchObject({ applicationId: ids[1 - diagnosed], isRequested: true });
  }
  expect(requests.filter((path) => path.includes("applications?"))).toEqual([]);
});

test.each([0, 1])("reads nothing of run %d, and rejects, where the reader may not see it", async (hidden) => {
  const { compare, ids, requests } = await clusterWith(SALES, { yarn: [{}, {}] });
  const refusal = ({ id }: { id: string }) => (id === ids[hidden] ? "Not this one." : undefined);
  await expect(compare(0, 1, { refusal })).rejects.toMatchObject({ reason: "refused", message: "Not this one." });
  expect(requests.filter((path) => path.includes(ids[hidden]))).toEqual([]);
});

test("says so where one run has no event log", async () => {
  const {
    ids: [lost],
  } = await replay(GROWN);
  const edit = (path: string, body) => (path.includes(lost) ? null : body);
  const { comparison, notes } = await (await clusterWith(GROWN, { yarn: [{}, FAILED], edit })).compare(0, 1);
  expect(comparison).toBeUndefined();
  expect(notes[0]).toMatch(new RegExp(`^I could not compare \\w+ with ${lost}: no event log of ${lost} was found`));
});

test("does not compare a run with itself", async () => {
  const { comparison } = await (await clusterWith(SALES, { yarn: [{}, {}] })).compare(0, 0);
  expect(comparison).toBeUndefined();
});

test("compares two event logs with no cluster", async () => {
  const [good, grown] = GROWN.map(eventLogOf);
  const report = await createInvestigator({ engine }).investigate({
    sources: [good],
    compareWith: { sources: [grown] },
  });
  expect(report.verdict).not.toBe("clean");
  expect(report.comparison?.differences[0]).toMatchObject({ what: "Input size", after: "210 MB" });
});

test("compares an id with an event log", async () => {
  const { investigate, ids } = await clusterWith(GROWN.slice(1), { yarn: [FAILED] });
  const report = await investigate({ sources: [eventLogOf(GROWN[0])], compareWith: { applicationId: ids[0] } });
  expect(report.application?.id).toBe(ids[0]);
  expect(report.comparison?.differences[0]).toMatchObject({ kind: "input-bytes", before: "21 MB" });
});

test("says so where a file is no event log, and rejects one that cannot be read", async () => {
  const { investigate } = createInvestigator({ engine });
  const against = (text: string) =>
    investigate({ sources: [eventLogOf(GROWN[1])], compareWith: { sources: [textSource("other.log", text)] } });
  expect((await against("INFO SparkContext: Running Spark version 3.5.1")).notes[0]).toContain(
    "other.log is not a Spark event log",
  );
  await expect(against("")).rejects.toMatchObject({ reason: "unreadable" });
});
