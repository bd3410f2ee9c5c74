// A body with a thousand see-alsos is asked for by each of them, and takes as long to read as hundreds of others.
import { LRUCache } from "lru-cache";
import type { StoredRecord } from "../graph/model.ts";
import { type ParsedAuthority, parseAuthority } from "../graph/parsed-record.ts";

const LONG_RECORD = 1_000;
const CHARACTERS_KEPT = 3_000_000;

const kept = new LRUCache<string, ParsedAuthority>({
  maxSize: CHARACTERS_KEPT,
  sizeCalculation: ({ record }) => record.marc.length,
});

/** As `parseAuthority`, but a long record is not read again for as long as it is the same. */
export function parseOnce(record: StoredRecord): ParsedAuthority | null {
  if (record.marc.length < LONG_RECORD) return parseAuthority(record);
  const known = kept.get(record.id);
  if (known && (["marc", "source", "dialect"] as const).every((part) => known.record[part] === record[part]))
    return { ...known, record };
  const own = parseAuthority(record);
  if (own) kept.set(record.id, own);
  return own;
}
