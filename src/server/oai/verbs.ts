// The content of the reply to each verb.
import type { StoredRecord } from "../../graph/model.ts";
import { type Content, element } from "../../io/xml.ts";
import { Reader } from "../../lookup/reader.ts";
import { checkProjected } from "../../projection/projected.ts";
import type { StoreState } from "../../store/state.ts";
import type { Store } from "../../store/store.ts";
import { type Arguments, datestamp, periodOf } from "./arguments.ts";
import { OaiError } from "./errors.ts";
import { type Format, formatNamed } from "./formats.ts";
import { idIn, itemOf } from "./items.ts";
import { fromToken, type List, pageOfList, toToken } from "./list.ts";
import { headerMarkup, recordsMarkup } from "./records.ts";
import { setsOf } from "./sets.ts";

export interface Repository {
  readonly store: Store;
  /** The server's address. */
  readonly base: string;
  /** The repository's. */
  readonly address: string;
  readonly adminEmail: string;
  readonly formats: readonly Format[];
  /** Whether a list comes whole, in one reply. */
  readonly isUnpaged: boolean;
  /** Tells that the client has gone. */
  readonly signal: AbortSignal;
}

/** In pieces. One of the protocol's errors comes before the first. */
export async function* answerVerb(repository: Repository, given: Arguments): AsyncGenerator<Content> {
  const { store } = repository;
  const state = checkProjected(await store.settledState());
  switch (given.verb) {
    case "Identify":
      return yield identify(repository, state);
    case "ListMetadataFormats":
      return yield formatsOffered(repository, given.identifier);
    case "ListSets":
      if (given.resumptionToken) throw new OaiError("badResumptionToken");
      return yield setsOf(state).map(({ spec, name }) =>
        element("set", [element("setSpec", spec), element("setName", name)]),
      );
    case "GetRecord":
      return yield oneRecord(repository, given);
    default:
      yield* list(repository, state, given);
  }
}

async function identify({ store, address, adminEmail }: Repository, state: StoreState): Promise<Content> {
  // A record only ever moves to a later time.
  const [first = state] = await store.recordsChangedAfter({ kind: "AUTHORITY", changedAt: "", id: "", limit: 1 });
  return [
    element("repositoryName", `Authority records at ${new URL(address).host}`),
    element("baseURL", address),
    element("protocolVersion", "2.0"),
    element("adminEmail", adminEmail),
    element("earliestDatestamp", datestamp(first.changedAt)),
    element("deletedRecord", "persistent"),
    element("granularity", "YYYY-MM-DDThh:mm:ssZ"),
  ];
}

async function recordNamed(store: Store, identifier = ""): Promise<StoredRecord> {
  const id = idIn(identifier);
  const [record] = id === null ? [] : await store.records("AUTHORITY", [id]);
  if (record) return record;
  throw new OaiError("idDoesNotExist", identifier);
}

async function formatsOffered({ store, formats }: Repository, identifier: string | undefined): Promise<Content> {
  const record = identifier && (await recordNamed(store, identifier));
  const reader = new Reader(store);
  const isOffered = await Promise.all(formats.map((format) => (record ? itemOf(reader, record, format) : true)));
  return formats
    .filter((_, index) => isOffered[index])
    .map(({ prefix, schema, namespace }) =>
      element("metadataFormat", [
        element("metadataPrefix", prefix),
        element("schema", schema),
        element("metadataNamespace", namespace),
      ]),
    );
}

async function oneRecord(
  { store, base, formats }: Repository,
  { identifier, metadataPrefix }: Arguments,
): Promise<Content> {
  const format = formatNamed(formats, metadataPrefix);
  const item = await itemOf(new Reader(store), await recordNamed(store, identifier), format);
  if (item) return recordsMarkup(store, [item], format, base);
  throw new OaiError("cannotDisseminateFormat", format.prefix);
}

async function* list(repository: Repository, state: StoreState, given: Arguments): AsyncGenerator<Content> {
  const { store, base, formats, isUnpaged, signal } = repository;
  const { verb, resumptionToken, metadataPrefix, set = null } = given;
  const first: List = resumptionToken
    ? fromToken(state, resumptionToken)
    : { ...periodOf(given), afterId: "", format: formatNamed(formats, metadataPrefix), set };
  // A source whose import was undone is listed no more, but its mirrors must still hear of the deletions.
  if (set !== null && !set.startsWith("source:") && setsOf(state).every(({ spec }) => spec !== set))
    throw new OaiError("noRecordsMatch");
  for (let left: List | null = first; left; ) {
    const { items, rest } = await pageOfList(store, left === first ? state : await store.settledState(), left, signal);
    if (items.length === 0 && left === first) throw new OaiError("noRecordsMatch");
    const content =
      verb === "ListRecords" ? await recordsMarkup(store, items, first.format, base) : items.map(headerMarkup);
    left = isUnpaged ? rest : null;
    // The last page of a list that had several ends in an empty token.
    yield [content, !left && (rest || resumptionToken) && element("resumptionToken", rest && toToken(state, rest))];
  }
}
