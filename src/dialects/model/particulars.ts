import { identifierIn } from "../../identifiers/numbers.ts";
import { onlyIdentifies } from "../../identifiers/registers.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { type DescriptionRules, identifiersOf } from "./description.ts";

/** What can show that two records are of one entity, or of two. */
export interface Particulars {
  /** ISNI and the like, each after its agency in brackets. */
  readonly identifiers: readonly string[];
  /** The years of birth or founding, and of death or ending. */
  readonly start: string | null;
  readonly end: string | null;
}

export function registeredNumbers(rules: DescriptionRules, record: MarcRecord): string[] {
  return identifiersOf(rules, record)
    .filter(({ scheme }) => onlyIdentifies(scheme))
    .map(({ scheme, value }) => identifierIn(scheme, value));
}

export function particularsIn(rules: DescriptionRules, record: MarcRecord): Particulars {
  const { start, end } = rules.datesOf(record);
  const year = (date: string | null): string | null => /^\d{4}(?!.*[?~])/.exec(date ?? "")?.[0] ?? null;
  return { identifiers: registeredNumbers(rules, record), start: year(start), end: year(end) };
}
