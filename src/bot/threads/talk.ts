// Phrases that leave no doubt about the words around a log or an id. All others are left to the classifier.

function anyOf(english: string, chinese: string): RegExp {
  const phrases = (list: string): string =>
    list
      .trim()
      .split(/, |\s*\n\s*/)
      .join("|");
  return new RegExp(`\\b(?:${phrases(english)})\\b|${phrases(chinese)}`, "i");
}

const ASKS_FOR_HELP = anyOf(
  `help(?:s|ed|ful)?(?= me| please| pls|\\W*$| with| debug| figure), (?:need|needs|please|pls|plz|can|could)(?: \\w+){0,2} help, halp
  any (?:idea|clue|pointer|suggestion|hint|thought|advice|fix)s?, ideas(?=\\?), no (?:idea|clue), (?:not sure|no idea|don'?t know|can'?t tell) (?:why|what)
  (?:any|some) ?(?:one|body) (?:\\w+ )?(?:know|seen?|hit|look|take|check|tell|able|help|have|had|got|familiar)s?, (?:take|have) a (?:quick )?look
  (?:can|could) (?:you|u) (?:\\w+ )?(?:look|check), ptal, what(?:'?s| is| went| am i doing) (?:wrong|going on|happening|causing|this), what happened
  what does (?:this|that|it) mean, how (?:do|can|should) (?:i|we) (?:fix|solve|debug), how to (?:fix|solve|debug), why (?:is|did|does|do|has|would|was)
  why(?=\\?), can'?t (?:figure|work) (?:\\w+ )?out, i'?m stuck, thanks in advance, tia`,
  "帮忙, 帮我, 帮看, 求助, 求解, 请教, 看一?下, 看看, (?:看|瞅|瞄)一眼, 哪位, 大佬, 怎么(?:办|回事|解决|处理|修|破), 什么(?:原因|问题|情况|意思), 为什么, 为啥, 咋(?:回事|办|整), 啥(?:原因|问题|情况), 有人(?:知道|遇到|见过)",
);

/** A new failure, though the message also speaks of a fix. */
const STILL_FAILS = anyOf(
  "still (?:\\w+ ){0,2}(?:fail|get|see|die|crash|broken|throw|same)\\w*, but now, and now, but (?:\\w+ ){0,2}(?:fail|die|crash|throw|break)\\w*, (?:it'?s|is) back, now (?:i|we|it)\\S* (?:get|see|fail|die|throw)\\w*",
  "还是(?:报|失败|挂|不行), 又(?:报|失败|挂), 现在(?:报|又)",
);

const ONLY_TALK = anyOf(
  `no action, no need, all good, all green, false alarm, back to normal, turned out, kudos, (?:is|it'?s|looks|was) (?:fine|green|fixed|solved|resolved) (?:again|now)
  (?:i|we) (?:restarted|re-?ran|resubmitted) it(?=\\W*$| and (?:it is|it'?s) (?:green|fine|running)), (?:i|we) killed, on purpose, intentional(?:ly)?, deliberate(?:ly)?
  fyi, psa, til, reminder, heads[ -]up, note to self, for (?:the record|reference|posterity), (?:do not|don'?t) (?:worry|kill|touch), never ?mind, nvm
  rca, root cause(?: was|:), incident (?:report|summary|review), write-?up, lessons?, recap, workshop, interview, quiz
  (?:please|pls|someone|anyone|you) review, review (?:this|my|please|pls), nit, moved to (?:done|review|backlog), sprint`,
  "分享, 培训, 面试, 提醒, 备忘, 记录一下, 供参考, 不用(?:管|担心|处理), 无需, 正常现象, 我在看, 故意, 评审, 帮忙? ?review",
);

/** A title that begins with a ticket of the team's. Programs name error codes and Apache's tickets in the same way. */
const TICKET = /^\[?(?!UTF|SHA|ISO|ORA|SPARK|HIVE|HADOOP|YARN|HDFS)[A-Z]{2,}-\d+\]? /;

export function asksForHelp(words: string): boolean {
  return ASKS_FOR_HELP.test(words) || /[?？]/.test(words);
}

/** A tip, a report, a review, a ticket's title, or a failure that someone has dealt with. */
export function isOnlyTalk(words: string): boolean {
  const isPlea = ASKS_FOR_HELP.test(words) && !/review|评审/i.test(words);
  return (ONLY_TALK.test(words) || TICKET.test(words)) && !STILL_FAILS.test(words) && !isPlea;
}
