import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { percentile } from "./statistics.ts";

/** One system's results, by the name of the measure. A name ends in its unit. */
export type Figures = Record<string, number>;

/** Those of one run, by system. */
export type Results = Record<string, Figures>;

/** A tenth of the queries warm the server up, and are not counted. */
export function latencies(measure: string, milliseconds: readonly number[]): Figures {
  const warm = milliseconds.slice(Math.floor(milliseconds.length / 10));
  if (warm.length === 0) return {};
  return { [`${measure}, median ms`]: percentile(warm, 0.5), [`${measure}, p95 ms`]: percentile(warm, 0.95) };
}

export function megabytesIn(folder: string): number {
  const sizes = readdirSync(folder, { recursive: true, encoding: "utf8" }).map(
    (name) => statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0,
  );
  return sizes.reduce((sum, size) => sum + size, 0) / 1e6;
}

/** The median of the runs. */
export function printFigures(runs: readonly Results[]): void {
  const systems = Object.keys(runs[0] ?? {});
  const line = (first: string, cells: readonly string[]): void =>
    console.log(first.padEnd(44) + cells.map((cell) => cell.padStart(14)).join(""));
  line("", systems);
  for (const measure of new Set(Object.values(runs[0] ?? {}).flatMap(Object.keys))) {
    const medians = systems.map((system) =>
      percentile(
        runs.flatMap((run) => run[system]?.[measure] ?? []),
        0.5,
      ),
    );
    line(
      measure,
      medians.map((value) => (Number.isNaN(value) ? "" : value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0))),
    );
  }
}
