// What the words around a log or an id say: that someone needs help now, or that they only speak of a failure.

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

const FAILS_NOW = anyOf(
  `fail(?:s|ed|ing|ure)?, die[sd], dying, crash(?:es|ed|ing)?, broken?, breaks, killed, stuck, hang(?:s|ing)?, hung, slow, errors?, errored, ooms?, oomed
  throw(?:s|ing), threw, getting, hitting, (?:i|we) (?:\\w+ )?(?:get|got|hit|see), seeing, blew up, blows up, wrong, forever, accepted, pending`,
  "失败, 报错, 挂了, 出错, 卡住, 卡在, 很慢, 太慢, 跑不, 异常, 崩, 被杀, 排队",
);

/** A new failure, though the message also speaks of a fix. */
const STILL_FAILS = anyOf(
  "still (?:\\w+ ){0,2}(?:fail|get|see|die|crash|broken|throw|same)\\w*, but now, and now, but (?:\\w+ ){0,2}(?:fail|die|crash|throw|break)\\w*, (?:it'?s|is) back, now (?:i|we|it)\\S* (?:get|see|fail|die|throw)\\w*",
  "还是(?:报|失败|挂|不行), 又(?:报|失败|挂), 现在(?:报|又)",
);

const ONLY_TALK = anyOf(
  `thanks?(?! in advance), thx, ty, kudos, fixed, solved, resolved, sorted, no action, all good, all green, false alarm, back to normal, recovered, turned out
  post-? ?mortem, retro, rca, root cause(?: was|:), incident (?:report|summary|review), write-?up, lessons?, recap, summary, history, nostalgia, remember
  fyi, psa, til, tip, reminder, heads[ -]up, note to self, for (?:the record|reference|posterity|context), (?:if|when|whenever) (?:you|anyone|someone) (?:\\w+ )?(?:see|get|hit)s?
  wiki, runbook, docs?, blog, training, workshop, slides?, interview, quiz, example, sample, release notes?, changelog, ticket, jira, backlog, sprint
  pr, mr, merged, review, lgtm, nit, moved to, closed, unit tests?, test case, regex, alert rule, on purpose, intentional(?:ly)?, deliberate(?:ly)?, expected
  ignore, harmless, known issue, no need, (?:do not|don'?t) (?:worry|kill|touch), never ?mind, nvm, my bad, on it, looking into, (?:i|we)(?:'?ll| will) \\w+
  re-?(?:ran|running|started|submitted|triggered), (?:i|we) killed, used to, last (?:year|month|quarter|week)`,
  `谢谢, 感谢, 多谢, 已经?(?:解决|修复|恢复|处理|重跑|重启|合并|好了), (?:解决|修好|恢复|搞定|重跑)了, 复盘, 总结, 根因, 分享, 培训, 面试, 文档, 提醒, 通知, 周报, 备忘
  记录一下, 供参考, 忽略, 不用(?:管|担心|处理), 无需, 别(?:杀|动|kill), 正常现象, 我在看, 我来, 故意, 如果(?:你|大家)?(?:看到|遇到), 以后, 工单, 评审`,
);

/** Words that people use and programs do not. */
const SPEECH = anyOf(
  `i(?![/.:]), i'\\w+, we(?:'\\w+)?, my, our, me, lol, lmao, haha\\w*, btw, imo, tbh, hey, hi, hello, guys, folks, team, just, maybe, yesterday, today, tonight
  again, classic, love, hate, favou?rite, anyone, someone, everyone, nobody, usually, basically, it'?s, that'?s, he, she, his, her, see you`,
  String.raw`\?\s*$, [我你他吗吧呢啊哈？], :[a-z_]{3}[a-z_]*:(?!\w), [\u2600-\u27bf\ud83c-\ud83e]`,
);

/** A ticket of the team's. Programs name encodings, error codes and Apache's own tickets in the same way. */
const TICKET = /(?:^| )(?!UTF|SHA|ISO|ORA|SPARK|HIVE|HADOOP|YARN|HDFS)[A-Z]{2,}-\d+[ :]/;

export function asksForHelp(words: string): boolean {
  return ASKS_FOR_HELP.test(words);
}

export function saysItFails(words: string): boolean {
  return FAILS_NOW.test(words);
}

/** Thanks, a post-mortem, a tip, a review, or a failure that someone is already handling. */
export function isOnlyTalk(words: string): boolean {
  const isPlea = asksForHelp(words) && (saysItFails(words) || !/review|\bpr\b|评审/i.test(words));
  return ONLY_TALK.test(words) && !STILL_FAILS.test(words) && !isPlea;
}

export function isSpeech(line: string): boolean {
  return SPEECH.test(line) || TICKET.test(line);
}
