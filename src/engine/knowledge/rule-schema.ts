import { z } from "zod";
import { CLUSTER_MANAGERS } from "../spark/values/cluster-manager.js";
import { isVersionRange } from "../spark/values/version.js";
import { BREADTHS, type ChangeSpec, CONFIDENCES, PROCESSES, ROLES, WAITS } from "./rule.js";

const text = z.string().trim().min(1);
/** YAML reads `true` and `2001` as other types, but a setting's value is always text. */
const value = z.union([text, z.number(), z.boolean()]).transform(String);
const versions = text.refine(isVersionRange, "is not a range of Spark versions, such as '>=3.0 <4.1'");
const factor = z.number().gt(1);

function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((input) => (typeof input === "string" ? [input] : (input ?? [])), z.array(item)).default([]);
}

const change: z.ZodType<ChangeSpec> = z
  .strictObject({
    key: text,
    why: text,
    set: value.optional(),
    grow: factor.optional(),
    shrink: factor.optional(),
    append: value.optional(),
    atLeast: value.optional(),
    atMost: value.optional(),
    nowAtMost: value.optional(),
    onlyWith: text.optional(),
    versions: versions.optional(),
    otherwise: z.array(z.lazy(() => change)).optional(),
  })
  .refine(
    ({ set, grow, shrink, append }) => [set, grow, shrink, append].filter((way) => way !== undefined).length === 1,
    "needs exactly one of set, grow, shrink and append",
  );

const managers = z.preprocess(
  (input) => (typeof input === "string" ? [input] : input),
  z.array(z.enum(CLUSTER_MANAGERS)).min(1),
);

const link = z.strictObject({
  title: text,
  url: z.url({ protocol: /^https?$/, error: "must be an http or https URL" }),
});

const step = z.union(
  [
    text.transform((words) => ({ text: words })),
    z.strictObject({ text, versions: versions.optional(), on: managers.optional(), risk: text.optional() }),
  ],
  {
    error: 'must be text or { text, versions, on, risk }; text that contains ": " needs quotes',
  },
);

/** A rule file's content. Its id and category come from its path. */
export const ruleFileSchema = z.strictObject({
  version: z.literal(1, "must be 1; a higher one needs a newer spark-diagnose").optional(),
  title: text,
  role: z.enum(ROLES).default("cause"),
  breadth: z.enum(BREADTHS).default("exact"),
  confidence: z.enum(CONFIDENCES).optional(),
  formerIds: listOf(text),
  printedBy: listOf(text),
  match: listOf(z.string().min(1)),
  requires: listOf(z.string().min(1)),
  unless: listOf(z.string().min(1)),
  thrownBy: listOf(z.string().min(1)),
  where: z.enum(["driver", "executor"]).optional(),
  waitsFor: z.enum(WAITS).optional(),
  endsProcess: z.enum(PROCESSES).optional(),
  explains: listOf(text),
  cause: text,
  confirm: text.optional(),
  reveals: z.record(text, value).default({}),
  changes: z.array(change).max(4).default([]),
  steps: listOf(step).refine(
    (steps) => steps.filter((each) => !("versions" in each || "on" in each)).length <= 5,
    "has more than 5 steps",
  ),
  code: z.strictObject({ python: text.optional(), jvm: text.optional(), sql: text.optional() }).optional(),
  codeFirst: z.boolean().optional(),
  links: z.array(link).max(3).default([]),
  keywords: listOf(value),
  examples: listOf(text),
  counterexamples: listOf(text),
});
