import { inherit } from "../../dialects/writing/inherit.ts";
import { parseAuthority } from "../../graph/parsed-record.ts";
import { matchKey } from "../../headings/match-key.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, named, say } from "../../messages/message.ts";
import type { Subject } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import { citingFieldsOf } from "../fields/citing-fields.ts";
import { Renaming } from "../fields/renaming.ts";
import { targetOf } from "../fields/target.ts";
import { leftBehind, offeredFields } from "./inheritance.ts";

export interface VersionedId {
  readonly id: string;
  readonly version?: number;
}

export interface MergeInput {
  readonly from: VersionedId;
  /** Further records that go, each merged in a step of its own. */
  readonly alsoFrom?: readonly VersionedId[];
  readonly into: VersionedId;
  /** Fields of `from` that are not to go along, each as a tag, or as `667/2` for the second with that tag. */
  readonly leaveOut?: readonly string[];
}

/** What the steps so far have merged, and left behind. */
interface Merged {
  readonly losers: readonly Message[];
  readonly leftBehind: readonly string[];
}

export function mergeAuthorities(input: MergeInput): Operation {
  return async (edit) => {
    // A step may write any of the records, so all versions are checked before the first.
    for (const { id, version } of input.alsoFrom ?? []) await edit.subject(id, version);
    return mergeStep(input, { losers: [], leftBehind: [] })(edit);
  };
}

function mergeStep({ from, alsoFrom = [], into, leaveOut = [] }: MergeInput, before: Merged): Operation {
  return async (edit) => {
    const loser = await edit.subject(from.id, from.version);
    const survivor = await edit.subject(into.id, into.version);
    checkMergeable(loser, survivor);
    const { dialect } = survivor.own.record;
    const { merging } = survivor.record.editor;

    const old = await targetOf(edit, loser.view);
    const offers = await offeredFields(edit, loser, survivor, leaveOut);
    const offered = offers.map(({ field }) => field);
    const taking = (record: typeof loser.record.original) =>
      inherit(merging, record, loser.record.original, offered, old.citable(dialect).citation);
    survivor.record.finishWith((record) => taking(record).record);
    // Fields are tied to the survivor as it will be, so that they keep the identifiers that it takes.
    const { record: grown, refused } = taking(survivor.record.original);
    const target = await targetOf(edit, survivor.view, parseAuthority(survivor.own.record, grown), grown);

    const citingFields = await citingFieldsOf(edit.reader, loser.view);
    const standsIn = ({ record }: (typeof citingFields)[number], { view }: Subject): boolean =>
      record.kind === "AUTHORITY" && record.id === view.id;
    // What the survivor said of the loser, it would now say of itself.
    for (const citing of citingFields) if (standsIn(citing, survivor)) survivor.record.remove(citing.mention.field);
    await new Renaming(edit, loser.view.id, target.id).follow(
      loser.view,
      citingFields.filter((citing) => !standsIn(citing, loser) && !standsIn(citing, survivor)),
      { from: old.forms, to: target.forms },
      target,
    );

    const { citation } = target.citable(dialect);
    target.cited(citation);
    loser.record.markDeleted([citation]);
    const taken = offers.filter((_, index) => !refused.includes(index)).map(({ position }) => position);
    const merged = {
      losers: [...before.losers, named(loser.view)],
      leftBehind: [...before.leftBehind, ...leftBehind(loser, survivor, taken)],
    };
    const [following, ...rest] = alsoFrom;
    return {
      summary: say("merged", { from: merged.losers, into: named(survivor.view) }),
      authority: target.id,
      leftBehind: merged.leftBehind,
      next: following && mergeStep({ from: { id: following.id }, alsoFrom: rest, into: { id: target.id } }, merged),
    };
  };
}

function checkMergeable(loser: Subject, survivor: Subject): void {
  const [a, b] = [loser.view, survivor.view];
  const obstacle = [
    a.id === b.id && say("merge-one-record"),
    !matchKey(b.heading.text) && say("merge-no-heading"),
    a.source !== b.source && say("merge-across-sources"),
    a.type !== b.type && say("merge-across-types"),
    loser.own.record.dialect !== survivor.own.record.dialect && say("merge-across-dialects"),
  ].find(Boolean);
  if (obstacle) throw new UserError("INVALID_INPUT", say("cannot-merge", { from: named(a), into: named(b), obstacle }));
}
