import { isDeepStrictEqual } from "node:util";
import { isPresent, unique } from "../collections.ts";
import { excerpt } from "../marc/problem.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { FindingRow } from "../store/finding-rows.ts";
import type { Store, StoreReader } from "../store/store.ts";
import { decide } from "./decisions.ts";
import { DISMISSALS, type Dismissal, dismissalKeys, dismissalsOf } from "./dismissals.ts";
import { fromRow } from "./finding.ts";

const LONGEST_REASON = 2_000;

/** Each id must be that of a present finding. */
export async function rowsWithIds(store: StoreReader, ids: readonly string[]): Promise<FindingRow[]> {
  const rows = await store.findingRows("id", ids);
  const known = new Set(rows.map(({ id }) => id));
  const unknown = ids.find((id) => !known.has(id));
  if (unknown !== undefined) throw new UserError("NOT_FOUND", say("no-such-finding", { id: excerpt(unknown) }));
  return rows;
}

export function dismissal(reason: string, editor: string): Dismissal {
  if (!reason.trim() || reason.length > LONGEST_REASON)
    throw new UserError("INVALID_INPUT", say("no-reason", { limit: LONGEST_REASON }));
  return { reason: reason.trim(), editor, at: new Date().toISOString() };
}

/**
 * Sets findings aside, all or none. With null, takes that back. The findings must be up to date. Gives how many were
 * dismissed before.
 */
export function dismissFindings(
  store: Store,
  ids: readonly string[],
  decision: Dismissal | null,
  editor: string,
): Promise<number> {
  return store.write(async (transaction) => {
    const rows = await rowsWithIds(transaction, unique(ids));
    const findings = rows.map(fromRow);
    const [present, known] = [
      await dismissalsOf(transaction, findings),
      await DISMISSALS.getAll(transaction, findings.flatMap(dismissalKeys)),
    ];
    // What was said earlier of one pair in a group stays as it was.
    const keys = findings.flatMap((finding, index) =>
      dismissalKeys(finding).filter((key) => !known.has(key) || isDeepStrictEqual(known.get(key), present[index])),
    );
    const [first] = findings;
    const subject = { findings: findings.length, first: first?.message ?? "", reason: decision?.reason ?? "" };
    const summary = say(decision ? "dismissed-findings" : "restored-findings", subject);
    await decide(transaction, new Map(keys.map((key) => [key, decision])), { editor, summary, authority: null });
    return present.filter(isPresent).length;
  });
}
