import { writeRecord } from "../../../export/marc.ts";
import type { StoredRecord } from "../../../graph/model.ts";
import type { MarcRecord } from "../../../marc/record.ts";
import { jsonWriter } from "../../../marc/syntaxes/json.ts";
import { mrkWriter } from "../../../marc/syntaxes/mrk.ts";
import { writeXmlRecord } from "../../../marc/syntaxes/xml.ts";
import type { MarcFormat } from "../generated/resolver-types.ts";

const WRITERS: Readonly<Record<MarcFormat, (record: MarcRecord) => string>> = {
  MRK: mrkWriter.write,
  MARCXML: writeXmlRecord,
  JSON: jsonWriter.write,
};

export function marcText(record: StoredRecord, format: MarcFormat, converted?: MarcRecord): string {
  return writeRecord(record, WRITERS[format], converted);
}
