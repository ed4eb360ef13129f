import type { Language } from "../engine/knowledge/language.js";

/** A person's words stand before or after a paste. */
const CHARACTERS_AT_EACH_END = 1000;

const QUOTED = /```[\s\S]*?(?:```|$)|`[^`\n]*`|<[^<>\n]*>|"[^"\n]*"|(?<!\w)'[^'\n]*'|“[^”\n]*”/g;
const PATH = /(?<!\S)(?:\w+:\/)?\/\S+/g;
const PRINTED_LINE = /^(?:\s+\S|\s*(?:at |File |Caused by|Traceback|[|+[{]|\d{2,4}[/-]\d\d[/-]\d\d))/;
const START_OF_MESSAGE = /(?:Exception|Error):|\b(?:ERROR|WARN|INFO|FATAL|ORA-\d+)\b/;

const ASKS_IN_CHINESE = /怎么|怎样|咋|为什么|为啥|如何|什么|请问|帮忙|帮我|看看|看下|求助|谢谢|[吗呢啊吧]/;
const CHINESE_CHARACTER = /\p{Script=Han}/gu;
const KANA = /[\p{Script=Hiragana}\p{Script=Katakana}]/u;
/** Words of talk. Technical terms say nothing, since Chinese speakers type them in English too. */
const ENGLISH_TALK =
  /(?<![\w./-])(?:i|we|my|our|me|you|it|this|that|why|what|how|which|who|didn|can|please|thanks?|help|anyone|someone|any|still|again|worked|english)(?![\w/-]|\.\w)/gi;

/** The language in which a person wrote. Undefined where the text is only a log, ids or technical terms. */
export function detectLanguage(text: string): Language | undefined {
  const lines = endsOf(text.replace(QUOTED, " ").trim()).replace(PATH, "").split("\n");
  const unprinted = lines.filter((line) => !PRINTED_LINE.test(line));
  if (unprinted.some((line) => KANA.test(line))) return undefined;
  // A question often follows the error on the same line.
  if (unprinted.some((line) => ASKS_IN_CHINESE.test(line))) return "zh";
  const words = unprinted.map((line) => line.split(START_OF_MESSAGE)[0]).join("\n");
  const chinese = words.match(CHINESE_CHARACTER)?.length ?? 0;
  const english = words.match(ENGLISH_TALK)?.length ?? 0;
  // An English question may name a table or a column in Chinese.
  if (chinese > 3 * english) return "zh";
  return english > 0 ? "en" : undefined;
}

function endsOf(text: string): string {
  if (text.length <= 2 * CHARACTERS_AT_EACH_END) return text;
  const tail = text.slice(-CHARACTERS_AT_EACH_END);
  return `${text.slice(0, CHARACTERS_AT_EACH_END)}\n${tail.slice(tail.indexOf("\n") + 1)}`;
}
