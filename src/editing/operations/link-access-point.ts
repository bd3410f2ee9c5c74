import { fitsThesaurus, mayStandIn } from "../../dialects/model/thesauri.ts";
import { type AuthorityView, formsOf } from "../../graph/authority-view.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import { filesIn } from "../../graph/ids.ts";
import type { Link } from "../../graph/linker.ts";
import type { Heading } from "../../headings/heading.ts";
import { matchKey } from "../../headings/match-key.ts";
import { UserError } from "../../messages/errors.ts";
import { type Message, named, say } from "../../messages/message.ts";
import { linkerFor } from "../../projection/link-index.ts";
import { checkVersion } from "../core/edit.ts";
import type { Operation } from "../core/operation.ts";
import { writeAuthorityId } from "../fields/authority-id.ts";
import { rewrite } from "../fields/rewrite.ts";
import { keysOf, targetOf } from "../fields/target.ts";
import type { VersionedId } from "./merge.ts";

export function linkAccessPoint(input: {
  readonly record: VersionedId;
  readonly field: number;
  readonly authority: string;
}): Operation {
  return async (edit) => {
    const [book] = await edit.reader.bibliographic([input.record.id]);
    if (!book)
      throw new UserError("NOT_FOUND", say("no-such-record", { kind: say("kind-BIBLIOGRAPHIC"), id: input.record.id }));
    const { record, data } = book;
    checkVersion(record, input.record.version);
    const group = groupFields(data).groups.find(({ accessPoint }) => accessPoint.field === input.field);
    if (!group)
      throw new UserError("INVALID_INPUT", say("not-an-access-point", { field: input.field, record: record.id }));

    const cited = await edit.entity(input.authority);
    const view = cited.status === "CITED" ? cited : (await edit.subject(input.authority)).view;
    const target = await targetOf(edit, view);
    const mention = group.accessPoint;
    const { tag, heading, orPlace, nameTypes = [], use } = mention;
    const refuse = (reason: Message): never => {
      throw new UserError("INVALID_INPUT", say("cannot-cite", { tag, record: record.id, entity: named(view), reason }));
    };
    const edited = edit.open(record);
    const fitsType = [heading.type, ...nameTypes, orPlace && "PLACE"].includes(view.type);
    if (!fitsType || !edited.canHold(mention.field, target.forms[0])) refuse(say("other-kind-of-entity"));
    if (!fitsThesaurus(mention, target.limits))
      refuse(say("other-thesaurus", { field: mention.thesaurus ?? "", record: target.limits.thesaurus ?? "" }));
    if (!mayStandIn(mention, target.limits)) refuse(say("use-barred", { use: use ?? "NAME" }));

    const link = (await linkerFor(edit.reader, [mention], record.authoritySource)).link(mention);
    const before = await edit.reader.views([link.cited, link.id].filter((id) => id !== null));
    const previous = before.at(-1);
    // Subdivisions that were part of the old heading go with it.
    const from = previous?.own && previous.id !== view.id ? (await targetOf(edit, previous)).forms : [];
    rewrite(
      edited,
      mention.field,
      { from, to: target.forms },
      from.some(({ written }) => written?.wording.subdivisions.length) ? "cited" : "whole",
    );
    const origin = { keys: before.flatMap(keysOf), moves: movesAway(link, heading, view) };
    const tied = writeAuthorityId(edit, { record, mention, use: "accessPoint", group }, target, origin);
    // A COMARC subject field can name a record of the name file by its heading alone.
    const byHeading = mention.numbers.length === 0 && view.own && filesIn(record.authoritySource).includes(view.source);
    if (!tied && !byHeading) refuse(say("numbers-of-other-source"));
    return { summary: say("linked-field", { tag, record: record.id, entity: named(view) }), authority: view.id };
  };
}

/** A field that named no record is taken to have meant the entity if it has one of its names. */
function movesAway({ id, cited }: Link, heading: Heading, view: AuthorityView): boolean {
  if (id !== null || cited !== null) return id !== view.id;
  return !formsOf(view).some(({ text }) => matchKey(text) === matchKey(heading.text));
}
