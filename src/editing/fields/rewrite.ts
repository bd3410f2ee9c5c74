// Writing an authority's heading into a field that names it, in each script that the field has.
import { beginsWith, opensWith, withHeading } from "../../dialects/writing/copy-heading.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKeys } from "../../headings/match-key.ts";
import { scriptOf } from "../../headings/scripts.ts";
import type { DataField } from "../../marc/record.ts";
import { goesBeyond } from "../../matching/likeness.ts";
import type { RecordEdit } from "../core/record-edit.ts";

/** One entity's headings, a form for each script, on both sides of an edit. */
export interface HeadingChange {
  readonly from: readonly Form[];
  readonly to: readonly Form[];
  /** Set where the two lists are of one record, so that a form in `to` stands for the one at its place in `from`. */
  readonly inPlace?: boolean;
}

/**
 * How much of a field's name gives way. `whole`: all of it. `cited`: the old heading where it begins with that, and
 * else all. `start`: the old heading where it begins with that, and else nothing.
 */
export type Extent = "whole" | "cited" | "start";

/** An edit may reach a field by several ways, and rewrites it once. */
export function rewrite(record: RecordEdit, index: number, change: HeadingChange, extent: Extent): void {
  if (record.rewritten.has(index)) return;
  const { editor, setting } = record;
  const write = (field: DataField, position: number): DataField => {
    const heading = editor.headings.read(field, setting.kind);
    // A field that says which script it is in takes no heading in another.
    const strictly = position !== index || (heading.script !== undefined && setting.kind !== "AUTHORITY");
    const atStart = change.from.find((form) => opensWith(editor.headings, field, setting, form));
    const previous = atStart ?? formFor(heading, change.from, strictly);
    const next = change.inPlace
      ? previous && change.to[change.from.indexOf(previous)]
      : formFor(heading, change.to, strictly);
    if (!next || next === previous || (extent === "start" && !atStart)) return field;
    // The 710 is `Acme. Board`. We cannot tell where `Board` begins in the 880, so that stays as it is.
    const isUndivided =
      position !== index &&
      [field, record.field(index) as DataField].every((own) =>
        goesBeyond(editor.headings.read(own, setting.kind), next.heading),
      ) &&
      !(previous && beginsWith(editor.headings, field, setting, previous));
    if (isUndivided) return field;
    record.rewritten.add(index).add(position);
    return withHeading(editor.headings, field, setting, next, extent === "whole" ? undefined : previous);
  };
  record.edit(index, (field) => write(field, index));
  for (const other of record.otherScripts(index)) record.edit(other, (field) => write(field, other));
  record.keepPaired(index);
}

/** Of a record's headings in several scripts or languages, the one that goes with a field's. */
function formFor(heading: Heading, forms: readonly Form[], strictly: boolean): Form | undefined {
  if (forms.length === 1 && !strictly) return forms[0];
  const keys = matchKeys(heading);
  return (
    forms.find((form) => matchKeys(form.heading).some((key) => keys.includes(key))) ??
    forms.find((form) => scriptOf(form.heading) === scriptOf(heading)) ??
    (strictly ? undefined : forms[0])
  );
}

/** Whether the field is in a script that none of the headings is in. The catalogue may want it so, and it keeps its text. */
export function isInOtherScript(written: Heading, { from, to }: HeadingChange): boolean {
  return written.text !== "" && [...from, ...to].every(({ heading }) => scriptOf(heading) !== scriptOf(written));
}
