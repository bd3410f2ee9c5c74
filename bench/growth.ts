// How time grows with the size of a catalogue, and with that of a crowd. Each store is a new SQLite file.
import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Figures } from "./figures.ts";
import { secondsOf } from "./product.ts";
import { CROWDS, type Size, writeCatalogue, writeRecords } from "./synthetic.ts";

export const CROWD_SIZES = [20_000, 200_000] as const;
export const LONG_WORK = [["import"], ["check"], ["link"], ["refresh"], ["cluster", "--json"]] as const;
export const SCALE = 10;

export const crowdMeasure = (crowd: string, size: number): string => `${size} ${crowd}, s`;
export const workMeasure = (command: string, isWhole: boolean): string =>
  `${command}${isWhole ? "" : " of a tenth"}, µs a record`;

async function inNewStore(work: string, measure: (store: string, file: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(work, "growth-"));
  await measure(join(folder, "store.db"), join(folder, "records.xml.gz")).finally(() =>
    rmSync(folder, { recursive: true }),
  );
}

export async function timeCrowds(work: string): Promise<Figures> {
  const figures: Figures = {};
  for (const [crowd, fieldsOf] of Object.entries(CROWDS))
    for (const size of CROWD_SIZES)
      await inNewStore(work, async (store, file) => {
        await writeRecords(file, size, fieldsOf);
        figures[crowdMeasure(crowd, size)] = await secondsOf(store, "import", file);
      });
  return figures;
}

export async function timeLongWork(work: string, { seed, ...whole }: Size): Promise<Figures> {
  const figures: Figures = {};
  for (const share of [1 / SCALE, 1])
    await inNewStore(work, async (store, file) => {
      const [bodies, books] = [Math.round(whole.bodies * share), Math.round(whole.books * share)];
      await writeCatalogue(file, { seed, bodies, books, halfLinked: true });
      for (const [command, ...flags] of LONG_WORK) {
        const seconds = await secondsOf(store, command, ...(command === "import" ? [file] : flags));
        figures[workMeasure(command, share === 1)] = (seconds * 1e6) / (bodies + books);
      }
    });
  return figures;
}
