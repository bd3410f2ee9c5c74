// What a file is, told from its beginning, before any of it is stored.
import { isUtf8 } from "node:buffer";
import { groupBy, uniqueBy } from "../collections.ts";
import { DIALECTS } from "../dialects/dialects.ts";
import type { DialectName, RecordKind } from "../dialects/model/codes.ts";
import { otherSystemId } from "../dialects/model/system-ids.ts";
import { type InputFile, unpackedSize } from "../io/files.ts";
import { unzipped } from "../io/zip.ts";
import { openBytes } from "../marc/byte-stream.ts";
import { type Reading, readingsOf } from "../marc/charsets/readings.ts";
import { unpack } from "../marc/packed.ts";
import { UserError } from "../messages/errors.ts";
import type { Message } from "../messages/message.ts";
import { type Batch, type Entry, type ReadingOptions, readBatches } from "./batches.ts";

interface Contents {
  readonly kind: RecordKind;
  readonly dialect: DialectName;
  /** Headings or titles. */
  readonly examples: readonly string[];
}

export interface Recognition {
  /** The usual ending of a file of its syntax. Null where it cannot be read as MARC. */
  readonly syntax: string | null;
  readonly contents: readonly Contents[];
  readonly records: number;
  readonly isEstimate: boolean;
  /** The field that its library system knows a record by, where that is not 001. */
  readonly idFrom: string | null;
  /** Why it cannot be read, or why none of its first records can. */
  readonly fault: Message | null;
  /** Where it is not in UTF-8, and no other set is sure. */
  readonly readings: readonly Reading[];
}

const RECORDS_READ = 500;
const FILES_READ = 10;
const EXAMPLES = 3;
const NOTHING = { syntax: null, contents: [], records: 0, isEstimate: false, idFrom: null };

/** An archive is told by its first files, and the number of its records by the sizes of the rest. */
export async function recognise(file: InputFile, options: ReadingOptions): Promise<Recognition> {
  const files = await unzipped([file]);
  const first = files.slice(0, FILES_READ);
  const all: Recognition[] = [];
  for (const one of first) all.push(await recogniseOne(one, options));
  const readable = all.filter(({ contents }) => contents.length > 0);
  const doubted = all.find(({ readings }) => readings.length > 0);
  const size = (some: readonly InputFile[]): number => some.reduce((sum, one) => sum + unpackedSize(one), 0);
  const scale = files.length > first.length ? size(files) / (size(first) || 1) : 1;
  const contents = all.flatMap((one) => one.contents);
  return {
    ...(readable[0] ?? doubted ?? (all[0] as Recognition)),
    contents: uniqueBy(contents, ({ kind, dialect }) => kind + dialect),
    records: Math.round(all.reduce((sum, { records }) => sum + records, 0) * scale),
    isEstimate: files.length > first.length || all.some(({ isEstimate }) => isEstimate),
    readings: doubted?.readings ?? [],
  };
}

async function recogniseOne(file: InputFile, options: ReadingOptions): Promise<Recognition> {
  let batch: Batch | undefined;
  try {
    for await (batch of readBatches(file, options, RECORDS_READ, (entry) => entry)) break;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const isDoubted = error.coded.code === "charset-in-doubt";
    return { ...NOTHING, fault: error.coded, readings: isDoubted ? await readingsOfHead(file) : [] };
  }
  const { entries, rejections, layout, isLast } = batch as Batch;
  const read = [...entries, ...rejections];
  const bytes = read.reduce((sum, { frame }) => sum + frame.bytes.length, 0);
  const problems = [...entries.flatMap(({ warnings }) => warnings), ...rejections.map(({ problem }) => problem)];
  const isDoubted =
    options.encoding !== undefined || problems.some(({ kind }) => /^(?:doubtful|unreadable)-characters$/.test(kind));
  return {
    syntax: layout.extension,
    contents: [...groupBy(entries, ({ stored }) => stored.kind + stored.dialect).values()].map(contentsOf),
    records: isLast ? read.length : Math.max(read.length, Math.round((read.length * unpackedSize(file)) / bytes)),
    isEstimate: !isLast,
    idFrom: systemField(entries),
    fault: entries.length === 0 ? (rejections[0]?.problem.message ?? null) : null,
    readings: isDoubted ? await readingsOfHead(file) : [],
  };
}

function contentsOf(entries: readonly Entry[]): Contents {
  const { kind, dialect } = (entries[0] as Entry).stored;
  const { readAuthority, readBibliographic } = DIALECTS[dialect];
  const examples = entries.slice(0, EXAMPLES).flatMap(({ stored }) => {
    const record = unpack(stored.marc);
    return (kind === "AUTHORITY" ? readAuthority(record)?.headings[0]?.text : readBibliographic(record).title) || [];
  });
  return { kind, dialect, examples };
}

function systemField(entries: readonly Entry[]): string | null {
  const stored = entries.find(({ advice }) => advice)?.stored;
  if (!stored) return null;
  const record = unpack(stored.marc);
  return otherSystemId(record, DIALECTS[stored.dialect].numberOf(record))?.field ?? null;
}

async function readingsOfHead(file: InputFile): Promise<Reading[]> {
  const { head, chunks } = await openBytes(file.open(), () => undefined);
  // This closes the file.
  for await (const _ of chunks) break;
  // The head may end in the middle of a character.
  const whole = head.subarray(0, head.findLastIndex((byte) => byte < 0x80) + 1);
  return isUtf8(whole) || whole.includes(0) ? [] : readingsOf(whole.toString("latin1"));
}
