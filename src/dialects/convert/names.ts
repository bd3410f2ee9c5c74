// The heading, the variants, the see-alsos and the parallel headings.
import type { Heading } from "../../headings/heading.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { type DataField, isDataField, type Subfield, subfieldValue, subfieldValues } from "../../marc/record.ts";
import { SCRIPTS } from "../comarc/codes.ts";
import { nameField } from "../comarc/shared-editing.ts";
import { replaceSubfields, setSubfield } from "../fields.ts";
import { designators } from "../marc21/authority.ts";
import { effectiveTag, nameFormat } from "../marc21/headings.ts";
import type { AuthorityData, SeeAlso } from "../model.ts";
import { divide, isHeadingSpan } from "../spans.ts";
import { codeFor, table } from "../table.ts";
import { type Form, fieldOf, type Setting, wordingOf } from "../wording.ts";
import type { Passage } from "./passage.ts";
import { respelled } from "./spelling.ts";

/** A see-also as the store understands it: with the number that its record has, where that is to be given. */
export type Reference = Pick<SeeAlso, "relation"> & { readonly number: string | undefined };

/** The $5 of a pseudonym and of a real name, with RDA's designators. */
const IDENTITIES = table({ e: "Alternate identity:", f: "Real identity:" });
const SETTING: Setting = { record: { leader: null, fields: [] }, kind: "AUTHORITY" };

export function namesCarried(passage: Passage, references: readonly Reference[]): DataField[] {
  const { data } = passage;
  return [
    ...headings(passage),
    ...data.variants.flatMap((one) => variant(passage, one)),
    ...data.seeAlso.flatMap((one, index) => seeAlso(passage, one, references[index] as Reference)),
    ...parallels(passage),
  ];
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
  const { data, to } = passage;
  const scripts: string[] = [];
  const [first, ...others] = data.headings.flatMap((read, index) => {
    const script = read.script ?? scriptOf(read);
    const heading = data.headings.length > 1 ? { ...read, script } : read;
    const form = taken(passage, fieldAt(passage, data.headingFields[index]), heading);
    const isTold = !scripts.includes(script) && (to.name === "MARC21" || codeFor(SCRIPTS, script) !== undefined);
    scripts.push(script);
    const isHeading = index === 0 || isTold || to.name === "UNIMARC";
    return form ? inBlock(passage, !isHeading ? "7" : to.name === "MARC21" ? "1" : "2", form) : [];
  });
  if (!first) return [];
  if (to.name !== "MARC21" || others.every(({ tag }) => tag.startsWith("7"))) return [first, ...others];
  const paired = (field: DataField): DataField =>
    field.tag.startsWith("7")
      ? field
      : { ...setSubfield(field, "6", `${field.tag}-${field.tag === first.tag ? "01" : "00"}`), tag: "880" };
  return [setSubfield(first, "6", "880-01"), ...others.map(paired)];
}

function writtenCode({ subfields }: DataField, code: string): string | undefined {
  return subfields.find((subfield) => subfield.code === code)?.value;
}

function variant(
  passage: Passage,
  { field: index, heading, kind, hidden }: AuthorityData["variants"][number],
): DataField[] {
  const { from, to, isInFamily } = passage;
  const old = fieldAt(passage, index);
  const isCoded = isInFamily || hidden || kind !== "OTHER";
  const form = taken(passage, old, heading, !isCoded ? "" : from.name === "MARC21" ? "w" : "5");
  if (!form) return [];
  const field = to.editor.variantField(form, kind, SETTING);
  if (isInFamily) return [setSubfield(field, "5", writtenCode(old, "5"))];
  if (!hidden) return [field];
  return [
    to.name === "MARC21"
      ? setSubfield(field, "w", `${writtenCode(field, "w") ?? "n"}nna`)
      : setSubfield(field, "5", `${writtenCode(field, "5") ?? "z"}0`),
  ];
}

function seeAlso(passage: Passage, { field: index, heading }: SeeAlso, { relation, number }: Reference): DataField[] {
  const { from, to, isInFamily } = passage;
  const old = fieldAt(passage, index);
  const form = taken(passage, old, heading, from.name === "MARC21" ? `w${number ? "0" : ""}` : "35");
  if (!form) return [];
  const coded = to.editor.seeAlsoField(form, relation, SETTING);
  const field = isInFamily
    ? setSubfield(to.editor.withDetails(coded, form.heading), "5", writtenCode(old, "5"))
    : withPhrase(passage, old, coded, relation !== "RELATED");
  return [number ? to.editor.links.add(field, "number", number, SETTING) : field];
}

/** What a field says of its relation beyond the code: MARC 21's $i, and UNIMARC's $0. COMARC has no such phrase. */
function withPhrase(passage: Passage, old: DataField, field: DataField, isCoded: boolean): DataField {
  const { from, to } = passage;
  if (from.name === "MARC21") {
    const identity = [...IDENTITIES].find(([, phrase]) => designators(old).includes(phrase.slice(0, -1).toLowerCase()));
    const phrase = to.name === "UNIMARC" ? subfieldValues(old, "i").join(" ") : "";
    if (isCoded || identity || phrase) passage.take(old, isCoded ? "i4" : "i");
    return setSubfield(setSubfield(field, "0", phrase || undefined), "5", isCoded ? undefined : identity?.[0]);
  }
  const identity = isCoded ? undefined : IDENTITIES.get(writtenCode(old, "5")?.charAt(0) ?? "");
  const phrase = from.name === "UNIMARC" ? subfieldValue(old, "0") : null;
  const text = identity ?? phrase;
  if (!text || writtenCode(field, "i")) return field;
  if (!identity) passage.take(old, "0");
  const controls: Subfield[] = [
    { code: "w", value: writtenCode(field, "w") ?? (identity ? "r" : "i") },
    { code: "i", value: text },
  ];
  return replaceSubfields(field, ({ code }) => code === "w", controls, "start");
}

function parallels(passage: Passage): DataField[] {
  const { record, data, from, to } = passage;
  const isParallel = (field: DataField): boolean =>
    (from.name === "MARC21" ? effectiveTag(field).startsWith("7") && !!nameFormat(field) : /^7\d+$/.test(field.tag)) &&
    from.editor.headings.read(field, "AUTHORITY").text !== "";
  const fields = record.fields.filter(isDataField).filter(isParallel);
  return fields.flatMap((old, index) => {
    const [heading, code] = [data.parallels[index], from.name === "MARC21" ? "0" : "3"];
    const form = heading && taken(passage, old, heading, `2${code}`);
    if (!form) return [];
    const field = inBlock(passage, "7", form);
    const [number, { agency }] = [subfieldValue(old, code), heading];
    const linked = number ? to.editor.links.add(field, "number", number, SETTING) : field;
    if (!agency) return linked;
    const subfields = [...linked.subfields, { code: "2", value: agency }];
    return { ...linked, ind2: to.name === "MARC21" ? "7" : linked.ind2, subfields };
  });
}
