import type { Phrases } from "../say.js";

export const BUTTONS = {
  details: { en: "Details", zh: "详情" },
  worked: { en: "It worked", zh: "解决了" },
  didNotWork: { en: "It didn't work", zh: "没解决" },
  dismiss: { en: "Dismiss", zh: "收起" },
  copy: { en: "Copy", zh: "复制" },
} as const satisfies Phrases;
