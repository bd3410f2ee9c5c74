// The ratios by which the product is judged. Each is taken within a run, since a machine's speed changes between them.
import { EDITS, RENAMING } from "./edits.ts";
import type { Results } from "./figures.ts";
import { CROWD_SIZES, crowdMeasure, LONG_WORK, workMeasure } from "./growth.ts";
import { percentile } from "./statistics.ts";
import { CROWDS } from "./synthetic.ts";

type Figure = readonly [system: string, measure: string];
type Ratio = readonly [name: string, of: Figure, to: Figure, wanted: string];

const between = (name: string, measure: string, of: string, to: string, wanted: string): Ratio => [
  name,
  [of, measure],
  [to, measure],
  wanted,
];
const [FEW, MANY] = CROWD_SIZES;

const RATIOS: readonly Ratio[] = [
  between("Import on SQLite, to Zebra's", "import, s", "sqlite", "zebra", "1.0 or less"),
  between("Import on Neo4j, to Zebra's", "import, s", "neo4j", "zebra", "4 or less"),
  between("Exact name over SRU, to Zebra's", "SRU exact name, median ms", "sqlite", "zebra", "1.5 or less"),
  between("Scan of 20 over SRU, to Zebra's", "SRU scan of 20, median ms", "sqlite", "zebra", "0.7 or less"),
  between("Exact name on Neo4j, to SQLite's", "exact name, median ms", "neo4j", "sqlite", "3 or less"),
  between("Index page on Neo4j, to SQLite's", "20 index entries, median ms", "neo4j", "sqlite", "3 or less"),
  between("Edits a minute on Neo4j, to SQLite's", EDITS, "neo4j", "sqlite", "0.3 or more"),
  between("Heading changed on Neo4j, to SQLite's", RENAMING, "neo4j", "sqlite", "3 or less"),
  ...Object.keys(CROWDS).map(
    (crowd): Ratio => [
      `${MANY} ${crowd}, to ${FEW}`,
      ["sqlite", crowdMeasure(crowd, MANY)],
      ["sqlite", crowdMeasure(crowd, FEW)],
      "12 or less",
    ],
  ),
  ...LONG_WORK.map(
    ([command]): Ratio => [
      `${command} a record, to that in a tenth`,
      ["sqlite", workMeasure(command, true)],
      ["sqlite", workMeasure(command, false)],
      "1.5 or less",
    ],
  ),
];

export function printRatios(runs: readonly Results[]): void {
  const line = (name: string, ...cells: string[]): void =>
    console.log(name.padEnd(44) + cells.map((cell) => cell.padStart(14)).join(""));
  const rows = RATIOS.flatMap(([name, of, to, wanted]) => {
    const ratios = runs.map((run) => (run[of[0]]?.[of[1]] ?? Number.NaN) / (run[to[0]]?.[to[1]] ?? Number.NaN));
    const spread = [percentile(ratios, 0.5), Math.min(...ratios), Math.max(...ratios)];
    return ratios.some(Number.isNaN) ? [] : [[name, ...spread.map((ratio) => ratio.toFixed(2)), wanted] as const];
  });
  if (rows.length > 0) line("", "median", "least", "most", "wanted");
  for (const [name, ...cells] of rows) line(name, ...cells);
}
