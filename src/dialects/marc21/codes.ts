import type { EntityType } from "../../headings/entity-types.ts";
import { each, eachOther, table } from "../../table.ts";
import type { GovernmentLevel, RecordStatus, Relation, Use, VariantKind } from "../model/codes.ts";
import type { SpanTable } from "../model/spans.ts";
import { OTHER_THESAURUS } from "../model/thesauri.ts";

export interface NameFormat {
  readonly type: EntityType;
  /** From MARC 21's subfield codes to COMARC's. */
  readonly parts: ReadonlyMap<string, string>;
  readonly spans: SpanTable;
  /** For a field in which $v is a volume and $x an ISSN. */
  readonly undivided: SpanTable;
}

/** `relator` is the subfield of relator terms. $n is a meeting's number in a body's name, and else a title's part. */
function format(type: EntityType, parts: Record<string, string>, units: string, relator: string): NameFormat {
  const name = Object.keys(parts).join("");
  const title = name.includes("n") ? "tfkmoprs" : "tfkmnoprs";
  const undivided = {
    name,
    units,
    meeting: units && "cdn",
    title: type === "OTHER" ? `${title}l` : title,
    // A language makes no work of a name: `110 $aAcme Society $lEnglish` is the body.
    inTitle: type === "OTHER" ? "" : "l",
    subdivisions: "",
    relators: `${relator}4`,
  };
  return { type, parts: table(parts), spans: { ...undivided, subdivisions: "vxyz" }, undivided };
}

/** By the last two digits of the tag. */
export const NAME_FORMATS = table<NameFormat>({
  "00": format("PERSON", { a: "a", b: "d", c: "c", d: "f", q: "g", g: "c", j: "c" }, "", "e"),
  10: format("CORPORATE_BODY", { a: "a", b: "b", c: "e", d: "f", g: "c", n: "d" }, "b", "e"),
  11: format("CORPORATE_BODY", { a: "a", c: "e", d: "f", e: "b", g: "c", n: "d", q: "b" }, "e", "j"),
  51: format("PLACE", { a: "a", g: "c" }, "", "e"),
  ...each("30 47 48 50 55 62 80 81 82 85", format("OTHER", { a: "a", b: "b", c: "c", d: "f", g: "c" }, "", "e")),
});

/** $y and $z are the other way round in COMARC. */
export const SUBDIVISION_PARTS = table({ v: "j", x: "x", y: "z", z: "y" });

export const ACCESS_POINTS = table<Use>({
  ...each<Use>("100 110 111 700 710 711 751", "NAME"),
  ...each<Use>("600 610 611 651", "SUBJECT"),
  ...each<Use>("800 810 811", "SERIES"),
});

/** 008/14 to 16, each of which is b where the heading is not to be used so. */
export const USES: readonly Use[] = ["NAME", "SUBJECT", "SERIES"];

/** The second indicator of a subject. With 7, $2 names the thesaurus. */
export const SUBJECT_THESAURI = table({
  0: "lcsh",
  1: "cyac",
  2: "mesh",
  3: "nal",
  4: OTHER_THESAURUS,
  5: "cash",
  6: "rvm",
});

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

/** The GND puts this before the name of a record that is to be deleted. */
export const LOCKED = /^\s*!{3}\s*gesperrt\s*!{3}\s*/i;

/** What a 682 that is written here says before its numbers. */
export const USE_INSTEAD = "Use instead:";

export const COMPONENT_OF_MERGER = "component of merger";

/** Designators, and the GND's codes, that call for one in the other record. */
export const MUTUAL = ["alternate identity", "real identity", "mergee", "pseu", "nawi"];

/** RDA's reciprocal designators. */
export const RECIPROCALS = eachOther(
  ["alternate identity", "real identity"],
  ["mergee", "mergee"],
  ["predecessor", "successor"],
  [COMPONENT_OF_MERGER, "product of merger"],
  ["predecessor of split", "product of split"],
  ["absorbed corporate body", "absorbing corporate body"],
  ["hierarchical superior", "hierarchical subordinate"],
);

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
    COMPONENT_OF_MERGER,
    "absorbed corporate body",
    "vorgänger",
  ),
  ...phrases("LATER", "successor", "product of split", "product of merger", "absorbing corporate body", "nachfolger"),
  ...phrases("PARENT", "hierarchical superior", "ueberordnung", "überordnung"),
  ...phrases("SUBORDINATE", "hierarchical subordinate"),
  ...phrases("FOUNDER", "founder", "founding corporate body", "founding family"),
  ...phrases(
    "FOUNDED",
    "founded corporate body",
    "founded corporate body of person",
    "founded corporate body of family",
    "founded corporate body of corporate body",
    "founder of",
  ),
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

function phrases(relation: Relation, ...designators: string[]): Record<string, Relation> {
  return Object.fromEntries(designators.map((designator) => [designator, relation]));
}
