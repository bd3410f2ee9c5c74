import { alpha2 } from "../model/countries.ts";
import type { DescriptionRules } from "../model/description.ts";
import { withDate } from "../unimarc-family/dates.ts";
import { comarcDescription, isniField, otherIdentifierField, withCodes } from "../unimarc-family/description.ts";
import { dataField, overwritten, setSubfield, withField } from "../writing/fields.ts";
import { generalData } from "./general-data.ts";

const STATUS_POSITION = 8;

export const unimarcDescription: DescriptionRules = {
  ...comarcDescription,
  identifierField: (identifier) =>
    identifier.scheme === "ISNI" ? isniField(identifier) : otherIdentifierField(identifier, "7 "),
  dateFields: ({ start, end }) =>
    start || end ? [dataField("103", "  ", ["a", start?.replaceAll("-", "")], ["b", end?.replaceAll("-", "")])] : [],
  withDate: (record, which, date) => withDate(record, which, date, "103"),
  withProvisional(record, isProvisional) {
    const data = generalData(record);
    const coded = overwritten(data, STATUS_POSITION, isProvisional ? "c" : "a");
    return data
      ? { ...record, fields: withField(record.fields, "100", (field) => setSubfield(field, "a", coded)) }
      : null;
  },
  withCodes: (record, codes) => withCodes(record, codes, alpha2, "u"),
};
