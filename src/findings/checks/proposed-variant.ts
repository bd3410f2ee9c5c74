import { only, unique } from "../../collections.ts";
import type { Edit } from "../../editing/edit.ts";
import { keepLinksByName } from "../../editing/shared-names.ts";
import { type AuthorityView, formsOf } from "../../graph/authority-view.ts";
import { idLinkKey } from "../../graph/link-keys.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import { type Heading, looksLikeAcronym } from "../../headings/heading.ts";
import { matchKey, matchKeys } from "../../headings/match-key.ts";
import { named, say } from "../../messages/message.ts";
import { authority, type Check, type Inspection, inRecord, type Remark } from "./check.ts";

/** A 916 waits for someone who may edit the authority record. */
export const proposedVariant: Check = {
  inRecord: (inspection) =>
    inspection.parsed.kind === "BIBLIOGRAPHIC" && inspection.parsed.data.proposed.length > 0
      ? [unknownNames(inspection, inspection.parsed.data.proposed)]
      : [],
};

async function unknownNames(
  { parsed, self, fields, reader, watch }: Inspection,
  proposed: readonly Heading[],
): Promise<Remark[]> {
  const ids = unique(fields.flatMap(({ target }) => target?.id ?? []));
  watch(ids.map(idLinkKey));
  const bodies = (await reader.views(ids)).filter(({ type }) => type === "CORPORATE_BODY");
  const known = new Set(bodies.flatMap(formsOf).map(({ text }) => matchKey(text)));
  // Nothing in a 916 says which heading it belongs to, so the record must have only one body.
  const authors = fields.filter(
    ({ citing: { mention } }) => mention.use === "NAME" && mention.heading.type === "CORPORATE_BODY",
  );
  const sole = only(unique(authors.map(({ target, verdict }) => (verdict?.kind === "left" ? undefined : target?.id))));
  const body = bodies.find(({ id, status }) => id === sole && hasLiveRecord(status));
  const [first] = body ? [body] : bodies;
  return proposed
    .filter(({ text }) => matchKey(text) && !known.has(matchKey(text)))
    .map((name) => ({
      message: inRecord(parsed, say("proposed-variant", { name: name.text })),
      records: [self, ...bodies.map(({ id }) => authority(id))],
      facts: [self.id, name.text],
      type: name.type,
      remedy: first ? { edit: "VARIANTS", record: authority(first.id) } : { edit: "MARC", record: self },
      fix: body && {
        message: say("fix-variant", { name: name.text, entity: named(body) }),
        record: authority(body.id),
        apply: (edit) => addProposed(edit, body, name),
      },
    }));
}

async function addProposed(edit: Edit, body: AuthorityView, heading: Heading): Promise<boolean> {
  const holders = await edit.reader.names(matchKeys(heading));
  // NACO: a variant may not be another record's heading.
  if (holders.some(({ role, status, source }) => role === "HEADING" && hasLiveRecord(status) && source === body.source))
    return false;
  const kind = looksLikeAcronym(heading.text) ? "ACRONYM" : "OTHER";
  if (kind !== "ACRONYM") await keepLinksByName(edit, body, heading);
  const { record } = await edit.subject(body.id);
  record.add(record.editor.variantField({ heading }, kind, record.setting));
  return true;
}
