import { tidy, withoutEndPunctuation, withoutNonFilingMarks } from "../../headings/clean.ts";
import type { ReplacementNote } from "./model.ts";

/**
 * The replacements that one note gives by numbers, by headings, or by both in the same order. Where there are more
 * headings than numbers, which has which is not known, and the headings count.
 */
export function replacementNotes(
  numbers: readonly (readonly string[])[],
  headings: readonly string[],
): ReplacementNote[] {
  const texts = headings.map((heading) => withoutEndPunctuation(tidy(withoutNonFilingMarks(heading))));
  if (texts.length > numbers.length) return texts.map((text) => ({ numbers: [], text }));
  return numbers.map((own, index) => ({
    numbers: own,
    text: texts.length === numbers.length ? texts[index] : undefined,
  }));
}
