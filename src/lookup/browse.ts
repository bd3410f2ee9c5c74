import { type Filter, type FilterInput, toFilter } from "../graph/filter.ts";
import { tidy, withoutNonFilingWords } from "../headings/clean.ts";
import type { Collation } from "../headings/collations.ts";
import { filingFormOfText, sortKey } from "../headings/sort-key.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import type { StoreReader } from "../store/store.ts";
import { type IndexLine, toLines } from "./index-entries.ts";
import { checkPageSize, fromCursor, type PageInfo, pageInfo } from "./page.ts";
import type { Reader } from "./reader.ts";

interface BrowseRequest {
  readonly from?: string;
  readonly filter?: FilterInput | null;
  readonly first?: number | null;
  readonly after?: string | null;
  readonly last?: number | null;
  readonly before?: string | null;
}

export interface IndexPage {
  readonly nodes: readonly IndexLine[];
  /** A function, because telling whether anything lies behind the page takes another read. */
  pageInfo(): Promise<PageInfo>;
}

/** A page of the index from where `from` files, or with `last` or `before`, the page that ends there. */
export async function browse(reader: Reader, request: BrowseRequest): Promise<IndexPage> {
  const { from = "", first = null, after = null, last = null, before = null } = request;
  const backward = last !== null || (before !== null && first === null) || (before !== null && after === null);
  if ((first !== null && last !== null) || (after && before) || (backward && after)) {
    throw new UserError("INVALID_INPUT", say("page-one-way"));
  }
  const size = checkPageSize(first ?? last ?? 20);
  const filter = toFilter(request.filter);
  const cursor = fromCursor(backward ? before : after);
  const { key, lines } = await inCollation(reader, async (collation) => {
    // With nothing to open it at, the last page is the end of the index.
    const key = cursor || keyIn(collation, from) || (backward ? "\uffff" : "");
    return { key, lines: await readLines(reader, key, backward, size + 1, filter) };
  });
  const nodes = backward ? lines.slice(0, size).reverse() : lines.slice(0, size);
  return {
    nodes,
    async pageInfo() {
      const edge = (backward ? nodes.at(-1) : nodes[0])?.sortKey ?? key;
      const behind = (await readLines(reader, edge, !backward, 1, filter)).length > 0;
      const ahead = lines.length > size;
      return pageInfo(
        nodes.map((line) => line.sortKey),
        backward ? ahead : behind,
        backward ? behind : ahead,
      );
    },
  };
}

const lastCollation = new WeakMap<StoreReader, Collation>();

/** A page brings the state along. To save a round trip, it is read in the store's last alphabet, and again if that has changed. */
async function inCollation<T>(reader: Reader, read: (collation: Collation) => Promise<T>): Promise<T> {
  const last = lastCollation.get(reader.store) ?? "root";
  const page = await read(last);
  const { collation } = await reader.state();
  lastCollation.set(reader.store, collation);
  return collation === last ? page : read(collation);
}

function keyIn(collation: Collation, text: string): string {
  return sortKey(filingFormOfText(tidy(withoutNonFilingWords(text.slice(0, 2_000)))), collation);
}

export async function keyOfText(reader: Reader, text: string): Promise<string> {
  return keyIn((await reader.state()).collation, text);
}

export async function readLines(
  reader: Reader,
  start: string,
  backward: boolean,
  wanted: number,
  filter: Filter,
): Promise<IndexLine[]> {
  const lines: IndexLine[] = [];
  for (let key = start, limit = wanted + 5; lines.length < wanted; limit *= 2) {
    const names = await reader.namesInOrder({ key, backward, limit }, filter);
    const more = names.length === limit;
    // The limit may have cut through the last line's names, so that line is read again.
    const whole = more ? names.filter((name) => name.sortKey !== names.at(-1)?.sortKey) : names;
    lines.push(...(await toLines(reader, whole, filter)));
    if (!more) break;
    key = whole.at(-1)?.sortKey ?? key;
  }
  return lines.slice(0, wanted);
}
