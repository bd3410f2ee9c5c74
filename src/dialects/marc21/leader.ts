import type { MarcRecord } from "../../marc/record.ts";
import type { RecordKind } from "../model/codes.ts";

export const AUTHORITY_LEADER = "00000nz  a2200000n  4500";

export function kindOf({ leader, fields }: MarcRecord): RecordKind {
  const type = leader?.charAt(6).trim();
  if (type) return type === "z" ? "AUTHORITY" : "BIBLIOGRAPHIC";
  const has = (tags: RegExp): boolean => fields.some(({ tag }) => tags.test(tag));
  return has(/^1/) && !has(/^(?:24[05]|26[04]|300|6[015]\d)$/) ? "AUTHORITY" : "BIBLIOGRAPHIC";
}

export function standInLeader(record: MarcRecord): string {
  return kindOf(record) === "AUTHORITY" ? AUTHORITY_LEADER : "00000nam a2200000   4500";
}

/** Leader/18, in both kinds of record. */
export function omitsPunctuation({ leader }: MarcRecord): boolean {
  return /^.{18}[cn]/.test(leader ?? "");
}
