// Whether a record that comes in is a stored one again, or a stranger that has its number by chance.

import { DIALECTS } from "../dialects/dialects.ts";
import { compact, numberKey } from "../dialects/numbers.ts";
import { fieldWith } from "../dialects/system-ids.ts";
import { localNumber } from "../graph/ids.ts";
import { isLocalRecord } from "../graph/local-records.ts";
import type { RecordContent, StoredRecord } from "../graph/model.ts";
import { parseAuthority } from "../graph/parsed-record.ts";
import { matchKey } from "../headings/match-key.ts";
import { pack, unpack } from "../marc/packed.ts";
import { excerpt } from "../marc/problem.ts";
import type { MarcRecord } from "../marc/record.ts";
import { controlValue, recordValues } from "../marc/record.ts";
import type { Message } from "../messages/message.ts";
import { say } from "../messages/message.ts";

type Compared = Pick<RecordContent, "kind" | "id" | "source" | "dialect" | "marc">;

/** Why the incoming record may not take the place of the stored one that has its id, if it may not. */
export function clash(stored: StoredRecord, incoming: Compared, isDialectGiven: boolean): Message | null {
  if (stored.source !== incoming.source) return say("id-of-other-source");
  const [ours, theirs] = [unpack(stored.marc), unpack(incoming.marc)];
  if (stored.dialect !== incoming.dialect) {
    const dialects = { stored: stored.dialect, incoming: incoming.dialect };
    if (stored.edited || !haveOneText(ours, theirs)) return say("id-of-other-dialect", dialects);
    // The same record was loaded in a wrong dialect. Which that is, the user says, or else the names that each reads.
    const isBetter = namesOf(incoming, theirs).length > namesOf(stored, ours).length;
    return isDialectGiven || isBetter ? null : say("loaded-in-other-dialect", dialects);
  }
  // A record that was made here for a cited number waits for the real one, whoever's that is.
  const own = stored.kind === "AUTHORITY" ? parseAuthority(stored, ours) : null;
  if (own && isLocalRecord(own)) return null;
  const [owner, other] = [ownerOf(stored, ours), ownerOf(incoming, theirs)];
  if (owner && other)
    return isSameCode(owner, other) || citesOwner(theirs, owner, stored) || citesOwner(ours, other, incoming)
      ? null
      : say("id-of-other-agency", { stored: excerpt(owner), incoming: excerpt(other) });
  // A better copy from elsewhere may be laid over a record, and it is then of the same thing.
  const [makers, others] = [makersOf(stored, ours), makersOf(incoming, theirs)];
  const isOtherMaker =
    makers.length > 0 && others.length > 0 && !makers.some((one) => others.some((code) => isSameCode(one, code)));
  const isOtherNumbering =
    stored.kind === "BIBLIOGRAPHIC" &&
    hasOwnNumber(stored, ours) !== hasOwnNumber(incoming, theirs) &&
    !isInBoth(stored, ours, theirs);
  return (isOtherMaker || isOtherNumbering) && !haveOneName(stored, ours, incoming, theirs)
    ? say("id-of-other-record")
    : null;
}

/** For two records with one number, under any id. */
export function areTwins(a: Compared, b: Compared): boolean {
  if (a.dialect !== b.dialect) return false;
  const [ours, theirs] = [unpack(a.marc), unpack(b.marc)];
  const [owner, other] = [ownerOf(a, ours), ownerOf(b, theirs)];
  return owner && other ? isSameCode(owner, other) : haveOneName(a, ours, b, theirs);
}

function hasOwnNumber({ id, source, dialect }: Compared, record: MarcRecord): boolean {
  return DIALECTS[dialect].numberOf(record) === localNumber(id, source);
}

/** Whether one field has the id in both records, as Koha's 999 has while a cataloguer changes the 001. */
function isInBoth({ id, source }: Compared, ours: MarcRecord, theirs: MarcRecord): boolean {
  const number = localNumber(id, source);
  return fieldWith(ours, number) === fieldWith(theirs, number);
}

/** Whose number its id is: the agency in 003, or the host of the address that UNIMARC has there. */
function ownerOf(content: Compared, record: MarcRecord): string | undefined {
  const written = hasOwnNumber(content, record) ? controlValue(record, "003")?.trim() : undefined;
  return written?.replace(/^https?:\/\/(?:www\.)?([^/]+).*/s, "$1");
}

/** An agency that takes a file over keeps its numbers, and notes whose they were: `035 $a(XxTown)1`. */
function citesOwner(record: MarcRecord, owner: string, { id, source }: Compared): boolean {
  const key = numberKey(`(${owner})${localNumber(id, source)}`);
  return recordValues(record, "035", "a").some((number) => numberKey(number) === key);
}

/** The agencies that it names as its own or as having worked on it. */
function makersOf({ dialect }: Compared, record: MarcRecord): string[] {
  if (dialect !== "MARC21") return recordValues(record, "801", "b");
  return [controlValue(record, "003")?.trim() || [], recordValues(record, "040", "a")].flat();
}

function isSameCode(a: string, b: string): boolean {
  return compact(a).toUpperCase() === compact(b).toUpperCase();
}

/** A book's title and access points, or an authority record's names. */
function namesOf({ kind, dialect }: Compared, record: MarcRecord): string[] {
  if (kind === "BIBLIOGRAPHIC") {
    const { title, accessPoints } = DIALECTS[dialect].readBibliographic(record);
    return [title ?? "", ...accessPoints.map(({ heading }) => heading.text)].filter(Boolean);
  }
  const { headings = [], variants = [] } = DIALECTS[dialect].readAuthority(record) ?? {};
  return [...headings, ...variants.map(({ heading }) => heading)].map(({ text }) => text);
}

/** One title, or a name in common. A deletion may be cut down to its number, and then fits any. */
function haveOneName(a: Compared, ours: MarcRecord, b: Compared, theirs: MarcRecord): boolean {
  const [first = [], second = []] = [namesOf(a, ours), namesOf(b, theirs)].map((names) =>
    names.slice(0, a.kind === "BIBLIOGRAPHIC" ? 1 : undefined).map(matchKey),
  );
  return first.length === 0 || second.length === 0 || first.some((key) => second.includes(key));
}

/** But for the leader and UNIMARC's 100, where each dialect declares its character set. */
function haveOneText(a: MarcRecord, b: MarcRecord): boolean {
  const [first, second] = [a, b].map(({ fields }) =>
    pack({ leader: null, fields: fields.filter(({ tag }) => tag !== "100") }),
  );
  return first === second;
}
