import { unique } from "../../collections.ts";
import { beginsWith } from "../../dialects/copy-heading.ts";
import { fitsThesaurus } from "../../dialects/thesauri.ts";
import type { Form } from "../../dialects/wording.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { unpack } from "../../marc/packed.ts";
import type { DataField } from "../../marc/record.ts";
import type { CitingField } from "../citing-fields.ts";
import { RecordEdit } from "../record-edit.ts";
import { type Extent, type HeadingChange, rewrite } from "../rewrite.ts";
import { type CitedRecord, presentForms, variantForms } from "./cited-records.ts";
import { goesBeyond, hasHeading } from "./likeness.ts";

/** What would bring the field's heading up to date, or why that is not for a program to do. Null if nothing is needed. */
export function headingChange(
  citing: CitingField,
  start: CitedRecord,
  target: CitedRecord,
): HeadingChange | "longer-name" | "other-language" | null {
  const { record, mention } = citing;
  if (!fitsThesaurus(mention, target.own.data.limits)) return null;
  const { editor, setting, original } = trialEdit(citing);
  const field = original.fields[mention.field] as DataField;
  const written = editor.headings.read(field, record.kind);
  const to = presentForms(target.own);
  const earlier = start === target ? start.former : [...presentForms(start.own), ...start.former, ...target.former];
  const has = ({ heading }: Form): boolean => hasHeading(written, heading);
  // Case and punctuation count only where the record's own heading has changed in them.
  if (to.some(has) && !earlier.some(has)) return null;

  const isBeginning = (form: Form): boolean => beginsWith(editor.headings, field, setting, form);
  const [longest] = [...earlier, ...to, ...unique([start, target]).flatMap(({ own }) => variantForms(own))]
    .filter(isBeginning)
    .sort((a, b) => b.heading.text.length - a.heading.text.length);
  const otherScripts = earlier.filter(({ heading }) => scriptOf(heading) !== scriptOf(written));
  const change = { from: longest ? [{ ...longest }, ...otherScripts] : [], to };
  if (!rewrites(citing, change, "cited")) return null;
  const headings = [...earlier, ...to];
  const isParallel = target.own.data.parallels.some((parallel) => hasHeading(written, parallel));
  if (
    !headings.some(isBeginning) &&
    (isParallel || headings.every(({ heading }) => scriptOf(heading) !== scriptOf(written)))
  )
    return written.text ? "other-language" : change;
  return !longest && goesBeyond(written, target.view.heading) ? "longer-name" : change;
}

function trialEdit({ record }: CitingField): RecordEdit {
  return new RecordEdit(record, record, unpack(record.marc), true);
}

export function rewrites(citing: CitingField, change: HeadingChange, extent: Extent): boolean {
  const trial = trialEdit(citing);
  const { field } = citing.mention;
  rewrite(trial, field, change, extent);
  return [field, ...trial.otherScripts(field)].some((index) => trial.field(index) !== trial.original.fields[index]);
}
