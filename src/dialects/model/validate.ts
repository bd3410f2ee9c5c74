import { addIfNew } from "../../collections.ts";
import { excerpt, type FieldProblem, type Problem } from "../../marc/problem.ts";
import {
  type DataField,
  type Field,
  isDataField,
  type MarcRecord,
  subfieldValue,
  subfieldValues,
} from "../../marc/record.ts";
import { type Message, say } from "../../messages/message.ts";

/** Says what is wrong with a field: the kind of fault, and what to say of it. */
export type FieldCheck = (field: DataField) => [kind: string, message: Message][];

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

type Fault = ReturnType<FieldCheck>[number];

const ANY_INDICATOR = /^[0-9a-z #|]$/;
const NO_RULE: FieldRule = {};

export function checkFields(record: MarcRecord, rules: FieldRules): FieldProblem[] {
  const problems: FieldProblem[] = [];
  const seen = new Set<string>();
  let [tag, index] = ["", -1];
  const report = (fault: Fault | null): void => {
    if (fault) problems.push({ kind: fault[0], field: tag, message: fault[1], index });
  };
  for (const field of record.fields) {
    tag = field.tag;
    index++;
    if (!isDataField(field)) {
      if (/^(?!00)\d{3}$/.test(tag)) report(["no-subfields", say("no-subfields")]);
      continue;
    }
    const { once, indicators, single, checks } = rules.get(tag) ?? NO_RULE;
    if (once && !addIfNew(seen, once === true ? tag : tag + (subfieldValue(field, once) ?? ""))) {
      report([
        "repeated-field",
        once === true ? say("repeated-field") : say("repeated-in-script", { subfield: `$${once}` }),
      ]);
    }
    report(checkIndicator(1, field.ind1, indicators?.[0]));
    report(checkIndicator(2, field.ind2, indicators?.[1]));
    if (single)
      for (const code of repeatedCodes(field, single))
        report(["repeated-subfield", say("repeated-subfield", { subfield: `$${code}` })]);
    if (checks) for (const check of checks) for (const fault of check(field)) report(fault);
  }
  return problems;
}

function checkIndicator(position: number, indicator: string, allowed: string | undefined): Fault | null {
  const valid = allowed
    ? indicator === "|" || allowed.includes(indicator === "#" ? " " : indicator)
    : ANY_INDICATOR.test(indicator);
  if (valid) return null;
  const choices = (allowed ? [...allowed] : [say("a-digit"), " "])
    .map((choice): string | Message => (choice === " " ? say("a-blank") : choice))
    .reduce((first, second) => say("either", { first, second }));
  return ["invalid-indicator", say("invalid-indicator", { position, indicator: excerpt(indicator), choices })];
}

function repeatedCodes({ subfields }: DataField, single: string): string[] {
  let [met, repeated] = [0, 0];
  for (const { code } of subfields) {
    const position = single.indexOf(code);
    const bit = position < 0 ? 0 : 1 << position;
    repeated |= met & bit;
    met |= bit;
  }
  return repeated === 0 ? [] : [...single].filter((_, position) => repeated & (1 << position));
}

/** `block` is the first digit of the heading's tag. A deleted record may be cut down to its number. */
export function missingHeading({ fields }: MarcRecord, block: string, deleted: boolean): Problem[] {
  const isHeading = (field: Field): boolean =>
    field.tag.startsWith(block) && isDataField(field) && field.subfields.some(({ value }) => value.trim());
  if (deleted || fields.some(isHeading)) return [];
  const message = say("missing-heading");
  return [{ kind: "missing-heading", field: `${block}XX`, message }];
}

export const needsName: FieldCheck = (field) =>
  subfieldValue(field, "a") ? [] : [["missing-name", say("missing-name")]];

/** `advice` ends the sentence "Use …". */
export function codeIn(subfield: string, isValid: (code: string) => boolean, advice: Message): FieldCheck {
  return (field) =>
    subfieldValues(field, subfield)
      .filter((code) => !isValid(code))
      .map((code) => ["invalid-code", say("invalid-code", { code: excerpt(code), subfield: `$${subfield}`, advice })]);
}

export function oneOf(subfield: string, codes: readonly string[]): FieldCheck {
  return codeIn(subfield, (code) => codes.includes(code), say("one-of", { codes }));
}
