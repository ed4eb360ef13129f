import { BUTTONS } from "../../answer/phrases/buttons.js";
import { REQUESTS, RUNS } from "../../answer/phrases/requests.js";
import { say } from "../../answer/say.js";
import type { Part } from "../../answer/suggestion.js";
import type { ApplicationSummary } from "../../cluster/yarn/application.js";
import type { Language } from "../../engine/knowledge/language.js";
import type { Rule } from "../../engine/knowledge/rule.js";
import {
  type Block,
  buttons,
  fallbackText,
  link,
  literal,
  MAX_URL,
  mention,
  paragraph,
  preformatted,
  prose,
  type RichPart,
  richText,
  type SlackMessage,
  smallPrint,
} from "./elements.js";
import { type Cut, fitted } from "./fit.js";
import { explainMessage } from "./messages.js";
import { ACTIONS } from "./reply.js";

/** Begins the action id of each button in a list of runs. Its value is the application id. */
export const PICK_RUN = "pick-run";

const CASE_BUTTONS = { details: ACTIONS.fullReport, worked: ACTIONS.worked, didNotWork: ACTIONS.didNotWork };

export function caseButtons(names: (keyof typeof CASE_BUTTONS)[], caseId: string, language: Language): Block[] {
  return buttons(
    ...names.map((name) => ({ label: say(BUTTONS[name], language), actionId: CASE_BUTTONS[name], value: caseId })),
  );
}

export function partsMessage(parts: readonly Part[], ending: Block[] = []): SlackMessage {
  const summary = parts.flatMap((part) => ("text" in part && !part.mention ? part.text : [])).join(" ");
  return {
    text: fallbackText(summary.replaceAll("`", "") || "…"),
    blocks: fitted((cut) => [...parts.flatMap((part) => richText(laidOut(part, cut))), ...ending]),
  };
}

function laidOut(part: Part, cut: Cut): RichPart[] {
  if ("code" in part) return preformatted(part.code.split("\n").map(cut).join("\n"));
  const target = part.link && part.link.url.length <= MAX_URL ? link(part.link.url, cut(part.link.label)) : [];
  const after = [...(part.mention ? mention(part.mention) : []), ...target];
  return paragraph(prose(cut(part.text)), ...after.map((inline) => [...literal(" "), inline]));
}

/** The label keeps a known error that merely shares some words from being read as a diagnosis. */
export function searchMessage(question: string, rules: readonly Rule[], language: Language): SlackMessage {
  const results = explainMessage(question, rules, language);
  if (rules.length === 0) return results;
  const label = say(REQUESTS.searchResults, language);
  return {
    text: `${label} ${results.text}`,
    blocks: [...richText(paragraph(literal(label, { italic: true }))), ...results.blocks],
  };
}

/** `notes` are already worded. */
export function runListMessage(runs: readonly ApplicationSummary[], notes: string[], language: Language): SlackMessage {
  const title = say(RUNS.pick, language);
  const choices = runs.map(({ id }, index) => ({
    label: say(RUNS.diagnose, language, { number: index + 1 }),
    actionId: `${PICK_RUN}-${index}`,
    value: id,
  }));
  const blocks = fitted((cut) => [
    ...richText(paragraph(literal(title))),
    ...runs.flatMap((run, index) =>
      richText(
        paragraph(
          literal(`${index + 1}. ${cut(run.name)}`, { bold: true }),
          literal(` · ${endingOf(run, language)} · ${cut(run.user)}\n${run.id}`),
        ),
      ),
    ),
    ...smallPrint(notes.map(cut).join(" ")),
    ...buttons(...choices),
  ]);
  return { text: title, blocks };
}

function endingOf({ finalStatus, startedAt, finishedAt }: ApplicationSummary, language: Language): string {
  const time = `${new Date(finishedAt ?? startedAt).toISOString().slice(0, 16).replace("T", " ")} UTC`;
  // In client mode YARN reports success whatever became of the driver.
  const ending = finalStatus === "FAILED" ? RUNS.failed : finalStatus === "KILLED" ? RUNS.killed : RUNS.ended;
  return say(finishedAt === undefined ? RUNS.started : ending, language, { time });
}
