// npm run evaluate -- NAMES.jsonl... --store LOCATION [--misses FILE] [--baseline]
// Each line of a file is {"query": "a name", "ids": ["the right id", ...]}. No ids means that no record is right.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Reader } from "../src/lookup/reader.ts";
import { resolve } from "../src/lookup/resolve/resolve.ts";
import { replacements } from "../src/lookup/traverse.ts";
import { messageOf } from "../src/messages/errors.ts";
import { withStore } from "../src/projection/open.ts";
import type { Store } from "../src/store/store.ts";
import { bm25Baseline } from "./bm25-baseline.ts";
import { mean } from "./statistics.ts";

interface Row {
  readonly query: string;
  readonly ids: readonly string[];
}

interface Result extends Row {
  readonly outcome: string;
  /** The place of the first right candidate, from 0; -1 if there is none. */
  readonly rank: number;
  readonly exact: boolean;
  readonly milliseconds: number;
  readonly candidates: readonly string[];
}

function readRows(path: string): Row[] {
  return readFileSync(path, "utf8")
    .replace(/^\ufeff/, "")
    .split("\n")
    .flatMap((line, index) => {
      if (!line.trim()) return [];
      try {
        const { query, ids } = JSON.parse(line) as Row;
        if (typeof query === "string" && Array.isArray(ids)) return [{ query, ids: ids.map(String) }];
      } catch {
        // Reported below, with its place.
      }
      throw new Error(`${path}, line ${index + 1}: expected {"query": "a name", "ids": ["an id"]}.`);
    });
}

async function run(store: Store, row: Row): Promise<Result> {
  const start = performance.now();
  const { outcome, candidates } = await resolve(new Reader(store), row.query);
  const milliseconds = performance.now() - start;
  // A label may be older than a merge.
  const successors = await Promise.all(row.ids.map((id) => replacements(new Reader(store), id)));
  const right = [...row.ids, ...successors.flat().map(({ id }) => id)];
  return {
    ...row,
    outcome,
    rank: candidates.findIndex(({ authority }) => right.includes(authority.id)),
    exact: ["IDENTIFIER", "EXACT", "NORMALIZED"].includes(candidates[0]?.method ?? ""),
    milliseconds,
    candidates: candidates.map(
      ({ authority, score, method, matchedForm }) => `${score} ${method} ${authority.id} ${matchedForm.text}`,
    ),
  };
}

function report(path: string, results: readonly Result[]): void {
  const labelled = results.filter(({ ids }) => ids.length > 0);
  const matched = results.filter(({ outcome }) => outcome === "MATCHED");
  const right = matched.filter(({ rank }) => rank === 0).length;
  const share = (count: number, total: number): string => (total > 0 ? (count / total).toFixed(3) : "n/a");
  const time = (some: readonly Result[]): string =>
    `${mean(some.map(({ milliseconds }) => milliseconds)).toFixed(2)} ms`;
  console.log(`${path}: ${results.length} rows, ${labelled.length} labelled
  first candidate right  ${share(labelled.filter(({ rank }) => rank === 0).length, labelled.length)}
  right in first five    ${share(labelled.filter(({ rank }) => rank >= 0).length, labelled.length)}
  precision of MATCHED   ${share(right, matched.length)}
  recall of MATCHED      ${share(right, labelled.length)}
  time a name            ${time(results)}; with no exact form ${time(results.filter(({ exact }) => !exact))}`);
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      store: { type: "string", default: process.env.AUTHORITY_GRAPH_STORE ?? "./authority-graph.db" },
      misses: { type: "string" },
      baseline: { type: "boolean" },
    },
  });
  if (positionals.length === 0)
    throw new Error("Usage: npm run evaluate -- NAMES.jsonl... --store LOCATION [--misses FILE] [--baseline]");
  await withStore(values.store, { create: false }, async (store) => {
    const baseline = values.baseline ? await bm25Baseline(store) : null;
    const misses: Result[] = [];
    for (const path of positionals) {
      const results: Result[] = [];
      for (const row of readRows(path)) results.push(await run(store, row));
      report(path, results);
      misses.push(
        ...results.filter(({ ids, rank, outcome }) =>
          ids.length > 0 ? rank !== 0 || outcome !== "MATCHED" : outcome === "MATCHED",
        ),
      );
      if (!baseline) continue;
      const inexact = results.filter(({ exact }) => !exact);
      const theirs = mean(inexact.map(({ query }) => baseline(query)));
      const ratio = mean(inexact.map(({ milliseconds }) => milliseconds)) / theirs;
      console.log(`  FTS5 BM25 on those     ${theirs.toFixed(2)} ms; ours takes ${ratio.toFixed(2)} of that`);
    }
    if (values.misses) writeFileSync(values.misses, misses.map((miss) => `${JSON.stringify(miss)}\n`).join(""));
  });
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
