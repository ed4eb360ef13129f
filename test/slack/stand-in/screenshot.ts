import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page } from "playwright-core";
import { launchChromium } from "../../chromium.js";
import { escapeEntities } from "./user-text.js";
import type { Message, Payload } from "./workspace.js";

/** Slack's typeface, so that a drawing has the same height on every machine. */
const FONTS = [400, 700, 900].map((weight) => {
  const file = createRequire(import.meta.url).resolve(`@fontsource/lato/files/lato-latin-${weight}-normal.woff2`);
  return `@font-face { font-family: Lato; font-weight: ${weight}; src: url(data:font/woff2;base64,${readFileSync(file, "base64")}) }`;
});

/** Slack's type sizes, spacing and colours in its light theme. */
const STYLE = `
  body { margin: 0; padding: 8px 0; background: #fff; color: #1d1c1d; font: 15px/22px Lato, "Noto Sans CJK SC", sans-serif; overflow-wrap: anywhere }
  .message { display: grid; grid-template-columns: 36px minmax(0, 1fr); gap: 8px; padding: 8px 16px }
  .avatar { height: 36px; border-radius: 8px; background: #1f2a44; color: #fb923c; font: 900 20px/36px Lato, sans-serif; text-align: center }
  .person { background: #2f8f6b; color: #fff }
  .sender b { font-weight: 900 }
  .app { padding: 1px 3px; border-radius: 2px; background: #e4e4e4; color: #616061; font: 700 10px Lato, sans-serif }
  .block { margin: 4px 0 8px; white-space: pre-wrap }
  .header { font-size: 18px; font-weight: 900; line-height: 24px }
  .context { color: #616061; font-size: 13px; line-height: 18px }
  .context span { margin-right: 8px }
  .replies { display: flex; gap: 12px; align-items: center; padding: 0 16px; color: #616061; font-size: 13px }
  .replies hr { flex: 1 }
  hr { border: 0; border-top: 1px solid #ddd }
  a { color: #1264a3 }
  ul { margin: 0; padding-left: 24px }
  pre, code { border: 1px solid #e2e2e2; border-radius: 4px; background: #f6f6f6; font: 12px/18px Menlo, "DejaVu Sans Mono", monospace }
  pre { margin: 4px 0; padding: 8px; white-space: pre-wrap }
  code { padding: 2px 3px 1px; color: #c01343 }
  button { height: 28px; margin: 0 8px 8px 0; padding: 0 12px; border: 1px solid #bbb; border-radius: 8px; background: #fff; font: inherit; font-size: 13px; font-weight: 700 }
`;

function markup(text: string): string {
  return text
    .replace(/<([^|>]+)\|?([^>]*)>/g, (_, target, label) => `<a>${label || target}</a>`)
    .replace(/\*([^*\n]+)\*/g, "<b>$1</b>")
    .replace(/`([^`\n]+)`/g, "<code>$1</code>");
}

function render(node: Payload | undefined): string {
  if (!node) return "";
  const inner = (node.elements ?? []).map(render).join("");
  const wrappers: Record<string, () => string> = {
    plain_text: () => `<span>${escapeEntities(node.text)}</span>`,
    mrkdwn: () => `<span>${markup(node.text)}</span>`,
    text: () => {
      const text = node.style?.code ? `<code>${escapeEntities(node.text)}</code>` : escapeEntities(node.text);
      return node.style?.bold ? `<b>${text}</b>` : node.style?.italic ? `<i>${text}</i>` : text;
    },
    link: () => `<a>${escapeEntities(node.text ?? node.url)}</a>`,
    user: () => `<a>@${node.user_id}</a>`,
    channel: () => `<a>#${node.channel_id}</a>`,
    date: () => node.fallback,
    button: () => `<button>${render(node.text)}</button>`,
    divider: () => "<hr>",
    rich_text_section: () => `<div>${inner}</div>`,
    rich_text_preformatted: () => `<pre>${inner}</pre>`,
    rich_text_list: () => `<ul>${node.elements.map((item: Payload) => `<li>${render(item)}</li>`).join("")}</ul>`,
  };
  return (
    wrappers[node.type]?.() ??
    `<div class="block ${node.type}">${render(node.text)}${inner}${render(node.accessory)}</div>`
  );
}

function renderMessage({ bot_id, blocks, text }: Partial<Message>): string {
  const avatar = bot_id ? '<div class="avatar">✦</div>' : '<div class="avatar person">Y</div>';
  const sender = bot_id ? '<b>spark-diagnose</b> <span class="app">APP</span>' : "<b>You</b>";
  const content = blocks ? blocks.map(render).join("") : markup(text ?? "");
  return `<div class="message">${avatar}<div><div class="sender">${sender}</div>${content}</div></div>`;
}

async function draw(page: Page, content: string): Promise<void> {
  await page.setContent(`<style>${FONTS.join("")}${STYLE}</style>${content}`);
  await page.evaluate("Promise.all([...document.fonts].map((font) => font.load()))");
}

export interface Shot {
  path: string;
  /** A parent, then its replies. */
  thread: Partial<Message>[];
  width: number;
}

/** Draws threads much as Slack does, to judge their layout by eye. */
export async function screenshotThreads(shots: Shot[]): Promise<void> {
  const browser = await launchChromium();
  try {
    for (const { path, thread, width } of shots) {
      const [parent, ...replies] = thread.map(renderMessage);
      const count = `<div class="replies">${replies.length} ${replies.length === 1 ? "reply" : "replies"}<hr></div>`;
      const page = await browser.newPage({ viewport: { width, height: 100 }, deviceScaleFactor: 1.5 });
      await draw(page, `${parent}${replies.length > 0 ? count : ""}${replies.join("")}`);
      await page.screenshot({ path, fullPage: true });
    }
  } finally {
    await browser.close();
  }
}

/** For each message, how far below its top each of its blocks ends, in pixels. */
export async function measureBlocks(messages: Partial<Message>[], width: number): Promise<number[][]> {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width, height: 100 } });
    await draw(page, messages.map(renderMessage).join(""));
    return await page.$$eval(".message", (drawn) =>
      drawn.map((message) =>
        [...message.querySelectorAll(".sender ~ *")].map(
          (block) => block.getBoundingClientRect().bottom - message.getBoundingClientRect().top,
        ),
      ),
    );
  } finally {
    await browser.close();
  }
}
