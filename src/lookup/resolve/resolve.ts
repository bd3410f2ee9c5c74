import { compareText, uniqueBy } from "../../collections.ts";
import { type AuthorityView, formsOf } from "../../graph/authority-view.ts";
import { type FilterInput, toFilter } from "../../graph/filter.ts";
import { totalUsage } from "../../graph/usage.ts";
import { tidy, withoutNonFilingMarks } from "../../headings/clean.ts";
import { marksConflict } from "../../headings/distinctions.ts";
import { type Heading, looksLikeAcronym } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { BEST_UNSAFE_SCORE, type MatchMethod } from "../../matching/grades.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { checkPageSize } from "../page.ts";
import type { Reader } from "../reader.ts";
import { byIdentifier, byKey } from "./exact.ts";
import { type Hit, standing } from "./hit.ts";
import { byWords } from "./inexact.ts";

export interface Candidate {
  readonly authority: AuthorityView;
  readonly score: number;
  readonly matchedForm: Heading;
  readonly method: MatchMethod;
}

export interface Resolution {
  readonly outcome: "MATCHED" | "AMBIGUOUS" | "UNCERTAIN" | "NOT_FOUND";
  readonly match: AuthorityView | null;
  readonly candidates: readonly Candidate[];
  /** The ids of the match, or of all that share the name, however few candidates were asked for. */
  readonly meant: readonly string[];
}

interface ResolveOptions {
  readonly filter?: FilterInput | null;
  readonly first?: number;
}

/** A MARC field holds no more. */
export const LONGEST_NAME = 10_000;
const MOST_COMPARED = 100;
/** What a variant scores below a heading, and an unestablished name below that. */
const STANDING_STEP = 0.01;
/** An unestablished name stays this far below a record that is the same name, even by a variant. */
const BELOW_RECORD = 0.012;
/** Many bodies share an acronym of up to this many letters. */
const SHORT_ACRONYM = 6;

export function cleanName(name: string): string {
  if (name.length > LONGEST_NAME) throw new UserError("LIMIT_EXCEEDED", say("name-too-long", { limit: LONGEST_NAME }));
  return tidy(withoutNonFilingMarks(name));
}

export async function resolve(
  reader: Reader,
  name: string,
  { filter: input, first = 5 }: ResolveOptions = {},
): Promise<Resolution> {
  checkPageSize(first);
  const text = cleanName(name);
  const filter = toFilter(input);
  if (!matchKey(text)) return { outcome: "NOT_FOUND", match: null, candidates: [], meant: [] };

  // Someone born in a year is a candidate for the namesake who died in it, and never a match. So is a name
  // with other signs.
  const heedMarks = (hit: Hit): Hit =>
    hit.name && marksConflict(text, hit.name.text)
      ? { ...hit, grade: null, safe: false, score: Math.min(hit.score, BEST_UNSAFE_SCORE) }
      : hit;
  const found = (await Promise.all([byIdentifier(reader, name.trim(), filter), byKey(reader, text, filter)]))
    .flat()
    .map(heedMarks);
  // An unestablished name may well be a record's heading in another spelling, so the search goes on.
  if (found.every(({ name }) => standing(name) === 2))
    found.push(
      ...(await reader.inTurn(() => byWords(reader, text, filter, Math.min(first, MOST_COMPARED)))).map(heedMarks),
    );

  const hits = rank(found);
  const rivals = rivalsOf(hits, text);
  const outcome =
    rivals.length > 1 ? "AMBIGUOUS" : rivals[0]?.safe ? "MATCHED" : hits.length > 0 ? "UNCERTAIN" : "NOT_FOUND";
  const meant = outcome === "UNCERTAIN" ? [] : rivals.map(({ entity }) => entity.id);
  const [match = null, candidates] = await Promise.all([
    outcome === "MATCHED" ? reader.view(meant[0] ?? "") : null,
    Promise.all(hits.slice(0, first).map((hit) => toCandidate(reader, hit))),
  ]);
  return { outcome, match, candidates: candidates.flat(), meant };
}

/** Each entity's best hit, the best first. Among equals, the entity that other records mention most. */
function rank(found: readonly Hit[]): Hit[] {
  const recordSafe = found.filter(
    ({ safe, grade, entity }) => safe && grade !== "near" && entity.status !== "UNESTABLISHED",
  );
  const ceiling = Math.min(1, ...recordSafe.map(({ score }) => score - BELOW_RECORD));
  const scored = found.map((hit) => {
    const score = hit.score - STANDING_STEP * standing(hit.name);
    const mentions = totalUsage(hit.entity.usage);
    return { hit: { ...hit, score: standing(hit.name) === 2 ? Math.min(score, ceiling) : score }, mentions };
  });
  scored.sort(
    (a, b) =>
      b.hit.score - a.hit.score ||
      b.mentions - a.mentions ||
      compareText(a.hit.entity.id, b.hit.entity.id) ||
      compareText(a.hit.name?.text ?? "", b.hit.name?.text ?? ""),
  );
  return uniqueBy(
    scored.map(({ hit }) => hit),
    ({ entity }) => entity.id,
  );
}

/** The best hit, if it is the same name, and those with as good a claim to it. */
function rivalsOf(hits: readonly Hit[], text: string): Hit[] {
  const [best] = hits;
  if (!best?.grade) return [];
  const acronym = looksLikeAcronym(text) && text.replace(/\P{L}/gu, "").length <= SHORT_ACRONYM;
  const rivals = hits.filter(({ grade, name }) => {
    const [own, top] = [standing(name), standing(best.name)];
    // A heading outranks a variant, but not where the name is a mere acronym that others use too.
    return (
      (grade === best.grade || (grade === "written" && best.grade === "identifier")) &&
      (own <= top || (acronym && own === 1))
    );
  });
  // Someone who types the accents of "Šola" does not mean "Sola".
  const letters = (form: string): string => form.toLowerCase().replace(/[^\p{L}\p{M}]/gu, "");
  const accented = /[^ -~]/.test(letters(text)) && letters(best.name?.text ?? "") === letters(text);
  return accented ? rivals.filter(({ name }) => letters(name?.text ?? "") === letters(text)) : rivals;
}

async function toCandidate(reader: Reader, { entity, name, score, method }: Hit): Promise<Candidate[]> {
  const [authority, owner] = await Promise.all([reader.view(entity.id), reader.view(name?.authority ?? entity.id)]);
  if (!authority || !owner) return [];
  const matchedForm = formsOf(owner).find(({ text }) => text === name?.text) ?? owner.heading;
  return [{ authority, score: Math.round(score * 1000) / 1000, matchedForm, method }];
}
