import type { StoredRecord } from "../../graph/model.ts";
import { unpack } from "../../marc/packed.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { mrkWriter } from "../../marc/syntaxes/mrk.ts";
import { writeXmlRecord } from "../../marc/syntaxes/xml.ts";
import type { MarcFormat } from "../generated/resolver-types.ts";

const WRITERS: Readonly<Record<MarcFormat, (record: MarcRecord) => string>> = {
  MRK: mrkWriter.write,
  MARCXML: writeXmlRecord,
};

export function marcText(record: StoredRecord, format: MarcFormat): string {
  return WRITERS[format](unpack(record.marc));
}
