// Names without a record become one record's: its variants, its sources, and the fields that cite it.
import { groupBy, isPresent, only, unique, uniqueBy } from "../../collections.ts";
import type { VariantKind } from "../../dialects/model/codes.ts";
import { mayStandIn } from "../../dialects/model/thesauri.ts";
import { statementOf } from "../../dialects/model/transcription.ts";
import { withCancelledNumber } from "../../dialects/writing/inherit.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { localNumber } from "../../graph/ids.ts";
import { keepsItsHeading, takesLocalNumber } from "../../graph/local-records.ts";
import { isLive } from "../../graph/model.ts";
import { parseBibliographic } from "../../graph/parsed-record.ts";
import { levelsOf } from "../../headings/build.ts";
import { type Heading, looksLikeAcronym, MEETING_PARTS } from "../../headings/heading.ts";
import { matchKey, spelling } from "../../headings/match-key.ts";
import { scriptOf } from "../../headings/scripts.ts";
import { faultOf, type Identifier, toIdentifier } from "../../identifiers/identifier.ts";
import { onlyIdentifies } from "../../identifiers/registers.ts";
import type { Edit } from "../core/edit.ts";
import { writeAuthorityId } from "../fields/authority-id.ts";
import type { LinkedCitingField } from "../fields/citing-fields.ts";
import { referringTo } from "../fields/related-names.ts";
import { rewrite } from "../fields/rewrite.ts";
import { citedForm, writtenForm } from "../fields/target.ts";
import { soundForm } from "../input/sound-form.ts";
import type { Created } from "./new-record.ts";
import { addNoteTo, addVariantForm } from "./record-details.ts";

/** An unestablished or cited entity, with the fields that name it. */
export interface Member {
  readonly view: AuthorityView;
  readonly citingFields: readonly LinkedCitingField[];
}

interface Offered {
  readonly form: Form;
  readonly kind: VariantKind;
}

const MOST_SOURCES = 5;
const MOST_BOOKS_READ = 10;
const LONGEST_CITED = 250;

/** Adds the members' names as variants, but for those that match a `known` one. Gives the names that it added. */
export async function takeNames(
  edit: Edit,
  target: Created,
  members: readonly Member[],
  known: readonly Heading[],
): Promise<Heading[]> {
  const { dialect } = target.edit.identity;
  const keys = known.map(({ text }) => matchKey(text));
  const offered = uniqueBy(
    members.flatMap((member) => namesOf(edit, member, target)),
    ({ form }) => matchKey(form.heading.text),
  ).filter(({ form }) => matchKey(form.heading.text) && !keys.includes(matchKey(form.heading.text)));
  // NACO: a variant may not be another entity's heading. It would also draw that entity's fields to this record.
  const ids = [target.id, ...members.map(({ view }) => view.id)];
  const taken = (await edit.reader.names(offered.map(({ form }) => matchKey(form.heading.text))))
    .filter(
      ({ role, status, source, authority }) =>
        role === "HEADING" && isLive(status) && source === target.source && !ids.includes(authority),
    )
    .map(({ key, type }) => `${type} ${key}`);
  const referring = await referringTo(
    edit.reader,
    offered.map(({ form }) => ({ heading: form.heading, source: target.source })),
  );
  return offered.flatMap(({ form, kind }, index) => {
    const { type, text } = form.heading;
    const isFree = kind === "ACRONYM" || looksLikeAcronym(text) || !taken.includes(`${type} ${matchKey(text)}`);
    const sound = isFree && !referring[index]?.some((id) => ids.includes(id)) && soundForm(dialect, form);
    if (sound) addVariantForm(target.edit, sound, kind);
    return sound ? sound.heading : [];
  });
}

function namesOf(edit: Edit, { view, citingFields }: Member, target: Created): Offered[] {
  const given = new Map(
    citingFields.flatMap(({ record, group }) =>
      (group?.variants ?? []).map((variant) => [variant.heading.text, { record, variant }] as const),
    ),
  );
  const variants = view.variants.map(({ heading, kind }) => {
    const field = given.get(heading.text);
    return { form: field ? { ...citedForm(edit, field.record, field.variant), heading } : { heading }, kind };
  });
  return [{ form: writtenForm(edit, view, citingFields, target.edit.identity.dialect), kind: "OTHER" }, ...variants];
}

