// How COMARC and UNIMARC divide a name field.

import type { EntityType } from "../../headings/entity-types.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import type { RecordKind } from "../model/codes.ts";
import type { SpanTable } from "../model/spans.ts";
import { ACCESS_POINTS, DEPENDENTS, NAME_CODES, TYPE_BY_TAG } from "./codes.ts";

/** The ending of the tags of name/title headings. A bibliographic record has them in 604. */
export const NAME_TITLE = "40";
export const TOPIC = "50";

const IN_TITLE = "hiklmnqrsu";

function spans(name: string, units = ""): SpanTable {
  // $w is COMARC/B's form subdivision.
  return { name, units, meeting: units && "def", title: "t", inTitle: IN_TITLE, subdivisions: "jwxyz", relators: "4" };
}

const TABLES: Readonly<Record<EntityType, SpanTable>> = {
  CORPORATE_BODY: spans(NAME_CODES.CORPORATE_BODY, "b"),
  PERSON: spans(NAME_CODES.PERSON),
  FAMILY: spans(NAME_CODES.FAMILY),
  PLACE: spans(NAME_CODES.PLACE),
  OTHER: spans(NAME_CODES.OTHER.replace("t", "")),
};

/** With embedded fields, a $1 with the tag of a title stands before it. */
const NAME_AND_TITLE: SpanTable = {
  ...spans(NAME_CODES.CORPORATE_BODY, "b"),
  beforeTitle: ({ code, value }: Subfield) => code === "1" && /^(?:23|50)/.test(value),
};

/** Bibliographic names of responsibility have no subdivisions, and national practice gives those codes other uses. */
const UNDIVIDED = new Map(Object.values(TABLES).map((table) => [table, { ...table, subdivisions: "" }]));

/** The last two digits of the tag that the field's heading has in an authority record. */
export function endingOf({ tag }: DataField, kind: RecordKind): string {
  if (kind === "AUTHORITY") return tag.slice(1);
  return codeFor(TYPE_BY_TAG, ACCESS_POINTS.get(tag) ?? DEPENDENTS.get(tag)?.type) ?? NAME_TITLE;
}

export function typeOfEnding(ending: string): EntityType {
  return TYPE_BY_TAG.get(ending) ?? "OTHER";
}

export function isNameAndTitle(ending: string): boolean {
  return ending === NAME_TITLE || ending === "45";
}

export function spanTable(field: DataField, kind: RecordKind): SpanTable {
  const ending = endingOf(field, kind);
  const table = isNameAndTitle(ending) ? NAME_AND_TITLE : TABLES[typeOfEnding(ending)];
  return kind === "AUTHORITY" || /^6|^96/.test(field.tag) ? table : (UNDIVIDED.get(table) ?? table);
}
