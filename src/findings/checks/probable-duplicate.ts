import { setImmediate as pause } from "node:timers/promises";
import { compareText, inPages, unique } from "../../collections.ts";
import { matchKey } from "../../headings/match-key.ts";
import { type Word, wordsOf } from "../../headings/words.ts";
import { grouped } from "../../io/scratch/groups.ts";
import { Reader } from "../../lookup/reader.ts";
import { align, editDistance } from "../../lookup/resolve/align.ts";
import { TermWeights } from "../../lookup/resolve/term-weights.ts";
import { isSignificant, sameness } from "../../lookup/resolve/verdict.ts";
import { inWords, named, say } from "../../messages/message.ts";
import type { GraphReader } from "../../store/store.ts";
import { authorities, type Check, headingKey, isRecordHeading, type Remark } from "./check.ts";

// A larger block is a pattern, such as "University of …", and not one name.
const LARGEST_BLOCK = 50;

/** A heading in the block of those that have all its terms, or all but the one omitted. */
interface Member {
  readonly id: string;
  readonly text: string;
  readonly omitted: string;
}

/**
 * Two headings that the resolver takes for one name. Only headings with the same index terms are compared, or with
 * the same but for one slip.
 */
export const probableDuplicate: Check = {
  async *inStore(store) {
    // Records with headings in several scripts may be alike in each. The lowest message stands for them.
    const reports = grouped<Remark>(async (add) => {
      for await (const batch of inPages(likelyPairs(store), 200)) {
        const reader = new Reader(store);
        const verdicts = await Promise.all(batch.map(([a, b]) => isSameBody(reader, a, b)));
        for (const [a, b] of batch.filter((_, index) => verdicts[index])) {
          const [first, second] = [named({ id: a.id, heading: a.text }), named({ id: b.id, heading: b.text })];
          add(`${a.id}\t${b.id}`, {
            message: say("probable-duplicate", { first, second }),
            records: authorities(a.id, b.id),
          });
        }
        await pause();
      }
    });
    for await (const alike of reports)
      yield* alike.sort((a, b) => compareText(inWords(a.message), inWords(b.message))).slice(0, 1);
  },
};

async function* likelyPairs(store: GraphReader): AsyncGenerator<[Member, Member]> {
  const blocks = grouped<Member>(
    async (add) => {
      for await (const name of store.scan("names")) {
        if (!isRecordHeading(name) || !name.key) continue;
        const words = wordsOf(name.text).filter((word) => isSignificant(word) && !word.inQualifier);
        const terms = unique(words.map(({ term }) => term)).sort();
        const slips = terms.length > 1 && terms.length <= 8 ? terms.filter((term) => term.length > 3) : [];
        for (const omitted of ["", ...slips]) {
          const key = headingKey(name, (omitted && "-") + terms.filter((term) => term !== omitted).join(" "));
          add(key, { id: name.authority, text: name.text, omitted });
        }
      }
    },
    2,
    LARGEST_BLOCK,
  );
  for await (const block of blocks) {
    for (const a of block) {
      for (const b of block) {
        const near = (): boolean => a.omitted !== b.omitted && editDistance(a.omitted, b.omitted, 2) <= 2;
        if (compareText(a.id, b.id) < 0 && (a.omitted === "" || near()) && matchKey(a.text) !== matchKey(b.text))
          yield [a, b];
      }
    }
  }
}

async function isSameBody(reader: Reader, a: Member, b: Member): Promise<boolean> {
  const [first, second] = [wordsOf(a.text), wordsOf(b.text)];
  const weights = await TermWeights.of(reader);
  await weights.load([...first, ...second]);
  const same = (query: readonly Word[], stored: readonly Word[]): boolean =>
    sameness({ query, stored, alignment: align(query, stored), explained: [], countries: [], weights })?.safe === true;
  if (!same(first, second) && !same(second, first)) return false;

  // Records in different countries, or that refer to each other, are known to be two.
  const ids = [a.id, b.id];
  const [entities, references] = await Promise.all([reader.entities(ids), reader.edges("SEE_ALSO", "from", ids)]);
  const [ours = [], theirs = []] = entities.map(({ countries }) => countries.filter((country) => country !== "xxx"));
  const apart = ours.length > 0 && theirs.length > 0 && !ours.some((country) => theirs.includes(country));
  return !apart && !references.some(({ to }) => ids.includes(to));
}
