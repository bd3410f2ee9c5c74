// Carries a new heading to all that names an entity, or that is entered under it.

import { fitsThesaurus, mayStandIn } from "../../dialects/model/thesauri.ts";
import { type Form, formIn } from "../../dialects/writing/wording.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { filesIn } from "../../graph/ids.ts";
import { rivalNumber } from "../../graph/linker.ts";
import { keepsItsHeading } from "../../graph/local-records.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import { matchKey, matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
import type { DataField } from "../../marc/record.ts";
import type { Edit } from "../core/edit.ts";
import { followUnfiledNumber, writeAuthorityId } from "./authority-id.ts";
import { type CitingField, citingFieldsOf, type LinkedCitingField } from "./citing-fields.ts";
import { enteredUnder } from "./entered-under.ts";
import { type HeadingChange, isInOtherScript, rewrite } from "./rewrite.ts";
import { headingForms, keysOf, type Target, targetOf } from "./target.ts";

export class Renaming {
  private readonly visited: Set<string>;

  /** `settled` are the records whose headings the operation itself sees to. */
  constructor(
    private readonly edit: Edit,
    ...settled: readonly string[]
  ) {
    this.visited = new Set(settled);
  }

  /** Makes `citingFields`, which named `view`, name `target`: the same record with a new heading, or what it is merged into. */
  async follow(
    view: AuthorityView,
    citingFields: readonly LinkedCitingField[],
    change: HeadingChange,
    target: Target,
  ): Promise<void> {
    const { edit } = this;
    const isShared = await twinsOf(edit.reader, view, target);
    const variants = new Set(view.own?.data.variants.map(({ heading }) => matchKey(heading.text)));
    const keys = keysOf(view);
    for (const citing of citingFields) {
      const { record, mention, link } = citing;
      const byNumber = link.cited !== null;
      if (!byNumber && keepsItsHeading(mention, target)) continue;
      const needsNumber = byNumber ? target.id !== view.id : isShared(record) || !linksByHeading(citing, target);
      const tied =
        needsNumber && writeAuthorityId(edit, citing, target, { keys: [...keys, ...citing.keys], moves: false });
      // With neither a number nor a heading that is sure, the old name still leads to the record as a variant.
      if ((needsNumber && !tied && !byNumber) || !fitsThesaurus(mention, target.limits)) continue;
      if (!tied && target.id !== view.id) followUnfiledNumber(edit, citing, target, { keys, moves: false });
      if (isInOtherScript(mention.heading, change)) continue;
      // A variant may look like a lower body of the old heading, and is none.
      const extent = variants.has(matchKey(mention.heading.text)) ? "whole" : "cited";
      rewrite(edit.open(record), mention.field, change, extent);
    }
    await this.below(view, change, target);
  }

  private async below(view: AuthorityView, change: HeadingChange, target: Target): Promise<void> {
    const { entities, fields } = await enteredUnder(this.edit.reader, view);
    for (const { record, field, mention } of fields)
      if (!this.isMergedAway(record, view, change) && !(mention && keepsItsHeading(mention, target)))
        rewrite(this.edit.open(record), field, change, "start");
    const unvisited = entities.filter(({ id }) => !this.visited.has(id));
    for (const { id } of unvisited) this.visited.add(id);
    await Promise.all(unvisited.map((child) => this.child(child, change, target)));
  }

  private isMergedAway({ kind, id }: CitingField["record"], view: AuthorityView, { inPlace }: HeadingChange): boolean {
    return !inPlace && kind === "AUTHORITY" && id === view.id;
  }

  private async child(child: AuthorityView, change: HeadingChange, parent: Target): Promise<void> {
    const { edit } = this;
    const citingFields = await citingFieldsOf(edit.reader, child);
    if (!child.own) {
      for (const { record, mention } of citingFields)
        if (!keepsItsHeading(mention, parent)) rewrite(edit.open(record), mention.field, change, "start");
      return;
    }
    const record = edit.open(child.own.record);
    const { headingFields } = child.own.data;
    const scripts = headingFields.flatMap((index) => record.otherScripts(index));
    for (const index of headingFields) if (!scripts.includes(index)) rewrite(record, index, change, "start");

    const from = headingForms(child.own, record.original);
    const to = from.map((form, position): Form => {
      const index = headingFields[position] as number;
      const field = record.field(index) as DataField;
      return field === record.original.fields[index] ? form : formIn(record.editor.headings, field, "AUTHORITY");
    });
    if (to.every((form, position) => form === from[position])) return;
    await this.follow(
      child,
      citingFields,
      { from, to, inPlace: true },
      { ...(await targetOf(edit, child)), forms: to },
    );
  }
}

/** Tells for a record whether a third one in its files has the target's heading, so that the heading alone is not sure. */
export async function twinsOf(
  reader: Reader,
  view: Pick<AuthorityView, "id" | "type">,
  { id, source, forms }: Target,
): Promise<(citing: Pick<StoredRecord, "authoritySource">) => boolean> {
  const names = await reader.names(forms.flatMap(({ heading }) => matchKeys(heading)));
  const twins = names.filter(
    (name) =>
      name.role === "HEADING" &&
      hasLiveRecord(name.status) &&
      name.type === view.type &&
      name.authority !== id &&
      name.authority !== view.id,
  );
  return ({ authoritySource }) =>
    twins.some((twin) => twin.source === source || filesIn(authoritySource).includes(twin.source));
}

/** Whether the target's heading alone would link the field to it. */
export function linksByHeading({ mention }: CitingField, { limits, forms }: Target): boolean {
  const isSubdivided = forms.some(({ written }) => written?.wording.subdivisions.length);
  const needsCataloguer = mention.use !== undefined && (limits.undifferentiated || isSubdivided);
  return mayStandIn(mention, limits) && !rivalNumber(mention, limits) && !needsCataloguer;
}
