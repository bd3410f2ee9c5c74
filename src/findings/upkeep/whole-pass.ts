import { compareText, groupBy } from "../../collections.ts";
import type { RecordKind } from "../../dialects/model/codes.ts";
import type { StoredRecord } from "../../graph/model.ts";
import { ScratchList } from "../../io/scratch/list.ts";
import { Reader } from "../../lookup/reader.ts";
import { type BucketLine, bucketOf } from "../blocks.ts";
import { Inspector } from "../inspect.ts";
import type { Due } from "./due.ts";
import { joined, outcomeOf } from "./keep.ts";
import { checkInTurn, type Page } from "./page.ts";
import type { Piece, Setting } from "./piece.ts";
import type { SecondThread } from "./second-thread.ts";
import { BUCKETS } from "./standing.ts";

/** The lines wait on shelves, by this many digits of their buckets. */
const SHELF_DIGITS = 2;
const LINES_AT_ONCE = 5_000;
const RECORDS_HELD = 20_000;
/** A commit rewrites most of the index of ids, however little it adds, so pieces grow with that index. */
const RECORDS_TO_A_PIECE = { least: 2_000, most: 6_000, share: 1 / 4 };

/** Goes through every record once, in order of kind and id, and then through the blocks that they make. */
export class WholePass {
  private stage: RecordKind | "BLOCKS" | "DONE" = "AUTHORITY";
  private after = "";
  private checked = 0;
  /** The lines of each page. As one string, they are no work for the garbage collector. */
  private held: string[] = [];
  private readonly shelves = new ScratchList<string>();

  constructor(private readonly due: Due) {}

  get isDone(): boolean {
    return this.stage === "DONE";
  }

  hasCounted(authority: string): boolean {
    return this.stage !== "AUTHORITY" || compareText(authority, this.after) <= 0;
  }

  next(setting: Setting, second: SecondThread | null): Promise<Piece> {
    return this.stage === "AUTHORITY" || this.stage === "BIBLIOGRAPHIC"
      ? this.records(setting, this.stage, second)
      : this.blocks(setting);
  }

  close(): void {
    this.shelves.close();
  }

  private async records({ store, size }: Setting, kind: RecordKind, second: SecondThread | null): Promise<Piece> {
    const read: Page[] = [];
    const { least, most, share } = RECORDS_TO_A_PIECE;
    const wanted = Math.min(most, Math.max(least, this.checked * share));
    let after: string | undefined = this.after;
    while (after !== undefined && read.length * size < wanted) {
      const records: StoredRecord[] = await store.recordsAfter(kind, after, size);
      read.push({ kind, records });
      after = records[size - 1]?.id;
    }
    const pages = await (second ? second.share(store, read) : checkInTurn(store, read));
    return {
      outcome: joined(pages.map(({ outcome }) => outcome)),
      subjects: [],
      references: pages.flatMap(({ references }) => references),
      size: pages.reduce((sum, page) => sum + page.size, 0),
      onCommit: () => {
        for (const { lines, withoutRecord } of pages) {
          if (lines) this.held.push(lines);
          this.due.add(withoutRecord);
        }
        this.after = after ?? "";
        this.checked += pages.length * size;
        if (after === undefined) this.stage = kind === "AUTHORITY" ? "BIBLIOGRAPHIC" : "BLOCKS";
        if (this.held.length * size >= RECORDS_HELD || this.stage === "BLOCKS") this.shelve();
      },
    };
  }

  private shelve(): void {
    const lines = this.held.flatMap((text) => text.split("\n"));
    for (const [shelf, own] of groupBy(lines, (line) => line.slice(0, SHELF_DIGITS)))
      this.shelves.add(`${shelf} ${this.shelves.length}`, own.join("\n"));
    this.held = [];
  }

  /** Takes whole shelves. */
  private async blocks({ store, keeper }: Setting): Promise<Piece> {
    const lines: BucketLine[] = [];
    let after = this.after;
    for (let [next] = this.shelves.after(after, 1); next; [next] = this.shelves.after(after, 1)) {
      if (lines.length >= LINES_AT_ONCE && !after.startsWith(next.position.slice(0, SHELF_DIGITS))) break;
      for (const line of next.item.split("\n")) lines.push(line);
      after = next.position;
    }
    const buckets = groupBy(lines, bucketOf);
    await BUCKETS.setAll(keeper, buckets);
    const inspector = new Inspector(new Reader(store));
    await inspector.buckets(buckets);
    return {
      outcome: await outcomeOf(store, inspector),
      subjects: [],
      size: 0,
      onCommit: () => {
        this.after = after;
        if (this.shelves.after(after, 1).length === 0) this.stage = "DONE";
      },
    };
  }
}
