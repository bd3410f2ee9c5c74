// One page of a whole check. It only reads, and gives plain data, so any thread can make it.
import type { RecordKind } from "../../dialects/model/codes.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { Reader } from "../../lookup/reader.ts";
import type { StoreReader } from "../../store/store.ts";
import { bucketLines } from "../blocks.ts";
import { Inspector, readRecords, subjectOf } from "../inspect.ts";
import { referenceKeys } from "../severity.ts";
import { outcomeOf } from "./keep.ts";
import type { Piece } from "./piece.ts";

export interface Page {
  readonly kind: RecordKind;
  readonly records: readonly StoredRecord[];
}

export interface CheckedPage extends Required<Pick<Piece, "outcome" | "references" | "size">> {
  readonly lines: string;
  /** The subjects of the entities that it names and that have no record. */
  readonly withoutRecord: readonly string[];
}

async function checkPage(store: StoreReader, { kind, records: page }: Page): Promise<CheckedPage> {
  const inspector = new Inspector(new Reader(store));
  const records = readRecords(page);
  await inspector.records(records);
  if (kind === "AUTHORITY") await inspector.entities(page.map(({ id }) => id));
  const authorities = records.flatMap(({ parsed, marc }) => (parsed.kind === "AUTHORITY" ? { parsed, marc } : []));
  return {
    outcome: await outcomeOf(store, inspector),
    references: authorities.flatMap(({ parsed }) => referenceKeys(parsed)),
    size: page.length,
    lines: authorities.flatMap(({ parsed, marc }) => bucketLines(parsed, marc)).join("\n"),
    withoutRecord: [...inspector.withoutRecord].map((id) => subjectOf({ kind: "AUTHORITY", id })),
  };
}

export async function checkInTurn(store: StoreReader, pages: readonly Page[]): Promise<CheckedPage[]> {
  const checked: CheckedPage[] = [];
  for (const page of pages) checked.push(await checkPage(store, page));
  return checked;
}
