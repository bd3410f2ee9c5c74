import { controlValue } from "../../marc/record.ts";
import { codeFor } from "../../table.ts";
import { alpha2 } from "../model/countries.ts";
import { SCRIPTS, TYPE_BY_CODE } from "../unimarc-family/codes.ts";
import { headingRules } from "../unimarc-family/heading-rules.ts";
import { unimarcMerging } from "../unimarc-family/merging.ts";
import { nameField, originFields, rulesFields, sharedEditing } from "../unimarc-family/shared-editing.ts";
import type { Editor } from "../writing/editor.ts";
import {
  dataField,
  insertField,
  markCorrected,
  setControlField,
  timestamp,
  withMissingFields,
  withStatus,
} from "../writing/fields.ts";
import { unimarcDescription } from "./description.ts";
import { detailsOf, withDetails } from "./details.ts";
import { standInLeader } from "./leader.ts";
import { bnfDigits, isKohaAuthority, unimarcLinks } from "./links.ts";

const headings = headingRules("UNIMARC", detailsOf);

export const unimarcEditor: Editor = {
  ...sharedEditing(headings, withDetails),
  links: unimarcLinks,
  merging: unimarcMerging,
  description: unimarcDescription,
  newAuthority(facts, agency, at) {
    const { heading } = facts.form;
    const script = codeFor(SCRIPTS, heading.script) ?? "ba";
    const status = facts.isProvisional ? "c" : "a";
    return {
      leader: `00000nx  ${codeFor(TYPE_BY_CODE, heading.type) ?? "j"}2200000   450 `,
      fields: [
        { tag: "001", value: facts.number },
        dataField("100", "  ", [
          "a",
          `${timestamp(at).slice(0, 8)}${status}${agency.language ?? "und"}y50      ${script}0`,
        ]),
        ...rulesFields(agency),
        withDetails(nameField(headings, "2", facts.form), heading),
      ],
    };
  },
  numbered: (record, number) => ({ ...record, fields: setControlField(record.fields, "001", number) }),
  created: (record, _, agency, at) => ({
    ...record,
    fields: withMissingFields(record.fields, [
      { tag: "005", value: timestamp(at) },
      ...originFields(agency, at, alpha2),
    ]),
  }),
  corrected: (record, before, at) =>
    markCorrected(
      { ...record, leader: record.leader ?? standInLeader(record) },
      before,
      at,
      record.leader?.[5] === "d",
    ),
  // UNIMARC has no status for a split: it is a deletion with several replacements.
  markDeleted: (record, replacements) => ({
    leader: withStatus(record.leader ?? standInLeader(record), "d"),
    fields: replacements.map((number) => dataField("835", "  ", ["3", number])).reduce(insertField, [...record.fields]),
  }),
  takesNumber: (_, source, files) => files.includes(source),
  citations: (_, number) => [bnfDigits(number) ?? number],
  citable: (record, number) => ({
    ownNumbers: [],
    system: isKohaAuthority(record) && number === controlValue(record, "001")?.trim() ? "koha" : null,
  }),
};
