// What a dry run would bring about, besides its records.
import { byId, groupBy, unique, uniqueBy } from "../collections.ts";
import { rehearse } from "../editing/core/apply-operation.ts";
import { concernsFields, keysLeadingTo, recordsAsking } from "../following/refresh/concerned.ts";
import { isLive, type RecordRef, type StoredRecord } from "../graph/model.ts";
import { parseAuthority } from "../graph/parsed-record.ts";
import { identifiedBy, identifierKey } from "../graph/postings.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import type { LoggedRecord } from "../history/steps.ts";
import { Reader } from "../lookup/reader.ts";
import { type Candidate, resolve } from "../lookup/resolve/resolve.ts";
import { sideBySide } from "../matching/comparison.ts";
import { obstacleBetween } from "../matching/obstacles.ts";
import { shapeOf } from "../matching/shape.ts";
import { say } from "../messages/message.ts";
import { commitChangeSet } from "../projection/change-set.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { bucketLines } from "./blocks.ts";
import { dismissalsOf } from "./dismissals.ts";
import { type Found, fromRow, toRow } from "./finding.ts";
import { Inspector, readRecords } from "./inspect.ts";
import { KINDS } from "./kinds.ts";
import type { ListedFinding } from "./queue.ts";
import { severityOf } from "./severity.ts";
import { standingOf } from "./upkeep/standing.ts";

/** A rename may write thousands of records, which all get the same heading. */
const MOST_CHECKED = 200;
const MOST_NEW_NAMES = 10;
const CANDIDATES = 5;
/** From the first score on, a name is near. From the second, it is so even if it looks like a sibling's or a namesake's. */
const NEAR = { unhindered: 0.5, neighbour: 0.7 };

/** The records that have a name like a heading that the change brings. The store must be as it was before. */
export async function nearDuplicates(reader: Reader, records: readonly LoggedRecord[]): Promise<Candidate[]> {
  const headingsOf = (record: LoggedRecord["before"]): readonly Heading[] => {
    const own = record?.kind === "AUTHORITY" && !record.creationUndone ? parseAuthority(record) : null;
    return own && isLive(own.data.status) ? own.data.headings : [];
  };
  const fresh = records.flatMap(({ before, after }) => {
    const known = headingsOf(before).map(({ text }) => matchKey(text));
    return headingsOf(after).flatMap((heading) =>
      known.includes(matchKey(heading.text)) ? [] : { heading, source: after.source },
    );
  });
  const written = new Set(records.flatMap(({ after }) => (after.kind === "AUTHORITY" ? after.id : [])));
  const found: Candidate[] = [];
  for (const { heading, source } of fresh.slice(0, MOST_NEW_NAMES)) {
    const filter = { types: [heading.type], statuses: ["ESTABLISHED", "PROVISIONAL"] as const, source: source ?? "" };
    const { candidates } = await resolve(reader, heading.text, { filter, first: CANDIDATES });
    found.push(...candidates.filter((candidate) => !written.has(candidate.authority.id) && isNear(heading, candidate)));
  }
  return uniqueBy(
    found.sort((a, b) => b.score - a.score),
    ({ authority }) => authority.id,
  );
}

function isNear(heading: Heading, { matchedForm, score }: Candidate): boolean {
  const obstacle = obstacleBetween(sideBySide(shapeOf(heading), shapeOf(matchedForm)));
  return obstacle === null
    ? score >= NEAR.unhindered
    : ["sibling", "namesake"].includes(obstacle) && score >= NEAR.neighbour;
}

