import { idLinkKey } from "../../graph/link-keys.ts";
import { looseFormKey } from "../../graph/postings.ts";
import { timesCited } from "../../graph/usage.ts";
import { matchKeys } from "../../headings/match-key.ts";
import type { Message } from "../../messages/message.ts";
import { authority, type CheckedField, type Inspection, inRecord, type Remark } from "./check.ts";

/** A remark on an access point or a see-also. `others` are the authority records that take part. */
export async function aboutField(
  { parsed, self, reader, watch }: Inspection,
  { citing: { mention }, tag, linker }: CheckedField,
  message: Message,
  others: readonly string[],
  facts: readonly unknown[] = others,
): Promise<Remark> {
  const remark = {
    message: inRecord(parsed, message),
    records: [self, ...others.map(authority)],
    field: mention.field,
    facts: [self.kind, self.id, tag, mention.heading.text, ...facts],
    type: mention.heading.type,
    // Only an access point can be linked.
    remedy: { edit: self.kind === "AUTHORITY" ? "MARC" : "LINK", record: self },
  } as const;
  if (self.kind === "AUTHORITY") return remark;

  // A fault in a form that many publications have comes before one in a single publication.
  const id = linker.accessPoint(mention);
  const [form] = matchKeys(mention.heading).map(looseFormKey);
  watch(id ? [idLinkKey(id)] : form ? [form] : []);
  const affects = id
    ? timesCited((await reader.entity(id))?.usage ?? null, mention.heading.text)
    : (await reader.postings(form ? [form] : [])).length;
  return { ...remark, affects: Math.max(1, affects) };
}
