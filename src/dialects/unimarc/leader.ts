import type { MarcRecord } from "../../marc/record.ts";
import type { RecordKind } from "../model/codes.ts";
import { kindByType } from "../unimarc-family/label.ts";

export function kindOf(record: MarcRecord): RecordKind {
  return kindByType(record.leader?.charAt(6).trim() ?? "", record);
}

export function standInLeader(record: MarcRecord): string {
  return `00000n${kindOf(record) === "AUTHORITY" ? "x " : "am"}  2200000   450 `;
}
