import { readFileSync } from "node:fs";
import { findSetting, namesIn, newestName, SETTING_NAMES, scopeOf } from "../spark/catalogue/catalogue.js";
import { defaultIn, type Setting } from "../spark/catalogue/setting.js";
import type { Language } from "./language.js";
import type { Rule } from "./rule.js";

const MEANINGS_FILE = new URL("../../../knowledge/settings.json", import.meta.url);
const ID_PREFIX = "setting:";
const NAME = /[a-zA-Z][\w-]*(?:\.[a-zA-Z][\w-]*)+|\b[a-z]+(?:[A-Z][a-z]+)+\b/g;
const VERSION = /(?<![\w.=])[1-9]\.\d{1,2}(?:\.\d+)?(?![\w.])|(?<=\bspark ?)[1-9]\b/i;

const SCOPES = {
  session: "A running job can change it with spark.conf.set.",
  submit: "Set it when you submit the job, with --conf.",
  admin: "Only an administrator can change it, in the files of the cluster.",
};

let meanings: Record<string, Record<Language, string>> | undefined;

/** What each setting of the catalogue means, by its newest name. */
export function settingMeanings(): Record<string, Record<Language, string>> {
  meanings ??= JSON.parse(readFileSync(MEANINGS_FILE, "utf8"));
  return meanings ?? {};
}

export function isSettingEntry({ id }: Rule): boolean {
  return id.startsWith(ID_PREFIX);
}

/** The setting that a question names, whole or by an end that no other setting has, such as `shuffle.partitions`. */
export function settingIn(question: string): { written: string; key: string } | undefined {
  const inWords = /(?<=\bdefault (?:value )?(?:of |for )?)(?!value|of|for)\w+ \w+/i.exec(question) ?? [];
  for (const written of [...(question.match(NAME) ?? []), ...inWords]) {
    const lower = written.toLowerCase().replace(" ", ".");
    const whole = SETTING_NAMES.find((name) => name.toLowerCase() === lower);
    const ends = SETTING_NAMES.filter((name) => name.toLowerCase().endsWith(`.${lower}`));
    // Of several, the executor's is the one that people mean, and otherwise the plainest.
    const name = whole ?? ends.find((each) => each.startsWith("spark.executor.")) ?? ends.sort(byLength)[0];
    if (name) return { written, key: newestName(name) };
  }
  return undefined;
}

/** An entry that says what a setting means, and its default in the version that the question names. */
export function settingEntry(key: string, question: string): Rule | undefined {
  const [setting, meaning] = [findSetting(key), settingMeanings()[key]];
  if (setting === undefined || meaning === undefined) return undefined;
  const version = VERSION.exec(question)?.[0].replace(/^\d$/, "$&.0");
  const [name] = namesIn(key, version);
  const facts =
    name === undefined
      ? [`Spark ${version} does not have this setting.`]
      : [...(name === key ? [] : [`In Spark ${version} its name is ${name}.`]), ...defaults(setting, version)];
  return {
    id: `${ID_PREFIX}${key}`,
    category: "config",
    title: key,
    role: "harmless",
    breadth: "exact",
    cause: [meaning.en, ...facts].join(" "),
    steps: name === undefined ? [] : [{ text: SCOPES[scopeOf(key)] }],
    links: [],
    reveals: {},
    ...{ formerIds: [], printedBy: [], match: [], requires: [], unless: [], thrownBy: [], explains: [] },
    ...{ changes: [], keywords: [], examples: [], counterexamples: [] },
  };
}

function defaults(setting: Setting, version: string | undefined): string[] {
  if (version === undefined && typeof setting.default === "object") {
    return Object.entries(setting.default).map(([range, value]) =>
      range.startsWith("<")
        ? `Before Spark ${range.slice(1)} the default is ${value}.`
        : `From Spark ${range.replace(/^>=(\S+).*/, "$1")} the default is ${value}.`,
    );
  }
  const value = defaultIn(setting, version);
  if (value === undefined) return ["It has no fixed default."];
  return [version ? `In Spark ${version} the default is ${value}.` : `The default is ${value}.`];
}

function byLength(a: string, b: string): number {
  return a.length - b.length;
}
