// Records are compared only within blocks: those that share a name, the words of a heading, or an identifier.
// The members are kept in a fixed number of buckets, so that a changed record finds the others in a few reads.
import { compareText, groupBy, unique, uniqueBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import { registeredNumbers } from "../dialects/model/particulars.ts";
import { quickHash } from "../digest.ts";
import { isLive, type RecordContent } from "../graph/model.ts";
import type { ParsedAuthority } from "../graph/parsed-record.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import { wordsOf } from "../headings/words.ts";
import type { Reader } from "../lookup/reader.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import { editDistance } from "../matching/align.ts";
import { isSignificant } from "../matching/verdict.ts";
import type { Block } from "./checks/check.ts";

// A hash is written in base 32. Its start names one of 32,768 buckets.
const HASH_DIGITS = 6;
const BUCKET_DIGITS = 3;
/** A larger block of words is a pattern, such as "University of …", and not one name. */
const LARGEST_BLOCK = 50;
const MOST_TERMS_WITH_SLIP = 8;
const SHORTEST_SLIP = 4;
const LONGEST_SLIP = 40;

/** `note` is "heading" or "variant" for a name. For all of a heading's words but one, it is that word after a dash. */
interface Membership {
  readonly key: string;
  readonly note: string;
}

type Sort = "identifier" | "name" | "slip" | "words";

export function isBlockOf(sort: Sort, { key }: Pick<Block, "key">): boolean {
  return key.startsWith(sort);
}

/** Without its sort and source. */
export function keyOfBlock({ key }: Block): string {
  return key.slice(key.lastIndexOf("\t") + 1);
}

function memberships({ record, data }: ParsedAuthority<RecordContent>, marc?: MarcRecord): Membership[] {
  if (!isLive(data.status) || record.creationUndone) return [];
  const found: Membership[] = [];
  const add = (sort: Sort, key: string, note = ""): void => {
    if (key) found.push({ key: `${sort}\t${record.source ?? ""}\t${key}`, note });
  };
  for (const { heading } of data.variants) add("name", matchKey(heading.text), "variant");
  for (const heading of data.headings) {
    for (const key of matchKeys(heading)) add("name", key, "heading");
    const words = wordsOf(heading.text).filter((word) => isSignificant(word) && !word.inQualifier);
    const terms = unique(words.map(({ term }) => term)).sort();
    if (terms.length > 0) add("words", `${data.type} ${terms.join(" ")}`);
    for (const { term, loose } of terms.length > 1 && terms.length <= MOST_TERMS_WITH_SLIP ? words : []) {
      if (loose.length < SHORTEST_SLIP || loose.length > LONGEST_SLIP) continue;
      // The resolver takes no slip in a word's first letter.
      add("slip", `${data.type} ${loose[0]} ${terms.filter((other) => other !== term).join(" ")}`, `-${loose}`);
    }
  }
  for (const key of registeredNumbers(DIALECTS[record.dialect].editor.description, marc ?? unpack(record.marc)))
    add("identifier", key);
  return found;
}

const alreadyRead = new WeakMap<ParsedAuthority, Membership[]>();

/** Each once. A record is compared with all the others of its blocks. */
export function blocksOf(own: ParsedAuthority): Membership[] {
  const blocks = alreadyRead.get(own) ?? uniqueBy(memberships(own), ({ key, note }) => `${key}\t${note}`);
  alreadyRead.set(own, blocks);
  return blocks;
}

/** By their notes: whether two members of a block are worth a look. */
export function areCandidates(a: string, b: string): boolean {
  if (a.startsWith("-")) return a !== b && editDistance(a, b, 1) === 1;
  return a !== "variant" || b !== "variant";
}

/** A membership as its bucket keeps it: the hash of the key, the note and the record's id. */
export type BucketLine = string;

export function bucketLines(own: ParsedAuthority<RecordContent>, marc?: MarcRecord): BucketLine[] {
  return memberships(own, marc).map(({ key, note }) => `${hashOf(key)}\t${note}\t${own.record.id}`);
}

function hashOf(key: string): string {
  return (quickHash(key) >>> 1).toString(32).padStart(HASH_DIGITS, "0");
}

export function bucketOf(line: BucketLine): string {
  return line.slice(0, BUCKET_DIGITS);
}

export function idOfLine(line: BucketLine): string {
  return line.slice(line.lastIndexOf("\t") + 1);
}

/** Those of a bucket's blocks in which there is anything to compare, each with its members in order of id. */
export async function blocksIn(reader: Reader, lines: readonly BucketLine[]): Promise<Block[]> {
  const groups = [...groupBy(lines, (line) => line.slice(0, HASH_DIGITS))].filter(([, group]) => group.length > 1);
  const blocks = groups.map(async ([hash, group]): Promise<Block[]> => {
    const members = group.map((line) => ({ note: line.split("\t")[1] ?? "", id: idOfLine(line) }));
    const isOfName = members.some(({ note }) => note === "heading");
    const worth = isOfName
      ? members
      : members.length > LARGEST_BLOCK
        ? []
        : members.filter((a) => members.some((b) => a.id !== b.id && areCandidates(a.note, b.note)));
    const ids = unique(worth.map(({ id }) => id)).sort(compareText);
    // Two keys may have one hash.
    const found = (await reader.views(ids.length > 1 ? ids : [])).flatMap((view) => {
      const { own } = view;
      if (!own) return [];
      return blocksOf(own)
        .filter(({ key }) => hashOf(key) === hash)
        .map(({ key, note }) => ({ key, note, view, own }));
    });
    return [...groupBy(found, ({ key }) => key)].map(([key, own]) => ({ key, members: own, reader }));
  });
  return (await Promise.all(blocks)).flat();
}
