import { withoutNonFilingWords } from "./clean.ts";
import { hasOnlyEndDate, symbolsOf } from "./distinctions.ts";
import { fold } from "./match-key.ts";

const BLANKED = /[^\p{L}\p{N}\p{M}\p{Sc}+&@#♭♯]+/gu;

function compared(text: string): string {
  return fold(text).replace(BLANKED, " ").trim();
}

/**
 * Equal for MARC 21 headings that NACO's Authority File Comparison Rules take for the same. Case, accents,
 * punctuation, non-filing words and subfield codes do not count. Each subfield's start and the first comma in the
 * first subfield do. Beyond those rules, `-1850` is not `1850-`, nor is `!!! (Band)` `††† (Band)`.
 */
export function nacoKey(subfields: readonly string[]): string {
  const [first = "", ...others] = subfields.map(withoutNonFilingWords);
  const comma = first.indexOf(",");
  const entry = comma < 0 ? [first] : [first.slice(0, comma), first.slice(comma)];
  const key = [entry.map(compared).filter(Boolean).join(","), ...others.map(compared)].filter(Boolean).join("\t");
  const text = subfields.join(", ");
  return [key, hasOnlyEndDate(text) && "-", symbolsOf(text)].filter(Boolean).join("\t");
}
