// 1,000 acknowledged requests through each fault, on the built bot. It exits with 1 if any is lost or doubled.
// Usage: npm run test:faults [-- [--at-once N] [--requests N] FAULT…]
// Each fault has its own Redis and two bots, which mostly wait, so several faults can run at once.
import { parseArgs } from "node:util";
import pLimit from "p-limit";
import { FAULTS } from "./faults.js";
import { runFaults } from "./suite.js";

const PER_SECOND = 12;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { "at-once": { type: "string", default: "1" }, requests: { type: "string", default: "1000" } },
});
const names = positionals.length > 0 ? positionals : Object.keys(FAULTS);
const chosen = names.map((name) => {
  const fault = FAULTS[name];
  if (!fault) throw new Error(`There is no fault ${name}. There are: ${Object.keys(FAULTS).join(", ")}.`);
  return { name, fault };
});

console.log(
  "| Fault | Strikes | Sent | Acknowledged | Follow-ups | Answered | Told why not | Lost | Doubled | Copies deleted |",
);
console.log("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
await pLimit(Number(values["at-once"])).map(chosen, async ({ name, fault }) => {
  const result = await runFaults({ faults: [fault], requests: Number(values.requests), perSecond: PER_SECOND });
  const { strikes, sent, acknowledged, followUps, right, toldWhy, lost, doubled, deleted, strays, crashes } = result;
  const outcomes = [right, toldWhy.length, lost.length, doubled.length, deleted];
  const cells = [name, strikes[0], sent, acknowledged, followUps, ...outcomes];
  console.log(`| ${cells.join(" | ")} |`);
  if (toldWhy.length > 0) console.error(toldWhy.slice(0, 5).join("\n"));
  if (lost.length + doubled.length + strays + crashes > 0 || !strikes[0] || followUps === 0) {
    console.error({ name, lost, doubled, strays, crashes, strikes, followUps, evidence: result.evidence });
    process.exitCode = 1;
  }
});