/** The findings that are there after the change and not before. It is made, checked and rolled back. */
export async function findingsCaused(store: Store, records: readonly LoggedRecord[]): Promise<ListedFinding[]> {
  const near = (await nearDuplicates(new Reader(store), records)).map(({ authority }) => authority.id);
  return rehearse(store, async (transaction) => {
    const written = records.map(({ after }) => after);
    const current = await storedRecords(transaction, written);
    const authorities = written.filter(({ kind }) => kind === "AUTHORITY").slice(0, MOST_CHECKED);
    const versions = records
      .filter(({ after }) => authorities.includes(after))
      .map(({ before, after }) => [before, after]);
    const keys = await keysLeadingTo(
      transaction,
      versions
        .filter(concernsFields)
        .flat()
        .filter((version) => version !== null),
    );
    const others = [...written.filter(({ kind }) => kind !== "AUTHORITY"), ...(await recordsAsking(transaction, keys))];
    const subjects = uniqueBy([...authorities, ...others.slice(0, MOST_CHECKED)], ({ kind, id }) => kind + id);
    const compared = unique([
      ...authorities.map(({ id }) => id),
      ...near,
      ...(await namesakesOf(transaction, authorities)),
    ]);

    const known = new Set((await inspect(transaction, subjects, compared)).map(({ id }) => id));
    const [before, books] = [
      byId(current.filter(({ kind }) => kind === "AUTHORITY")),
      byId(current.filter(({ kind }) => kind !== "AUTHORITY")),
    ];
    const changes = written.map((after) => ({
      before: (after.kind === "AUTHORITY" ? before : books).get(after.id) ?? null,
      after,
    }));
    await commitChangeSet(transaction, {
      changes,
      log: { editor: "", summary: say("edited-entity", { entity: "" }), authority: null },
    });
    // Every new record is unused.
    const caused = (await inspect(transaction, subjects, compared)).filter(
      ({ id, kind }) => !known.has(id) && kind !== "UNUSED_AUTHORITY",
    );
    return listed(
      transaction,
      uniqueBy(caused, ({ id }) => id),
    );
  });
}

async function storedRecords(store: StoreReader, refs: readonly RecordRef[]): Promise<StoredRecord[]> {
  const found: StoredRecord[][] = [];
  for (const [kind, group] of groupBy(refs, (ref) => ref.kind))
    found.push(
      await store.records(
        kind,
        group.map(({ id }) => id),
      ),
    );
  return found.flat();
}

/** The records that share a name or an identifier with these. */
async function namesakesOf(store: StoreReader, records: readonly LoggedRecord["after"][]): Promise<string[]> {
  const names = records.flatMap((record) => {
    const { headings = [], variants = [] } = parseAuthority(record)?.data ?? {};
    return [...headings, ...variants.map(({ heading }) => heading)].flatMap(matchKeys);
  });
  const identifiers = unique(records.flatMap((record) => parseAuthority(record)?.data.identifiers ?? []));
  const carriers = await Promise.all(
    identifiers.map(async (key) => identifiedBy(key, await store.postings([identifierKey(key)]))),
  );
  const holders = (await store.names(unique(names))).map(({ authority }) => authority);
  return [...carriers.flat(), ...holders].slice(0, MOST_CHECKED);
}

async function inspect(
  store: StoreReader,
  subjects: readonly RecordRef[],
  compared: readonly string[],
): Promise<Found[]> {
  const reader = new Reader(store);
  const inspector = new Inspector(reader);
  await inspector.records(readRecords(await storedRecords(store, subjects)));
  await inspector.entities(
    unique([...subjects.flatMap(({ kind, id }) => (kind === "AUTHORITY" ? id : [])), ...inspector.withoutRecord]),
  );
  const lines = (await reader.views(compared)).flatMap(({ own }) => (own ? bucketLines(own) : []));
  await inspector.buckets(new Map([["", lines]]));
  return inspector.found();
}

/** With the severity that each has by itself. In the queue, a file that has many of a kind may make them less. */
async function listed(store: StoreReader, found: readonly Found[]): Promise<ListedFinding[]> {
  const references = (await standingOf(store))?.references ?? {};
  const dismissals = await dismissalsOf(
    store,
    found.map(({ id, kind, remark }) => ({ id, kind, records: remark.records })),
  );
  return found.flatMap((one, index) => {
    const { kind, source, remark } = one;
    const severity = severityOf(KINDS[kind].severity, remark.condition, {
      source,
      references,
      usedRecords: 0,
      count: () => 0,
    });
    return severity && !dismissals[index]
      ? { ...fromRow(toRow(one, false)), source, type: remark.type, severity, dismissal: null }
      : [];
  });
}
