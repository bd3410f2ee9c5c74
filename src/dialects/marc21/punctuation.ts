// The marks that MARC 21 puts at the end of a subfield, for the sake of the next one or to end the field.
import { withoutEndPunctuation } from "../../headings/clean.ts";
import type { DataField, Subfield } from "../../marc/record.ts";
import { table } from "../../table.ts";
import type { RecordKind } from "../model/codes.ts";
import type { Boundary } from "../writing/wording.ts";
import { effectiveTag, nameFormat, spanTable } from "./headings.ts";
import { omitsPunctuation } from "./leader.ts";

const SEPARATOR = /\s*[,;:]\s*$/;
// An authority's heading has no closing stop as a rule, so after a word shorter than this one is an abbreviation's.
const UNABBREVIATED = /(?:[\p{L}\p{M}]{5}|[\d)])\.$/u;

/** By the code of the subfield that follows. Before any other, a title or a unit, it is a full stop. */
const MARKS = table({ m: ",", r: ",", o: ";", g: "", q: "", h: "", u: "." });
/** The same for a person's name. */
const PERSON_MARKS = table({ b: "", c: ",", d: ",", j: "," });
/** Before the volume and the ISSN of a series. */
const SERIES_MARKS = table({ v: " ;", x: "," });

export function withoutClosingMark(value: string, kind: RecordKind): string {
  if (SEPARATOR.test(value)) return value.replace(SEPARATOR, "");
  const text = value.trimEnd();
  const closed = text.endsWith(".") && withoutEndPunctuation(text) !== text;
  return closed && (kind !== "AUTHORITY" || UNABBREVIATED.test(text)) ? text.slice(0, -1).trimEnd() : text;
}

/** The mark that usage puts before `next`, or at the end of the field. */
export function markBefore(next: Subfield | null, field: DataField, kind: RecordKind): string {
  if (!next) return kind === "AUTHORITY" ? "" : ".";
  const { subdivisions, relators } = spanTable(field, kind);
  if (subdivisions.includes(next.code) || next.value.startsWith("(")) return "";
  if (relators.includes(next.code)) return ",";
  if (next.code === "w" || next.code === "i") return markBefore(null, field, kind);
  const personal = nameFormat(field)?.type === "PERSON" ? PERSON_MARKS.get(next.code) : undefined;
  const ofSeries = effectiveTag(field).startsWith("6") ? undefined : SERIES_MARKS.get(next.code);
  return personal ?? ofSeries ?? MARKS.get(next.code) ?? ".";
}

/** An open date takes no mark. Nor does a stop follow another, or a bracket at the end of the field. */
export function withMark(value: string, mark: string, atEnd = false): string {
  if (value.endsWith("-") && mark !== " ;") return value;
  return mark === "." && (atEnd ? /[.?!)]$/ : /[.?!]$/).test(value) ? value : value + mark;
}

/** A span ends as the old one did: with a mark if that had one, or would have had but for how it ended. */
export function closed(value: string, { old, next, field, setting }: Boundary): string {
  const before = old?.value.trimEnd() ?? "";
  const usual = markBefore(next, field, setting.kind);
  const separator = SEPARATOR.exec(before)?.[0];
  const sameNeighbour = !old || !next || field.subfields.slice(field.subfields.indexOf(old) + 1).includes(next);
  if (separator && usual !== "" && sameNeighbour) return withMark(value, separator);

  const hadStop = withoutEndPunctuation(before) !== before;
  const hidesMark = (next ? /[.?!-]$/ : /[.?!)-]$/).test(before) || !sameNeighbour || !old;
  const punctuated = hadStop || (hidesMark && !omitsPunctuation(setting.record));
  return punctuated ? withMark(value, usual, next === null) : value;
}
