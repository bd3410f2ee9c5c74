import type { DataField, Field } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import type { Agency } from "../model/agency.ts";
import type { Editor } from "../writing/editor.ts";
import { dataField, timestamp, withoutSubfields } from "../writing/fields.ts";
import { type Form, fieldOf, type HeadingRules, wordingOf } from "../writing/wording.ts";
import { AGENT_RELATIONS, NAME_RELATIONS, VARIANT_KINDS } from "./codes.ts";
import { inverseCode } from "./fields.ts";
import { NAME_TITLE } from "./spans.ts";

type Shared = "headings" | "variantField" | "seeAlsoField" | "demoted" | "withDetails" | "otherScripts" | "pairedWith";

/** What COMARC and UNIMARC write alike, given how each writes a name's language and script. */
export function sharedEditing(
  headings: HeadingRules,
  withDetails: Editor["withDetails"],
): Pick<Editor, Shared | "localCitation" | "slotOf" | "withReferences"> {
  return {
    headings,
    variantField: (form, kind) =>
      withDetails(nameField(headings, "4", form, codeFor(VARIANT_KINDS, kind)), form.heading),
    seeAlsoField(form, relation, _, answers) {
      const agent = codeFor(AGENT_RELATIONS, relation);
      const usual = agent ? `xxx${agent}` : (codeFor(NAME_RELATIONS, relation) ?? "z");
      return nameField(headings, "5", form, (answers && inverseCode(answers)) ?? usual);
    },
    demoted: (field) => ({ ...withoutSubfields(field, "36"), tag: `4${field.tag.slice(1)}` }),
    withDetails,
    // A field in another script is a heading of its own here, with its own $3.
    otherScripts: () => [],
    pairedWith: (other) => other,
    localCitation: () => null,
    withReferences: (record) => record,
    slotOf(tag, kind) {
      if (/^(?:00|1\d)\d$/.test(tag) || (tag === "200" && kind !== "AUTHORITY")) return tag;
      return (kind === "AUTHORITY" ? /^2/ : /^7[012]0$/).test(tag) ? "heading" : null;
    },
  };
}

export function nameField(rules: HeadingRules, block: string, form: Form, relationship?: string): DataField {
  const wording = wordingOf(rules, form);
  // In an authority record, a name with a title has a tag of its own.
  const moved = wording.title.length > 0 && /^[012]/.test(wording.ending);
  const entry = moved ? { ending: NAME_TITLE, ind1: " ", ind2: " " } : {};
  const field = fieldOf(block, { ...wording, ...entry }, relationship ? [{ code: "5", value: relationship }] : []);
  // In a bibliographic record, a person's first indicator is about bibliographies.
  return field.tag.endsWith("00") ? { ...field, ind1: " " } : field;
}

export function rulesFields({ rules }: Agency): DataField[] {
  return rules ? [dataField("152", "  ", ["a", rules])] : [];
}

/** 801, for the agency that first catalogued the record. */
export function originFields({ code, country }: Agency, at: Date, countryAs: (alpha3: string) => string): Field[] {
  const date = timestamp(at).slice(0, 8);
  return code ? [dataField("801", " 0", ["a", country && countryAs(country)], ["b", code], ["c", date])] : [];
}
