import { addIfNew, only, remembered, unique } from "../../collections.ts";
import type { Edit } from "../../editing/core/edit.ts";
import type { RecordEdit } from "../../editing/core/record-edit.ts";
import { keepLinksByName } from "../../editing/fields/shared-names.ts";
import { type AuthorityView, formsOf } from "../../graph/authority-view.ts";
import { idLinkKey, nameLinkKey } from "../../graph/link-keys.ts";
import { hasLiveRecord } from "../../graph/model.ts";
import { type Heading, looksLikeAcronym } from "../../headings/heading.ts";
import { matchKey, matchKeys } from "../../headings/match-key.ts";
import type { Reader } from "../../lookup/reader.ts";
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
  const unknown = proposed.filter(({ text }) => matchKey(text) && !known.has(matchKey(text)));
  watch(unknown.flatMap(matchKeys).map(nameLinkKey));
  const remarks = unknown.map(
    async (name): Promise<Remark> => ({
      message: inRecord(parsed, say("proposed-variant", { name: name.text })),
      records: [self, ...bodies.map(({ id }) => authority(id))],
      facts: [self.id, name.text, body?.id ?? null],
      type: name.type,
      remedy: first ? { edit: "VARIANTS", record: authority(first.id) } : { edit: "MARC", record: self },
      fix:
        body && !(await isAnothersName(reader, body, name))
          ? {
              message: say("fix-variant", { name: name.text, entity: named(body) }),
              record: authority(body.id),
              apply: (edit) => addProposed(edit, body, name),
            }
          : undefined,
    }),
  );
  return Promise.all(remarks);
}

/** NACO: a variant may not be another record's heading. Nor is a related body's name a variant, though it has no record. */
async function isAnothersName(reader: Reader, { source, own }: AuthorityView, name: Heading): Promise<boolean> {
  const keys = matchKeys(name);
  return (
    own?.data.seeAlso.some(({ heading }) => matchKeys(heading).some((key) => keys.includes(key))) ||
    (await reader.names(keys)).some(
      (held) => held.role === "HEADING" && hasLiveRecord(held.status) && held.source === source,
    )
  );
}

/** Several publications may propose one form, each in its own spelling. */
const keysAddedTo = remembered((_: RecordEdit) => new Set<string>());

async function addProposed(edit: Edit, body: AuthorityView, heading: Heading): Promise<boolean> {
  const { record } = await edit.subject(body.id);
  const added = keysAddedTo(record);
  if (!addIfNew(added, matchKey(heading.text))) return true;
  const kind = looksLikeAcronym(heading.text) ? "ACRONYM" : "OTHER";
  if (kind !== "ACRONYM") await keepLinksByName(edit, body, heading);
  record.add(record.editor.variantField({ heading }, kind, record.setting));
  return true;
}
