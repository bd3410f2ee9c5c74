import { isPresent, only, unique } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { DialectName, RecordKind } from "../dialects/model/codes.ts";
import { qualify } from "../graph/ids.ts";
import type { RecordContent, StoredRecord } from "../graph/model.ts";
import type { Progress } from "../io/progress.ts";
import { Reader } from "../lookup/reader.ts";
import { checkSource, sourceChoices } from "../lookup/sources.ts";
import { unpack } from "../marc/packed.ts";
import { excerpt, RecordError } from "../marc/problem.ts";
import type { MarcRecord } from "../marc/record.ts";
import { iso2709Writer } from "../marc/syntaxes/iso2709.ts";
import { jsonWriter } from "../marc/syntaxes/json.ts";
import { mrkWriter } from "../marc/syntaxes/mrk.ts";
import type { SyntaxWriter } from "../marc/syntaxes/syntax.ts";
import { xmlWriter } from "../marc/syntaxes/xml.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { type Holding, recordCount } from "../store/state.ts";
import type { Store } from "../store/store.ts";
import { inDialect } from "./in-dialect.ts";
import { recordsAt, type Selection } from "./one-moment.ts";
import { Unpacked } from "./unpacked.ts";

export const MARC_WRITERS = {
  iso2709: iso2709Writer,
  marcxml: xmlWriter,
  json: jsonWriter,
  mrk: mrkWriter,
} satisfies Record<string, SyntaxWriter>;

export interface ExportOptions extends Selection {
  readonly format: keyof typeof MARC_WRITERS;
  readonly kind: RecordKind;
  /** May be left out where the store has one source of that kind. */
  readonly source?: string | null;
  /** Takes the fault of a record that the syntax cannot hold, and lets the others go on. Without it, that is thrown. */
  readonly onUnwritable?: (error: UserError) => void;
  /** For authority records. Without it, each is in its own. */
  readonly dialect?: DialectName;
  /** Takes what had no counterpart in that dialect, for each record. Null for a record that is left out as no name's. */
  readonly onConverted?: (lost: readonly string[] | null) => void;
  readonly onWritten?: () => void;
  readonly onProgress?: Progress;
}

/** The records of one kind and source, in order of id, as they are when it begins. */
export async function* exportRecords(store: Store, options: ExportOptions): AsyncGenerator<string> {
  const writer = MARC_WRITERS[options.format];
  const state = await store.settledState();
  const named = options.ids && (await namedRecords(store, options.kind, options.ids, options.source));
  const source = chooseSource(named ?? state.holdings, options);
  const { since, edited, dialect } = options;
  if (dialect && options.kind !== "AUTHORITY") throw new UserError("INVALID_INPUT", say("books-not-converted"));
  const total = since || edited || named ? null : recordCount(state, options.kind);
  let [separator, done] = ["", 0];
  yield writer.opening;
  for await (const page of recordsAt(store, options.kind, state, { since, edited, ids: named?.map(({ id }) => id) })) {
    let text = "";
    const wanted = page.filter((stored) => stored.source === source && !stored.creationUndone);
    const converted =
      dialect &&
      (await inDialect(
        store,
        wanted.map((stored) => new Unpacked(stored)),
        dialect,
      ));
    for (const [index, record] of wanted.entries()) {
      const other = converted?.[index];
      if (other !== undefined) options.onConverted?.(other?.lost ?? null);
      if (other === null) continue;
      // ISO 2709 cannot do without a leader.
      const leaderOf = (marc: MarcRecord): string | null =>
        marc.leader ?? (writer === iso2709Writer ? DIALECTS[dialect ?? record.dialect].standInLeader(marc) : null);
      try {
        text +=
          separator + writeRecord(record, (marc) => writer.write({ ...marc, leader: leaderOf(marc) }), other?.record);
        separator = writer.separator;
        options.onWritten?.();
      } catch (error) {
        if (!(options.onUnwritable && error instanceof UserError)) throw error;
        options.onUnwritable(error);
      }
    }
    yield text;
    done += page.length;
    await options.onProgress?.(done, total);
  }
  yield writer.closing;
}

export function writeRecord(
  { id, marc }: RecordContent,
  write: (record: MarcRecord) => string,
  converted?: MarcRecord,
): string {
  try {
    return write(converted ?? unpack(marc));
  } catch (error) {
    if (!(error instanceof RecordError)) throw error;
    const { field, message: reason } = error.problem;
    throw new UserError("INVALID_INPUT", say("cannot-export", { id, reason, field: field ?? "none" }));
  }
}

/** Null for no record, and for one whose creation was undone. */
export function mrkText(record: RecordContent | null | undefined): string | null {
  return record && !record.creationUndone ? writeRecord(record, mrkWriter.write) : null;
}

/** An authority record may be named by another of its numbers, and a record of `source` by its bare number. */
async function namedRecords(
  store: Store,
  kind: RecordKind,
  ids: readonly string[],
  source: string | null | undefined,
): Promise<StoredRecord[]> {
  const reader = new Reader(store);
  const find = async (id: string): Promise<StoredRecord | undefined> => {
    const [own] = await store.records(kind, [id]);
    const record = own ?? (kind === "AUTHORITY" ? (await reader.authority(id))?.own?.record : undefined);
    return record && !record.creationUndone && (source === undefined || record.source === source) ? record : undefined;
  };
  const sources = unique((await store.state()).holdings.flatMap((holding) => holding.source ?? []));
  const records: StoredRecord[] = [];
  for (const id of ids) {
    const inSources = async (): Promise<StoredRecord | undefined> =>
      only((await Promise.all(sources.map((name) => find(qualify(name, id))))).filter(isPresent));
    const record = (await find(id)) ?? (await inSources());
    if (!record)
      throw new UserError("NOT_FOUND", say("no-such-record", { kind: say(`kind-${kind}`), id: excerpt(id) }));
    records.push(record);
  }
  return records;
}

type Held = Pick<Holding, "kind" | "source">;

/** A MARC record carries its bare number, so two sources in one file could not be told apart. */
function chooseSource(holdings: readonly Held[], { kind, source }: ExportOptions): string | null {
  if (source !== undefined) return checkSource(holdings, source);
  const ofKind = holdings.filter((holding) => holding.kind === kind);
  if (unique(ofKind.map((holding) => holding.source)).length <= 1) return ofKind[0]?.source ?? null;
  throw new UserError("INVALID_INPUT", say("several-sources", { choose: sourceChoices(ofKind) }));
}
