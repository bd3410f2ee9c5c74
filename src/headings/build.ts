import type { Subfield } from "../marc/record.ts";
import {
  hasNonFilingWords,
  tidy,
  withoutEndPunctuation,
  withoutNonFilingMarks,
  withoutNonFilingWords,
  withoutOuterBrackets,
} from "./clean.ts";
import type { EntityType } from "./entity-types.ts";
import type { Heading } from "./heading.ts";
import { dividedFully } from "./parse.ts";
import { printHeading, roleOf } from "./print.ts";
import type { Style } from "./styles.ts";

/** Makes a heading of name subfields as a record writes them, under COMARC's codes. */
export function buildHeading(type: EntityType, written: readonly Subfield[], style?: Style): Heading {
  const marked = written.some(({ value }) => hasNonFilingWords(value));
  const parts = cleanParts(type, written, marked ? withoutNonFilingMarks : String);
  const text = printHeading(type, parts, style);
  if (!marked) return { type, parts, text };
  return { type, parts, text, filingText: printHeading(type, cleanParts(type, written, withoutNonFilingWords), style) };
}

function cleanParts(type: EntityType, written: readonly Subfield[], unmark: (text: string) => string): Subfield[] {
  const parts: Subfield[] = [];
  for (const { code, value: raw } of written) {
    const bare = withoutEndPunctuation(tidy(unmark(raw)));
    const value = roleOf(type, code) === "qualifier" ? withoutOuterBrackets(bare) : bare;
    if (value) parts.push({ code, value });
  }
  return parts;
}

/** For `A. B. C`: `A. B`, then `A`. */
export function higherLevels(heading: Heading): Heading[] {
  if (heading.type !== "CORPORATE_BODY" || heading.parts.length < 2) return [];
  const levels: Heading[] = [];
  for (const [index, { code }] of heading.parts.slice(0, DEEPEST_LEVEL).entries()) {
    if (code !== "b" || index === 0) continue;
    const parts = heading.parts.slice(0, index);
    const text = printHeading(heading.type, parts);
    // Non-filing words open a heading, so every level is shorter by the same amount.
    const skipped =
      heading.filingText && heading.text.endsWith(heading.filingText)
        ? heading.text.length - heading.filingText.length
        : 0;
    levels.unshift({ type: heading.type, parts, text, ...(skipped > 0 && { filingText: text.slice(skipped) }) });
  }
  return levels;
}

/** How many units follow the first element of a body's name, in subfields of their own or not. */
export function levelsOf({ type, parts }: Heading): number {
  return type === "CORPORATE_BODY" ? dividedFully(parts).filter(({ code }) => code === "b").length : 0;
}

/** A name entered under a jurisdiction may. Second indicator 0 or 2 says that it is not one. */
export function mayLieUnderPlace({ indicators = "" }: Heading): boolean {
  return !/^.[02]/.test(indicators);
}

// Each level is printed anew, so a field of thousands of subfields must not count them all.
const DEEPEST_LEVEL = 40;
