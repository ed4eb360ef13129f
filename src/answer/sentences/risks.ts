import type { Phrase } from "../say.js";

/** How a setting or an option can change, drop or overwrite data. */
export const RISKS: readonly Phrase[] = [
  { en: "Risk: {clause}", zh: "风险：{clause}" },
  {
    en: "The old parser can return a wrong date or time with no error, for example with YYYY or hh in the pattern.",
    zh: "旧解析器可能返回错误的日期或时间且不报错，例如格式中有 YYYY 或 hh 时。",
  },
  {
    en: "Text that only the old parser accepts becomes null, unless ANSI mode is on.",
    zh: "只有旧解析器能接受的文本会变成 null，除非开启了 ANSI 模式。",
  },
  {
    en: "If the mode does not match the program that wrote the files, very old dates and times shift with no error.",
    zh: "如果模式与写文件的程序不一致，很早的日期和时间会偏移且不报错。",
  },
  {
    en: "A reader that uses the other calendar sees dates before 1582 and times before 1900 shifted.",
    zh: "使用另一种历法的程序读取时，1582 年之前的日期和 1900 年之前的时间会偏移。",
  },
  {
    en: "In the whole job, invalid values become null and overflows give wrong numbers, with no error.",
    zh: "整个作业中，非法值会变成 null，溢出会得到错误的数字，且都不报错。",
  },
  { en: "Values that fail become null with no error.", zh: "处理失败的值会变成 null 且不报错。" },
  {
    en: "Values that do not fit the column are written as null or as wrong numbers.",
    zh: "不符合列类型的值会被写成 null 或错误的数字。",
  },
  { en: "All but the last value of a repeated key are dropped.", zh: "重复的 key 只保留最后一个值。" },
  {
    en: "The rows of the skipped files are missing from the result, with no error.",
    zh: "结果会缺少被跳过文件中的行，且不报错。",
  },
  { en: "Rows that cannot be parsed are dropped with no error.", zh: "无法解析的行会被丢弃且不报错。" },
  { en: "Fields that cannot be parsed become null with no error.", zh: "无法解析的字段会变成 null 且不报错。" },
  { en: "Records that are no longer in the source are skipped.", zh: "数据源中已不存在的记录会被跳过。" },
  { en: "Records that are really missing are skipped with no error too.", zh: "真正丢失的记录也会被跳过且不报错。" },
  {
    en: "Updates and deletes in the source do not reach the output correctly.",
    zh: "数据源中的更新和删除不会正确反映到输出。",
  },
  {
    en: "Every file in every subfolder is read, which can add rows that do not belong.",
    zh: "所有子目录中的文件都会被读取，可能混入不该有的行。",
  },
  {
    en: "An overwrite deletes all matching partitions, also those that the job does not write.",
    zh: "覆盖写会删除所有匹配的分区，包括作业没有写入的分区。",
  },
  {
    en: "Partitions that the job writes are replaced, and the others keep their old rows.",
    zh: "作业写入的分区会被替换，其他分区保留旧数据。",
  },
  { en: "The table's schema and data are replaced.", zh: "表的 schema 和数据都会被替换。" },
  { en: "The data that is there now is deleted.", zh: "现有的数据会被删除。" },
  {
    en: "Files that are already in the folder can be overwritten, or be read as part of the table.",
    zh: "目录中已有的文件可能被覆盖，或被当作表的一部分读取。",
  },
  {
    en: "VACUUM can then delete files that running jobs or older versions of the table still need.",
    zh: "VACUUM 可能删除运行中的作业或表的旧版本仍需要的文件。",
  },
  { en: "The stream can give wrong results with no error.", zh: "流作业可能给出错误的结果且不报错。" },
  {
    en: "A failed task can leave partial or duplicate files in the output.",
    zh: "失败的 task 可能在输出中留下不完整或重复的文件。",
  },
  {
    en: "The stream loses its state and its position, so it can skip or repeat records.",
    zh: "流作业会丢失状态和读取位置，可能漏掉或重复处理记录。",
  },
];
