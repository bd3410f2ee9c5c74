// Rewriting the fields that name an entity, which most operations come down to.
import { DIALECTS } from "../dialects/dialects.ts";
import { markedParts } from "../dialects/editor.ts";
import type { DialectName } from "../dialects/model.ts";
import { localNumber } from "../graph/ids.ts";
import { Linker, parentQuestions } from "../graph/linker.ts";
import type { Profile } from "../graph/profile.ts";
import { buildHeading, higherLevels } from "../headings/build.ts";
import type { Heading } from "../headings/heading.ts";
import { matchKeys } from "../headings/match-key.ts";
import { Directory } from "../lookup/directory.ts";
import { reachable } from "../lookup/traverse.ts";
import { unpack } from "../marc/packed.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { Draft } from "./draft.ts";
import { type Naming, namingsOf } from "./mentions.ts";

/** An entity that fields can cite by number. */
export interface Target {
  readonly id: string;
  readonly source: string | null;
  readonly headings: readonly Heading[];
  /** Its record, if it has one. */
  readonly record: { readonly dialect: DialectName; readonly marc: MarcRecord } | null;
}

export function targetOf({ id, source, heading, own }: Profile): Target {
  const record = own && { dialect: own.record.dialect, marc: unpack(own.record.marc) };
  return { id, source, headings: own?.data.headings ?? [heading], record };
}

export function citationOf({ id, source, record }: Target, citing: DialectName): string {
  const number = localNumber(id, source);
  return record?.dialect === citing ? DIALECTS[citing].editor.citation(record.marc, number) : number;
}

/** Of a record's headings in several scripts, the position of the one that goes with `form`. */
function headingFor(form: Heading, headings: readonly Heading[]): number {
  const scriptOf = ({ script, text }: Heading): string => script ?? (/\p{sc=Cyrillic}/u.test(text) ? "Cyrl" : "Latn");
  const keys = headings.length > 1 ? matchKeys(form) : [];
  const same = headings.findIndex((heading) => keys.length > 0 && matchKeys(heading).some((key) => keys.includes(key)));
  return Math.max(0, same >= 0 ? same : headings.findIndex((heading) => scriptOf(heading) === scriptOf(form)));
}

export function rename(draft: Draft, { record, mention }: Naming, headings: readonly Heading[]): void {
  const heading = headings[headingFor(mention.heading, headings)];
  const edited = draft.open(record);
  if (heading?.text) edited.edit(mention.field, (field) => edited.editor.withName(field, heading));
}

/**
 * Makes a field cite `target` by number, and its 9XX fields with it. False where the field can hold no number of
 * the target's source. `from` is the entity that it named, whose numbers go.
 */
export function tie(draft: Draft, { record, mention, group }: Naming, target: Target, from: Profile | null): boolean {
  const edited = draft.open(record);
  const field = edited.field(mention.field);
  if (!field || (group && !edited.editor.takesNumber(field, target.source, record.authoritySource))) return false;
  const number = citationOf(target, record.dialect);
  const known = from ? [from.id, ...(from.own?.aliases ?? [])].map((id) => localNumber(id, from.source)) : [];
  const outdated = (numbers: readonly string[]): boolean => numbers.some((written) => known.includes(written));
  // An 880 and a lone 910 follow their heading without a number, and a subject's variant can have none.
  const dependents = [
    ...(group?.variants.filter(({ tag, linkedBy }) => /^9[01]/.test(tag) && linkedBy !== "SOLE_HEADING") ?? []),
    ...(group?.related ?? []),
  ];
  if (group?.variants.some(({ tag }) => tag.startsWith("96")) && mention.numbers.length === 0) return false;
  for (const { field: index } of [mention, ...dependents])
    edited.edit(index, (old) => edited.editor.withNumber(old, number, outdated));
  return true;
}

/** The bodies whose headings begin with this one's, each with the number of its parts that do. */
export async function enteredUnder(draft: Draft, parent: Profile): Promise<{ child: Profile; shared: number }[]> {
  const children = await reachable(draft.catalogue, parent.id, "down", 1);
  const directory = await new Directory(draft.catalogue).load(
    children.flatMap(({ heading }) => parentQuestions(heading)),
  );
  const keys = (parent.own?.data.headings ?? [parent.heading]).flatMap(matchKeys);
  return children.flatMap((child) => {
    const level = higherLevels(child.heading).find((higher) => matchKeys(higher).some((key) => keys.includes(key)));
    return level && new Linker(directory, child.source).impliedParent(child.heading) === parent.id
      ? [{ child, shared: level.parts.length }]
      : [];
  });
}

/**
 * Gives the bodies entered under `parent` its new name, wherever they are named, and so on down. `spared` is a
 * record that must keep its heading.
 */
export async function renameBelow(
  draft: Draft,
  parent: Profile,
  headings: readonly Heading[],
  spared?: string,
): Promise<void> {
  const renamings = (await enteredUnder(draft, parent)).map(async ({ child, shared }) => {
    const above = headings[headingFor(child.heading, headings)];
    if (!above || child.id === spared) return;
    const underPlace = above.type === "PLACE" || above.indicators?.[1] === "1";
    const indicators = (child.heading.indicators?.[0] ?? "0") + (underPlace ? "1" : (above.indicators?.[1] ?? "2"));
    const heading = {
      ...buildHeading("CORPORATE_BODY", [...markedParts(above), ...child.heading.parts.slice(shared)]),
      indicators,
    };
    await renameEverywhere(draft, child, 0, heading, spared);
  });
  await Promise.all(renamings);
}

/** Replaces the entity's heading at `position` among its scripts: in its record, in all that name it, and below it. */
export async function renameEverywhere(
  draft: Draft,
  profile: Profile,
  position: number,
  heading: Heading,
  spared?: string,
): Promise<void> {
  const old = profile.own?.data.headings ?? [profile.heading];
  const headings = old.length > 0 ? old.with(position, heading) : [heading];
  const index = profile.own?.data.headingFields[position];
  if (profile.own && index !== undefined) {
    const record = draft.open(profile.own.record);
    record.edit(index, (field) => record.editor.withName(field, heading));
  }
  for (const naming of await namingsOf(draft.catalogue, profile)) {
    if (headingFor(naming.mention.heading, old) === position) rename(draft, naming, [heading]);
  }
  await renameBelow(draft, profile, headings, spared);
}
