// The long $7 and $8 describe the cataloguing first and the name second.
import type { Heading } from "../../headings/heading.ts";
import { STYLES } from "../../headings/styles.ts";
import { type DataField, subfieldValue } from "../../marc/record.ts";
import { type HeadingDetails, languageCode, scriptCode, scriptToWrite } from "../unimarc-family/fields.ts";
import { setSubfield } from "../writing/fields.ts";

export function detailsOf(field: DataField): HeadingDetails {
  const written = (code: string): string => field.subfields.find((subfield) => subfield.code === code)?.value ?? "";
  const script = written("7");
  return {
    style: STYLES.FRENCH,
    language: languageCode(written("8").slice(3, 6)),
    script: scriptCode(script.trim().length > 2 ? script.slice(4, 6) : script.trim()),
  };
}

export function withDetails(field: DataField, { language, script }: Heading): DataField {
  const cataloguing = subfieldValue(field, "8")?.slice(0, 3) ?? "und";
  const code = scriptToWrite(detailsOf(field).script, script);
  return setSubfield(setSubfield(field, "8", language && cataloguing + language), "7", code && `ba0y${code}0y`);
}
