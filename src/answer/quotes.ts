import type { Language } from "../engine/knowledge/language.js";
import type { Evidence } from "../engine/scan/evidence.js";
import { excerptOf } from "./excerpt.js";
import { ENTRY } from "./phrases/entry.js";
import { say } from "./say.js";

/** Lines that are close together in one log. */
export interface Quote {
  place: string;
  lines: string[];
}

/** Evidence this close together is shown as one quotation. */
const NEARBY_LINES = 3;

export function quotesOf(evidence: readonly Evidence[], language: Language): Quote[] {
  return nearbyGroups(evidence).map((group) => ({
    place: placeOf(group[0], language),
    lines: group.map(({ text }) => text),
  }));
}

/** The part of the evidence that says most about the English `title`. */
export function briefQuote(evidence: readonly Evidence[], title: string, language: Language): Quote | undefined {
  const groups = nearbyGroups(evidence);
  // The explanation already has the figures of a measurement.
  const group = groups.find(([{ line }]) => line > 0) ?? groups[0];
  const excerpt =
    group &&
    excerptOf(
      group.map(({ text }) => text),
      title,
    );
  return excerpt && { place: placeOf(group[excerpt.index] ?? group[0], language), lines: [excerpt.text] };
}

type Nearby = [Evidence, ...Evidence[]];

function nearbyGroups(evidence: readonly Evidence[]): Nearby[] {
  const groups: Nearby[] = [];
  for (const [index, each] of evidence.entries()) {
    const previous = evidence[index - 1];
    const follows =
      previous?.source === each.source && each.line >= previous.line && each.line - previous.line <= NEARBY_LINES;
    if (follows) groups.at(-1)?.push(each);
    else groups.push([each]);
  }
  return groups;
}

function placeOf({ source, line }: Evidence, language: Language): string {
  // Measurements have no line.
  return line > 0 ? say(ENTRY.line, language, { source, line }) : source;
}
