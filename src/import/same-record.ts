// Whether a record that comes in is a stored one again, or a stranger that has its number by chance.

import { unique } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { DialectName } from "../dialects/model/codes.ts";
import { fieldWith } from "../dialects/model/system-ids.ts";
import { localNumber } from "../graph/ids.ts";
import { localEditsOf } from "../graph/local-edits.ts";
import type { RecordContent, StoredRecord } from "../graph/model.ts";
import { matchKey } from "../headings/match-key.ts";
import { wordsOf } from "../headings/words.ts";
import { compact, numberKey } from "../identifiers/numbers.ts";
import { pack, unpack } from "../marc/packed.ts";
import { excerpt } from "../marc/problem.ts";
import type { MarcRecord } from "../marc/record.ts";
import { controlValue, recordValues } from "../marc/record.ts";
import { isShorterThanStated } from "../marc/syntaxes/iso2709.ts";
import { mrkLine } from "../marc/syntaxes/mrk.ts";
import type { Message } from "../messages/message.ts";
import { say } from "../messages/message.ts";

type Compared = Pick<RecordContent, "kind" | "id" | "source" | "dialect" | "marc">;

/** What the user has said of a file. */
interface Said {
  readonly dialect?: DialectName;
  /** False says that its records are to replace whatever has their ids, unless that is plainly another agency's. */
  readonly keepEdits?: boolean;
}

/** Why the incoming record may not take the place of the stored one that has its id, if it may not. */
export function clash(stored: StoredRecord, incoming: Compared, said: Said): Message | null {
  if (stored.source !== incoming.source) return say("id-of-other-source");
  const [ours, theirs] = [unpack(stored.marc), unpack(incoming.marc)];
  if (stored.dialect !== incoming.dialect) {
    const dialects = { stored: stored.dialect, incoming: incoming.dialect };
    if (stored.edited || !haveOneText(ours, theirs)) return say("id-of-other-dialect", dialects);
    // The same record was loaded in a wrong dialect. Which that is, the user says, or else the names that each reads.
    const isBetter = namesOf(incoming, theirs).length > namesOf(stored, ours).length;
    return said.dialect || isBetter ? null : say("loaded-in-other-dialect", dialects);
  }
  // A record that was made here for a cited number waits for the real one, whoever's that is.
  if (stored.kind === "AUTHORITY" && localEditsOf(stored) === null) return null;
  const [owner, other] = [ownerOf(stored, ours), ownerOf(incoming, theirs)];
  if (owner && other) {
    const isKnown = isSameCode(owner, other) || citesOwner(theirs, owner, stored) || citesOwner(ours, other, incoming);
    return isKnown || likenessOf(stored, ours, incoming, theirs) === "same"
      ? null
      : say("id-of-other-agency", { stored: excerpt(owner), incoming: excerpt(other) });
  }
  if (said.keepEdits === false) return null;
  // A better copy from elsewhere may be laid over a record, so other agencies alone show nothing.
  const [makers, others] = [makersOf(stored, ours), makersOf(incoming, theirs)];
  const isOtherMaker = makers.length > 0 && others.length > 0 && makers[0] !== others[0];
  const isOtherBook =
    stored.kind === "BIBLIOGRAPHIC" &&
    (makers.join() !== others.join() ||
      (hasOwnNumber(stored, ours) !== hasOwnNumber(incoming, theirs) && !isInBoth(stored, ours, theirs)));
  if (!isOtherMaker && !isOtherBook) return null;
  const likeness = likenessOf(stored, ours, incoming, theirs);
  const isStranger =
    likeness === "none" || (likeness === "unknown" && isOtherMaker && !makers.some((one) => others.includes(one)));
  return isStranger ? say("id-of-other-record") : null;
}

/** Whether the incoming record stops before the stored one's last tag, or in the middle of one of its fields. */
export function isStumpOf(stored: Compared, incoming: Compared): boolean {
  const [ours = [], theirs = []] = [stored, incoming].map(({ marc }) => unpack(marc).fields);
  const last = theirs.at(-1);
  if (!last) return true;
  const start = mrkLine(last).trimEnd();
  const lines = ours.map((field) => mrkLine(field).trimEnd());
  const isBeginning = !lines.includes(start) && lines.some((line) => line.startsWith(start));
  const endsEarly = last.tag < (ours.at(-1)?.tag ?? "") || isShorterThanStated(unpack(incoming.marc));
  return isBeginning || (theirs.length < ours.length && endsEarly);
}

/**
 * The stored record's name or title, if the incoming one has no word of it. Empty too where both name one agency, since
 * the update of a national file may be all new headings.
 */
export function nameLost(stored: Compared, incoming: Compared): string {
  if (stored.marc === incoming.marc) return "";
  const [ours, theirs] = [unpack(stored.marc), unpack(incoming.marc)];
  const [maker] = makersOf(stored, ours);
  const isOfOneFile = stored.kind === "AUTHORITY" && maker !== undefined && maker === makersOf(incoming, theirs)[0];
  return !isOfOneFile && likenessOf(stored, ours, incoming, theirs) === "none" ? (namesOf(stored, ours)[0] ?? "") : "";
}

/** For two records with one number, under any id. */
export function areTwins(a: Compared, b: Compared): boolean {
  if (a.dialect !== b.dialect) return false;
  const [ours, theirs] = [unpack(a.marc), unpack(b.marc)];
  const [owner, other] = [ownerOf(a, ours), ownerOf(b, theirs)];
  return owner && other ? isSameCode(owner, other) : ["same", "unknown"].includes(likenessOf(a, ours, b, theirs));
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

/** The agencies that it names as its own or as having worked on it, its own first. */
function makersOf({ dialect }: Compared, record: MarcRecord): string[] {
  const codes =
    dialect === "MARC21"
      ? [controlValue(record, "003") ?? "", ...recordValues(record, "040", "a")]
      : recordValues(record, "801", "b");
  return unique(codes.map((code) => compact(code).toUpperCase())).filter(Boolean);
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

/** One title or name, a word of one, or neither. A deletion may be cut down to its number, and then shows nothing. */
function likenessOf(
  a: Compared,
  ours: MarcRecord,
  b: Compared,
  theirs: MarcRecord,
): "same" | "word" | "none" | "unknown" {
  const [first = [], second = []] = [namesOf(a, ours), namesOf(b, theirs)].map((names) =>
    names.slice(0, a.kind === "BIBLIOGRAPHIC" ? 1 : undefined),
  );
  if (first.length === 0 || second.length === 0) return "unknown";
  const share = (keysOf: (name: string) => string[]): boolean => {
    const known = new Set(first.flatMap(keysOf));
    return second.flatMap(keysOf).some((key) => known.has(key));
  };
  const telling = (name: string): string[] =>
    wordsOf(name).flatMap(({ kind, generic, term }) => (kind === "small" || generic ? [] : term));
  return share((name) => [matchKey(name)]) ? "same" : share(telling) ? "word" : "none";
}

/** But for the leader and UNIMARC's 100, where each dialect declares its character set. */
function haveOneText(a: MarcRecord, b: MarcRecord): boolean {
  const [first, second] = [a, b].map(({ fields }) =>
    pack({ leader: null, fields: fields.filter(({ tag }) => tag !== "100") }),
  );
  return first === second;
}
