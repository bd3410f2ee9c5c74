import { NAME_CODES, SCRIPTS } from "../dialects/comarc/codes.ts";
import { UserError } from "../errors.ts";
import { buildHeading } from "../headings/build.ts";
import type { EntityType, Heading } from "../headings/heading.ts";
import { matchKey } from "../headings/match-key.ts";
import { quote } from "../marc/problem.ts";
import type { Subfield } from "../marc/record.ts";

export interface HeadingInput {
  readonly parts: readonly Subfield[];
  readonly indicators?: string | null;
  readonly language?: string | null;
  readonly script?: string | null;
}

// Leaves room for the rest of a field within ISO 2709's 9,999 bytes.
const LONGEST_BYTES = 9_000;

function refuse(message: string): never {
  throw new UserError("INVALID_INPUT", message);
}

/** `previous` lends its indicators to a body's heading that is given none. */
export function toHeading(input: HeadingInput, type: EntityType, previous?: Heading): Heading {
  const codes = NAME_CODES[type];
  const stray = input.parts.find(({ code }) => code.length !== 1 || !codes.includes(code));
  if (stray) refuse(`${quote(stray.code)} is no part of this kind of name. Use the codes ${[...codes].join(", ")}.`);
  const heading = buildHeading(type, input.parts);
  const [first, ...rest] = heading.parts;
  if (first?.code !== "a" || !matchKey(first.value))
    refuse("A name must begin with its entry element, in a part with the code a.");
  if (rest.some(({ code }) => code === "a")) refuse("A name has one entry element. Give a subdivision the code b.");
  if (Buffer.byteLength(heading.text) > LONGEST_BYTES)
    throw new UserError("LIMIT_EXCEEDED", `A name may have ${LONGEST_BYTES} bytes at most.`);

  const language = input.language?.toLowerCase() || undefined;
  if (language && !/^[a-z]{3}$/.test(language))
    refuse(`${quote(language)} is no language code. Use the three letters of ISO 639-2.`);
  const scripts = [...new Set(SCRIPTS.values())];
  const script = input.script
    ? (SCRIPTS.get(input.script) ?? scripts.find((code) => code.toLowerCase() === input.script?.toLowerCase()))
    : undefined;
  if (input.script && !script)
    refuse(`${quote(input.script)} is no script that a record can state. Use one of ${scripts.join(", ")}.`);
  return {
    ...heading,
    language,
    script,
    indicators: type === "CORPORATE_BODY" ? indicatorsOf(heading, input.indicators, previous) : undefined,
  };
}

function indicatorsOf({ parts }: Heading, given: string | null | undefined, previous: Heading | undefined): string {
  if (given)
    return /^[01][012]$/.test(given)
      ? given
      : refuse(
          `${quote(given)} are no indicators. Use 0 or 1 (a meeting), then 0 (inverted), 1 (under a jurisdiction) or 2.`,
        );
  const has = (codes: string): boolean => parts.some(({ code }) => codes.includes(code));
  // A meeting entered under a body counts as that body's.
  const meeting = !has("b") && (has("def") || previous?.indicators?.[0] === "1");
  return `${Number(meeting)}${has("g") ? "0" : previous?.indicators?.[1] === "1" ? "1" : "2"}`;
}
