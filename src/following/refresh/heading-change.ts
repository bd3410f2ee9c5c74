import { only, unique } from "../../collections.ts";
import { fitsThesaurus } from "../../dialects/model/thesauri.ts";
import { beginsWith } from "../../dialects/writing/copy-heading.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import { RecordEdit } from "../../editing/core/record-edit.ts";
import type { CitingField } from "../../editing/fields/citing-fields.ts";
import { type Extent, type HeadingChange, isInOtherScript, rewrite } from "../../editing/fields/rewrite.ts";
import type { Heading } from "../../headings/heading.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { essence, pack, unpack } from "../../marc/packed.ts";
import type { DataField } from "../../marc/record.ts";
import { goesBeyond, hasHeading } from "../../matching/likeness.ts";
import { type CitedRecord, presentForms, variantForms } from "./cited-records.ts";

export interface FieldChange extends HeadingChange {
  /** Set where the field itself is right, and only this partner of it in another script is out of date. */
  readonly partner?: { readonly tag: string; readonly heading: Heading };
}

/** What would bring a field's heading up to date, or why that is not for a program to do. Null if nothing is needed. */
type Need = FieldChange | "longer-name" | "other-language" | null;

interface Compared {
  /** The field's heading: one object for fields that are alike, so that what is made of it is remembered. */
  readonly written: Heading;
  readonly change: Need;
}

/** Most books that cite a record have the same field, which is compared with it once. */
export class HeadingChanges {
  private readonly known = new Map<string, Compared>();

  of(citing: CitingField, start: CitedRecord, target: CitedRecord): Compared {
    const { record, mention } = citing;
    if (!fitsThesaurus(mention, target.own.data.limits)) return { written: mention.heading, change: null };
    const trial = trialEdit(citing);
    const compare = (): Compared => ({ written: mention.heading, change: needOf(citing, trial, start, target) });
    if (record.kind === "AUTHORITY") return compare();
    // All of a book that bears on how its field is written: the leader says whether it has punctuation.
    const fields = [mention.field, ...trial.otherScripts(mention.field)].flatMap((index) => trial.field(index) ?? []);
    const packed = essence(pack({ leader: trial.original.leader, fields }));
    const key = [start.view.id, target.view.id, record.dialect, mention.heading.text, packed].join("\t");
    const compared = this.known.get(key) ?? compare();
    this.known.set(key, compared);
    return compared;
  }
}

function needOf(citing: CitingField, trial: RecordEdit, start: CitedRecord, target: CitedRecord): Need {
  const { record, mention } = citing;
  const { editor, setting, original } = trial;
  const field = original.fields[mention.field] as DataField;
  const written = editor.headings.read(field, record.kind);
  const to = presentForms(target.own);
  const earlier = start === target ? start.former : [...presentForms(start.own), ...start.former, ...target.former];
  const has = ({ heading }: Form): boolean => hasHeading(written, heading);
  // Case and punctuation count only where the record's own heading has changed in them.
  if (to.some(has) && !earlier.some(has)) return partnerChange(citing, trial, earlier, { from: to.filter(has), to });

  const isBeginning = (form: Form): boolean => beginsWith(editor.headings, field, setting, form);
  const [longest] = [...earlier, ...to, ...unique([start, target]).flatMap(({ own }) => variantForms(own))]
    .filter(isBeginning)
    .sort((a, b) => b.heading.text.length - a.heading.text.length);
  const otherScripts = [...earlier, ...to].filter(({ heading }) => scriptOf(heading) !== scriptOf(written));
  const change = { from: longest ? [{ ...longest }, ...otherScripts] : [], to };
  if (!rewrites(citing, change, "cited", trial)) return null;
  const headings = [...earlier, ...to];
  const isParallel = target.own.data.parallels.some((parallel) => hasHeading(written, parallel));
  if (!headings.some(isBeginning) && (isParallel || isInOtherScript(written, { from: earlier, to })))
    return "other-language";
  return !longest && goesBeyond(written, target.view.heading) ? "longer-name" : change;
}

/** A record may change its heading in one script alone. `kept` leaves the field itself as it is. */
function partnerChange(citing: CitingField, trial: RecordEdit, earlier: readonly Form[], kept: HeadingChange): Need {
  for (const field of trial.otherScripts(citing.mention.field).flatMap((index) => trial.field(index) ?? [])) {
    const heading = trial.editor.headings.read(field, citing.record.kind);
    const old = earlier.find((form) => hasHeading(heading, form.heading));
    // Of several headings in its script, nothing says which has taken the old one's place.
    if (!old || !only(kept.to.filter((form) => scriptOf(form.heading) === scriptOf(heading)))) continue;
    const from = [old, ...kept.from, ...earlier, ...kept.to];
    const change = { from, to: kept.to, partner: { tag: field.tag, heading } };
    if (rewrites(citing, change, "cited")) return change;
  }
  return null;
}

function trialEdit({ record }: CitingField): RecordEdit {
  return new RecordEdit(record, record, unpack(record.marc), true);
}

export function rewrites(
  citing: CitingField,
  change: HeadingChange,
  extent: Extent,
  trial = trialEdit(citing),
): boolean {
  const { field } = citing.mention;
  rewrite(trial, field, change, extent);
  return [field, ...trial.otherScripts(field)].some((index) => trial.field(index) !== trial.original.fields[index]);
}
