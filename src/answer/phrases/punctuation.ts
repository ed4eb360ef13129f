// say.ts uses these, so this file cannot take its type from there.
export const PUNCTUATION = {
  sentence: { en: "{words}.", zh: "{words}。" },
  labelled: { en: "{label}: {words}", zh: "{label}：{words}" },
  comma: { en: ", ", zh: "、" },
  semicolon: { en: "; ", zh: "；" },
  and: { en: " and ", zh: " 和 " },
  or: { en: " or ", zh: " 或 " },
} as const;
