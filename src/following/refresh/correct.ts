import type { Edit } from "../../editing/core/edit.ts";
import { canHoldAuthorityId, followUnfiledNumber, writeAuthorityId } from "../../editing/fields/authority-id.ts";
import { linksByHeading, twinsOf } from "../../editing/fields/renaming.ts";
import { rewrite } from "../../editing/fields/rewrite.ts";
import { targetOf } from "../../editing/fields/target.ts";
import type { Correction, Verdict } from "./verdicts.ts";

/** Writes the corrections. Gives each back, or a doubt in its place where its field cannot hold it. */
export async function correctFields(edit: Edit, corrections: readonly Correction[]): Promise<Verdict[]> {
  const views = new Map(corrections.map(({ target }) => [target.id, target]));
  const targets = new Map(
    await Promise.all(
      [...views].map(async ([id, view]) => {
        const target = await targetOf(edit, view);
        return [id, { target, isShared: await twinsOf(edit.reader, view, target) }] as const;
      }),
    ),
  );
  return corrections.flatMap((correction): Verdict[] => {
    const { citing, kind, change, extent, numbers, isByNumber } = correction;
    const known = targets.get(correction.target.id);
    if (!known) return [];
    const { target, isShared } = known;
    const record = edit.open(citing.record);
    const { field } = citing.mention;
    // A field that has only a name gets a number where the new heading alone would not do.
    const needsNumber = isByNumber
      ? kind !== "updated"
      : extent === "cited" && (isShared(citing.record) || !change || !linksByHeading(citing, target));
    if (
      (needsNumber && !canHoldAuthorityId(edit, citing, target)) ||
      (change && extent === "cited" && !record.canHold(field, target.forms[0]))
    )
      return [{ ...correction, kind: "left", reason: "cannot-cite", candidates: [correction.target] }];
    if (change) rewrite(record, field, change, extent);
    const origin = { keys: numbers, moves: kind === "moved" };
    if (needsNumber) writeAuthorityId(edit, citing, target, origin);
    else if (kind !== "updated") followUnfiledNumber(edit, citing, target, origin);
    return [correction];
  });
}
