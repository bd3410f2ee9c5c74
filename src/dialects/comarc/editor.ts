import { type DataField, dataFields, type MarcRecord, subfieldValue } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import { SCRIPTS, TYPE_BY_CODE } from "../unimarc-family/codes.ts";
import { comarcDescription } from "../unimarc-family/description.ts";
import { detailsOf, scriptCode, scriptToWrite } from "../unimarc-family/fields.ts";
import { headingRules } from "../unimarc-family/heading-rules.ts";
import { labelCode } from "../unimarc-family/label.ts";
import { comarcMerging } from "../unimarc-family/merging.ts";
import { nameField, originFields, rulesFields, sharedEditing } from "../unimarc-family/shared-editing.ts";
import type { Editor } from "../writing/editor.ts";
import {
  dataField,
  insertField,
  replaceSubfields,
  setControlField,
  setSubfield,
  timestamp,
  withMissingFields,
  withoutSubfields,
  withStatus,
} from "../writing/fields.ts";
import type { LinkRules } from "../writing/links.ts";

const withDetails: Editor["withDetails"] = (field, { language, script }) =>
  setSubfield(setSubfield(field, "9", language), "7", scriptToWrite(detailsOf(field).script, script));

// A bibliographic record gives the script in $s, and has other uses for $7 and $9.
const headings = headingRules("COMARC", (field) => {
  const script = scriptCode(subfieldValue(field, "s"));
  return script ? { script } : detailsOf(field);
});

const links: LinkRules = {
  subfields({ subfields }) {
    const index = subfields.findIndex(({ code, value }) => code === "3" && value.trim());
    return index < 0 ? [] : [{ index, kind: "number", key: subfields[index]?.value.trim() ?? "" }];
  },
  isKoha: () => false,
  // $6 is only for headings that have no record.
  add: (field, _, value, { kind }) =>
    setSubfield(kind === "AUTHORITY" ? field : withoutSubfields(field, "6"), "3", value),
};

export const comarcEditor: Editor = {
  ...sharedEditing(headings, withDetails),
  links,
  merging: comarcMerging,
  description: comarcDescription,
  newAuthority(facts, agency) {
    const { heading } = facts.form;
    const script = codeFor(SCRIPTS, heading.script) ?? "ba";
    return {
      leader: null,
      fields: [
        dataField("000", "  ", ["x", facts.number]),
        dataField("001", "  ", ["a", "n"], ["b", "x"], ["c", codeFor(TYPE_BY_CODE, heading.type) ?? "j"]),
        dataField("100", "  ", ["b", facts.isProvisional ? "c" : "a"], ["c", agency.language ?? "und"], ["g", script]),
        // The sex is not known, and the name is that of one person.
        ...(heading.type === "PERSON" ? [dataField("120", "  ", ["a", "u"], ["b", "a"])] : []),
        ...rulesFields(agency),
        withDetails(nameField(headings, "2", facts.form), heading),
      ],
    };
  },
  numbered: (record, number) => ({ ...record, fields: [dataField("000", "  ", ["x", number]), ...record.fields] }),
  // COMARC has no 005, and its bibliographic format no 801.
  created: (record, kind, agency, at) =>
    kind === "AUTHORITY"
      ? { ...record, fields: withMissingFields(record.fields, originFields(agency, at, String)) }
      : record,
  corrected(record, before, at) {
    const status = labelCode(record, "a", 5);
    const kept = /^[dr]$/.test(status) || (/^[^n]$/.test(status) && status !== labelCode(before, "a", 5));
    const marked = kept ? record : withRecordStatus(record, "c");
    const isTimed = record.fields.some(({ tag }) => tag === "005");
    return isTimed ? { ...marked, fields: setControlField(marked.fields, "005", timestamp(at)) } : marked;
  },
  markDeleted(record, replacements) {
    const list = replacements.length > 0 ? [{ code: "x", value: replacements.join(", ") }] : [];
    const status = replacements.length > 1 ? "r" : "d";
    return withLabel(record, dataField("001", "  ", ["b", "x"]), (label) =>
      replaceSubfields(setSubfield(label, "a", status), ({ code }) => code === "x", list, "end"),
    );
  },
  takesNumber(field, source, files) {
    // A subject's variant is tied by $6 alone.
    if (field.tag.startsWith("96")) return false;
    return field.tag.startsWith("6")
      ? source !== null && subfieldValue(field, "2")?.toLowerCase() === source
      : files.includes(source);
  },
  citations: (_, number) => [number],
  citable: () => ({ ownNumbers: [], system: null }),
};

/** In 001, or in the leader of a record that has that instead. */
function withRecordStatus(record: MarcRecord, status: string): MarcRecord {
  if (record.leader !== null && dataFields(record, "001").length === 0)
    return { ...record, leader: withStatus(record.leader, status) };
  return withLabel(record, dataField("001", "  "), (label) => setSubfield(label, "a", status));
}

function withLabel(record: MarcRecord, blank: DataField, change: (label: DataField) => DataField): MarcRecord {
  const [label] = dataFields(record, "001");
  const fields = label
    ? record.fields.with(record.fields.indexOf(label), change(label))
    : insertField(record.fields, change(blank));
  return { ...record, fields };
}
