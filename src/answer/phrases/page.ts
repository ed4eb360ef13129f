import type { Phrases } from "../say.js";

export const PAGE = {
  empty: { en: "Paste an error or an application id first.", zh: "请先粘贴报错或 application id。" },
  incompleteId: {
    en: "That is not a complete application id. An id looks like application_1734500000000_0042.",
    zh: "这不是完整的 application id。id 形如 application_1734500000000_0042。",
  },
  dropIt: { en: "Drop it on the page as a file.", zh: "请把它作为文件拖到页面上。" },
  useCommand: { en: "Use the diagnose command, which has no limit.", zh: "请使用 diagnose 命令，它没有大小限制。" },
} as const satisfies Phrases;
