const MAX_TOKENS = 120;
/** A placeholder, an emoji's code, a word, a number with its unit, a Chinese character, an emoji or a telling mark. */
const TOKEN =
  /\{[a-z]+\}|:[a-z+-][\w+-]*:|[a-z]+|\d+(?:\.\d+)*[a-z]*|\p{Script=Han}|\p{Extended_Pictographic}|[?!^@=[({"`\n]|[,.;:。、]+/gu;
const EXCEPTION_NAME = /(?<![\w.$])[\w.$]+(?:Exception|Error)\b/g;
const PIECE_LENGTHS = [3, 4, 5];

/** A text's words, their pairs and triples, and pieces of its words, which carry over to other forms and to typos. */
export function wordFeatures(text: string): string[] {
  const plain = withoutNames(text)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/https?:\S+/g, "{link}")
    .replace(/(?<![\w.])@\S+/g, "@");
  const tokens = (plain.match(TOKEN) ?? []).slice(0, MAX_TOKENS).map((token) => token.replace(/^[,.;。、]+$/, ","));
  return [...sequences(tokens, 3), ...tokens.flatMap(piecesOf)];
}

/** What is said of an exception does not depend on which one it is. */
export function withoutNames(text: string): string {
  return text.replace(EXCEPTION_NAME, "{name}");
}

/** Each run of up to `most` words, with the edges of the text. All numbers are alike. */
export function sequences(words: readonly string[], most: number): string[] {
  const edged = ["<", ...words.map((word) => word.replace(/\d+/g, "0")), ">"];
  return edged.flatMap((_, at) => Array.from({ length: most }, (_, more) => edged.slice(at, at + more + 1).join(" ")));
}

function piecesOf(word: string): string[] {
  if (!/^[a-z]{3,20}$/.test(word)) return [];
  const edged = `<${word}>`;
  return PIECE_LENGTHS.flatMap((length) =>
    Array.from({ length: edged.length - length + 1 }, (_, at) => `~${edged.slice(at, at + length)}`),
  );
}
