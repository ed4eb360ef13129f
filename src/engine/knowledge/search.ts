import MiniSearch from "minisearch";
import type { Rule } from "./rule.js";
import { settingEntry, settingIn } from "./setting-entry.js";
import { fill } from "./template.js";

const MAX_ANSWERS = 5;
/** An answer must hold this share of what the question says, in which a rare word counts for more than a common one. */
const MIN_SHARE_OF_WORDS = { rule: 0.55, guide: 0.4 };
const MIN_SHARE_OF_BEST_SCORE = 0.25;
/** A question in words is more often answered by an entry written for one than by a rule for a log line. */
const GUIDE_BOOST = 2;
/** Half of a Chinese sentence's pairs straddle two words, and can match nothing. */
const UNKNOWN_PAIR_WEIGHT = 0.15;
/** A word that no entry has may be a name from the job, or may show that the question is about something else. */
const UNKNOWN_WORD_WEIGHT = 0.8;

const MATCHING = { fuzzy: (term: string): number | false => (term.length > 6 ? 1 : false) };

const STOP_WORDS = new Set(
  `a about am an and any are as at be been but by can could did do does for from get got had has have how i if in into is
  it its me my of on or our please should so than that the their them then there these they this though to us use was we
  were what when where which while who why will with would you your spark pyspark really very keep keeps getting always
  still just again some someone anyone know tell help need want way best good hi hello thanks t s m ve don didn doesn isn
  here there mean means meaning explain today now`.split(/\s+/),
);
const CHINESE_FILLERS =
  /怎么办|怎么|为什么|是什么|什么|如何|请问|一下|我的|我们|这个|那个|意思|应该|可以|一直|总是|老是|解决|[的了吗呢啊吧]/g;
/** With no other word, these say nothing of what is asked. */
const VAGUE = new Set(
  wordsOf(`error work fail job problem issue fix wrong run status time mine last first second next other same above before
  day week month yesterday call already try no not nothing change up down off restart cluster 错误 报错 问题 失败 作业 任务`),
);
/** Beside a setting's name, these only ask what it is. */
const ABOUT_A_SETTING =
  /^(default|valu|sett?|config\w*|option|version|control|for|\d+|默认|认值|参数|配置|作用|含义|版本|多少|是多|值是)$/;

/** Latin words, with class names and keys split into their parts; Chinese, which has no spaces, as pairs of characters. */
function tokenize(text: string): string[] {
  const words = (text.match(/[A-Za-z0-9]+/g) ?? []).flatMap((word) => {
    const parts = word.split(/(?<=[a-z])(?=[A-Z])/);
    return parts.length > 1 ? [word, ...parts] : [word];
  });
  const pairs = (text.replace(CHINESE_FILLERS, " ").match(/\p{Script=Han}+/gu) ?? []).flatMap((run) =>
    run.length === 1 ? [run] : [...run.slice(1)].map((second, index) => run[index] + second),
  );
  return [...words, ...pairs];
}

function normalise(word: string): string | null {
  const lower = word.toLowerCase();
  if (STOP_WORDS.has(lower)) return null;
  return lower.length > 4
    ? lower.replace(/(?:ies|ied|y)$/, "i").replace(/(?<!s)(?:ing|ed|es|er|ers|s|e)$/, "")
    : lower.replace(/(?<=\w\w[^s])s$/, "");
}

/** The rule with its placeholders at their fallbacks, as it reads when there is no log to fill them from. */
function inGeneral(rule: Rule): Rule {
  const steps = rule.steps.map((step) => ({ ...step, text: fill(step.text, {}) }));
  return { ...rule, title: fill(rule.title, {}), cause: fill(rule.cause, {}), steps };
}

