import fc from "fast-check";
import { expect, it } from "vitest";
import { labelOf } from "../../../../src/engine/run/plan/labels.js";
import { op } from "../measured/records.js";

const LINES = [
  ["SortMergeJoin [a#1L, cast(b#2 as bigint)], [c#3L, d#4L], Inner, (x#5 > y#6)", "SortMergeJoin on a, b"],
  ["BroadcastNestedLoopJoin BuildRight, Inner, (x#5 > y#6)", "BroadcastNestedLoopJoin on (x > y)"],
  ["HashAggregate(keys=[地区#2], functions=[partial_sum(n#3L), partial_count(1)])", "sum(n) by 地区"],
  ["SortAggregate(key=[k#2], functions=[count(1), collect_list(v#3, 0, 0)])", "collect_list(v) by k"],
  [
    "SortAggregate(key=[k#2], functions=[collect_list(struct(a, a#3, b, b#4), 0, 0)])",
    "collect_list(struct(a, b)) by k",
  ],
  ["HashAggregate(keys=[k#2], functions=[])", "distinct by k"],
  [
    "Window [lag(v#1, -1, null) windowspecdefinition(k#2, t#3 ASC NULLS FIRST, frame(a, b)) AS p#9]",
    "Window lag(v, -1, null) by k",
  ],
  ["Generate explode(sequence(cast(a#1 as date), b#2, None)), [id#0L], false, [col#6]", "explode(sequence(a, b))"],
  ["ArrowEvalPython [parse(body#1)#2], [pythonUDF0#3], 101", "ArrowEvalPython parse(body)"],
  ["Scan JDBCRelation((select 1) t) [numPartitions=1] [a#1]", "Scan jdbc (select 1) t"],
];

it.each(LINES)("labels %s", (line, label) => {
  expect(labelOf(op(line))).toBe(label);
});

it("names a computed key by the columns that it comes from", () => {
  const project = op("Project [n#1, (id#0L % 10) AS _groupingexpression#9L]");
  expect(labelOf(op("HashAggregate(keys=[_groupingexpression#9L], functions=[sum(n#1)])", 1, [project]))).toBe(
    "sum(n) by id",
  );
});

it("gives a short label for a line that was cut anywhere", () => {
  const cut = fc
    .tuple(fc.constantFrom(...LINES), fc.nat(120))
    .map(([[line], length]) => ({ ...op(line), line: line.slice(0, length) }));
  fc.assert(
    fc.property(cut, (operator) => /^.{1,80}$/.test(labelOf(operator))),
    { seed: 12, numRuns: 500 },
  );
});
