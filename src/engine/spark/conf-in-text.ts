import { findSetting } from "./catalogue/catalogue.js";
import { isValueOf } from "./catalogue/setting.js";
import { ADVICE, readConfInProse, withoutSuggestedFixes } from "./conf-in-prose.js";

type Pair = [key: string, value: string];

const KEY = String.raw`spark\.[A-Za-z][\w-]*(?:\.[\w-]+)*`;

const LITERAL = String.raw`("[^"\n]*"|'[^'\n]*'|-?[\d.]+|[Tt]rue|[Ff]alse)`;

/** The options of spark-submit that stand for a setting. */
const SUBMIT_OPTIONS: ReadonlyMap<string, string> = new Map([
  ["--master", "spark.master"],
  ["--deploy-mode", "spark.submit.deployMode"],
  ["--driver-memory", "spark.driver.memory"],
  ["--driver-cores", "spark.driver.cores"],
  ["--driver-java-options", "spark.driver.extraJavaOptions"],
  ["--driver-class-path", "spark.driver.extraClassPath"],
  ["--executor-memory", "spark.executor.memory"],
  ["--executor-cores", "spark.executor.cores"],
  ["--num-executors", "spark.executor.instances"],
  ["--queue", "spark.yarn.queue"],
  ["--jars", "spark.jars"],
  ["--packages", "spark.jars.packages"],
  ["--files", "spark.files"],
  ["--py-files", "spark.submit.pyFiles"],
]);

/** Options that make a line a submission, where a mere mention of the command does not. */
const SUBMIT_LINE =
  /(?:^|[\s'"[])--(?:conf['", =]+spark\.|(?:master|deploy-mode|(?:driver|executor)-memory|executor-cores|num-executors)['" =])/;

const SETTER_CALL = new RegExp(
  String.raw`\.(?:config|set)\( ?["'](${KEY})["'] ?, ?(?:"([^"\n]*)"|'([^'\n]*)'|(-?[\d.]+|[Tt]rue|[Ff]alse)L?) ?\)`,
  "g",
);
const MASTER_CALL = /\.(?:master|setMaster)\( ?["']([^"'\n]+)["'] ?\)/;

/** The fields of a Livy request, which Airflow's operators spell with underscores. */
const REQUEST_FIELDS: ReadonlyMap<string, string> = new Map([
  ["drivermemory", "spark.driver.memory"],
  ["drivercores", "spark.driver.cores"],
  ["executormemory", "spark.executor.memory"],
  ["executorcores", "spark.executor.cores"],
  ["numexecutors", "spark.executor.instances"],
]);

/** A member of a JSON object or a dict, or a tuple, anywhere in a line. */
const QUOTED_PAIR = new RegExp(
  String.raw`(?:[{,] ?|^)["'](${KEY}|[a-z][A-Za-z_]{5,20})["'] ?: ?${LITERAL}|[[,] ?\(["'](${KEY})["'], ?${LITERAL}\)`,
  "g",
);

