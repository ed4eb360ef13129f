import editDistance from "damerau-levenshtein";

const KEY_ROWS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
/** In a word of this length, no slip is likely to give another real word. */
const LONG_WORD = 7;
const VERY_LONG_WORD = 10;

/**
 * The known word that was most likely meant, or else the word itself. A short word is corrected only for the slips
 * that fingers make, since a real word such as "fired" is also one letter away from "fixed".
 */
export function corrected(typed: string, known: ReadonlySet<string>): string {
  if (known.has(typed) || !/^[a-z]{3,20}$/.test(typed)) return typed;
  const unstretched = [typed.replace(/(.)\1{2,}/g, "$1$1"), typed.replace(/(.)\1+/g, "$1")];
  const slip = [...unstretched, ...withoutOneSlip(typed)].find((word) => known.has(word));
  if (slip || typed.length < LONG_WORD - 1) return slip ?? typed;
  const isNear = (word: string): boolean =>
    word.length >= LONG_WORD &&
    word[0] === typed[0] &&
    editDistance(typed, word).steps <= (word.length >= VERY_LONG_WORD ? 2 : 1);
  return [...known].find(isNear) ?? typed;
}

/** Two letters swapped, one left out, or a neighbouring key hit as well or instead; the most common slip first. */
function* withoutOneSlip(typed: string): Generator<string> {
  const places = [...typed].map((letter, at) => ({ letter, before: typed.slice(0, at), after: typed.slice(at + 1) }));
  for (const { letter, before, after } of places) yield before + after.slice(0, 1) + letter + after.slice(1);
  for (const { letter, before, after } of places) {
    // Too many words of three letters become another with any letter more.
    for (const missing of typed.length > 3 ? KEY_ROWS.join("") : "aeiou") yield before + letter + missing + after;
  }
  if (typed.length === 3) return;
  for (const { letter, before, after } of places.slice(1)) {
    const near = neighboursOf(letter);
    if (near.includes(before.slice(-1)) || (after && near.includes(after.slice(0, 1)))) yield before + after;
    for (const meant of near) yield before + meant + after;
  }
}

function neighboursOf(letter: string): string {
  const row = KEY_ROWS.find((keys) => keys.includes(letter)) ?? "";
  const at = row.indexOf(letter);
  return row.slice(Math.max(0, at - 1), at + 2);
}
