import type { Subfield } from "../marc/record.ts";
import { tidy, withoutNonFilingMarks } from "./clean.ts";
import type { Heading } from "./heading.ts";
import { normalise } from "./match-key.ts";
import { parseHeading } from "./parse.ts";
import { printHeading } from "./print.ts";
import type { Style } from "./styles.ts";

/** A printed heading as a heading. Its text is COMARC's print of the parts. */
export function analyzeHeading(printed: string, style?: Style, officialName?: string): Heading {
  const parsed = parseHeading(tidy(withoutNonFilingMarks(printed)), style);
  const parts = officialName ? withInversion(parsed, officialName) : parsed;
  return { type: "CORPORATE_BODY", parts, text: printHeading("CORPORATE_BODY", parts) };
}

/** What follows a comma is an inverted element if the official name begins with it. */
function withInversion(parts: readonly Subfield[], officialName: string): readonly Subfield[] {
  const [entry, ...rest] = parts;
  const comma = entry?.value.lastIndexOf(", ") ?? -1;
  if (!entry || comma < 0) return parts;
  const [name, inverted] = [entry.value.slice(0, comma), entry.value.slice(comma + 2)];
  if (!normalise(officialName).startsWith(normalise(`${inverted} ${name}`))) return parts;
  return [{ code: "a", value: name }, { code: "g", value: inverted }, ...rest];
}
