import { isPresent, uniqueBy } from "../../collections.ts";
import type { DialectName } from "../../dialects/model/codes.ts";
import { isOfOtherThesaurus } from "../../dialects/model/thesauri.ts";
import type { Form } from "../../dialects/writing/wording.ts";
import type { AuthorityView } from "../../graph/authority-view.ts";
import { localNumber } from "../../graph/ids.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey, spelling } from "../../headings/match-key.ts";
import { named, say } from "../../messages/message.ts";
import type { Edit, Subject } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import { citingFieldsOf } from "../fields/citing-fields.ts";
import { givesAsOther, referringTo } from "../fields/related-names.ts";
import { keepLinksByName } from "../fields/shared-names.ts";
import { targetOf, writtenForm } from "../fields/target.ts";
import { type NationalityInput, toNationality } from "../input/description-input.ts";
import { type HeadingInput, refuse } from "../input/heading-input.ts";
import { soundForm } from "../input/sound-form.ts";
import { citeItems, identifiersGiven, linkFields, type Member, takeNames } from "./joining.ts";
import type { VersionedId } from "./merge.ts";
import { type AuthorityFile, type Created, commonestDialect, createRecord, formInFile } from "./new-record.ts";
import { addDetails, addGivenVariant, type RecordDetails } from "./record-details.ts";

interface NewRecordInput {
  readonly variants?: readonly HeadingInput[];
  readonly nationality?: readonly NationalityInput[];
  readonly details?: RecordDetails | null;
}

export interface EstablishInput extends NewRecordInput {
  /** The name that gives the heading, unless one is given. */
  readonly id: string;
  /** Other names of the same entity. */
  readonly alsoIds?: readonly string[];
  /** The record that the names are to join, in the place of a new one. */
  readonly into?: VersionedId | null;
  readonly heading?: HeadingInput | null;
  readonly dialect?: DialectName | null;
}

export function establish(input: EstablishInput): Operation {
  return async (edit) => {
    const { id, alsoIds = [], into, heading, variants = [], nationality = [], details } = input;
    const views = await Promise.all([id, ...alsoIds].map((one) => edit.entity(one)));
    const members = await Promise.all(uniqueBy(views, (view) => view.id).map((view) => memberOf(edit, view)));
    const [{ view, citingFields }] = members as [Member];
    if (into) {
      if ([heading, input.dialect, details, variants[0], nationality[0]].some(isPresent))
        refuse(say("into-takes-names-only"));
      const subject = await edit.subject(into.id, into.version);
      await checkAlike(edit, subject.view, members);
      await joinRecord(edit, subject, members);
      const names = members.map((member) => member.view.heading.text);
      return {
        summary: say("joined", { names: names.map((name) => say("quoted", { name })), entity: named(subject.view) }),
        authority: subject.view.id,
      };
    }

    await checkAlike(edit, view, members);
    const { source } = view;
    const usual = commonestDialect(await edit.reader.state(), "AUTHORITY", source) ?? citingFields[0]?.record.dialect;
    const file = { source, dialect: input.dialect ?? usual ?? "COMARC" };
    const form = heading
      ? await formInFile(edit, file, heading, view.type)
      : (headingOf(edit, file, members) ?? refuse(say("unfit-heading", { entity: named(view) })));
    const { created } = await establishNames(edit, file, form, members, input);
    return {
      summary: say("established", { entity: named({ id: created.id, heading: form.heading }) }),
      authority: created.id,
    };
  };
}

export async function memberOf(edit: Edit, view: AuthorityView): Promise<Member> {
  const stored = view.status === "CITED" ? await edit.stored("AUTHORITY", view.id) : null;
  if (view.own || (stored && !stored.creationUndone)) refuse(say("has-record", { entity: named(view) }));
  if (!view.heading.text) refuse(say("no-name-given", { id: view.id }));
  return { view, citingFields: await citingFieldsOf(edit.reader, view) };
}

function isJurisdiction({ citingFields }: Member): boolean {
  return citingFields.length > 0 && citingFields.every(({ mention }) => mention.orPlace);
}

