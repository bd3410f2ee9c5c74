import { UserError } from "../../errors.ts";
import { matchKey } from "../../headings/match-key.ts";
import { type Draft, named, type Subject } from "../draft.ts";
import { namingsOf } from "../mentions.ts";
import type { Operation } from "../operate.ts";
import { citationOf, rename, renameBelow, targetOf, tie } from "../rewrite.ts";
import { statedReferences } from "./references.ts";

export interface VersionedId {
  readonly id: string;
  readonly version?: number;
}

export function mergeAuthorities({
  from,
  into,
}: {
  readonly from: VersionedId;
  readonly into: VersionedId;
}): Operation {
  return async (draft) => {
    const loser = await draft.subject(from.id, from.version);
    const survivor = await draft.subject(into.id, into.version);
    checkMergeable(loser, survivor);
    const target = targetOf(survivor.profile);

    inheritNames(loser, survivor);
    await inheritReferences(draft, loser, survivor);
    for (const field of loser.record.original.fields) {
      const toSurvivor = loser.own.data.linkedParallels.some(
        (parallel) =>
          loser.record.original.fields[parallel.field] === field &&
          parallel.numbers.includes(citationOf(target, loser.own.record.dialect)),
      );
      if (loser.record.editor.inherited.test(field.tag) && !toSurvivor) survivor.record.add(field);
    }

    for (const naming of await namingsOf(draft.catalogue, loser.profile)) {
      const inAuthority = naming.record.kind === "AUTHORITY" ? naming.record.id : null;
      if (inAuthority === loser.profile.id) continue;
      // What the survivor said of the loser, it would now say of itself.
      if (inAuthority === target.id) survivor.record.remove(naming.mention.field);
      else rename(draft, naming, target.headings);
      if (naming.mention.numbers.length > 0) tie(draft, naming, target, loser.profile);
    }
    await renameBelow(draft, loser.profile, target.headings, target.id);
    loser.record.withdraw([citationOf(target, loser.own.record.dialect)]);
    return { summary: `Merged ${named(loser.profile)} into ${named(survivor.profile)}`, authority: target.id };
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

function inheritNames(loser: Subject, survivor: Subject): void {
  const { headings, headingFields, variants } = loser.own.data;
  const known = new Set(
    [...survivor.own.data.headings, ...survivor.own.data.variants.map(({ heading }) => heading)].map(
      ({ text }) => text,
    ),
  );
  const names = [...headings.map((heading, index) => ({ heading, field: headingFields[index] ?? -1 })), ...variants];
  for (const [position, { heading, field }] of names.entries()) {
    const written = loser.record.field(field);
    if (!written || known.size === known.add(heading.text).size) continue;
    survivor.record.add(
      position < headings.length && written.tag !== "880" ? loser.record.editor.demoted(written) : written,
    );
  }
}

async function inheritReferences(draft: Draft, loser: Subject, survivor: Subject): Promise<void> {
  const [theirs, ours] = await Promise.all([
    statedReferences(draft, loser.profile),
    statedReferences(draft, survivor.profile),
  ]);
  for (const { field, relation, target } of theirs) {
    const written = loser.record.field(field);
    const internal = target === loser.profile.id || target === survivor.profile.id;
    const stated = target !== null && ours.some((own) => own.target === target && own.relation === relation);
    if (written && !internal && !stated) survivor.record.add(written);
  }
}
