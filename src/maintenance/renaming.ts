// Carries a new heading to all that names an entity, or that is entered under it.

import { fitsThesaurus, mayStandIn } from "../dialects/thesauri.ts";
import { type Form, formIn } from "../dialects/wording.ts";
import { rivalNumber } from "../graph/linker.ts";
import { hasLiveRecord } from "../graph/model.ts";
import type { Profile } from "../graph/profile.ts";
import { matchKey, matchKeys } from "../headings/match-key.ts";
import type { DataField } from "../marc/record.ts";
import type { Draft } from "./draft.ts";
import { dependentsOf } from "./entered-under.ts";
import { type LinkedNaming, type Naming, namingsOf } from "./mentions.ts";
import { type HeadingChange, rewrite } from "./rewrite.ts";
import { headingForms, keysOf, type Target, targetOf } from "./target.ts";
import { tie } from "./tie.ts";

export class Renaming {
  private readonly visited: Set<string>;

  /** `settled` are the records whose headings the operation itself sees to. */
  constructor(
    private readonly draft: Draft,
    ...settled: readonly string[]
  ) {
    this.visited = new Set(settled);
  }

  /** Makes `namings`, which named `profile`, name `target`: the same record with a new heading, or what it is merged into. */
  async follow(
    profile: Profile,
    namings: readonly LinkedNaming[],
    change: HeadingChange,
    target: Target,
  ): Promise<void> {
    const { draft } = this;
    const hasTwin = await this.hasTwin(profile, target);
    const variants = new Set(profile.own?.data.variants.map(({ heading }) => matchKey(heading.text)));
    const keys = keysOf(profile);
    for (const naming of namings) {
      const { record, mention, link } = naming;
      const byNumber = link.cited !== null;
      const needsNumber = byNumber ? target.id !== profile.id : hasTwin || !linksByHeading(naming, target);
      const tied = needsNumber && tie(draft, naming, target, { keys: [...keys, ...naming.keys], moves: false });
      // With neither a number nor a heading that is sure, the old name still leads to the record as a variant.
      if ((needsNumber && !tied && !byNumber) || !fitsThesaurus(mention, target.limits)) continue;
      // A variant may look like a lower body of the old heading, and is none.
      const extent = variants.has(matchKey(mention.heading.text)) ? "whole" : "cited";
      rewrite(draft.open(record), mention.field, change, extent);
    }
    await this.below(profile, change);
  }

  private async below(profile: Profile, change: HeadingChange): Promise<void> {
    const { entities, fields } = await dependentsOf(this.draft.catalogue, profile);
    for (const { record, field } of fields)
      if (!this.isMergedAway(record, profile, change)) rewrite(this.draft.open(record), field, change, "opening");
    const unvisited = entities.filter(({ id }) => !this.visited.has(id));
    for (const { id } of unvisited) this.visited.add(id);
    await Promise.all(unvisited.map((child) => this.child(child, change)));
  }

  private isMergedAway({ kind, id }: Naming["record"], profile: Profile, { inPlace }: HeadingChange): boolean {
    return !inPlace && kind === "AUTHORITY" && id === profile.id;
  }

  private async child(child: Profile, change: HeadingChange): Promise<void> {
    const { draft } = this;
    const namings = await namingsOf(draft.catalogue, child);
    if (!child.own) {
      for (const { record, mention } of namings) rewrite(draft.open(record), mention.field, change, "opening");
      return;
    }
    const record = draft.open(child.own.record);
    const { headingFields } = child.own.data;
    const scripts = headingFields.flatMap((index) => record.otherScripts(index));
    for (const index of headingFields) if (!scripts.includes(index)) rewrite(record, index, change, "opening");

    const from = headingForms(child.own, record.original);
    const to = from.map((form, position): Form => {
      const index = headingFields[position] as number;
      const field = record.field(index) as DataField;
      return field === record.original.fields[index] ? form : formIn(record.editor.headings, field, "AUTHORITY");
    });
    if (to.every((form, position) => form === from[position])) return;
    await this.follow(child, namings, { from, to, inPlace: true }, { ...(await targetOf(draft, child)), forms: to });
  }

  /** Whether a third record has the target's heading, so that the heading alone would name neither. */
  private async hasTwin(profile: Profile, { id, source, forms }: Target): Promise<boolean> {
    const names = await this.draft.catalogue.names(forms.flatMap(({ heading }) => matchKeys(heading)));
    return names.some(
      (name) =>
        name.role === "HEADING" &&
        hasLiveRecord(name.status) &&
        name.source === source &&
        name.type === profile.type &&
        name.authority !== id &&
        name.authority !== profile.id,
    );
  }
}

/** Whether the target's heading alone would link the field to it. */
function linksByHeading({ mention }: Naming, { limits, forms }: Target): boolean {
  const isSubdivided = forms.some(({ written }) => written?.wording.subdivisions.length);
  const needsCataloguer = mention.use !== undefined && (limits.undifferentiated || isSubdivided);
  return mayStandIn(mention, limits) && !rivalNumber(mention, limits) && !needsCataloguer;
}
