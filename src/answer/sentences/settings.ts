import { settingMeanings } from "../../engine/knowledge/setting-entry.js";
import type { Phrase } from "../say.js";

/** What engine/knowledge/setting-entry.ts says of a setting. */
export const SETTING_SENTENCES: readonly Phrase[] = [
  ...Object.values(settingMeanings()),
  { en: "The default is {value}.", zh: "默认值是 {value}。" },
  { en: "In Spark {version} the default is {value}.", zh: "在 Spark {version} 中默认值是 {value}。" },
  { en: "Before Spark {version} the default is {value}.", zh: "Spark {version} 之前默认值是 {value}。" },
  { en: "From Spark {version} the default is {value}.", zh: "从 Spark {version} 起默认值是 {value}。" },
  { en: "It has no fixed default.", zh: "它没有固定的默认值。" },
  { en: "In Spark {version} its name is {name}.", zh: "在 Spark {version} 中它的名字是 {name}。" },
  { en: "Spark {version} does not have this setting.", zh: "Spark {version} 没有这个配置。" },
  { en: "A running job can change it with spark.conf.set.", zh: "运行中的作业可以用 spark.conf.set 修改它。" },
  { en: "Set it when you submit the job, with --conf.", zh: "请在提交作业时用 --conf 设置。" },
  {
    en: "Only an administrator can change it, in the files of the cluster.",
    zh: "只有管理员能在集群的配置文件中修改它。",
  },
];
