english: v8b288af7
title: "{exception|错误}：某种文件格式的读取器或写入器出错"
cause: 错误来自读写这种文件格式的库。
steps:
  - 在失败 task 的日志中找到这个文件。单独读取它，并把它的 schema 与表的 schema 对比。
  - 如果文件没有问题，确认作业没有带入该格式库的其他版本。
