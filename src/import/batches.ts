// The half of an import that needs no store. A batch is plain data, so that it can come from another thread.
import { DIALECTS } from "../dialects/dialects.ts";
import type { InputFile } from "../io/files.ts";
import { ScratchMap } from "../io/scratch/map.ts";
import { parseCharset } from "../marc/charsets/charset.ts";
import { type Problem, RecordError } from "../marc/problem.ts";
import { openMarc } from "../marc/read.ts";
import type { MarcRecord } from "../marc/record.ts";
import type { FileLayout, Frame } from "../marc/syntaxes/syntax.ts";
import type { WorkedAhead } from "../projection/change-set.ts";
import { type IdentifiedRecord, Identifier, type IdentifyingOptions } from "./identify.ts";

export interface ReadingOptions extends IdentifyingOptions {
  /** The name of the character set of what is not UTF-8. */
  readonly encoding?: string;
  /** Says that the sources are meant as they are named, although they look like a slip: see doubling.ts. */
  readonly newSource?: boolean;
}

interface Placed {
  /** The record's position in the file, from 1. */
  readonly position: number;
  readonly frame: Frame;
}

export interface Entry extends Placed, Omit<IdentifiedRecord, "marc"> {
  readonly ahead?: WorkedAhead;
}

export interface PlacedProblem extends Placed {
  readonly id: string | null;
  readonly problem: Problem;
}

export interface Batch<Kept = Entry> {
  readonly layout: FileLayout;
  readonly entries: Kept[];
  readonly rejections: PlacedProblem[];
  readonly isLast?: true;
}

/** A batch that is made only when it is called for. */
export interface Sealed {
  readonly records: number;
  open(): Batch;
}

const BATCH_BYTES = 8_000_000;

/** `keep` gives the form in which an entry waits in its batch. */
export async function* readBatches<Kept>(
  file: InputFile,
  options: ReadingOptions,
  size: number,
  keep: (entry: Entry, marc: MarcRecord) => Kept,
): AsyncGenerator<Batch<Kept>> {
  const taken = new ScratchMap();
  try {
    const identifier = new Identifier(options, (id, hash) => taken.claim(id, hash));
    const { syntax, records } = await openMarc(file.name, file.open(), {
      encoding: options.encoding === undefined ? undefined : parseCharset(options.encoding),
      declaredCharset: (record) => identifier.declaredCharset(record),
    });
    const layout = { extension: syntax.extension, frameSeparator: syntax.frameSeparator, envelope: syntax.envelope };
    let batch: Batch<Kept> = { layout, entries: [], rejections: [] };
    let [position, bytes] = [0, 0];
    for await (const some of records) {
      identifier.survey(file.name, some);
      for (const read of some) {
        const { frame } = read;
        position++;
        bytes += frame.bytes.length;
        try {
          const { stored, marc, warnings, repeated, advice } = identifier.identifyRecord(read);
          batch.entries.push(keep({ position, frame, stored, warnings, repeated, advice }, marc));
        } catch (error) {
          if (!(error instanceof RecordError)) throw error;
          // COMARC's way of finding the number also finds a plain 001.
          batch.rejections.push({ position, frame, id: DIALECTS.COMARC.numberOf(read.record), problem: error.problem });
        }
        if (position % size !== 0 && bytes < BATCH_BYTES) continue;
        yield batch;
        [batch, bytes] = [{ layout, entries: [], rejections: [] }, 0];
      }
    }
    yield { ...batch, isLast: true };
  } finally {
    taken.close();
  }
}
