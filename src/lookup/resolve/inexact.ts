import { addIfNew, compareText, unique } from "../../collections.ts";
import { formsOf } from "../../graph/authority-view.ts";
import type { Filter } from "../../graph/filter.ts";
import type { Entity, Name } from "../../graph/model.ts";
import { IDENTITY } from "../../graph/rows.ts";
import { totalUsage } from "../../graph/usage.ts";
import { type Word, wordsOf } from "../../headings/words.ts";
import { type Alignment, align } from "../../matching/align.ts";
import { explain, type Surroundings } from "../../matching/explain.ts";
import { BEST_UNSAFE_SCORE, GRADES } from "../../matching/grades.ts";
import { similarity } from "../../matching/similarity.ts";
import { fitsLegalForm, isSignificant, sameness } from "../../matching/verdict.ts";
import { typicalWeight } from "../../matching/weights.ts";
import type { Reader } from "../reader.ts";
import { reachable } from "../traverse.ts";
import type { Hit } from "./hit.ts";
import { leadsTo } from "./leads-to.ts";
import { searchRounds } from "./retrieve.ts";
import { TermWeights } from "./term-weights.ts";

interface Compared {
  readonly name: Name;
  readonly words: readonly Word[];
  readonly alignment: Alignment;
  readonly rough: number;
}

const CLOSELY_COMPARED = 10;
/** Below this, a name is no candidate. */
const LOWEST_SCORE = 0.25;
/** The rough comparison may underrate a name by this factor. */
const ROUGHNESS = 0.7;
/** Names from this rough score on, and this near to the best, tie with it. */
const TIE = { least: 0.8, within: 0.05 };
/** For a legal form that the entity's country does not have. */
const FOREIGN_LEGAL_FORM = 0.9;
/** Puts a name that fits wholly before one that has a qualifier more. */
const UNASKED_QUALIFIER = 0.002;
const MOST_OTHER_NAMES = 100;
/** The share of a score that depends on how often the entity is mentioned, and the mentions that earn all of it. */
const PROMINENCE = { share: 0.08, mentions: 19 };

/**
 * Finds names by their words. All that a round finds are compared roughly, and the best of them closely, with the
 * file's statistics and all that is known of their entities. It stops at the round that finds the same name.
 */
export async function byWords(reader: Reader, text: string, filter: Filter, wanted: number): Promise<Hit[]> {
  // Words run together at a change of case, as in "MacauUniversity", are looked for apart.
  const query = wordsOf(text.replace(/&amp\b;?/gi, "&").replace(/(?<=\p{Ll}{4})(?=\p{Lu}\p{Ll}{3})/gu, " "));
  const weights = await TermWeights.of(reader);
  await weights.load(query);
  const seen = new Set<string>();
  const hits: Hit[] = [];
  for (const queries of searchRounds(query, weights)) {
    if (queries.length === 0) continue;
    const names = (await reader.store.namesWithWords(queries, filter)).filter((name) =>
      addIfNew(seen, IDENTITY.names(name)),
    );
    const compared = names
      .map((name): Compared => {
        const words = wordsOf(name.text);
        const alignment = align(query, words);
        return { name, words, alignment, rough: similarity(query, words, alignment, weights.weigh, typicalWeight) };
      })
      .sort((a, b) => b.rough - a.rough || compareText(IDENTITY.names(a.name), IDENTITY.names(b.name)));
    const best = compared[0]?.rough ?? 0;
    // Names that tie with the best are all kept, so that an ambiguity is never cut away.
    const close = compared.filter(
      ({ rough }, rank) =>
        rough >= LOWEST_SCORE * ROUGHNESS &&
        (rank < Math.max(CLOSELY_COMPARED, wanted) || rough > Math.max(TIE.least, best - TIE.within)),
    );
    await weights.load(close.flatMap(({ words }) => words));
    hits.push(...(await Promise.all(close.map((item) => judge(reader, query, item, weights, filter)))).flat());
    if (hits.some(({ grade, entity }) => grade !== null && entity.status !== "UNESTABLISHED")) break;
  }
  return hits.filter(({ score }) => score >= LOWEST_SCORE);
}

async function judge(
  reader: Reader,
  query: readonly Word[],
  { name, words: stored, alignment }: Compared,
  weights: TermWeights,
  filter: Filter,
): Promise<Hit[]> {
  const hasLeftovers = query.some((word, i) => isSignificant(word) && !alignment.query[i]);
  const entities = await leadsTo(reader, name.authority, filter);
  const hits = entities.map(async (entity): Promise<Hit> => {
    const { countries } = entity;
    const explained = hasLeftovers ? explain(query, stored, alignment, await surroundings(reader, entity, name)) : [];
    const same = sameness({ query, stored, alignment, explained, countries, weights });
    const likeness = similarity(query, stored, alignment, weights.weigh, weights.weigh, explained);
    const fit = fitsLegalForm(query, countries);
    const unsafeScore = BEST_UNSAFE_SCORE * likeness * (fit === false ? FOREIGN_LEGAL_FORM : 1) * prominence(entity);
    if (!same) return { entity, name, method: "SIMILAR", grade: null, safe: false, score: unsafeScore };
    return {
      entity,
      name,
      ...same,
      score: same.safe
        ? GRADES[same.grade] -
          (stored.some((word, j) => isSignificant(word) && !alignment.stored[j]) ? UNASKED_QUALIFIER : 0)
        : unsafeScore,
    };
  });
  return Promise.all(hits);
}

async function surroundings(reader: Reader, { id, countries }: Entity, met: Name): Promise<Surroundings> {
  const [own, parents] = await Promise.all([reader.views([id]), reachable(reader, id, "up", 1)]);
  const texts = unique([...own, ...parents].flatMap(formsOf).map(({ text }) => text)).filter(
    (text) => text !== met.text,
  );
  return { countries, names: texts.slice(0, MOST_OTHER_NAMES).map(wordsOf) };
}

/** Of two names that fit equally well, people more often mean the body that the file mentions more. */
function prominence({ usage }: Entity): number {
  const earned = Math.min(1, Math.log1p(totalUsage(usage)) / Math.log1p(PROMINENCE.mentions));
  return 1 - PROMINENCE.share * (1 - earned);
}
