// Whether a MARC 21 authority record is in use, and what takes its place if it is not.

import { unique } from "../../collections.ts";
import type { Heading } from "../../headings/heading.ts";
import { agencyOf, numberKey } from "../../identifiers/numbers.ts";
import type { DataField, MarcRecord } from "../../marc/record.ts";
import { controlValue, dataFields, isDataField, recordValues, subfieldValues } from "../../marc/record.ts";
import type { RecordStatus } from "../model/codes.ts";
import type { AuthorityData, ReplacementNote } from "../model/model.ts";
import { replacementNotes } from "../model/replacements.ts";
import { LOCKED, STATUSES } from "./codes.ts";

/** A note that names another heading only to warn against it. */
const DENIAL = /\b(?:not (?:the same|identical|to be confused)|(?:different|distinct) from)\b/i;

/** The GND leaves the leader as it was, and says in 682 $i what is to happen. The first row that fits counts. */
const GND_CHANGES: readonly (readonly [RegExp, RecordStatus | "IN_USE"])[] = [
  // A part of the entity has got a record of its own, and the rest keeps this one.
  [/aufspaltung.(?:ohne.umlenkung|mit.teilumlenkung)/i, "IN_USE"],
  [/aufspaltung/i, "SPLIT"],
  [/^l(?:oe|ö)schung/i, "DELETED"],
];

export function statusOf(
  record: MarcRecord,
  heading: Heading | undefined,
): Pick<AuthorityData, "status" | "replacements"> {
  const notes = dataFields(record, "682").flatMap(replacementsIn);
  const status = retirementOf(record, notes);
  if (status) return { status, replacements: notes.length > 0 ? notes : impliedReplacement(record, heading) };
  const isProvisional = /^.{33}[cd]/.test(controlValue(record, "008") ?? "");
  return { status: isProvisional ? "PROVISIONAL" : "ESTABLISHED", replacements: [] };
}

/** Null for a record that is in use. */
function retirementOf(record: MarcRecord, notes: readonly ReplacementNote[]): RecordStatus | null {
  const words = recordValues(record, "682", "i").join(" ").normalize("NFC");
  const [, change] = (words && GND_CHANGES.find(([pattern]) => pattern.test(words))) || [];
  const isLocked = record.fields.some(
    (field) => field.tag.startsWith("1") && isDataField(field) && LOCKED.test(field.subfields[0]?.value ?? ""),
  );
  const coded = STATUSES.get(record.leader?.charAt(5) ?? "") ?? (isLocked ? "DELETED" : null);
  // The one record that a split names has only a part of the books, so it is no replacement.
  if (change === "IN_USE") return coded && "SPLIT";
  // A 682 with a number is a redirect, even where the leader says nothing.
  return change ?? coded ?? (notes.some(({ numbers }) => numbers.length > 0) ? "DELETED" : null);
}

/** Numbers of one agency are different records; those of several are one record's. */
function replacementsIn(field: DataField): ReplacementNote[] {
  if (subfieldValues(field, "i").some((text) => DENIAL.test(text))) return [];
  const keys = unique(subfieldValues(field, "0").map(numberKey));
  const ofFirstAgency = keys.filter((key) => agencyOf(key) === agencyOf(keys[0] ?? ""));
  return replacementNotes(
    ofFirstAgency.length === 1 ? [keys] : ofFirstAgency.map((key) => [key]),
    subfieldValues(field, "a"),
  );
}

/** Leader/05 x: the heading has been replaced by another, whose record has it as a reference. */
function impliedReplacement({ leader }: MarcRecord, heading: Heading | undefined): ReplacementNote[] {
  return leader?.[5] === "x" && heading ? [{ numbers: [], text: heading.text, isOwnHeading: true }] : [];
}