/** The item in hand: for each name a publication that has it, and its own words where those show the name. */
export async function citeItems(edit: Edit, { edit: record }: Created, members: readonly Member[]): Promise<void> {
  const cut = (text: string): string =>
    text.length > LONGEST_CITED ? `${[...text].slice(0, LONGEST_CITED).join("")}...` : text;
  for (const { view, citingFields } of members.slice(0, MOST_SOURCES)) {
    const items = citingFields
      .filter(({ group, mention }) => group && matchKey(mention.heading.text) === matchKey(view.heading.text))
      // A work by a body says more of its name than one about it.
      .sort((a, b) => Number(b.mention.use === "NAME") - Number(a.mention.use === "NAME"))
      .slice(0, MOST_BOOKS_READ)
      .map(({ record: book, mention, group }) => {
        const { original } = edit.open(book);
        const names = [mention, ...(group?.variants ?? [])];
        return {
          book,
          shown: unique(names.flatMap(({ heading }) => statementOf(heading, original, book.dialect) ?? [])),
        };
      });
    const { book, shown = [] } = items.find((item) => item.shown.length > 0) ?? items[0] ?? {};
    if (!book) continue;
    const { editor, original } = edit.open(book);
    const title = cut(parseBibliographic(book).data.title ?? localNumber(book.id, book.source));
    const text = [title, editor.description.yearOf(original)].filter(Boolean).join(", ");
    const found = shown.length > 0 ? record.editor.description.quoted(cut(shown.join("; "))) : null;
    addNoteTo(record, { kind: "SOURCE", text, found });
  }
}

/** The ISNI and the like that the members' fields agree on. A unit's or a meeting's field often has its parent's instead. */
export function identifiersGiven(members: readonly Member[]): Identifier[] {
  const given = members
    .flatMap(({ citingFields }) => citingFields)
    .filter(({ mention: { use, heading } }) => use === "NAME" && !isSubordinate(heading))
    .flatMap(({ mention }) => (mention.identifiers ?? []).map((key) => toIdentifier(null, key)))
    .filter(isPresent)
    .filter((identifier) => onlyIdentifies(identifier.scheme) && !faultOf(identifier));
  return [...groupBy(given, ({ scheme }) => scheme).values()].flatMap(
    (same) => only(uniqueBy(same, ({ value }) => value)) ?? [],
  );
}

function isSubordinate({ type, parts }: Heading): boolean {
  return type === "CORPORATE_BODY" && parts.some(({ code }) => `b${MEETING_PARTS}`.includes(code));
}

/** Gives each access point the record's number, and its heading if it has another name in that script. Counts them. */
export function linkFields(edit: Edit, target: Created, members: readonly Member[]): number {
  let linked = 0;
  for (const { view, citingFields } of members) {
    const isRenumbered = view.status === "CITED" && view.id !== target.id;
    const keys = isRenumbered ? [localNumber(view.id, view.source)] : [];
    for (const number of keys)
      target.edit.finishWith((marc) => ({ ...marc, fields: withCancelledNumber(marc.fields, number) }));
    for (const citing of citingFields) {
      const { group, mention, record } = citing;
      if (!group || !mayStandIn(mention, target.limits) || keepsItsHeading(mention, target)) continue;
      const { text } = mention.heading;
      const inScript = target.forms.filter(({ heading }) => scriptOf(heading) === scriptOf(mention.heading));
      const isOther = ({ heading }: Form): boolean =>
        spelling(heading.text) !== spelling(text) || levelsOf(heading) > levelsOf(mention.heading);
      const isOtherName = inScript.length > 0 && inScript.every(isOther);
      // A cited number may be a slip, so a field that has it with another name is left for the findings.
      if (isOtherName && matchKey(text) === matchKey(view.heading.text))
        rewrite(edit.open(record), mention.field, { from: [], to: target.forms }, "whole");
      if (target.isLocal && !takesLocalNumber(mention)) continue;
      const isUntied = mention.numbers.length === 0 || group.variants.some(({ linkedBy }) => linkedBy === "SUBFIELD_6");
      if (isUntied || isRenumbered) writeAuthorityId(edit, citing, target, { keys, moves: false });
      linked++;
    }
  }
  return linked;
}
