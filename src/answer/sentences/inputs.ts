import type { Phrase } from "../say.js";

/** Why a file or a paste was not read, or not all of it. */
export const INPUTS: readonly Phrase[] = [
  { en: "There is no log to read.", zh: "没有可读的日志。" },
  { en: "{files} more could not be read.", zh: "另有 {files} 个无法读取。" },
  { en: "{path} contains no log files.", zh: "{path} 中没有日志文件。" },
  { en: "{path} cannot be read by this user.", zh: "当前用户无法读取 {path}。" },
  { en: "{name} is binary, not a text log.", zh: "{name} 是二进制文件，不是文本日志。" },
  { en: "{name} is an image; send the log as text.", zh: "{name} 是图片；请以文本形式发送日志。" },
  {
    en: "{name} is a {kind} archive; unpack it and give the folder.",
    zh: "{name} 是 {kind} 压缩包；请解压后提供文件夹。",
  },
  { en: "{name} is a damaged {codec} file.", zh: "{name} 是损坏的 {codec} 文件。" },
  { en: "{name} is incomplete or damaged.", zh: "{name} 不完整或已损坏。" },
  {
    en: "{name} is an incomplete or damaged {codec} file; only its first {bytes} bytes of text could be read.",
    zh: "{name} 是不完整或损坏的 {codec} 文件，只能读出前 {bytes} 字节的文本。",
  },
  {
    en: "{name} is larger than {size} GiB; the rest of it was skipped.",
    zh: "{name} 大于 {size} GiB，其余部分已跳过。",
  },
  {
    en: "{name} holds over {kinds} kinds of error; {events} later events of new kinds were left out.",
    zh: "{name} 中的错误超过 {kinds} 种，之后 {events} 条新种类的错误已略去。",
  },
  {
    en: "Line {line} of {name} is too long; only 1 MB around its first errors, and its end, were read.",
    zh: "{name} 的第 {line} 行太长；只读取了最先出现的错误附近的 1 MB 和行尾。",
  },
  {
    en: "Line {line} of {name}, and {others} more like it, is too long; only 1 MB around its first errors, and its end, were read.",
    zh: "{name} 的第 {line} 行和另外 {others} 行太长；只读取了最先出现的错误附近的 1 MB 和行尾。",
  },
  { en: "Line {line} of {name} is damaged and was skipped.", zh: "{name} 的第 {line} 行已损坏，已跳过。" },
  {
    en: "Line {line} of {name}, and {others} more like it, is damaged and was skipped.",
    zh: "{name} 的第 {line} 行和另外 {others} 行已损坏，已跳过。",
  },
  {
    en: "{name} lacks the start of the event log, so the job's settings are not known.",
    zh: "{name} 缺少 event log 的开头，因此不知道作业的配置。",
  },
  {
    en: "{name} ends before its application does. The application is still running, its driver was killed, or the log is cut off.",
    zh: "{name} 在应用结束之前就中断了。应用可能仍在运行，或 driver 被杀，或日志被截断。",
  },
  {
    en: "Job {job} was still running when the application stopped.",
    zh: "应用停止时 job {job} 仍在运行。",
  },
  {
    en: "{name} has entries of over {size} MB, which were skipped ({entries} in all).",
    zh: "{name} 中有超过 {size} MB 的条目，已跳过（共 {entries} 条）。",
  },
  {
    en: "{name} was compacted, so it lacks the jobs that had ended by then.",
    zh: "{name} 经过压缩合并，缺少当时已经结束的 job。",
  },
  {
    en: "Part {part} of {name} is missing, so its figures are too low.",
    zh: "{name} 缺少第 {part} 部分，因此数字偏低。",
  },
  {
    en: "Only the first {size} of {name} was read, because the files of one request {clause}.",
    zh: "{name} 只读取了前 {size}，因为一次请求的文件{clause}。",
  },
  {
    en: "None of {name} was read, because the files of one request {clause}.",
    zh: "没有读取 {name}，因为一次请求的文件{clause}。",
  },
  { en: "may unpack to at most {size}", zh: "解压后最多 {size}" },
  { en: "are read for at most {time}", zh: "最多读取 {time}" },
  { en: "There is no failure in the part that was read.", zh: "已读取的部分中没有失败。" },
  {
    en: "To read all of it, run `spark-diagnose diagnose` on the file.",
    zh: "要完整读取，请对该文件运行 `spark-diagnose diagnose`。",
  },
  {
    en: "Send the application id, or only the end of the log. The failure is usually there.",
    zh: "请发送 application id，或只发日志的结尾。失败通常在那里。",
  },
  {
    en: "{name} was not read, because the limit for the files of one message is {size}. Gzip it, or give the application id.",
    zh: "没有读取 {name}，因为一条消息的文件上限是 {size}。请用 gzip 压缩，或提供 application id。",
  },
  {
    en: "{name} is not stored in Slack, or was deleted. Upload the log itself.",
    zh: "{name} 不在 Slack 中，或已被删除。请直接上传日志。",
  },
  {
    en: "{name} is not stored in Slack, and I download files only from Slack. Upload the log itself.",
    zh: "{name} 不在 Slack 中，而我只从 Slack 下载文件。请直接上传日志。",
  },
  {
    en: "Slack did not let me read {name}. The app needs the scope `files:read`.",
    zh: "Slack 不允许我读取 {name}。应用需要 `files:read` 权限。",
  },
  {
    en: "Slack did not let me read {name} ({reason}). Paste the error, or give the application id.",
    zh: "Slack 不允许我读取 {name}（{reason}）。请粘贴报错，或提供 application id。",
  },
  { en: "Slack no longer provides {name} ({status}).", zh: "Slack 已不再提供 {name}（{status}）。" },
];
