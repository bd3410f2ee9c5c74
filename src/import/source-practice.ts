// How the records of a source were loaded, read from the records themselves. A later file is loaded in the same way.

import { commonest } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { RecordKind } from "../dialects/model/codes.ts";
import { isDerivedId } from "../dialects/model/derived-ids.ts";
import type { IdField } from "../dialects/model/system-ids.ts";
import { fieldWith, otherSystemId } from "../dialects/model/system-ids.ts";
import { localNumber, qualify } from "../graph/ids.ts";
import type { StoredRecord } from "../graph/model.ts";
import { RECORD_KINDS } from "../graph/model.ts";
import { unpack } from "../marc/packed.ts";
import type { Holding } from "../store/state.ts";
import type { StoreReader } from "../store/store.ts";
import { OWN_NUMBER } from "./identify.ts";

export interface Practice {
  /** Where its records' ids were taken from. A kind is missing where nothing shows that. */
  readonly knownBy: Partial<Record<RecordKind, IdField>>;
  /** What its books point into. Undefined where it has none. */
  readonly authoritySource: string | null | undefined;
}

const SAMPLE = 30;

export async function practiceOf(store: StoreReader, source: string | null): Promise<Practice> {
  const { holdings } = await store.state();
  const [authorities = [], books = []] = await Promise.all(
    RECORD_KINDS.map((kind) => (holds(holdings, kind, source) ? sampleOf(store, kind, source) : [])),
  );
  return {
    knownBy: {
      AUTHORITY: commonest(authorities.flatMap(idFieldOf)),
      BIBLIOGRAPHIC: commonest(books.flatMap(idFieldOf)),
    },
    authoritySource: commonest(books.map(({ authoritySource }) => authoritySource)),
  };
}

export function holds(holdings: readonly Holding[], kind: RecordKind, source: string | null): boolean {
  return holdings.some((holding) => holding.kind === kind && holding.source === source);
}

/** Numbers file before ids with letters, and a system may have given only the one sort. */
async function sampleOf(store: StoreReader, kind: RecordKind, source: string | null): Promise<StoredRecord[]> {
  return (await Promise.all(["", ":"].map((start) => firstOf(store, kind, source, start)))).flat();
}

/** A source's ids begin with its name and a colon. Bare ids stand among those of all the others. */
async function firstOf(
  store: StoreReader,
  kind: RecordKind,
  source: string | null,
  start: string,
): Promise<StoredRecord[]> {
  const found: StoredRecord[] = [];
  for (let after = qualify(source, start); found.length < SAMPLE; ) {
    const page = await store.recordsAfter(kind, after, SAMPLE);
    found.push(...page.filter((record) => record.source === source && !record.creationUndone));
    const last = page[SAMPLE - 1];
    if (!last || (source !== null && last.source !== source)) break;
    after = last.source === source ? last.id : `${last.source};`;
  }
  return found;
}

/** Empty where the record's id is its own number and its system's alike, or was derived. */
function idFieldOf({ id, source, dialect, marc }: StoredRecord): IdField[] {
  const [number, record] = [localNumber(id, source), unpack(marc)];
  const own = DIALECTS[dialect].numberOf(record);
  if (number === own) return dialect !== "COMARC" && otherSystemId(record, own) ? [OWN_NUMBER] : [];
  const field = isDerivedId(number) ? undefined : fieldWith(record, number);
  return field ? [field] : [];
}
