// An item's header and record in a reply.
import { uniqueBy } from "../../collections.ts";
import { DC_NAMESPACE, dublinCore } from "../../export/dublin-core.ts";
import { offeredRecords, underSurvivor } from "../../export/offered.ts";
import { localNumber } from "../../graph/ids.ts";
import { type Attributes, element, type Markup, startTag } from "../../io/xml.ts";
import type { MarcRecord } from "../../marc/record.ts";
import { marcMarkup } from "../../marc/syntaxes/xml.ts";
import type { StoreReader } from "../../store/store.ts";
import { datestamp } from "./arguments.ts";
import { DUBLIN_CORE, type Format, MARCXML } from "./formats.ts";
import { type Item, identifierOf } from "./items.ts";

export function schemaLocation({ namespace, schema }: Pick<Format, "namespace" | "schema">): Attributes {
  return { "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance", "xsi:schemaLocation": `${namespace} ${schema}` };
}

const MARC_START = startTag("record", { xmlns: MARCXML.namespace, ...schemaLocation(MARCXML) });
const DC_ROOT = { "xmlns:oai_dc": DUBLIN_CORE.namespace, "xmlns:dc": DC_NAMESPACE, ...schemaLocation(DUBLIN_CORE) };

export function headerMarkup({ record, place, sets, isDeleted }: Item): Markup {
  return element(
    "header",
    [
      element("identifier", identifierOf(record.stored.id)),
      element("datestamp", datestamp(place.changedAt)),
      sets.map((spec) => element("setSpec", spec)),
    ],
    isDeleted ? { status: "deleted" } : undefined,
  );
}

export async function recordsMarkup(
  store: StoreReader,
  items: readonly Item[],
  format: Format,
  base: string,
): Promise<Markup[]> {
  const needed = items.flatMap(({ record, survivor, isDeleted }) =>
    isDeleted ? [] : survivor ? [record, survivor] : record,
  );
  const { dialect } = format;
  const marc =
    format === DUBLIN_CORE
      ? null
      : await offeredRecords(
          store,
          uniqueBy(needed, ({ stored }) => stored.id),
          dialect,
        );
  const metadata = ({ record, survivor }: Item): Markup => {
    if (!marc) return element("oai_dc:dc", dublinCore(record, base), DC_ROOT);
    const own = marc.get(record.stored.id) as MarcRecord;
    if (!survivor || !dialect) return marcMarkup(own, MARC_START);
    const { id, source } = survivor.stored;
    return marcMarkup(underSurvivor(own, marc.get(id) as MarcRecord, localNumber(id, source), dialect), MARC_START);
  };
  return items.map((item) =>
    element("record", [headerMarkup(item), !item.isDeleted && element("metadata", metadata(item))]),
  );
}
