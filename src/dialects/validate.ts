import { type Problem, quote } from "../marc/problem.ts";
import { type DataField, isDataField, type MarcRecord, subfieldValue, subfieldValues } from "../marc/record.ts";

/** Says what is wrong with a field: the kind of fault, and a sentence with what to do. */
export type FieldCheck = (field: DataField) => [kind: string, message: string][];

export interface FieldRule {
  /** True if the field may not repeat; a subfield code if it may repeat once for each value of that subfield. */
  readonly once?: true | string;
  /** The characters allowed in each indicator. */
  readonly indicators?: readonly [string, string];
  /** The subfields that may not repeat. */
  readonly single?: string;
  readonly checks?: readonly FieldCheck[];
}

export type FieldRules = ReadonlyMap<string, FieldRule>;

const ANY_INDICATOR = /^[0-9a-z #|]$/;

export function checkFields(record: MarcRecord, rules: FieldRules): Problem[] {
  const problems: Problem[] = [];
  const seen = new Set<string>();
  for (const field of record.fields) {
    const report = (kind: string, message: string): void => void problems.push({ kind, field: field.tag, message });
    if (!isDataField(field)) {
      if (/^(?!00)\d{3}$/.test(field.tag))
        report("no-subfields", "The field has no subfields, and was kept as plain text. Put its text in one.");
      continue;
    }
    const { once, indicators, single = "", checks = [] } = rules.get(field.tag) ?? {};
    const occurrence = field.tag + (typeof once === "string" ? (subfieldValue(field, once) ?? "") : "");
    if (once && seen.size === seen.add(occurrence).size) {
      const exception = once === true ? "" : `, except in another script named in $${once}`;
      report("repeated-field", `The field may not repeat${exception}. Keep one, or join them.`);
    }
    for (const [index, indicator] of [field.ind1, field.ind2].entries()) {
      const allowed = indicators?.[index];
      if (allowed ? `${allowed}|`.includes(indicator === "#" ? " " : indicator) : ANY_INDICATOR.test(indicator))
        continue;
      const choices = allowed
        ? [...allowed].map((choice) => choice.trim() || "a blank").join(" or ")
        : "a digit or a blank";
      report("invalid-indicator", `Indicator ${index + 1} is ${quote(indicator)}. Use ${choices}.`);
    }
    if (field.subfields.length > 1) {
      const codes = field.subfields.map(({ code }) => code);
      for (const code of single) {
        if (codes.indexOf(code) !== codes.lastIndexOf(code))
          report("repeated-subfield", `Subfield $${code} may not repeat. Keep one.`);
      }
    }
    for (const check of checks) for (const [kind, message] of check(field)) report(kind, message);
  }
  return problems;
}

export const needsName: FieldCheck = (field) =>
  subfieldValue(field, "a") ? [] : [["missing-name", "The field has no $a. Add the entry element of the name."]];

/** `advice` ends the sentence "Use …". */
export function codeIn(subfield: string, isValid: (code: string) => boolean, advice: string): FieldCheck {
  return (field) =>
    subfieldValues(field, subfield)
      .filter((code) => !isValid(code))
      .map((code) => ["invalid-code", `${quote(code)} is no code of $${subfield}. Use ${advice}.`]);
}

export function oneOf(subfield: string, codes: readonly string[]): FieldCheck {
  return codeIn(subfield, (code) => codes.includes(code), `one of ${codes.join(", ")}`);
}
