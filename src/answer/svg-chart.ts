import type { Bar, Chart } from "./charts.js";
import { html, type Markup } from "./markup.js";

/** In pixels. Widths are percentages, so that the bars follow the page's width and the text keeps its size. */
const ROW = { height: 34, baseline: 13, barTop: 18, barHeight: 10 };
/** A shorter bar could not be seen. */
const LEAST_LENGTH = 0.005;

export function chartAsSvg({ heading, bars }: Chart): Markup {
  return html`<svg class="chart" role="img" aria-label="${heading}" width="100%" height="${String(bars.length * ROW.height)}">${bars.map(row)}</svg>`;
}

function row({ label, start, length, status, duration, detail }: Bar, index: number): Markup {
  const top = index * ROW.height;
  const width = Math.max(length, LEAST_LENGTH);
  const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;
  const bar = (kind: string, from: number, share: number): Markup =>
    html`<rect class="${kind}" x="${percent(from)}" y="${String(top + ROW.barTop)}" width="${percent(share)}" height="${String(ROW.barHeight)}" rx="2" />`;
  return html`<g><title>${[label, duration, detail].filter(Boolean).join(" · ")}</title>
    <text y="${String(top + ROW.baseline)}">${label} · ${duration}${detail && html`<tspan> · ${detail}</tspan>`}</text>
    ${bar("track", 0, 1)}${bar(status, Math.min(start, 1 - width), width)}</g>`;
}
