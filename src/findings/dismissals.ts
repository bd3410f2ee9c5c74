// What cataloguers have decided of findings. It is in the ledger, and so outlasts any check.
import DataLoader from "dataloader";
import { compareText, remembered } from "../collections.ts";
import type { RecordRef } from "../graph/model.ts";
import type { Reader } from "../lookup/reader.ts";
import { type LedgerReader, LedgerSection } from "../store/ledger.ts";

export interface Dismissal {
  readonly reason: string;
  readonly editor: string;
  /** In ISO 8601. */
  readonly at: string;
}

export const DISMISSALS = new LedgerSection<Dismissal>("dismissal");

/** A larger group is dismissed as it stands, and not pair by pair. */
const MOST_PAIRED = 30;

interface Dismissible {
  readonly id: string;
  readonly kind: string;
  readonly records: readonly RecordRef[];
}

function proposesMerge({ kind, records }: Dismissible): boolean {
  return (kind === "DUPLICATE_HEADING" || kind === "PROBABLE_DUPLICATE") && records.length <= MOST_PAIRED;
}

/**
 * A finding is dismissed while all of these keys are in the ledger. To dismiss one that proposes a merge is to say that
 * no two of its records are the same, and that holds however their names change.
 */
export function dismissalKeys(finding: Dismissible): string[] {
  const { id, records } = finding;
  return proposesMerge(finding)
    ? records.flatMap((a, at) => records.slice(at + 1).map((b) => pairKey(a.id, b.id)))
    : [id];
}

/** For each finding: the latest decision that sets it aside, or null. */
export async function dismissalsOf(
  store: LedgerReader,
  findings: readonly Dismissible[],
): Promise<(Dismissal | null)[]> {
  if (findings.length === 0 || (await DISMISSALS.first(store, 1)).size === 0) return findings.map(() => null);
  const keys = findings.map(dismissalKeys);
  const known = await DISMISSALS.getAll(store, keys.flat());
  return keys.map((own) => {
    const decisions = own.flatMap((key) => known.get(key) ?? []);
    return decisions.length < own.length ? null : decisions.reduce((a, b) => (b.at > a.at ? b : a));
  });
}

export const NOT_THE_SAME = "not-same";

export function pairKey(...ids: [string, string]): string {
  return [NOT_THE_SAME, ...ids.sort(compareText)].join("\t");
}

/** Empty for the key of a finding. */
export function idsInPairKey(key: string): string[] {
  const [sort, ...ids] = key.split("\t");
  return sort === NOT_THE_SAME ? ids : [];
}

const decisionsIn = remembered(
  ({ store }: Reader) =>
    new DataLoader(async (keys: readonly string[]) => {
      const known = await DISMISSALS.getAll(store, keys);
      return keys.map((key) => known.has(key));
    }),
);

/** Whether a cataloguer has said so of two authority records. Whatever would propose to join them asks this. */
export function areNotTheSame(reader: Reader, a: string, b: string): Promise<boolean> {
  return decisionsIn(reader).load(pairKey(a, b));
}