async function checkAlike(edit: Edit, first: AuthorityView, members: readonly Member[]): Promise<void> {
  const views = [first, ...members.map(({ view }) => view)];
  const referring = await referringTo(edit.reader, views);
  const refersTo = (one: AuthorityView, other: AuthorityView): boolean =>
    one.id !== other.id &&
    (referring[views.indexOf(other)]?.includes(one.id) || (one.own !== null && givesAsOther(one.own, other.heading)));
  for (const member of members) {
    const { view } = member;
    const isOfType = view.type === first.type || (first.type === "PLACE" && isJurisdiction(member));
    const related = views.find((other) => refersTo(view, other) || refersTo(other, view));
    const obstacle = [
      view.source !== first.source && say("merge-across-sources"),
      !isOfType && say("merge-across-types"),
      related && say("given-as-other"),
    ].find(Boolean);
    if (obstacle) refuse(say("cannot-join", { first: named(related ?? first), second: named(view), obstacle }));
  }
}

/** The first member's name. Null where its field is too faulty to make a heading. */
export function headingOf(edit: Edit, { dialect }: AuthorityFile, [first]: readonly Member[]): Form | null {
  const { view, citingFields } = first as Member;
  const heading = bestSpelled(view.heading, citingFields);
  // MARC 21 cites a jurisdiction as a body, and establishes it as a place.
  const place: Heading = { ...heading, type: "PLACE", indicators: undefined };
  const isPlace = dialect === "MARC21" && isJurisdiction(first as Member);
  return soundForm(dialect, isPlace ? { heading: place } : writtenForm(edit, { heading }, citingFields, dialect));
}

/** Of one name's spellings, that with its accents and small letters: fields lose those more often than they gain them. */
function bestSpelled(commonest: Heading, citingFields: Member["citingFields"]): Heading {
  const key = matchKey(commonest.text);
  const merit = ({ text }: Heading): number =>
    Number(text !== text.toUpperCase()) + (spelling(text).match(/[^ -~]/gu)?.length ?? 0);
  return citingFields
    .flatMap(({ mention }) => (isOfOtherThesaurus(mention) ? [] : mention.heading))
    .filter(({ type, text }) => type === commonest.type && matchKey(text) === key)
    .reduce((best, other) => (merit(other) > merit(best) ? other : best), commonest);
}

export async function establishNames(
  edit: Edit,
  file: AuthorityFile,
  form: Form,
  members: readonly Member[],
  { variants = [], nationality = [], details }: NewRecordInput,
): Promise<{ created: Created; linked: number }> {
  // A cited entity keeps the id that it is cited by.
  const cited = members.find(({ view }) => view.status === "CITED")?.view;
  const facts = {
    form,
    number: cited && localNumber(cited.id, cited.source),
    nationality: toNationality(nationality),
    isProvisional: details?.isProvisional,
  };
  const created = createRecord(edit, file, facts, cited && (await edit.stored("AUTHORITY", cited.id)));
  const given = await Promise.all(variants.map((name) => formInFile(edit, file, name, form.heading.type)));
  await takeNames(
    edit,
    created,
    members,
    [form, ...given].map(({ heading }) => heading),
  );
  for (const variant of given) addGivenVariant(created, variant);
  await citeItems(edit, created, members);
  const identifiers = [...(details?.identifiers ?? []), ...identifiersGiven(members)];
  await addDetails(edit, created, { ...details, identifiers });
  return { created, linked: linkFields(edit, created, members) };
}

/** Gives the number of access points that it links. */
export async function joinRecord(
  edit: Edit,
  { view, own, record }: Subject,
  members: readonly Member[],
): Promise<number> {
  const target = { ...(await targetOf(edit, view)), edit: record };
  const known = [...own.data.headings, ...own.data.variants.map(({ heading }) => heading)];
  for (const name of await takeNames(edit, target, members, known)) await keepLinksByName(edit, view, name);
  return linkFields(edit, target, members);
}
