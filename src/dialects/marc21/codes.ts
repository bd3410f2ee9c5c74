import type { EntityType } from "../../headings/heading.ts";
import type { GovernmentLevel, RecordStatus, Relation, VariantKind } from "../model.ts";
import { each, table } from "../table.ts";

export interface NameFormat {
  readonly type: EntityType;
  /** From MARC 21's subfield codes to COMARC's. */
  readonly parts: ReadonlyMap<string, string>;
  /** The subfield of relator terms. */
  readonly relator: string;
}

export const TITLE_PARTS = table(each("t k l m n o p r s f", "t"));

/** By the last two digits of the tag. */
export const NAME_FORMATS = table<NameFormat>({
  "00": { type: "PERSON", parts: table({ a: "a", b: "d", c: "c", d: "f", q: "g" }), relator: "e" },
  10: { type: "CORPORATE_BODY", parts: table({ a: "a", b: "b", c: "e", d: "f", g: "c", n: "d" }), relator: "e" },
  11: {
    type: "CORPORATE_BODY",
    parts: table({ a: "a", c: "e", d: "f", e: "b", g: "c", n: "d", q: "b" }),
    relator: "j",
  },
  51: { type: "PLACE", parts: table({ a: "a", g: "c" }), relator: "e" },
  ...each<NameFormat>("30 47 48 50 55 62 80 81 82 85", {
    type: "OTHER",
    parts: table({ a: "a", b: "b", d: "f", g: "c" }),
    relator: "e",
  }),
});

/** $y and $z are the other way round in COMARC. */
export const SUBDIVISION_PARTS = table({ v: "j", x: "x", y: "z", z: "y" });

export const ACCESS_POINT_TAGS = new Set("100 110 111 600 610 611 651 700 710 711 751".split(" "));

/** Leader/05 */
export const STATUSES = table<RecordStatus>({ ...each<RecordStatus>("d o x", "DELETED"), s: "SPLIT" });

/** 008/28. COMARC has no level for an autonomous part of a state or for several states' body: the nearest is taken. */
export const GOVERNMENT_LEVELS = table<GovernmentLevel>({
  " ": "NOT_GOVERNMENT",
  "#": "NOT_GOVERNMENT",
  a: "STATE",
  c: "MULTILOCAL",
  f: "NATIONAL",
  i: "INTERGOVERNMENTAL",
  l: "LOCAL",
  m: "MULTILOCAL",
  o: "UNDETERMINED",
  s: "STATE",
  z: "OTHER",
});

/** By $w/0, a GND code in $4, or an RDA designator in $i. */
export const RELATIONS = table<Relation>({
  a: "EARLIER",
  b: "LATER",
  g: "BROADER",
  h: "NARROWER",
  t: "PARENT",
  vorg: "EARLIER",
  nach: "LATER",
  adue: "PARENT",
  ...each<Relation>("obal obge obin obpa", "BROADER"),
  grue: "FOUNDER",
  ...phrases(
    "EARLIER",
    "predecessor",
    "predecessor of split",
    "component of merger",
    "absorbed corporate body",
    "vorgänger",
  ),
  ...phrases("LATER", "successor", "product of split", "product of merger", "absorbing corporate body", "nachfolger"),
  ...phrases("PARENT", "hierarchical superior", "ueberordnung", "überordnung"),
  ...phrases("SUBORDINATE", "hierarchical subordinate"),
  ...phrases("FOUNDER", "founder", "founding corporate body", "founding family"),
  ...phrases("FOUNDED", "founded corporate body", "founded corporate body of person", "founder of"),
  ...phrases("MEMBER", "member", "group member", "corporate member", "family member"),
  ...phrases("MEMBER_OF", "member of", "group member of", "corporate body", "membership corporate body", "family"),
  ...phrases("OWNER", "owner"),
  ...phrases("OWNED", "owner of"),
});

/** By the same three means. */
export const VARIANT_KINDS = table<VariantKind>({
  ...each<VariantKind>("d abku", "ACRONYM"),
  ...each<VariantKind>("a nafr", "EARLIER_NAME"),
  ...each<VariantKind>("b nasp", "LATER_NAME"),
  nauv: "OFFICIAL_NAME",
  "official name": "OFFICIAL_NAME",
});

/** The script in an 880's $6, by its MARC-8 escape. `$1` is Chinese, Japanese or Korean, so it tells none. */
export const SCRIPTS = table({
  "(B": "Latn",
  "(N": "Cyrl",
  "(Q": "Cyrl",
  "(S": "Grek",
  "(2": "Hebr",
  "(3": "Arab",
  "(4": "Arab",
});

/** The agency whose numbers end the URIs of a host. */
export const AGENCY_BY_HOST = table({
  "id.loc.gov": "DLC",
  "lccn.loc.gov": "DLC",
  "d-nb.info": "DE-588",
  "viaf.org": "VIAF",
  "isni.org": "ISNI",
  "idref.fr": "IDREF",
  "id.worldcat.org": "FAST",
  "wikidata.org": "WIKIDATA",
  "orcid.org": "ORCID",
});

function phrases(relation: Relation, ...designators: string[]): Record<string, Relation> {
  return Object.fromEntries(designators.map((designator) => [designator, relation]));
}
