import { setImmediate as pause } from "node:timers/promises";
import { compareText, unique } from "../../collections.ts";
import type { Name } from "../../graph/model.ts";
import { type Word, wordsOf } from "../../headings/words.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { align, editDistance } from "../../lookup/resolve/align.ts";
import { TermWeights } from "../../lookup/resolve/term-weights.ts";
import { isSignificant, sameness } from "../../lookup/resolve/verdict.ts";
import { named } from "../draft.ts";
import { authorities, type Check, headingKey } from "./check.ts";

// A larger block is a pattern, such as "University of …", and not one name.
const LARGEST_BLOCK = 50;

/**
 * Two headings that the resolver takes for one name. Only headings with the same index terms are compared, or with
 * the same but for one slip.
 */
export const probableDuplicate: Check = {
  async *inStore({ store, headings }) {
    const pairs = await likelyPairs(unique([...(await headings()).values()].flat()));
    const reported = new Set<string>();
    for (let start = 0; start < pairs.length; start += 200) {
      const catalogue = new Catalogue(store);
      const batch = pairs.slice(start, start + 200);
      const verdicts = await Promise.all(batch.map(([a, b]) => isSameBody(catalogue, a, b)));
      for (const [a, b] of batch.filter((_, index) => verdicts[index])) {
        if (reported.size === reported.add(`${a.authority}\t${b.authority}`).size) continue;
        const [first, second] = [a, b].map(({ authority, text }) => named({ id: authority, heading: text }));
        yield {
          message: `${first} and ${second} look like one name. Merge them if they are one body.`,
          records: authorities(a.authority, b.authority),
        };
      }
      await pause();
    }
  },
};

async function likelyPairs(names: readonly Name[]): Promise<[Name, Name][]> {
  const blocks = new Map<string, { name: Name; omitted: string }[]>();
  for (const [index, name] of names.entries()) {
    if (index % 2_000 === 0) await pause();
    const terms = unique(
      wordsOf(name.text)
        .filter((word) => isSignificant(word) && !word.inQualifier)
        .map(({ term }) => term),
    ).sort();
    for (const omitted of [
      "",
      ...(terms.length > 1 && terms.length <= 8 ? terms.filter((term) => term.length > 3) : []),
    ]) {
      const key = headingKey(name, (omitted && "-") + terms.filter((term) => term !== omitted).join(" "));
      const block = blocks.get(key);
      if (!block) blocks.set(key, [{ name, omitted }]);
      else if (block.length <= LARGEST_BLOCK) block.push({ name, omitted });
    }
  }
  return [...blocks.values()]
    .filter(({ length }) => length > 1 && length <= LARGEST_BLOCK)
    .flatMap((block) =>
      block.flatMap((a) =>
        block
          .filter((b) => compareText(a.name.authority, b.name.authority) < 0 && a.name.key !== b.name.key)
          .filter((b) => a.omitted === "" || (a.omitted !== b.omitted && editDistance(a.omitted, b.omitted, 2) <= 2))
          .map((b): [Name, Name] => [a.name, b.name]),
      ),
    );
}

async function isSameBody(catalogue: Catalogue, a: Name, b: Name): Promise<boolean> {
  const [first, second] = [wordsOf(a.text), wordsOf(b.text)];
  const weights = await TermWeights.of(catalogue);
  await weights.load([...first, ...second]);
  const same = (query: readonly Word[], stored: readonly Word[]): boolean =>
    sameness({ query, stored, alignment: align(query, stored), explained: [], countries: [], weights })?.safe === true;
  if (!same(first, second) && !same(second, first)) return false;

  // Records in different countries, or that refer to each other, are known to be two.
  const ids = [a.authority, b.authority];
  const [entities, references] = await Promise.all([catalogue.entities(ids), catalogue.edges("SEE_ALSO", "from", ids)]);
  const [ours = [], theirs = []] = entities.map(({ countries }) => countries.filter((country) => country !== "xxx"));
  const apart = ours.length > 0 && theirs.length > 0 && !ours.some((country) => theirs.includes(country));
  return !apart && !references.some(({ to }) => ids.includes(to));
}
