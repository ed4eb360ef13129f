import type { Report } from "../cluster/investigation/report.js";
import type { Language } from "../engine/knowledge/language.js";
import { composeAnswer } from "./answer.js";
import type { ChangeLine, Entry } from "./entry.js";
import type { Listing } from "./listing.js";
import { type Content, html, type Markup } from "./markup.js";
import { ANSWER } from "./phrases/answer.js";
import { BUTTONS } from "./phrases/buttons.js";
import { HEADINGS } from "./phrases/entry.js";
import { spansOf } from "./prose.js";
import { joinSentences, labelled, say } from "./say.js";
import { chartAsSvg } from "./svg-chart.js";

/** The answer as a fragment for the local page. */
export function reportAsHtml(report: Report, language: Language = "en"): string {
  const answer = composeAnswer(report, language);
  const { tone, headline, job, trackingUrl, caveat, main, otherFailures, others } = answer;
  const facts = job ? [job, ...answer.facts] : answer.facts;
  const yarn = trackingUrl && html` · ${link(trackingUrl, say(ANSWER.trackingUrl, language))}`;
  const other = (entry: Entry): Markup =>
    html`<section><h3>${prose(entry.title)}</h3><p class="quiet">${[entry.label, ...entry.places].join(" · ")}</p>${body(entry)}</section>`;
  return html`<article class="${tone}" lang="${language}">
    <h2>${prose(headline)}</h2>
    ${facts.length > 0 && html`<p class="quiet">${facts.join(" · ")}${yarn}</p>`}
    ${main && main.places.length > 0 && html`<p><code>${main.places.join(" · ")}</code></p>`}
    ${caveat && html`<p><strong>${prose(caveat)}</strong></p>`}
    ${main && body(main)}
    ${otherFailures && html`<p><strong>${prose(otherFailures)}</strong></p>`}
    ${answer.listings.map(listing)}
    ${answer.charts.map((chart) => html`<h4>${chart.heading}</h4>${chartAsSvg(chart)}`)}
    ${[...answer.alsoSeen, ...answer.gaps, ...answer.notes].map((sentence) => html`<p class="quiet">${prose(sentence)}</p>`)}
    ${others.length > 0 && html`<details><summary>${say(ANSWER.others, language)}</summary>${others.map(other)}</details>`}
  </article>`.source;
}

function body(entry: Entry): Markup {
  const { explanation, quotes, codeFirst, confirm, links, language } = entry;
  const readMore = labelled(say(HEADINGS.links, language), "", language);
  return html`<p>${prose(explanation)}</p>
    ${quotes.map(({ place, lines }) => html`<figure><figcaption>${place}</figcaption><pre>${lines.join("\n")}</pre></figure>`)}
    ${codeFirst ? [steps(entry), changes(entry)] : [changes(entry), steps(entry)]}
    ${confirm && html`<p>${prose(confirm)}</p>`}
    ${links.map(({ title, url }) => html`<p class="quiet">${readMore}${link(url, title)}</p>`)}`;
}

function changes({ changesHeading, changes, submitFlags, defaultsLines, assurances, scope, language }: Entry): Content {
  if (changes.length === 0) return undefined;
  return html`<h4>${changesHeading}</h4><ul class="changes">${changes.map(changeItem)}</ul>
    ${submitFlags.length > 0 && copyable(submitFlags.join(" \\\n"), language)}
    ${defaultsLines.length > 0 && html`<details><summary>${say(HEADINGS.defaults, language)}</summary>${copyable(defaultsLines.join("\n"), language)}</details>`}
    <p class="quiet">${joinSentences([...assurances, scope])}</p>`;
}

function changeItem({ key, before, after, why }: ChangeLine): Markup {
  return html`<li><code>${key}</code> ${before} → <strong>${after}</strong><div class="quiet">${prose(why)}</div></li>`;
}

function steps({ stepsHeading, steps, snippet, language }: Entry): Content {
  if (steps.length === 0 && !snippet) return undefined;
  return html`<h4>${stepsHeading}</h4>${snippet ? [list(steps.slice(0, 1)), copyable(snippet, language), list(steps.slice(1))] : list(steps)}`;
}

function listing({ heading, items, remark }: Listing): Markup {
  return html`<h4>${heading}</h4>${list(items)}${remark && html`<p>${prose(remark)}</p>`}`;
}

function copyable(text: string, language: Language): Markup {
  return html`<div class="copyable"><pre>${text}</pre><button type="button">${say(BUTTONS.copy, language)}</button></div>`;
}

function link(url: string, label: string): Markup {
  return html`<a href="${url}" rel="noreferrer" target="_blank">${label}</a>`;
}

function list(items: string[]): Content {
  return items.length > 0 && html`<ul>${items.map((item) => html`<li>${prose(item)}</li>`)}</ul>`;
}

function prose(text: string): Content {
  return spansOf(text).map((span) => (span.isCode ? html`<code>${span.text}</code>` : span.text));
}
