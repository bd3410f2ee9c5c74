import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { percentile } from "./statistics.ts";

/** One system's results, by the name of the measure. A name ends in its unit. */
export type Figures = Record<string, number>;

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

/** With each figure's ratio to Zebra's, where Zebra has one. */
export function printFigures(systems: Readonly<Record<string, Figures>>): void {
  const measures = new Set(Object.values(systems).flatMap(Object.keys));
  const line = (first: string, cells: readonly string[]): void =>
    console.log(first.padEnd(40) + cells.map((cell) => cell.padStart(18)).join(""));
  line("", Object.keys(systems));
  for (const measure of measures) {
    const theirs = systems.zebra?.[measure];
    const cells = Object.entries(systems).map(([system, { [measure]: value }]) => {
      if (value === undefined) return "";
      const ratio = theirs && system !== "zebra" ? ` (${(value / theirs).toFixed(2)}x)` : "";
      return value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0) + ratio;
    });
    line(measure, cells);
  }
}
