import { groupBy, isPresent } from "../../collections.ts";
import { type CitingField, citingFieldsIn } from "../../editing/fields/citing-fields.ts";
import { elementsIn } from "../../graph/elements.ts";
import { linkKeysOf } from "../../graph/link-keys.ts";
import { type Link, Linker } from "../../graph/linker.ts";
import type { RecordRef } from "../../graph/model.ts";
import { isInUse, type ParsedRecord, parseRecord } from "../../graph/parsed-record.ts";
import { Reader } from "../../lookup/reader.ts";
import { LinkIndex } from "../../projection/link-index.ts";
import type { StoreReader } from "../../store/store.ts";
import type { FormerLinks, FormerNames } from "./former-names.ts";
import { type Verdict, Verdicts } from "./verdicts.ts";

/** The verdicts on those fields of the records that are not up to date. */
export async function review(
  store: StoreReader,
  due: readonly RecordRef[],
  formerNames: FormerNames,
): Promise<Verdict[]> {
  const reader = new Reader(store);
  const verdicts = new Verdicts(reader);
  const found: Verdict[] = [];
  for (const [kind, group] of groupBy(due, (record) => record.kind)) {
    const stored = await store.records(
      kind,
      group.map(({ id }) => id),
    );
    const records = stored
      .map((record) => parseRecord(record))
      .filter(isPresent)
      .filter(isInUse);
    const fields = records.flatMap((parsed) => citingFieldsIn(parsed).map((citing) => ({ parsed, citing })));
    const index = await new LinkIndex(store).load(
      fields.flatMap(({ citing: { mention, record } }) => linkKeysOf(mention, record.authoritySource)),
    );
    const formerLinks = await formerNames.lookUp(reader, records);
    const judged = fields.map(async ({ parsed, citing }) => {
      const { record, mention } = citing;
      const linker = new Linker(index, record.authoritySource);
      const link = linker.link(mention);
      if (link.cited !== null) return verdicts.about({ citing, linker, link });
      const formerly = formerLinks.hasLost(mention) ? await formerLinks.recordOf(record, mention) : undefined;
      return (
        (await verdicts.about({ citing, linker, link, formerly })) ??
        aboutBeginning(verdicts, formerLinks, parsed, citing, link)
      );
    });
    for (const verdict of await Promise.all(judged)) if (verdict) found.push(verdict);
  }
  return found;
}

/** A work or a lower body that has no record follows the name that it is entered under. */
async function aboutBeginning(
  verdicts: Verdicts,
  formerLinks: FormerLinks,
  { data }: ParsedRecord,
  citing: CitingField,
  link: Link,
): Promise<Verdict | null> {
  const { record, mention, use } = citing;
  if (use !== "accessPoint" || link.namesakes.length > 0) return null;
  for (const name of elementsIn(data.elements, mention).filter((own) => formerLinks.hasLost(own))) {
    const formerly = await formerLinks.recordOf(record, name);
    if (formerly) return verdicts.aboutElement(citing, name.heading, formerly);
  }
  return null;
}
