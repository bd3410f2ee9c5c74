import { comarcDescription, isniField, otherIdentifierField, withCodes } from "../comarc/description.ts";
import { alpha2 } from "../countries.ts";
import type { DescriptionRules } from "../description.ts";
import { dataField } from "../fields.ts";

export const unimarcDescription: DescriptionRules = {
  ...comarcDescription,
  identifierField: (identifier) =>
    identifier.scheme === "ISNI" ? isniField(identifier) : otherIdentifierField(identifier, "7 "),
  dateFields: ({ start, end }) =>
    start || end ? [dataField("103", "  ", ["a", start?.replaceAll("-", "")], ["b", end?.replaceAll("-", "")])] : [],
  withCodes: (record, codes) => withCodes(record, codes, alpha2, "u"),
};
