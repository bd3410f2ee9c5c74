// The records that names without one may mean, as the resolver finds them.
import { inPages } from "../collections.ts";
import type { OnNote } from "../editing/core/bad-names.ts";
import { unlessBad } from "../editing/core/bad-names.ts";
import { givesAsOther } from "../editing/fields/related-names.ts";
import type { AuthorityView } from "../graph/authority-view.ts";
import { localNumber } from "../graph/ids.ts";
import type { Heading } from "../headings/heading.ts";
import { looksLikeAcronym } from "../headings/heading.ts";
import { haveSameWords } from "../headings/same-words.ts";
import { agencyOf } from "../identifiers/numbers.ts";
import type { Progress } from "../io/progress.ts";
import { Reader } from "../lookup/reader.ts";
import type { Resolution } from "../lookup/resolve/resolve.ts";
import { resolve } from "../lookup/resolve/resolve.ts";
import type { StoreReader } from "../store/store.ts";
import type { NameInUse } from "./model.ts";
import { nameOf } from "./names-in-use.ts";

/** Names go by their positions, and the records follow them. */
interface RecordsMeant {
  readonly records: readonly NameInUse[];
  candidatesOf(name: number): readonly number[];
  /** Whether several records have the name, or it could not be looked up. */
  isAmbiguous(name: number): boolean;
  /** False for a name and a record that the resolver does not match it with. */
  allowsSure(a: number, b: number): boolean;
}

const CANDIDATES = 3;
/** A name's commonest variants are looked up too. */
const VARIANTS_TRIED = 2;
const NAMES_AT_ONCE = 50;

export async function recordsMeant(
  store: StoreReader,
  names: readonly NameInUse[],
  onProgress?: Progress,
  onNote?: OnNote,
): Promise<RecordsMeant> {
  const { holdings } = await store.state();
  const files = holdings.filter(({ kind, records }) => kind === "AUTHORITY" && records > 0).map(({ source }) => source);
  const views = new Map<string, { view: AuthorityView; position: number }>();
  const [candidates, matches, ambiguous] = [new Map<number, number[]>(), new Map<number, number>(), new Set<number>()];
  const positionOf = (view: AuthorityView): number => {
    const known = views.get(view.id) ?? { view, position: names.length + views.size };
    views.set(view.id, known);
    return known.position;
  };
  const asking = [...names.keys()].filter((index) => files.includes(names[index]?.source ?? null));
  for await (const page of inPages(asking, NAMES_AT_ONCE)) {
    const reader = new Reader(store);
    const answers = await Promise.all(page.map((index) => lookUp(reader, names[index] as NameInUse, onNote)));
    for (const [at, answer] of answers.entries()) {
      const index = page[at] as number;
      const [own, ...others] = answer ?? [];
      const { heading } = names[index] as NameInUse;
      if (!own || own.outcome === "AMBIGUOUS") ambiguous.add(index);
      const found = own?.match
        ? [own.match]
        : [...(own?.candidates ?? []).map(({ authority }) => authority), ...others.flatMap(({ match }) => match ?? [])];
      if (own?.outcome !== "AMBIGUOUS")
        candidates.set(index, [
          ...new Set(found.filter((view) => !view.own || !givesAsOther(view.own, heading)).map(positionOf)),
        ]);
      if (own?.match && isSafe(own.match, own.candidates[0]?.matchedForm, heading))
        matches.set(index, positionOf(own.match));
    }
    await onProgress?.(page.at(-1) ?? 0, names.length);
  }

  const records: NameInUse[] = [];
  for await (const page of inPages(views.values(), NAMES_AT_ONCE)) {
    const books = await store.citing(
      page.map(({ view }) => ({ authorities: [view.id], records: [], after: "", limit: 1 })),
    );
    for (const [at, { view }] of page.entries()) {
      const identifiers = (view.own?.aliases ?? []).map((alias) => localNumber(alias, view.source)).filter(agencyOf);
      records.push(nameOf(view, { records: books[at]?.total ?? 0, identifiers }));
    }
  }
  return {
    records,
    candidatesOf: (name) => candidates.get(name) ?? [],
    isAmbiguous: (name) => ambiguous.has(name),
    allowsSure: (a, b) =>
      Math.max(a, b) < names.length
        ? !ambiguous.has(a) && !ambiguous.has(b)
        : matches.get(Math.min(a, b)) === Math.max(a, b),
  };
}

/** As for `link`: an acronym, or a variant that only a book gives, ties no field to a record. */
function isSafe({ own, variants }: AuthorityView, matched: Heading | undefined, name: Heading): boolean {
  if (!own || !matched || own.data.limits.undifferentiated || givesAsOther(own, name)) return false;
  const variant = variants.find(({ heading }) => heading === matched);
  const isWeak =
    variant && (!variant.inAuthorityRecord || variant.kind === "ACRONYM" || looksLikeAcronym(matched.text));
  return !isWeak && haveSameWords(name, matched);
}

function lookUp(
  reader: Reader,
  { heading, variants, type, source }: NameInUse,
  onNote?: OnNote,
): Promise<Resolution[] | null> {
  const filter = { types: [type], statuses: ["ESTABLISHED", "PROVISIONAL"] as const, source: source ?? "" };
  const forms = [heading, ...variants.slice(0, VARIANTS_TRIED)];
  const answers = Promise.all(forms.map(({ text }) => resolve(reader, text, { filter, first: CANDIDATES })));
  return unlessBad(heading.text, answers, onNote);
}
