import { groupBy } from "../collections.ts";
import { UNKNOWN_COUNTRIES } from "../dialects/model/countries.ts";
import { countryNamed } from "../headings/countries.ts";
import { LEGAL_FORMS, SAME_LEGAL_FORM } from "../headings/vocabulary.ts";
import type { Word } from "../headings/words.ts";
import { isAcronymOf } from "./acronyms.ts";
import type { Alignment, Pairing } from "./align.ts";
import type { Grade, MatchMethod } from "./grades.ts";
import { areSlips, isPlural } from "./slips.ts";
import type { Weights } from "./weights.ts";
import { isOtherName, type Shared } from "./word-order.ts";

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
  readonly weights: Pick<Weights, "count">;
}

/** A word in more names than this is no firm's own. */
const MOST_NAMES_OF_OWN_WORD = 10;
/** A word of so few letters, or an acronym, turns up in other names by chance. */
const CHANCE_LETTERS = { word: 3, acronym: 4 };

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
    return pairing && partner && (isSignificant(word) || isSignificant(partner)) ? [{ word, partner, pairing, i }] : [];
  });
  const doubtful = pairs.filter(({ pairing }) => pairing.likeness === "typo" || pairing.likeness === "related");
  if (pairs.some((pair) => pair.pairing.likeness === "initials" || isPlural(pair))) return null;
  if (doubtful.length > 0 && !areSlips(doubtful, pairs, comparison.weights)) return null;
  const shared = pairs.map(({ i, pairing }): Shared => [i, pairing.partner]);
  const reordered = shared.some(([, partner], index) => partner < (shared[index - 1]?.[1] ?? 0));
  if (reordered && isOtherName(query, stored, shared)) return null;

  const qualifiers = [...groupBy(missing, ({ segment }) => segment).values()];
  // One word that many names have, such as a town's, is not yet the firm that is called by it.
  const mereWord =
    query.length === 1 && query.every(({ term }) => comparison.weights.count(term) > MOST_NAMES_OF_OWN_WORD);
  const safe = qualifiers.every((words) => (isCountry(words) && !mereWord && !reordered) || isAcronymOf(words, stored));
  const has = (likeness: Pairing["likeness"]): boolean => pairs.some(({ pairing }) => pairing.likeness === likeness);
  const loose = doubtful.length > 0 || has("translated");
  // Doubts add up: a slip in reordered words, or in a name of general words alone, or an acronym with additions.
  const bare =
    pairs.length === 1 &&
    pairs.every(({ partner }) => partner.text.length <= CHANCE_LETTERS[partner.capitals ? "acronym" : "word"]);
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
  const known = countries.filter((country) => !UNKNOWN_COUNTRIES.includes(country));
  return homes.length > 0 && known.length > 0 ? known.some((country) => homes.includes(country)) : undefined;
}

function isCountry(words: readonly Word[]): boolean {
  return countryNamed(words.map(({ text }) => text).join(" ")) !== undefined;
}
