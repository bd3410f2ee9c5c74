// Writing an authority's number into the fields that name it.
import { withLink, withoutLinks } from "../../dialects/writing/links.ts";
import { filesIn } from "../../graph/ids.ts";
import { agencyOf } from "../../identifiers/numbers.ts";
import type { DataField } from "../../marc/record.ts";
import type { Edit } from "../core/edit.ts";
import type { RecordEdit } from "../core/record-edit.ts";
import type { CitingField } from "./citing-fields.ts";
import type { Target } from "./target.ts";

/** What a field cited before. */
interface Origin {
  /** The numbers that led to it. */
  readonly keys: readonly string[];
  /** Whether it is another entity than the target. In a merge it is the same one. */
  readonly moves: boolean;
}

const NOWHERE: Origin = { keys: [], moves: false };

/** Whether the field can hold a number of the target's source, and keep its variant fields if it does. */
export function canHoldAuthorityId(
  edit: Edit,
  { record, mention, group, use }: CitingField,
  { source, citable, alsoIn }: Target,
): boolean {
  if (!group) return use === "parallel" || record.kind === "AUTHORITY";
  // `$3 5` could lead to another record, in a file that comes earlier in the book's list.
  const files = filesIn(record.authoritySource);
  const isBare = !agencyOf(citable(record.dialect).citation) && mention.file === undefined;
  if (isBare && files.slice(0, Math.max(0, files.indexOf(source))).some((file) => alsoIn.includes(file))) return false;
  const edited = edit.open(record);
  const takesNumber = (index: number): boolean =>
    edited.editor.takesNumber(edited.original.fields[index] as DataField, source, filesIn(record.authoritySource));
  const scripts = edited.otherScripts(mention.field);
  const tiedByPair = group.variants.filter(
    ({ field, linkedBy }) => linkedBy === "SUBFIELD_6" && !scripts.includes(field),
  );
  return (
    takesNumber(mention.field) && (mention.numbers.length > 0 || tiedByPair.every(({ field }) => takesNumber(field)))
  );
}

/** Makes a field cite `target` by number, and the fields that belong to it. False where it cannot. */
export function writeAuthorityId(edit: Edit, citing: CitingField, target: Target, origin = NOWHERE): boolean {
  if (!canHoldAuthorityId(edit, citing, target)) return false;
  const { record, mention, group } = citing;
  const edited = edit.open(record);
  const scripts = edited.otherScripts(mention.field);
  // A lone 910 follows its heading without a number, and a subject's variant can have none.
  const variants = (group?.variants ?? []).filter(
    ({ field, linkedBy }) =>
      linkedBy !== "SOLE_HEADING" &&
      edited.editor.takesNumber(
        edited.original.fields[field] as DataField,
        target.source,
        filesIn(record.authoritySource),
      ),
  );
  for (const { field } of [mention, ...variants, ...(group?.related ?? [])])
    edited.edit(field, (old) => linked(edited, old, target, origin, true));
  for (const index of scripts) {
    // One that the target has no form for still has the name of the entity that the field has left.
    const isStranded = origin.moves && !edited.rewritten.has(index);
    edited.edit(index, (old) =>
      isStranded ? withoutLinks(edited.editor.links, old, edited.setting) : linked(edited, old, target, origin, false),
    );
  }
  return true;
}

/** A COMARC subject's $3 with no $2 makes no link. Where the heading has led to the record with that number, it is meant. */
export function followUnfiledNumber(
  edit: Edit,
  { record, mention, group }: CitingField,
  target: Target,
  origin: Origin,
): void {
  if (mention.numbers.length > 0 || !origin.keys.includes(group?.accessPoint.authorityId ?? "")) return;
  const edited = edit.open(record);
  edited.edit(mention.field, (old) => linked(edited, old, target, origin, false));
}

export function linked(
  record: RecordEdit,
  field: DataField,
  target: Target,
  { keys, moves } = NOWHERE,
  adds = true,
): DataField {
  const citable = target.citable(record.identity.dialect);
  const previous = new Set([...keys, ...target.cancelled]);
  const result = withLink(record.editor.links, field, record.setting, { target: citable, previous, moves, adds });
  if (result.subfields.some(({ value }) => value === citable.citation)) target.cited(citable.citation);
  return result;
}
