import { asSubmitFlags } from "../engine/advice/format-changes.js";
import type { Finding } from "../engine/diagnosis/diagnosis.js";

// What a short answer shows of a finding's advice, beside its changes. It is judged on the English, so that a
// conversation can go on in either language without repeating a step.

/** How a phone 390 px wide draws each kind of text: characters in a line, and a line's height in pixels. */
const TYPE = {
  title: { columns: 32, height: 24 },
  prose: { columns: 44, height: 22 },
  code: { columns: 40, height: 18 },
};
/** Of the first 500 px, what the sender, the place and the margins leave. */
const ROOM = 380;
const MAX_STEPS = 3;
const MAX_LENGTH_OF_STEPS = 300;
const MAX_LENGTH_BESIDE_CHANGES = 130;

/** How many of a finding's steps Slack's first screen shows. */
export function leadingSteps({ steps, changes, snippet, codeFirst }: Finding): number {
  const [first] = steps;
  if (first === undefined) return 0;
  if (changes.length > 0 && !codeFirst) {
    const repeatsSetting = changes.some(({ key }) => first.includes(key));
    return snippet || repeatsSetting || first.length > MAX_LENGTH_BESIDE_CHANGES ? 0 : 1;
  }
  if (snippet || codeFirst) return 1;
  const fitting = steps.filter((_, index) => steps.slice(0, index + 1).join("").length <= MAX_LENGTH_OF_STEPS);
  return Math.max(1, Math.min(fitting.length, MAX_STEPS));
}

/** False where the snippet's step is not shown, or where the code would not fit the screen. */
export function leadsWithSnippet(finding: Finding): boolean {
  return finding.snippet !== undefined && leadingSteps(finding) > 0 && heightOf(finding, finding.snippet.code) <= ROOM;
}

/** False where the settings that help until the code is changed do not fit the screen below that change. */
export function leadsWithChanges(finding: Finding): boolean {
  const code = leadsWithSnippet(finding) ? finding.snippet?.code : undefined;
  const flags = asSubmitFlags(finding.changes).map((flag) => `${flag} (now 1g)`);
  return !finding.codeFirst || heightOf(finding, code) + drawn(["", ...flags].join("\n"), "prose") <= ROOM;
}

function heightOf({ title, steps: [step = ""] }: Finding, code = ""): number {
  return drawn(title, "title") + drawn(step, "prose") + drawn(code.trimEnd(), "code");
}

function drawn(text: string, kind: keyof typeof TYPE): number {
  const { columns, height } = TYPE[kind];
  const wrapped = new RegExp(`.{1,${columns}}(?: |$)|.{${columns}}|^$`, "gm");
  return text ? (text.match(wrapped)?.length ?? 0) * height : 0;
}
