import { compareText, unique, uniqueBy } from "../../collections.ts";
import { qualify } from "../../graph/ids.ts";
import { isLive, isVariant, type Name } from "../../graph/model.ts";
import { identifierKey } from "../../graph/postings.ts";
import type { Profile } from "../../graph/profile.ts";
import { tidy, withoutNonFilingMarks } from "../../headings/clean.ts";
import { type Heading, looksLikeAcronym } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import type { Catalogue } from "../catalogue.ts";
import { checkPageSize } from "../page.ts";
import { replacements } from "../traverse.ts";

export interface Candidate {
  readonly authority: Profile;
  readonly score: number;
  readonly matchedForm: Heading;
  readonly method: "IDENTIFIER" | "EXACT" | "NORMALIZED";
}

export interface Resolution {
  readonly outcome: "MATCHED" | "AMBIGUOUS" | "UNCERTAIN" | "NOT_FOUND";
  readonly match: Profile | null;
  readonly candidates: readonly Candidate[];
}

interface Hit {
  readonly id: string;
  readonly name: Name | null;
  readonly method: Candidate["method"];
  readonly standing: number;
}

export async function resolve(catalogue: Catalogue, query: string, first: number): Promise<Resolution> {
  checkPageSize(first);
  const text = tidy(withoutNonFilingMarks(query));
  if (!matchKey(text)) return { outcome: "NOT_FOUND", match: null, candidates: [] };
  const found = (await Promise.all([byIdentifier(catalogue, query.trim()), byName(catalogue, text)])).flat();
  const score = ({ standing, method }: Hit): number => standing - (method === "NORMALIZED" ? 0.01 : 0);
  const hits = uniqueBy(
    found.sort(
      (a, b) => score(b) - score(a) || compareText(a.id, b.id) || compareText(a.name?.text ?? "", b.name?.text ?? ""),
    ),
    ({ id }) => id,
  );
  const [best, second] = hits;
  if (!best) return { outcome: "NOT_FOUND", match: null, candidates: [] };
  const shared = second && (second.standing === best.standing || (looksLikeAcronym(text) && second.standing > 0.9));
  const candidates = await Promise.all(
    hits.slice(0, first).map(async (hit) => {
      const [authority, owner] = await catalogue.profiles([hit.id, hit.name?.authority ?? hit.id]);
      if (!authority || !owner) return [];
      const forms = [
        owner.heading,
        ...owner.parallelHeadings,
        ...owner.otherForms,
        ...owner.variants.map((v) => v.heading),
      ];
      const matchedForm = forms.find((form) => form.text === hit.name?.text) ?? owner.heading;
      return [{ authority, score: score(hit), matchedForm, method: hit.method }];
    }),
  );
  const match = shared ? null : await catalogue.profile(best.id);
  return { outcome: match ? "MATCHED" : "AMBIGUOUS", match, candidates: candidates.flat() };
}

async function byIdentifier(catalogue: Catalogue, text: string): Promise<Hit[]> {
  const [{ holdings }, postings] = await Promise.all([
    catalogue.store.state(),
    catalogue.postings([identifierKey(text)]),
  ]);
  const ids = unique([
    text,
    ...holdings.map(({ source }) => qualify(source, text)),
    ...postings.map(({ value }) => value),
  ]);
  const live = await Promise.all(
    (await catalogue.entities(ids)).map((entity) =>
      isLive(entity.status) ? [entity] : replacements(catalogue, entity.id),
    ),
  );
  return live.flat().map(({ id }) => ({ id, name: null, method: "IDENTIFIER", standing: 1 }));
}

async function byName(catalogue: Catalogue, text: string): Promise<Hit[]> {
  const names = (await catalogue.names([matchKey(text)])).filter(({ type }) => type !== "OTHER");
  const hits = names.map(async (name): Promise<Hit[]> => {
    const method = name.text === text ? "EXACT" : "NORMALIZED";
    const variant = isVariant(name.role) || !isLive(name.status);
    const standing = variant ? 0.97 : name.status === "UNESTABLISHED" ? 0.9 : 1;
    const ids = isLive(name.status)
      ? [name.authority]
      : (await replacements(catalogue, name.authority)).map(({ id }) => id);
    return ids.map((id) => ({ id, name, method, standing }));
  });
  return (await Promise.all(hits)).flat();
}
