import { unique } from "../collections.ts";
import { higherLevels } from "../headings/build.ts";
import { toName } from "./describe.ts";
import { Linker, type LinkIndex, nameQuestions } from "./linker.ts";
import { isLive } from "./model.ts";
import { type Question, toWatch } from "./postings.ts";
import type { Profile } from "./profile.ts";
import type { Rows } from "./rows.ts";
import { packUsage } from "./usage.ts";

/** What `projectEntity` will begin by asking. */
export function entityQuestions({ heading }: Profile): Question[] {
  return higherLevels(heading).flatMap(nameQuestions);
}

/** Adds an entity, its names and the parent that its heading implies to `rows`. */
export function projectEntity(profile: Profile, index: LinkIndex, rows: Rows): void {
  const { id, type, status, source, heading, governmentLevel, isMeeting } = profile;
  const countries = unique(profile.nationality.map(({ country }) => country));
  const usage = packUsage(profile.usage);
  rows.entities.push({ id, type, status, source, heading: heading.text, countries, governmentLevel, isMeeting, usage });

  for (const name of profile.own?.names ?? []) rows.names.push(name);
  if (!profile.own && heading.text) rows.names.push(toName(profile, "HEADING", heading));
  for (const form of profile.otherForms) rows.names.push(toName(profile, "PARALLEL", form));
  for (const { heading, kind, inAuthorityRecord } of profile.variants) {
    if (!inAuthorityRecord) rows.names.push(toName(profile, "CITED_VARIANT", heading, kind));
  }

  if (!isLive(status)) return;
  const linker = new Linker(index, source);
  const parent = linker.impliedParent(heading);
  if (parent !== null && parent !== id) {
    rows.edges.push({ type: "SUBORDINATE_TO", from: id, to: parent, relation: null, statements: 1 });
  }
  for (const question of linker.asked) rows.postings.push(toWatch(question, { kind: "ENTITY", id }));
}
