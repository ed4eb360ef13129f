import { printable } from "./prose.js";

/** Markup that `html` made, as opposed to text. */
export interface Markup {
  source: string;
}

export type Content = string | Markup | undefined | false | Content[];

/** Whatever is put into the template is escaped, unless this function made it. */
export function html(template: TemplateStringsArray, ...contents: Content[]): Markup {
  return { source: template.map((part, index) => part + sourceOf(contents[index])).join("") };
}

function sourceOf(content: Content): string {
  if (!content) return "";
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  if (typeof content !== "string") return content.source;
  return printable(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
