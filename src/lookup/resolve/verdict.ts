import { groupBy } from "../../collections.ts";
import { countryNamed } from "../../headings/countries.ts";
import { LEGAL_FORMS, SAME_LEGAL_FORM } from "../../headings/vocabulary.ts";
import type { Word } from "../../headings/words.ts";
import { type Alignment, editDistance, type Pairing } from "./align.ts";
import type { Grade, MatchMethod } from "./hit.ts";
import type { TermWeights } from "./term-weights.ts";

interface Sameness {
  readonly grade: Grade;
  readonly method: MatchMethod;
  /** False where the stored form has a qualifier that the query lacks, and that may be what tells bodies apart. */
  readonly safe: boolean;
}

interface Comparison {
  readonly query: readonly Word[];
  readonly stored: readonly Word[];
  readonly alignment: Alignment;
  /** For each query word, whether the entity accounts for it in another way. */
  readonly explained: readonly boolean[];
  readonly countries: readonly string[];
  readonly weights: Pick<TermWeights, "count">;
}

export function isSignificant({ kind }: Word): boolean {
  return kind === "content" || kind === "number";
}

/** Whether two forms are one name, and how far apart they are. Any word that only one has makes them two. */
export function sameness(comparison: Comparison): Sameness | null {
  const { query, stored, alignment, explained } = comparison;
  if (query.some((word, i) => isSignificant(word) && !alignment.query[i] && !explained[i])) return null;
  const missing = stored.filter((word, j) => isSignificant(word) && !alignment.stored[j]);
  if (missing.some(({ inQualifier }) => !inQualifier) || legalFormsClash(comparison)) return null;

  const pairs = query.flatMap((word, i) => {
    const pairing = alignment.query[i];
    const partner = stored[pairing?.partner ?? -1];
    return pairing && partner && (isSignificant(word) || isSignificant(partner)) ? [{ word, partner, pairing }] : [];
  });
  const doubtful = pairs.filter(({ pairing }) => pairing.likeness === "typo" || pairing.likeness === "related");
  // A shared qualifier is no evidence that "Polarix" is a slip for "Polaris".
  const nameWords = pairs.filter(({ partner }) => !partner.inQualifier).length;
  if (doubtful.length > Math.floor(nameWords / 2) || doubtful.length > 2) return null;
  if (doubtful.some(({ word, partner, pairing }) => !isSlip(word, partner, pairing, comparison.weights, nameWords)))
    return null;

  const qualifiers = [...groupBy(missing, ({ segment }) => segment).values()];
  // One word that many names have, such as a town's, is not yet the firm that is called by it.
  const mereWord = query.length === 1 && query.every(({ term }) => comparison.weights.count(term) > 10);
  const safe = qualifiers.every((words) => (isCountry(words) && !mereWord) || isAcronymOf(words, stored));
  const has = (likeness: Pairing["likeness"]): boolean => pairs.some(({ pairing }) => pairing.likeness === likeness);
  const reordered = pairs.some(({ pairing }, index) => pairing.partner < (pairs[index - 1]?.pairing.partner ?? 0));
  const loose = doubtful.length > 0 || has("translated");
  // Doubts add up: a slip in reordered words, or in a name of general words alone, or an acronym with additions.
  const bare = pairs.length === 1 && pairs.every(({ partner }) => partner.text.length <= (partner.capitals ? 4 : 3));
  const general = pairs.every(({ partner }) => partner.generic);
  if ((doubtful.length > 0 && (reordered || general)) || (bare && query.length > 1 && !has("joined"))) return null;
  const grade: Grade = loose ? "near" : reordered ? "rearranged" : "respelled";

  const whole = query.length === stored.length && query.every((_, i) => alignment.query[i]);
  let method: MatchMethod = "SIMILAR";
  if (!loose && reordered) method = "REARRANGED";
  else if (
    !loose &&
    pairs.length === 1 &&
    pairs.every(({ word, partner }) => partner.capitals && (word.capitals || whole)) &&
    !has("transliterated")
  )
    method = "ACRONYM";
  else if (!loose && whole && has("transliterated")) method = "TRANSLITERATED";
  return { grade, method, safe };
}

/** One wrong letter is a slip in a long word, or in one that the file does not know. In a qualifier it never is. */
function isSlip(
  word: Word,
  partner: Word,
  { likeness }: Pairing,
  weights: Comparison["weights"],
  words: number,
): boolean {
  if (likeness !== "typo" || word.inQualifier || partner.inQualifier || word.loose[0] !== partner.loose[0])
    return false;
  if (partner.generic || weights.count(word.term) === 0) return true;
  const oneLetter = editDistance(word.full, partner.full, 1) === 1;
  return (word.term === partner.term || (words >= 5 && oneLetter)) && partner.full.length >= 7;
}

function legalForms(words: readonly Word[]): string[] {
  return words.filter(({ kind }) => kind === "legal").map(({ full }) => SAME_LEGAL_FORM.get(full) ?? full);
}

/** Acme GmbH is not Acme Ltd, nor an Acme whose seat is in Japan. */
function legalFormsClash({ query, stored, countries }: Comparison): boolean {
  const [asked, kept] = [legalForms(query), legalForms(stored)];
  if (asked.length > 0 && kept.length > 0) return !asked.some((form) => kept.includes(form));
  return fitsLegalForm(query, countries) === false;
}

/** Undefined where the query's legal form, or the entity's country, is not known well enough to say. */
export function fitsLegalForm(query: readonly Word[], countries: readonly string[]): boolean | undefined {
  const homes = legalForms(query).flatMap((form) => LEGAL_FORMS.get(form) ?? []);
  const known = countries.filter((country) => country !== "xxx" && country !== "zzz");
  return homes.length > 0 && known.length > 0 ? known.some((country) => homes.includes(country)) : undefined;
}

function isCountry(words: readonly Word[]): boolean {
  return countryNamed(words.map(({ text }) => text).join(" ")) !== undefined;
}

/** One word in capitals whose letters come, in order, from the starts of the name's other words. */
export function isAcronymOf(candidate: readonly Word[], name: readonly Word[]): boolean {
  const [word] = candidate;
  if (!word?.capitals || candidate.length > 1) return false;
  const initials = name
    .filter((other) => other !== word && other.kind === "content" && !other.inQualifier)
    .map(({ text }) => text.charAt(0));
  let at = 0;
  const found = [...word.text].filter((letter) => {
    const next = initials.indexOf(letter, at);
    if (next >= 0) at = next + 1;
    return next >= 0;
  });
  return (
    found.length >= 2 &&
    word.text[0] === initials[0] &&
    found.length >= word.text.length - 1 &&
    found.length >= initials.length - 1
  );
}
