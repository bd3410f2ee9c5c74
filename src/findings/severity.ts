// How much a finding matters can depend on its file as a whole, so that is decided as it is read, from counts.
import { type DialectName, INVERSE_RELATION, type Relation } from "../dialects/model/codes.ts";
import type { ParsedAuthority } from "../graph/parsed-record.ts";

export const SEVERITIES = ["FAULT", "REVIEW", "INFORMATION"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Why a finding may matter less than others of its kind. */
export type Condition =
  | { readonly name: "absent"; readonly dialect: DialectName }
  | { readonly name: "inverse"; readonly dialect: DialectName; readonly relation: Relation; readonly isUsual: boolean }
  | { readonly name: "missing" | "single" | "namesakes" | "harmless" };

/** How many see-also fields the live records have, by source, dialect and relation. */
export type References = Readonly<Record<string, number>>;

function referenceKey(source: string | null, dialect: DialectName, relation: string): string {
  return `${source ?? ""} ${dialect} ${relation}`;
}

export function referenceKeys({ record: { source, dialect }, data }: ParsedAuthority): string[] {
  return data.seeAlso.map(({ relation }) => referenceKey(source, dialect, relation));
}

/** What is known of one source. */
export interface FileFacts {
  readonly source: string | null;
  readonly references: References;
  /** How many of its authority records a publication cites. */
  readonly usedRecords: number;
  count(isWanted: (condition: Condition) => boolean): number;
}

/** A file that lacks more than this share of the records that are asked of it was loaded only in part. */
const MOST_ABSENT = 0.1;
/** Fewer references of a relation than this show no practice. */
const ENOUGH_REFERENCES = 20;
/** With more names than this that only one publication has, they are not work for a person, one by one. */
const MOST_SINGLE_NAMES = 100;

/** Null for a missing inverse where the file does not give one. */
export function severityOf(usual: Severity, condition: Condition | undefined, file: FileFacts): Severity | null {
  const stated = (dialect: DialectName, relation: string): number =>
    file.references[referenceKey(file.source, dialect, relation)] ?? 0;
  switch (condition?.name) {
    case undefined:
      return usual;
    case "namesakes":
      return "REVIEW";
    case "harmless":
      return "INFORMATION";
    case "single":
      return file.count(({ name }) => name === "single") > MOST_SINGLE_NAMES ? "INFORMATION" : usual;
    case "missing": {
      const missing = file.count(({ name }) => name === "missing");
      return missing > (missing + file.usedRecords) * MOST_ABSENT ? "INFORMATION" : usual;
    }
    case "absent": {
      const absent = file.count((other) => other.name === "absent" && other.dialect === condition.dialect);
      const all = Object.keys(INVERSE_RELATION).reduce((sum, relation) => sum + stated(condition.dialect, relation), 0);
      return absent > all * MOST_ABSENT ? "INFORMATION" : usual;
    }
    case "inverse": {
      const { dialect, relation, isUsual } = condition;
      const [ours, inverses] = [stated(dialect, relation), stated(dialect, INVERSE_RELATION[relation])];
      return (ours >= ENOUGH_REFERENCES ? inverses * 2 >= ours : isUsual) ? usual : null;
    }
  }
}
