import { compareText } from "../../collections.ts";
import type { RecordKind } from "../../dialects/codes.ts";
import { ScratchList } from "../../io/scratch/list.ts";
import { type BucketLine, bucketLines } from "../blocks.ts";
import { readRecords, subjectOf } from "../inspect.ts";
import { referenceKeys } from "../severity.ts";
import type { Due } from "./due.ts";
import { type Piece, RECORDS_AT_ONCE, type Setting } from "./piece.ts";
import { BUCKETS } from "./standing.ts";

const BUCKETS_AT_ONCE = 200;
const LINES_IN_MEMORY = 200_000;

/** Goes through every record once, in order of kind and id, and then through the blocks that they make. */
export class WholePass {
  private stage: RecordKind | "BLOCKS" | "DONE" = "AUTHORITY";
  private after = "";
  private lines = new Map<number, BucketLine[]>();
  private linesHeld = 0;
  private readonly spilled = new ScratchList<[number, BucketLine[]]>();

  constructor(private readonly due: Due) {}

  get isDone(): boolean {
    return this.stage === "DONE";
  }

  hasCounted(authority: string): boolean {
    return this.stage !== "AUTHORITY" || compareText(authority, this.after) <= 0;
  }

  next(setting: Setting): Promise<Piece> {
    return this.stage === "AUTHORITY" || this.stage === "BIBLIOGRAPHIC"
      ? this.records(setting, this.stage)
      : this.blocks(setting);
  }

  close(): void {
    this.spilled.close();
  }

  private async records({ store, inspector }: Setting, kind: RecordKind): Promise<Piece> {
    const page = await store.recordsAfter(kind, this.after, RECORDS_AT_ONCE);
    const records = readRecords(page);
    await inspector.records(records);
    if (kind === "AUTHORITY") await inspector.entities(page.map(({ id }) => id));
    const authorities = records.flatMap(({ parsed, marc }) => (parsed.kind === "AUTHORITY" ? { parsed, marc } : []));
    return {
      subjects: [],
      references: authorities.flatMap(({ parsed }) => referenceKeys(parsed)),
      size: page.length,
      onCommit: () => {
        for (const { parsed, marc } of authorities) this.hold(bucketLines(parsed, marc));
        this.due.add([...inspector.withoutRecord].map((id) => subjectOf({ kind: "AUTHORITY", id })));
        this.after = page.length < RECORDS_AT_ONCE ? "" : (page.at(-1)?.id ?? "");
        if (page.length < RECORDS_AT_ONCE) this.stage = kind === "AUTHORITY" ? "BIBLIOGRAPHIC" : "BLOCKS";
        if (this.linesHeld > LINES_IN_MEMORY || this.stage === "BLOCKS") this.spill();
      },
    };
  }

  private hold(lines: readonly [number, BucketLine][]): void {
    for (const [bucket, line] of lines) if (!this.lines.get(bucket)?.push(line)) this.lines.set(bucket, [line]);
    this.linesHeld += lines.length;
  }

  private spill(): void {
    for (const entry of this.lines) this.spilled.add(`${positionOf(entry[0])} ${this.spilled.length}`, entry);
    [this.lines, this.linesHeld] = [new Map(), 0];
  }

  private async blocks({ keeper, inspector }: Setting): Promise<Piece> {
    const buckets = new Map<number, BucketLine[]>();
    let [after, isFull] = [this.after, false];
    for (
      let page = this.spilled.after(after, BUCKETS_AT_ONCE);
      page.length > 0 && !isFull;
      page = this.spilled.after(after, BUCKETS_AT_ONCE)
    ) {
      for (const {
        position,
        item: [bucket, lines],
      } of page) {
        isFull ||= buckets.size === BUCKETS_AT_ONCE && !buckets.has(bucket);
        if (isFull) break;
        buckets.set(bucket, (buckets.get(bucket) ?? []).concat(lines));
        after = position;
      }
    }
    await BUCKETS.setAll(keeper, new Map([...buckets].map(([bucket, lines]) => [String(bucket), lines])));
    await inspector.buckets(buckets);
    return {
      subjects: [],
      size: 0,
      onCommit: () => {
        this.after = after;
        if (!isFull) this.stage = "DONE";
      },
    };
  }
}

function positionOf(bucket: number): string {
  return String(bucket).padStart(5, "0");
}
