// What cataloguers have decided of findings. It is in the ledger, and so outlasts any check.
import { type LedgerReader, LedgerSection } from "../store/ledger.ts";
import type { Finding } from "./finding.ts";

export interface Dismissal {
  readonly reason: string;
  readonly editor: string;
  /** In ISO 8601. */
  readonly at: string;
}

export const DISMISSALS = new LedgerSection<Dismissal>("dismissal");

/** A larger group is dismissed as it stands, and not pair by pair. */
const MOST_PAIRED = 30;

type Dismissible = Pick<Finding, "id" | "kind" | "records">;

/**
 * A finding is dismissed while all of these keys are in the ledger. To dismiss one that proposes a merge is to say that
 * no two of its records are the same, and that holds however their names change.
 */
export function dismissalKeys({ id, kind, records }: Dismissible): string[] {
  const isMerge = (kind === "DUPLICATE_HEADING" || kind === "PROBABLE_DUPLICATE") && records.length <= MOST_PAIRED;
  return isMerge ? records.flatMap((a, at) => records.slice(at + 1).map((b) => `not-same\t${a.id}\t${b.id}`)) : [id];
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
