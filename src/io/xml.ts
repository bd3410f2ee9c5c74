// Writing XML in which all that is not marked as markup stays text.

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
/** XML 1.0, production 2: everything that is not a Char. */
export const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const TO_REPLACE = new RegExp(`[&<>"\t\n\r]|${UNWRITABLE.source}`, "gu");
// Most texts have none of those, and this tells it sooner.
const NEEDS_CARE = /[^ !#-%'-;=?-\ud7ff]/;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** For content, or an attribute's value in double quotes. A character that XML cannot hold becomes U+FFFD. */
export function escapeXml(text: string): string {
  return NEEDS_CARE.test(text) ? text.replace(TO_REPLACE, (character) => ESCAPES[character] ?? "\ufffd") : text;
}

export class Markup {
  constructor(readonly text: string) {}
}

/** Null, undefined and false stand for nothing. */
export type Content = Markup | string | number | null | undefined | false | readonly Content[];

/** An attribute without a value is left out. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

export function written(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (content === null || content === undefined || content === false) return "";
  if (typeof content !== "object") return escapeXml(String(content));
  // `join` would copy a page of records once for each element round it.
  return content.reduce<string>((text, part) => text + written(part), "");
}

export function startTag(name: string, attributes: Attributes = {}): Markup {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) tag += ` ${key}="${written(value)}"`;
  return new Markup(`${tag}>`);
}

export function element(name: string, content: Content, attributes?: Attributes): Markup {
  return new Markup(`${attributes ? startTag(name, attributes).text : `<${name}>`}${written(content)}</${name}>`);
}
