import editDistance from "damerau-levenshtein";
import { jobIdentity } from "../../engine/run/comparison/same-job.js";
import type { NameMatch } from "./report.js";

const SHORTEST_PART = 3;
const LETTERS_PER_TYPO = 5;
const MAX_TYPOS = 2;

/** The runs that match the name in the closest way in which any does. */
export function bestMatches<Run extends { name: string }>(
  name: string,
  runs: readonly Run[],
): { runs: Run[]; match?: NameMatch } {
  const wanted = essenceOf(name);
  const typos = Math.min(MAX_TYPOS, Math.floor(wanted.length / LETTERS_PER_TYPO));
  const ways: [NameMatch, (other: string) => boolean][] = [
    ["exact", (other) => other === name.trim()],
    ["same-job", (other) => wanted !== "" && essenceOf(other) === wanted],
    ["part", (other) => lettersOf(name).length >= SHORTEST_PART && lettersOf(other).includes(lettersOf(name))],
    ["typo", (other) => typos > 0 && isWithin(typos, wanted, essenceOf(other))],
  ];
  const names = [...new Set(runs.map((run) => run.name))];
  for (const [match, fits] of ways) {
    const matching = new Set(names.filter(fits));
    if (matching.size > 0) return { runs: runs.filter((run) => matching.has(run.name)), match };
  }
  return { runs: [] };
}

/** Without dates, ids, case and punctuation. A job that sets no name is called after its file. */
function essenceOf(name: string): string {
  return lettersOf(jobIdentity(name).replace(/\.(py|jar|R)$/, ""));
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function isWithin(typos: number, typed: string, name: string): boolean {
  return Math.abs(typed.length - name.length) <= typos && editDistance(typed, name).steps <= typos;
}
