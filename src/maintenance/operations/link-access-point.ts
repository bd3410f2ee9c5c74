import { fitsThesaurus, mayStandIn } from "../../dialects/thesauri.ts";
import { UserError } from "../../errors.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import type { Link } from "../../graph/linker.ts";
import { formsOf, type Profile } from "../../graph/profile.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { linkerFor } from "../../lookup/directory.ts";
import { checkVersion, named } from "../draft.ts";
import type { Operation } from "../operate.ts";
import { rewrite } from "../rewrite.ts";
import { keysOf, targetOf } from "../target.ts";
import { tie } from "../tie.ts";
import type { VersionedId } from "./merge.ts";

export function linkAccessPoint(input: {
  readonly record: VersionedId;
  readonly field: number;
  readonly authority: string;
}): Operation {
  return async (draft) => {
    const [book] = await draft.catalogue.bibliographic([input.record.id]);
    if (!book) throw new UserError("NOT_FOUND", `There is no bibliographic record with the id "${input.record.id}".`);
    const { record, data } = book;
    checkVersion(record, input.record.version);
    const group = groupFields(data).groups.find(({ accessPoint }) => accessPoint.field === input.field);
    if (!group) throw new UserError("INVALID_INPUT", `Field ${input.field} of record ${record.id} is no access point.`);

    const cited = await draft.entity(input.authority);
    const profile = cited.status === "CITED" ? cited : (await draft.subject(input.authority)).profile;
    const target = await targetOf(draft, profile);
    const mention = group.accessPoint;
    const { tag, heading, orPlace, nameType, use } = mention;
    const refuse = (reason: string): never => {
      throw new UserError(
        "INVALID_INPUT",
        `Field ${tag} of record ${record.id} cannot cite ${named(profile)}: ${reason}.`,
      );
    };
    const edited = draft.open(record);
    const fitsType = [heading.type, nameType, orPlace && "PLACE"].includes(profile.type);
    if (!fitsType || !edited.canHold(mention.field, target.forms[0])) refuse("it is another kind of entity");
    if (!fitsThesaurus(mention, target.limits))
      refuse(`the field is of the thesaurus ${mention.thesaurus}, and the record of ${target.limits.thesaurus}`);
    if (!mayStandIn(mention, target.limits))
      refuse(`the record says that its heading is not for use as a ${use?.toLowerCase()}`);

    const link = (await linkerFor(draft.catalogue, [mention], record.authoritySource)).link(mention);
    const before = await draft.catalogue.profiles([link.cited, link.id].filter((id) => id !== null));
    const previous = before.at(-1);
    // Subdivisions that were part of the old heading go with it.
    const from = previous?.own && previous.id !== profile.id ? (await targetOf(draft, previous)).forms : [];
    rewrite(
      edited,
      mention.field,
      { from, to: target.forms },
      from.some(({ written }) => written?.wording.subdivisions.length) ? "cited" : "whole",
    );
    const origin = { keys: before.flatMap(keysOf), moves: movesAway(link, heading, profile) };
    const tied = tie(draft, { record, mention, use: "accessPoint", group }, target, origin);
    // A COMARC subject field can name a record of the name file by its heading alone.
    const byHeading = mention.numbers.length === 0 && profile.own && profile.source === record.authoritySource;
    if (!tied && !byHeading) refuse("its numbers point into another source");
    return { summary: `Linked field ${tag} of record ${record.id} to ${named(profile)}`, authority: profile.id };
  };
}

/** A field that named no record is taken to have meant the entity if it has one of its names. */
function movesAway({ id, cited }: Link, heading: Heading, profile: Profile): boolean {
  if (id !== null || cited !== null) return id !== profile.id;
  return !formsOf(profile).some(({ text }) => matchKey(text) === matchKey(heading.text));
}
