// What the replies of all operations have in common. Some clients look for the prefixes zs and diag, which YAZ writes.
import { type Content, element, type Markup } from "../../io/xml.ts";
import type { Diagnostic } from "./diagnostics.ts";
import type { SruRequest, Version } from "./request.ts";

const VERSION_1 = "http://www.loc.gov/zing/srw/";
export const VERSION_2 = "http://docs.oasis-open.org/ns/search-ws/";

export interface Answer {
  readonly content: Content;
  readonly diagnostic?: Diagnostic;
}

export function zs(name: string, content: Content): Markup {
  return element(`zs:${name}`, content);
}

export function reply({ operation, version }: SruRequest, { content, diagnostic }: Answer): Markup {
  const namespace = version === "2.0" ? VERSION_2 + (operation === "scan" ? "scan" : "sruResponse") : VERSION_1;
  return element(
    `zs:${operation}Response`,
    [
      version !== "2.0" && zs("version", version),
      content,
      diagnostic && zs("diagnostics", diagnosticMarkup(diagnostic, version)),
    ],
    { "xmlns:zs": namespace },
  );
}

export function diagnosticMarkup({ uri, details, message }: Diagnostic, version: Version): Markup {
  return element(
    "diag:diagnostic",
    [element("diag:uri", uri), element("diag:details", details), element("diag:message", message)],
    { "xmlns:diag": version === "2.0" ? `${VERSION_2}diagnostic` : `${VERSION_1}diagnostic/` },
  );
}

export function recordMarkup(request: SruRequest, schema: string, data: Markup, position?: number): Markup {
  const escaping = request.escaping();
  return zs("record", [
    zs("recordSchema", schema),
    zs(request.version === "2.0" ? "recordXMLEscaping" : "recordPacking", escaping),
    zs("recordData", escaping === "xml" ? data : data.text),
    position && zs("recordPosition", position),
  ]);
}
