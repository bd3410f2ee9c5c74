// The heading, the variants, the see-alsos and the parallel headings.
import type { Heading } from "../../headings/heading.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { type DataField, subfieldValue } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import { SCRIPTS as MARC8_SCRIPTS, SUBJECT_THESAURI } from "../marc21/codes.ts";
import type { AuthorityData, SeeAlso } from "../model/model.ts";
import { divide, isHeadingSpan } from "../model/spans.ts";
import { OTHER_THESAURUS } from "../model/thesauri.ts";
import { SCRIPTS } from "../unimarc-family/codes.ts";
import { nameField } from "../unimarc-family/shared-editing.ts";
import { setSubfield } from "../writing/fields.ts";
import { type Form, fieldOf, type Setting, wordingOf } from "../writing/wording.ts";
import { agencyOfRecord } from "./origin.ts";
import type { Passage } from "./passage.ts";
import { withRelationship } from "./relationship.ts";
import { respelled } from "./spelling.ts";

/** A see-also as the store understands it: with the number that its record has, where that is to be given. */
export type Reference = Pick<SeeAlso, "relation"> & { readonly number: string | undefined };

const SETTING: Setting = { record: { leader: null, fields: [] }, kind: "AUTHORITY" };

export function namesCarried(passage: Passage, references: readonly Reference[]): DataField[] {
  const { data } = passage;
  const fields = [
    ...headings(passage),
    ...data.variants.flatMap((one) => variant(passage, one)),
    ...data.seeAlso.flatMap((one, index) => seeAlso(passage, one, references[index] as Reference)),
    ...parallels(passage),
  ];
  // UNIMARC's $8 begins with the language of cataloguing.
  const { language } = agencyOfRecord(passage);
  if (passage.to.name !== "UNIMARC" || !language) return fields;
  return fields.map((field) => setSubfield(field, "8", subfieldValue(field, "8")?.replace(/^und/, language)));
}

function fieldAt({ record }: Passage, index: number | undefined): DataField {
  return record.fields[index ?? -1] as DataField;
}

/** Takes the heading's subfields, those of its language and script where they have a place, and `controls`. */
function taken(passage: Passage, field: DataField, heading: Heading, controls = ""): Form | null {
  const form = respelled(passage, field, heading);
  if (!form) return null;
  const { from, isInFamily } = passage;
  const spans = divide(field, from.editor.headings.spanTable(field, "AUTHORITY"));
  const codes = field.subfields.flatMap(({ code }, index) => (isHeadingSpan(spans[index]) ? code : []));
  const details = from.name === "MARC21" ? "6" : !isInFamily ? "" : from.name === "COMARC" ? "79" : "78";
  passage.take(field, codes.join("") + details + controls);
  return form;
}

function inBlock({ to: { name, editor } }: Passage, block: string, form: Form): DataField {
  if (name !== "MARC21") return editor.withDetails(nameField(editor.headings, block, form), form.heading);
  const field = fieldOf(block, wordingOf(editor.headings, form));
  // The second indicator of a 7XX says whose heading it is, and 4 that this is not known.
  return block === "7" ? { ...field, ind2: "4" } : field;
}

/** MARC 21 and COMARC have one heading in a script. Any other is a parallel heading there. */
function headings(passage: Passage): DataField[] {
  const { data, from, to } = passage;
  const scripts: string[] = [];
  const [first, ...others] = data.headings.flatMap((read, index) => {
    const script = read.script ?? scriptOf(read);
    const heading = data.headings.length > 1 ? { ...read, script } : read;
    const form = taken(
      passage,
      fieldAt(passage, data.headingFields[index]),
      heading,
      data.headings.length > 1 && from.name !== "MARC21" ? "7" : "",
    );
    const isTold = !scripts.includes(script) && (to.name === "MARC21" || codeFor(SCRIPTS, script) !== undefined);
    scripts.push(script);
    const isHeading = index === 0 || isTold || to.name === "UNIMARC";
    return form ? inBlock(passage, !isHeading ? "7" : to.name === "MARC21" ? "1" : "2", form) : [];
  });
  if (!first) return [];
  if (to.name !== "MARC21" || others.every(({ tag }) => tag.startsWith("7"))) return [first, ...others];
  const paired = (field: DataField): DataField => {
    if (field.tag.startsWith("7")) return field;
    const script = codeFor(MARC8_SCRIPTS, scriptOf(to.editor.headings.read(field, "AUTHORITY")));
    const linkage = `${field.tag}-${field.tag === first.tag ? "01" : "00"}${script ? `/${script}` : ""}`;
    return { ...setSubfield(field, "6", linkage), tag: "880" };
  };
  return [setSubfield(first, "6", "880-01"), ...others.map(paired)];
}

function variant(passage: Passage, { field: index, heading, kind }: AuthorityData["variants"][number]): DataField[] {
  const old = fieldAt(passage, index);
  const form = taken(passage, old, heading);
  return form
    ? [withRelationship(passage, old, passage.to.editor.variantField(form, kind, SETTING), kind !== "OTHER")]
    : [];
}

function seeAlso(passage: Passage, { field: index, heading }: SeeAlso, { relation, number }: Reference): DataField[] {
  const { from, to, isInFamily } = passage;
  const old = fieldAt(passage, index);
  const form = taken(passage, old, heading, from.name !== "MARC21" ? "3" : number ? "0" : "");
  if (!form) return [];
  const coded = to.editor.seeAlsoField(form, relation, SETTING);
  const detailed = isInFamily ? to.editor.withDetails(coded, form.heading) : coded;
  const field = withRelationship(passage, old, detailed, relation !== "RELATED");
  return [number ? to.editor.links.add(field, "number", number, SETTING) : field];
}

function parallels(passage: Passage): DataField[] {
  const { data, from, to } = passage;
  return data.parallelFields.flatMap((position, index) => {
    const old = fieldAt(passage, position);
    const [heading, code] = [data.parallels[index], from.name === "MARC21" ? "0" : "3"];
    const form = heading && taken(passage, old, heading, `2${code}`);
    if (!form) return [];
    const field = inBlock(passage, "7", form);
    const number = subfieldValue(old, code);
    const coded = from.name === "MARC21" ? SUBJECT_THESAURI.get(old.ind2) : undefined;
    const agency = subfieldValue(old, "2") ?? (coded === OTHER_THESAURUS ? undefined : coded);
    const linked = number ? to.editor.links.add(field, "number", number, SETTING) : field;
    if (!agency) return linked;
    if (to.name !== "MARC21") return setSubfield(linked, "2", agency);
    return { ...linked, ind2: "7", subfields: [...linked.subfields, { code: "2", value: agency }] };
  });
}
