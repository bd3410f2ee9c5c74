import { UserError } from "../../errors.ts";
import { groupFields } from "../../graph/dependent-fields.ts";
import { namedEntity } from "../../lookup/bibliographic.ts";
import { checkVersion, named } from "../draft.ts";
import type { Operation } from "../operate.ts";
import { rename, targetOf, tie } from "../rewrite.ts";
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
    const { tag, heading, orPlace } = group.accessPoint;
    const refuse = (reason: string): never => {
      throw new UserError(
        "INVALID_INPUT",
        `Field ${tag} of record ${record.id} cannot cite ${named(profile)}: ${reason}.`,
      );
    };
    if (profile.type !== heading.type && !(orPlace && profile.type === "PLACE")) refuse("it is another kind of entity");

    const naming = { record, mention: group.accessPoint, use: "accessPoint", group } as const;
    const target = targetOf(profile);
    rename(draft, naming, target.headings);
    const tied = tie(
      draft,
      naming,
      target,
      await namedEntity(draft.catalogue, { ...group, authoritySource: record.authoritySource }),
    );
    // A COMARC subject field can name a record of the name file by its heading alone.
    const byHeading =
      group.accessPoint.numbers.length === 0 && profile.own && profile.source === record.authoritySource;
    if (!tied && !byHeading) refuse("its numbers point into another source");
    return { summary: `Linked field ${tag} of record ${record.id} to ${named(profile)}`, authority: profile.id };
  };
}
