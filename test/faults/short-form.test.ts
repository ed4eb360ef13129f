import { expect, test } from "vitest";
import { FAULTS } from "./faults.js";
import { runFaults } from "./suite.js";

// Two runs side by side, since most of their time is spent waiting.
test.concurrent.for([
  [["bot-killed", "slack-redelivers", "slack-429", "slack-500", "download-breaks"]],
  [["redis-restarts", "socket-drops", "yarn-fails-over", "yarn-hangs"]],
])("nothing is lost or doubled through %j", { timeout: 600_000 }, async ([names = []]) => {
  const faults = names.flatMap((name) => FAULTS[name] ?? []);
  const result = await runFaults({ faults, requests: 50, perSecond: 4, hurry: true });

  expect(result).toMatchObject({ lost: [], doubled: [], strays: 0, crashes: 0 });
  expect(result.right).toBeGreaterThan(result.acknowledged / 2);
  expect(result.followUps).toBeGreaterThan(0);
  expect(result.strikes.filter((count) => count > 0)).toHaveLength(names.length);
});
