// The names of a catalogue that have no record.
import { addIfNew, compareText, inPages, unique } from "../collections.ts";
import { isOfOtherThesaurus } from "../dialects/model/thesauri.ts";
import { type AuthorityView, formsOf, viewOf } from "../graph/authority-view.ts";
import { linkKeysOf } from "../graph/link-keys.ts";
import { Linker } from "../graph/linker.ts";
import { takesLocalNumber } from "../graph/local-records.ts";
import { hasRecord } from "../graph/model.ts";
import { isInUse, parseBibliographic } from "../graph/parsed-record.ts";
import { unpackUsage } from "../graph/usage.ts";
import type { EntityType } from "../headings/entity-types.ts";
import { isNameType } from "../headings/entity-types.ts";
import { matchKey } from "../headings/match-key.ts";
import type { Progress } from "../io/progress.ts";
import { checkSource } from "../lookup/sources.ts";
import { LinkIndex } from "../projection/link-index.ts";
import { allRecords } from "../store/all-records.ts";
import { recordCount } from "../store/state.ts";
import type { StoreReader } from "../store/store.ts";
import type { FieldCounts, NameInUse } from "./model.ts";

export interface NameSelection {
  readonly types?: readonly EntityType[] | null;
  /** "" is that of bare ids. */
  readonly source?: string | null;
}

interface Use {
  records: number;
  identifiers: readonly string[];
  fields?: FieldCounts;
}

const READ_AT_ONCE = 2_000;
/** What cataloguers write where they have no name. */
const NO_NAME = /^(?:s ?[nl]|et al(?:ii)?|sine nomine|n ?n|anon(?:ym(?:e|ous)?)?|unknown)?$/i;
const NONE: readonly never[] = [];

/** In order of heading. A title is no name. */
export async function namesInUse(
  store: StoreReader,
  { types, source }: NameSelection,
  onProgress?: Progress,
): Promise<NameInUse[]> {
  if (source) checkSource((await store.state()).holdings, source.toLowerCase());
  const uses = await usesWithoutRecord(store, onProgress);
  const names: NameInUse[] = [];
  for await (const ids of inPages(uses.keys(), READ_AT_ONCE)) {
    for (const { id, status, usage } of await store.entities(ids)) {
      const view = hasRecord(status) ? null : viewOf(id, null, unpackUsage(usage));
      if (!view || !isNameType(view.type) || NO_NAME.test(matchKey(view.heading.text))) continue;
      const isWanted =
        (!types?.length || types.includes(view.type)) &&
        (source?.toLowerCase() ?? view.source ?? "") === (view.source ?? "");
      if (isWanted) names.push(nameOf(view, uses.get(id) as Use));
    }
  }
  return names.sort((a, b) => compareText(a.heading.text, b.heading.text) || compareText(a.id, b.id));
}

export function nameOf(view: AuthorityView, { records, identifiers, fields = noFields() }: Use): NameInUse {
  const { id, source, type, status, heading } = view;
  const standing = hasRecord(status) ? "record" : status === "CITED" ? "cited" : "unestablished";
  const variants = formsOf(view).slice(1);
  return {
    id,
    source,
    type,
    standing,
    heading,
    records,
    variants: variants.length > 0 ? variants : NONE,
    identifiers,
    fields,
  };
}

function noFields(): FieldCounts {
  return { open: 0, record: 0, register: 0, otherThesaurus: 0 };
}

/** The graph has neither a field's identifiers, nor how many records an entity's citations are in. */
async function usesWithoutRecord(store: StoreReader, onProgress?: Progress): Promise<Map<string, Use>> {
  const total = recordCount(await store.state(), "BIBLIOGRAPHIC");
  const uses = new Map<string, Use>();
  let done = 0;
  for await (const page of allRecords(store, "BIBLIOGRAPHIC")) {
    const books = page
      .filter(({ creationUndone }) => !creationUndone)
      .map((record) => parseBibliographic(record))
      .filter(isInUse);
    const index = await new LinkIndex(store).load(
      books.flatMap(({ record, data }) =>
        data.accessPoints.flatMap((field) => linkKeysOf(field, record.authoritySource)),
      ),
    );
    for (const { record, data } of books) {
      const linker = new Linker(index, record.authoritySource);
      const counted = new Set<string>();
      for (const field of data.accessPoints) {
        const { id: linked, cited } = linker.link(field);
        const isOpen = linked === null || (cited !== null && !index.about(linked).record);
        const id = isOpen ? (linked ?? linker.accessPoint(field)) : null;
        if (id === null) continue;
        const use = uses.get(id) ?? { records: 0, identifiers: NONE };
        uses.set(id, use);
        if (addIfNew(counted, id)) use.records++;
        const sort = takesLocalNumber(field)
          ? "open"
          : isOfOtherThesaurus(field)
            ? "otherThesaurus"
            : field.citesOutside;
        use.fields ??= noFields();
        use.fields[sort ?? "open"]++;
        // FAST numbers `Arizona -- Phoenix`, which says nothing of Arizona.
        if (sort !== "otherThesaurus" && field.identifiers?.length)
          use.identifiers = unique([...use.identifiers, ...field.identifiers]);
      }
    }
    done += page.length;
    await onProgress?.(done, total);
  }
  return uses;
}
