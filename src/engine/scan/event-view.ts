import { foldSpaces } from "../logs/event-assembler.js";
import type { LogEvent, LogLine, Message, Shape } from "../logs/log-event.js";
import { redact } from "../logs/redact.js";

const MAX_WHOLE_TEXT_LENGTH = 60_000;
const MAX_SEARCHED_LENGTH = 20_000;

/** Exceptions that only say that something else failed. */
const WRAPPER =
  /(?:^|\.)(?:Py4JJavaError|PythonException|InvocationTargetException|UndeclaredThrowableException|ExecutionException|CompletionException|SparkUserAppException|CalledProcessError|AirflowException|ExitCodeException|SystemExit)$|\$ExitCodeException$/;
const WRAPPER_WORDS =
  /^(?:\[\w+\] )?(?:Job aborted|Task failed while writing rows|Exception thrown in awaitResult|Writing job (?:aborted|failed)|An error occurred while calling|Application \S+ finished with failed status|Application \S+ failed \d+ times|Boxed Error|User app(?:lication)? exited|An exception was thrown from (?:a UDF|the Python worker))/;

export function isWrapper({ exception, lines }: Message): boolean {
  if (!exception) return false;
  const isBare = exception.className.endsWith(".SparkException") && !/\w/.test(exception.detail) && lines.length === 1;
  return isBare || WRAPPER.test(exception.className) || WRAPPER_WORDS.test(exception.detail);
}

export type Span = [start: number, end: number];

/** Where the filled groups of all its matches are. The pattern needs the flags `d` and `g`. */
export function spansOf(pattern: RegExp, text: string): Span[] {
  const spans: Span[] = [];
  // `matchAll` would copy the pattern for every event.
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    for (const span of match.indices?.slice(1) ?? []) if (span) spans.push(span);
  }
  return spans;
}

function rootCauseIndex({ messages }: EventView): number {
  const thrown = messages.filter((each) => each.exception && !each.suppressed).sort((a, b) => b.depth - a.depth);
  return messages.indexOf((thrown.find((message) => !isWrapper(message)) ?? thrown[0]) as Message);
}

/** An event with the forms of it that several steps need, each made once. */
export class EventView {
  readonly messages: Message[];
  /** All messages, without frames. */
  readonly words: string;
  private answers: Shape | undefined;
  private whole: string | undefined;
  private redacted: string | undefined;

  constructor(readonly event: LogEvent) {
    const { messages } = event;
    this.messages = messages;
    this.words = messages.length === 1 ? (messages[0] as Message).text : messages.map(({ text }) => text).join("\n");
    this.answers = event.shape;
  }

  /**
   * Asks once for an event and all its repeats. So the answer must not depend on the values of figures, or hold any of
   * the event's text. It may hold offsets and indexes, which are the same in every repeat.
   */
  once<Answer>(question: (view: EventView) => Answer): Answer {
    this.answers ??= new Map();
    const known = this.answers.get(question);
    if (known !== undefined || this.answers.has(question)) return known as Answer;
    const answer = question(this);
    this.answers.set(question, answer);
    return answer;
  }

  /** The deepest exception that says something of its own; failing that, the deepest. */
  get rootCause(): Message | undefined {
    const index = this.once(rootCauseIndex);
    return index < 0 ? undefined : this.messages[index];
  }

  textAt(spans: readonly Span[]): string[] {
    return spans.map((span) => this.words.slice(span[0], span[1]));
  }

  /** The lines of `words`. */
  get lines(): LogLine[] {
    const { messages } = this;
    return messages.length === 1
      ? (messages[0] as Message).lines
      : ([] as LogLine[]).concat(...messages.map(({ lines }) => lines));
  }

  /** The start of `words`, in which values are looked for. */
  get searchedWords(): string {
    return this.words.slice(0, MAX_SEARCHED_LENGTH);
  }

  /** `searchedWords` without its secrets. */
  get redactedWords(): string {
    this.redacted ??= redact(this.searchedWords);
    return this.redacted;
  }

  /** Every message, then every frame. */
  get wholeText(): string {
    this.whole ??= this.allLines()
      .map(({ text }) => foldSpaces(text))
      .join("\n")
      .slice(0, MAX_WHOLE_TEXT_LENGTH);
    return this.whole;
  }

  /** The lines of `wholeText`. */
  allLines(): LogLine[] {
    const all: LogLine[] = [...this.lines];
    for (const { frames } of this.messages) all.push(...frames);
    return all;
  }
}
