// The envelope of an OAI-PMH reply. It is cut up and not parsed, so that one damaged record costs no other.
import type { ByteString } from "../../marc/syntaxes/syntax.ts";

export interface Item {
  readonly identifier: string;
  readonly isDeleted: boolean;
  /** The content of its `metadata` element. */
  readonly metadata: ByteString;
}

const PREFIX = "(?:[\\w.-]{1,60}:)?";
const ATTRIBUTES = `((?:\\s+[\\w:.-]+\\s*=\\s*(?:"[^"<]*"|'[^'<]*'))*)\\s*`;
const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

interface Element {
  readonly attributes: ByteString;
  readonly content: ByteString;
  readonly start: number;
  readonly end: number;
}

/** Those that are closed, with any prefix. None of the names asked for stands inside itself. */
function elements(xml: ByteString, name: string): Element[] {
  const opening = new RegExp(`<(${PREFIX}${name})${ATTRIBUTES}(/?)>`, "g");
  const found: Element[] = [];
  for (let tag = opening.exec(xml); tag; tag = opening.exec(xml)) {
    const [, qualified, attributes = "", isEmpty] = tag;
    const end = isEmpty ? opening.lastIndex : xml.indexOf(`</${qualified}`, opening.lastIndex);
    if (end < 0) break;
    found.push({ attributes, content: xml.slice(opening.lastIndex, end), start: tag.index, end });
    opening.lastIndex = end;
  }
  return found;
}

function toText(content: ByteString): string {
  return Buffer.from(content, "latin1")
    .toString()
    .replace(/<!\[CDATA\[(.*?)\]\]>|&(?:#x([\da-f]+)|#(\d+)|(\w+));/gis, (whole, data, hex, digits, name) => {
      const code = Number.parseInt(hex ?? digits, hex ? 16 : 10);
      return data ?? (code <= LAST_CODE_POINT ? String.fromCodePoint(code) : (ENTITIES[name] ?? whole));
    })
    .trim();
}

/** Empty where there is no such element. */
function textOf(xml: ByteString, name: string): string {
  return toText(elements(xml, name)[0]?.content ?? "");
}

function attribute({ attributes }: Element, name: string): string {
  return toText(new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, "s").exec(attributes)?.[2] ?? "");
}

export class Reply {
  /** The XML declaration, which says what character set the records are in. */
  readonly declaration: ByteString;
  /** Why it cannot be used, if it cannot. */
  readonly fault: "html" | "not-oai" | "cut-short" | null;
  private readonly xml: ByteString;

  constructor(bytes: Buffer) {
    const whole = bytes.toString("latin1");
    this.declaration = /^(?:\xef\xbb\xbf)?\s*(<\?xml\s[^>]*>)/.exec(whole)?.[1] ?? "";
    this.xml = whole.replace(/(<!\[CDATA\[.*?(?:\]\]>|$))|<!--.*?(?:-->|$)/gs, "$1");
    const root = /<([A-Za-z][\w:.-]*)/.exec(this.xml)?.[1] ?? "";
    if (root.endsWith("OAI-PMH")) this.fault = this.xml.includes(`</${root}`) ? null : "cut-short";
    else this.fault = /^(?:html|head|body|title|h1)$/i.test(root) ? "html" : root ? "not-oai" : "cut-short";
    if (!root && whole.trim() && !this.declaration) this.fault = "not-oai";
  }

  text(name: "responseDate" | "granularity" | "resumptionToken"): string {
    return textOf(this.xml, name);
  }

  answers(verb: string): boolean {
    return elements(this.xml, verb).length > 0;
  }

  get error(): { readonly code: string; readonly text: string } | null {
    const [error] = elements(this.xml, "error");
    return error ? { code: attribute(error, "code"), text: toText(error.content) } : null;
  }

  get listSize(): number | null {
    const [token] = elements(this.xml, "resumptionToken");
    return (token && Number(attribute(token, "completeListSize"))) || null;
  }

  get formats(): { readonly prefix: string; readonly schema: string }[] {
    return elements(this.xml, "metadataFormat").map(({ content }) => ({
      prefix: textOf(content, "metadataPrefix"),
      schema: `${textOf(content, "metadataNamespace")} ${textOf(content, "schema")}`,
    }));
  }

  /** An item that is listed twice comes once, in its later state. */
  get items(): Item[] {
    const headers = elements(this.xml, "header");
    const items = new Map<string, Item>();
    for (const [index, header] of headers.entries()) {
      const rest = this.xml.slice(header.end, headers[index + 1]?.start);
      const identifier = textOf(header.content, "identifier");
      const metadata = elements(rest, "metadata")[0]?.content ?? rest;
      items.set(identifier || `\t${index}`, {
        identifier,
        isDeleted: attribute(header, "status") === "deleted",
        metadata,
      });
    }
    return [...items.values()];
  }
}
