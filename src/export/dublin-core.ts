// An authority record in unqualified Dublin Core, which has elements for its names and numbers and little else.
import { unique } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { identifiersOf } from "../dialects/model/description.ts";
import { ENTITY_KINDS } from "../headings/entity-types.ts";
import { addressOf } from "../identifiers/identifier.ts";
import { element, type Markup } from "../io/xml.ts";
import type { Unpacked } from "./unpacked.ts";

export const DC_NAMESPACE = "http://purl.org/dc/elements/1.1/";

/** The heading is the first title. `base` is the server's address. */
export function dublinCore({ stored: { id, dialect }, marc, data }: Unpacked, base: string): Markup[] {
  const names = data ? [...data.headings, ...data.parallels, ...data.variants.map(({ heading }) => heading)] : [];
  const identifiers = identifiersOf(DIALECTS[dialect].editor.description, marc).map(
    (one) => addressOf(one) ?? `(${one.scheme})${one.value}`,
  );
  const all = (name: string, texts: readonly string[]): Markup[] =>
    unique(texts.filter(Boolean)).map((text) => element(`dc:${name}`, text));
  return [
    ...all(
      "title",
      names.map(({ text }) => text),
    ),
    ...all("type", [ENTITY_KINDS[data?.type ?? "OTHER"].label]),
    ...all("identifier", [`${base}/authority/${encodeURIComponent(id)}`, ...identifiers]),
    ...all("relation", data?.seeAlso.map(({ heading }) => heading.text) ?? []),
  ];
}
