import { readFileSync } from "node:fs";
import type { Language } from "./language.js";

/** One of a rule's texts, and the same in another language. Both are templates. */
export type TranslatedText = [english: string, translated: string];

/** By language, then by rule id. */
export type Translations = Partial<Record<Language, Record<string, TranslatedText[]>>>;

/** Written by the build. It leaves out a translation that no longer fits its rule. */
export const BUILT_TRANSLATIONS = new URL("../../../dist/engine/knowledge/translations.json", import.meta.url);

let built: Translations | undefined;

export function ruleTranslations(language: Language): Record<string, TranslatedText[]> {
  built ??= JSON.parse(readFileSync(BUILT_TRANSLATIONS, "utf8"));
  return built?.[language] ?? {};
}
