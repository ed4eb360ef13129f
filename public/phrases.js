export const PHRASES = {
  title: { en: "Why did my Spark job fail?", zh: "我的 Spark 作业为什么失败？" },
  prompt: {
    en: "Paste an error or an application id, or drop a log file on this page.",
    zh: "粘贴报错或 application id，或把日志文件拖到本页面。",
  },
  diagnose: { en: "Diagnose", zh: "诊断" },
  choose: { en: "Choose a file", zh: "选择文件" },
  examples: { en: "Examples", zh: "示例" },
  footer: {
    en: "With Slack's tokens set, the same answers arrive in Slack threads.",
    zh: "配置 Slack 的 token 后，同样的回答会出现在 Slack 消息列中。",
  },
  containerKilled: { en: "Container killed", zh: "容器被杀" },
  resultTooLarge: { en: "Result too large", zh: "结果过大" },
  missingModule: { en: "Missing Python module", zh: "缺少 Python 模块" },
  wrongColumn: { en: "Wrong column", zh: "列名错误" },
  reading: { en: "Reading {name}", zh: "正在读取 {name}" },
  diagnosing: { en: "Diagnosing", zh: "正在诊断" },
  notSent: {
    en: "The file could not be sent. Is it a folder, or has the bot stopped?",
    zh: "文件发送失败。它是文件夹吗？或者机器人已经停止？",
  },
  noAnswer: { en: "The bot did not answer. Has it stopped?", zh: "机器人没有响应。它是否已经停止？" },
  oneFile: {
    en: "Drop one file at a time. The diagnose command reads a whole folder.",
    zh: "一次只能拖入一个文件。diagnose 命令可以读取整个文件夹。",
  },
  copied: { en: "Copied", zh: "已复制" },
};
