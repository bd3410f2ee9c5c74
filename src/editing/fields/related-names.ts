// A name in a 5XX or a 913 is another entity's, however like the heading it is, and whether or not it has a record.
// With `110 Orlen Gas Company Ltd.` and `510 $wa Orlen Gas Company`, the books of the earlier name keep it.

import { groupBy, unique } from "../../collections.ts";
import { isOthersName } from "../../dialects/model/name-limits.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import type { AuthorityFiles } from "../../graph/ids.ts";
import { filesIn } from "../../graph/ids.ts";
import { linkKeysOf } from "../../graph/link-keys.ts";
import { Linker } from "../../graph/linker.ts";
import type { ParsedAuthority, ParsedBibliographic } from "../../graph/parsed-record.ts";
import { relatedFormKey, seeAlsoKey } from "../../graph/postings.ts";
import { distinctionOf, marksConflict } from "../../headings/distinctions.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey, matchKeys } from "../../headings/match-key.ts";
import { haveSameWords } from "../../headings/same-words.ts";
import { wordsOf } from "../../headings/words.ts";
import type { Reader } from "../../lookup/reader.ts";
import { LinkIndex } from "../../projection/link-index.ts";

interface Placed {
  readonly heading: Heading;
  readonly source: AuthorityFiles;
}

/** For each name, the ids of the entities that refer to it by a see-also field. */
export async function referringTo(reader: Reader, names: readonly Placed[]): Promise<string[][]> {
  const keys = unique(names.flatMap(({ heading }) => matchKeys(heading)));
  const [inRecords, inBooks] = await Promise.all(
    [seeAlsoKey, relatedFormKey].map(async (keyOf) =>
      unique((await reader.postings(keys.map(keyOf))).map(({ value }) => value)),
    ),
  );
  const [views, books] = await Promise.all([reader.views(inRecords ?? []), reader.bibliographic(inBooks ?? [])]);
  const references = [
    ...views.flatMap(({ id, source, own }) =>
      (own?.data.seeAlso ?? []).map(({ heading }) => ({ id, source, heading })),
    ),
    ...(await referencesOf(reader, books)),
  ];
  const keysOf = ({ heading, source }: Placed): string[] =>
    filesIn(source).flatMap((file) =>
      matchKeys(heading).map((key) => JSON.stringify([file, key, distinctionOf(heading)])),
    );
  const byKey = groupBy(
    references.flatMap((reference) => keysOf(reference).map((key) => ({ key, id: reference.id }))),
    ({ key }) => key,
  );
  return names.map((name) =>
    byKey.size === 0 ? [] : unique(keysOf(name).flatMap((key) => (byKey.get(key) ?? []).map(({ id }) => id))),
  );
}

/** Each 913, with the entity of its access point. One with no $3 may belong to any of the book's. */
async function referencesOf(
  reader: Reader,
  books: readonly ParsedBibliographic[],
): Promise<(Placed & { readonly id: string })[]> {
  const index = await new LinkIndex(reader).load(
    books.flatMap(({ record, data }) =>
      data.accessPoints.flatMap((field) => linkKeysOf(field, record.authoritySource)),
    ),
  );
  return books.flatMap(({ record: { authoritySource: source }, data }) => {
    const { groups, unlinkedRelated } = groupFields(data);
    return groups.flatMap(({ accessPoint, related }) => {
      const id = new Linker(index, source).accessPoint(accessPoint);
      const loose = unlinkedRelated.filter(
        ({ partners, heading }) =>
          partners.includes(accessPoint.tag) && matchKey(heading.text) !== matchKey(accessPoint.heading.text),
      );
      return id === null ? [] : [...related, ...loose].map(({ heading }) => ({ id, source, heading }));
    });
  });
}

/** Whether the record gives the name, in any spelling of its words, as another entity's and not as its own heading. */
export function givesAsOther({ data }: ParsedAuthority, name: Heading): boolean {
  // `Inst.` may not take the place of `Institute` unseen, but it is enough to keep two names apart.
  const writtenOut = ({ text }: Heading): string =>
    wordsOf(text)
      .map(({ full }) => full)
      .join(" ");
  const words = data.seeAlso.length > 0 ? writtenOut(name) : "";
  const isName = (other: Heading): boolean =>
    haveSameWords(name, other) ||
    (words !== "" && words === writtenOut(other) && !marksConflict(name.text, other.text));
  const isGiven = isOthersName(name.text, data.limits) || data.seeAlso.some(({ heading }) => isName(heading));
  return isGiven && !data.headings.some(isName);
}
