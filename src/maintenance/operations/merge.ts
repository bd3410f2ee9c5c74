import { inherit } from "../../dialects/inherit.ts";
import { UserError } from "../../errors.ts";
import { describeAuthority } from "../../graph/describe.ts";
import { matchKey } from "../../headings/match-key.ts";
import { named, type Subject } from "../draft.ts";
import { estateOf, leftBehind } from "../estate.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";
import { Renaming } from "../renaming.ts";
import { targetOf } from "../target.ts";

export interface VersionedId {
  readonly id: string;
  readonly version?: number;
}

interface Input {
  readonly from: VersionedId;
  readonly into: VersionedId;
  /** Fields of `from` that are not to go along, each as a tag, or as `667/2` for the second with that tag. */
  readonly leaveOut?: readonly string[];
}

export function mergeAuthorities({ from, into, leaveOut = [] }: Input): Operation {
  return async (draft) => {
    const loser = await draft.subject(from.id, from.version);
    const survivor = await draft.subject(into.id, into.version);
    checkMergeable(loser, survivor);
    const { dialect } = survivor.own.record;
    const { merging } = survivor.record.editor;

    const old = await targetOf(draft, loser.profile);
    const estate = await estateOf(draft, loser, survivor, leaveOut);
    const offered = estate.map(({ field }) => field);
    const taking = (record: typeof loser.record.original) =>
      inherit(merging, record, loser.record.original, offered, old.citable(dialect).citation);
    survivor.record.finishWith((record) => taking(record).record);
    // Fields are tied to the survivor as it will be, so that they keep the identifiers that it takes.
    const { record: grown, refused } = taking(survivor.record.original);
    const target = await targetOf(draft, survivor.profile, describeAuthority(survivor.own.record, grown), grown);

    const namings = await namingsOf(draft.catalogue, loser.profile);
    const standsIn = ({ record }: (typeof namings)[number], { profile }: Subject): boolean =>
      record.kind === "AUTHORITY" && record.id === profile.id;
    // What the survivor said of the loser, it would now say of itself.
    for (const naming of namings) if (standsIn(naming, survivor)) survivor.record.remove(naming.mention.field);
    await new Renaming(draft, loser.profile.id, target.id).follow(
      loser.profile,
      namings.filter((naming) => !standsIn(naming, loser) && !standsIn(naming, survivor)),
      { from: old.forms, to: target.forms },
      target,
    );

    const { citation } = target.citable(dialect);
    target.cited(citation);
    loser.record.withdraw([citation]);
    const taken = estate.filter((_, index) => !refused.includes(index)).map(({ position }) => position);
    return {
      summary: `Merged ${named(loser.profile)} into ${named(survivor.profile)}`,
      authority: target.id,
      leftBehind: leftBehind(loser, survivor, taken),
    };
  };
}

function checkMergeable(loser: Subject, survivor: Subject): void {
  const [a, b] = [loser.profile, survivor.profile];
  const obstacle = [
    a.id === b.id && "they are one record",
    !matchKey(b.heading.text) && "the second has no usable heading",
    a.source !== b.source && "they are in different sources",
    a.type !== b.type && "they are different kinds of entity",
    loser.own.record.dialect !== survivor.own.record.dialect && "their records are in different dialects",
  ].find(Boolean);
  if (obstacle) throw new UserError("INVALID_INPUT", `${named(a)} cannot be merged into ${named(b)}: ${obstacle}.`);
}
