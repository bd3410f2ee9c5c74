import type { DialectName } from "../../dialects/model/codes.ts";
import { STORED_FORM } from "../../import/harvest/repository.ts";
import { MARCXML_NAMESPACE } from "../../marc/syntaxes/xml.ts";
import { OaiError } from "./errors.ts";

export interface Format {
  readonly prefix: string;
  readonly schema: string;
  readonly namespace: string;
  readonly dialect: DialectName | null;
}

export const MARCXML = {
  schema: "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd",
  namespace: MARCXML_NAMESPACE,
};

export const DUBLIN_CORE: Format = {
  prefix: "oai_dc",
  schema: "http://www.openarchives.org/OAI/2.0/oai_dc.xsd",
  namespace: "http://www.openarchives.org/OAI/2.0/oai_dc/",
  dialect: null,
};

export const FORMATS: readonly Format[] = [
  DUBLIN_CORE,
  { prefix: STORED_FORM, ...MARCXML, dialect: null },
  { prefix: "marc21", ...MARCXML, dialect: "MARC21" },
  { prefix: "unimarc", ...MARCXML, dialect: "UNIMARC" },
];

/** Koha's form offers no other prefix for MARC, so the address must say which dialect it stands for. */
export function asMarcxml(dialect: DialectName): Format {
  return { prefix: "marcxml", ...MARCXML, dialect };
}

export function formatNamed(formats: readonly Format[], prefix = ""): Format {
  const format = formats.find((known) => known.prefix === prefix);
  if (format) return format;
  throw new OaiError("cannotDisseminateFormat", prefix);
}
