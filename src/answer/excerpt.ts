const MAX_LENGTH = 150;

/** What comes before an error's own words: a logger, or the report of a task or a container that quotes it. */
const LEAD_IN =
  /^[#:] |\b(?:INFO|WARN|ERROR|FATAL) \S+: |Caused by: |\b(?:failure|Reason|Diagnostics): |for reason |\d{3}\](?=[A-Z])|(?=(?<![\w.$])[\w.$]*(?:Exception|Error)(?::|$))/g;
const TASK_REPORT = /^.*Lost task \S+ in stage [^:]*: (?=\S)/;
/** The advice in a message, which the reply replaces with its own. */
const ADVICE = /(?<=\.) (?:Consider|Please|You can|To avoid|As a workaround|If this was intended|SQLSTATE)\b.*/;
const PACKAGE = /^(?:[a-z]\w*\.)+(?=[\w$]*(?:Exception|Error)\b)/;

/** The part of some log lines that says most about `title`, and the index of its line. */
export function excerptOf(lines: readonly string[], title: string): { text: string; index: number } | undefined {
  const words = [...new Set(title.toLowerCase().match(/\w{4,}/g))];
  const excerpts = lines
    .map((line) => line.replace(TASK_REPORT, ""))
    .flatMap((line, index) =>
      // The innermost error first, so that it wins a tie.
      [0, ...[...line.matchAll(LEAD_IN)].map((match) => match.index + match[0].length)].reverse().flatMap((start) => {
        const text = shortened(line.slice(start).trim().replace(PACKAGE, "").replace(ADVICE, ""));
        return text ? { text, index, shared: words.filter((word) => text.toLowerCase().includes(word)).length } : [];
      }),
    );
  return excerpts.sort((a, b) => b.shared - a.shared)[0];
}

function shortened(text: string): string {
  if (text.length <= MAX_LENGTH) return text;
  const head = text.slice(0, MAX_LENGTH);
  const sentenceEnd = head.lastIndexOf(". ");
  return `${sentenceEnd > MAX_LENGTH / 2 ? head.slice(0, sentenceEnd + 1) : head.replace(/ \S{0,20}$/, "")} …`;
}