export function createSearch(catalogueRules: readonly Rule[]): (question: string) => Rule[] {
  // A measured finding says little without its figures.
  const rules = catalogueRules.filter(({ id }) => !id.startsWith("measured-")).map(inGeneral);
  const isGuide = (rule: Rule): boolean => rule.match.length + rule.thrownBy.length === 0 && rule.examples.length > 0;
  const index = new MiniSearch({ fields: ["name", "keywords", "examples", "body"], tokenize, processTerm: normalise });
  index.addAll(
    rules.map((rule, id) => ({
      id,
      name: `${rule.id} ${rule.title}`,
      keywords: [...rule.keywords, ...(isGuide(rule) ? rule.examples : [])].join("\n"),
      examples: isGuide(rule) ? "" : rule.match.join("\n").replace(/\\\w|\(\?<\w+>/g, " "),
      body: [rule.cause, ...rule.steps.map(({ text }) => text), ...rule.changes.map(({ key }) => key)].join("\n"),
    })),
  );
  const weightOf = (word: string): number => {
    const found = index.search(word, { ...MATCHING, tokenize: (text) => [text], processTerm: (term) => term }).length;
    if (found > 0) return Math.log(1 + rules.length / found);
    return Math.log(rules.length) * (/^\w/.test(word) ? UNKNOWN_WORD_WEIGHT : UNKNOWN_PAIR_WEIGHT);
  };
  const search = (asked: string): Rule[] => {
    const weights = new Map(wordsOf(asked).map((word) => [word, weightOf(word)]));
    if ([...weights.keys()].every((word) => VAGUE.has(word))) return [];
    const weigh = (words: Iterable<string>): number =>
      [...words].reduce((sum, word) => sum + (weights.get(word) ?? 0), 0);
    const results = index
      .search(asked, {
        ...MATCHING,
        boost: { name: 2, keywords: 3, body: 0.5 },
        boostDocument: (id) => (isGuide(rules[id] as Rule) ? GUIDE_BOOST : 1),
      })
      .filter(({ id, queryTerms }) => {
        const least = MIN_SHARE_OF_WORDS[isGuide(rules[id] as Rule) ? "guide" : "rule"];
        return weigh(queryTerms) >= least * weigh(weights.keys());
      })
      // An entry that has the words only in passing is not about them.
      .filter(({ match }) =>
        Object.entries(match).some(([word, fields]) => !VAGUE.has(word) && fields.some((field) => field !== "body")),
      );
    const floor = (results[0]?.score ?? 0) * MIN_SHARE_OF_BEST_SCORE;
    const found = results.filter(({ score }) => score >= floor).map(({ id }) => rules[id] as Rule);
    // An entry that has the whole question as a keyword was written for it.
    const whole = [...weights.keys()].sort().join();
    const isExact = ({ keywords }: Rule): boolean => keywords.some((each) => wordsOf(each).sort().join() === whole);
    return found.sort((a, b) => Number(isExact(b)) - Number(isExact(a)));
  };
  return (question) => {
    const asked = question.slice(0, 1000);
    const named = settingIn(asked);
    const entry = named && settingEntry(named.key, asked);
    const [written = ""] = named ? [named.written] : (/\bspark\.[\w.]+/.exec(asked) ?? []);
    const isOnlySetting = written && wordsOf(asked.replace(written, " ")).every((word) => ABOUT_A_SETTING.test(word));
    const found = isOnlySetting ? search(asked).filter((rule) => mentions(rule, written)) : search(asked);
    if (!entry) return found.slice(0, MAX_ANSWERS);
    return (isOnlySetting ? [entry, ...found.filter(isGuide)] : [...found.slice(0, 1), entry]).slice(0, MAX_ANSWERS);
  };
}

function wordsOf(text: string): string[] {
  return [...new Set(tokenize(text).map(normalise))].filter((word) => word !== null);
}

function mentions({ cause, steps, changes }: Rule, setting: string): boolean {
  return [cause, ...steps.map(({ text }) => text), ...changes.map(({ key }) => key)].join().includes(setting);
}