/** Glue passes all settings as the value of one argument. */
const GLUE_ARGUMENT = /["']--conf["'] ?: ?["'](spark\.[^"']+)["']/;

const XML_PROPERTY = new RegExp(String.raw`<name>(${KEY})</name>\s?<value>([^<\n]*)</value>`, "g");

/** A line of its own, as in spark-defaults.conf, `spark.logConf`, `--verbose`, a SQL `SET`, YAML or JSON. */
const CONF_LINE = new RegExp(
  String.raw`^(?:(?:\S*: )?\((${KEY}),(.*)\)|(?:[Ss][Ee][Tt] |Adding default property: )?["']?(${KEY})["']?(?: ?[=:] ?| )(.+?)[,;]?)$`,
);

/** Every form above holds one of these, so one test spares most lines all of them. */
const MAY_HOLD_SETTING = /(?<![\w.])spark\.|--[a-z]|[Mm]aster\(|["'] ?:/;

/** Settings that a person or Spark wrote out: command lines, builder calls, conf listings, JSON and sentences. */
export function readWrittenConf(text: string): Record<string, string> {
  const lines = withoutSuggestedFixes(text.replace(/ ?[\\^`]\n/g, " ").split("\n")).filter(
    (line) => !/^(#|\/\/)/.test(line),
  );
  const pairs = [
    ...lines.flatMap(readConfInProse),
    ...lines
      .filter((line) => MAY_HOLD_SETTING.test(line))
      .flatMap((line) => [...fromConfLine(line), ...fromPairs(line), ...fromCode(line), ...fromCommand(line)]),
    ...[...text.matchAll(XML_PROPERTY)].map(([, key = "", value = ""]): Pair => [key, value]),
  ];
  return Object.fromEntries(pairs.filter(([key, value]) => isLiteral(value) && fitsKind(key, value)));
}

/** Shell variables, template fields and elisions stand for a value that the text does not show. */
function isLiteral(value: string): boolean {
  return value !== "" && !/^(\$|\{|<|\.\.\.|…|null$)/.test(value);
}

function fitsKind(key: string, value: string): boolean {
  if (key === "spark.master") return /^(yarn|local|spark:|k8s:|mesos:)/.test(value);
  const setting = findSetting(key);
  return setting === undefined || isValueOf(setting, value);
}

function fromConfLine(line: string): Pair[] {
  const match = CONF_LINE.exec(line);
  const key = match?.[1] ?? match?.[3];
  const written = (match?.[2] ?? match?.[4] ?? "").replace(/ #.*/, "");
  const value = written.replace(/^(["'])(.*)\1$/, "$2");
  // Only JVM options hold spaces; any other such line is a sentence that starts with a key.
  const isSentence = (value.includes(" ") && !value.startsWith("-")) || /,["']?spark\./.test(value);
  return key === undefined || isSentence ? [] : [[key, value]];
}

function fromPairs(line: string): Pair[] {
  if (ADVICE.test(line)) return [];
  const glue = GLUE_ARGUMENT.exec(line)?.[1]?.split(/ --conf /) ?? [];
  const members = [...line.matchAll(QUOTED_PAIR)].flatMap(([, member, memberValue, first, second]): Pair[] => {
    const name = member ?? first ?? "";
    const key = name.startsWith("spark.") ? name : REQUEST_FIELDS.get(name.replace("_", "").toLowerCase());
    return key ? [[key, (memberValue ?? second ?? "").replace(/^["']|["']$/g, "")]] : [];
  });
  return [...members, ...glue.map(splitAtEquals)];
}

function fromCode(line: string): Pair[] {
  if (!line.includes("(") || ADVICE.test(line)) return [];
  const pairs = [...line.matchAll(SETTER_CALL)].map(
    ([, key = "", double, single, bare]): Pair => [key, double ?? single ?? bare?.toLowerCase() ?? ""],
  );
  const master = MASTER_CALL.exec(line)?.[1];
  return master === undefined ? pairs : [["spark.master", master], ...pairs];
}

function fromCommand(line: string): Pair[] {
  const start = line.search(/(?:^|[\s'"[])--[a-z]/);
  const isSubmission = SUBMIT_LINE.test(line) || /spark2?3?-(submit|shell|sql) |pyspark -/.test(line);
  if (start === -1 || !isSubmission || GLUE_ARGUMENT.test(line) || ADVICE.test(line.slice(0, start))) return [];
  // Schedulers log the command as a list of quoted words.
  const words = shellWords(
    line
      .slice(start)
      .replace(/(["']), ?(["'])/g, "$1 $2")
      .replace(/(["'])\].*/, "$1")
      // The end of a JSON string that holds the options, as EMR Serverless takes them.
      .replace(/^"(--\S+ [^"]*)".*|^( ?--[^"]*)"[ ,}]*$/, "$1$2"),
  );
  const conf: Pair[] = [];
  const options: Pair[] = [];
  for (const [index, word] of words.entries()) {
    const [option, attached] = splitAtEquals(word);
    const value = attached || (words[index + 1] ?? "");
    const key = SUBMIT_OPTIONS.get(option);
    if (key !== undefined && !value.startsWith("--")) options.push([key, value]);
    if ((option === "--conf" || option === "-c") && value.startsWith("spark.")) conf.push(splitAtEquals(value));
  }
  // An option of its own wins over --conf, wherever it stands.
  return [...conf, ...options];
}

function splitAtEquals(word: string): Pair {
  const at = word.indexOf("=");
  return at === -1 ? [word, ""] : [word.slice(0, at), word.slice(at + 1)];
}

function shellWords(command: string): string[] {
  const words = command.match(/(?:"(?:[^"\\]|\\.)*"|'[^']*'|\\.|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(/"((?:[^"\\]|\\.)*)"|'([^']*)'|\\(.)/g, (_, double?: string, single?: string, escaped?: string) => {
      return double?.replace(/\\(["\\$`])/g, "$1") ?? single ?? escaped ?? "";
    }),
  );
}
