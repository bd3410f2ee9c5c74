// npm run evaluate -- (LABELS.jsonl... --store LOCATION | FOLDER [--fit]) [--misses FILE] [--baseline]
// In a folder, each LABELS.jsonl is tried on a new store of LABELS.mrc.gz. See docs/rules.md for the labels.
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import { groupBy } from "../src/collections.ts";
import { importFiles } from "../src/import/import.ts";
import { inputFile } from "../src/io/files.ts";
import { messageOf } from "../src/messages/errors.ts";
import { withStore } from "../src/projection/open.ts";
import type { Store } from "../src/store/store.ts";
import { bm25Baseline } from "./bm25-baseline.ts";
import { type Example, examplesIn, fitWeights } from "./evaluation/fitting.ts";
import { reportGroups } from "./evaluation/grouping.ts";
import { readLabels } from "./evaluation/labels.ts";
import { isMiss, type Result, reportResolved, resolveLabelled } from "./evaluation/resolving.ts";
import { mean } from "./statistics.ts";

async function evaluate(store: Store, path: string, withBaseline = false): Promise<Result[]> {
  const { names, records } = readLabels(path);
  if (records.length > 0) await reportGroups(path, store, records);
  const results: Result[] = [];
  for (const row of names) results.push(await resolveLabelled(store, row));
  if (results.length > 0) reportResolved(path, results);
  if (withBaseline && results.length > 0) {
    const baseline = await bm25Baseline(store);
    const inexact = results.filter(({ exact }) => !exact);
    const theirs = mean(inexact.map(({ query }) => baseline(query)));
    const ratio = mean(inexact.map(({ milliseconds }) => milliseconds)) / theirs;
    console.log(`  FTS5 BM25 on those     ${theirs.toFixed(2)} ms; ours takes ${ratio.toFixed(2)} of that`);
  }
  return results;
}

/** Files whose names differ only after their last dash are also counted together. */
async function evaluateFolder(folder: string, examples: Example[][] | null): Promise<Result[]> {
  const sets = readdirSync(folder)
    .sort()
    .flatMap((name) => (name.endsWith(".jsonl") ? join(folder, basename(name, ".jsonl")) : []))
    .filter((set) => existsSync(`${set}.mrc.gz`));
  if (sets.length === 0) throw new Error(`${folder} has no LABELS.jsonl with a LABELS.mrc.gz beside it.`);
  const scratch = mkdtempSync(join(tmpdir(), "evaluate-"));
  const all: Result[] = [];
  try {
    for (const [family, members] of groupBy(sets, (set) => set.replace(/-[^-/]*$/, ""))) {
      const results: Result[] = [];
      for (const set of members) {
        await withStore(join(scratch, `${basename(set)}.db`), { create: true }, async (store) => {
          await importFiles(store, [inputFile(`${set}.mrc.gz`)], { source: null, authoritySource: null });
          if (examples) examples.push(await examplesIn(store, readLabels(`${set}.jsonl`).records));
          else results.push(...(await evaluate(store, `${set}.jsonl`)));
        });
      }
      if (members.length > 1 && results.length > 0) reportResolved(`${family}-*, together`, results);
      all.push(...results);
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return all;
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      store: { type: "string", default: process.env.AUTHORITY_GRAPH_STORE ?? "./authority-graph.db" },
      misses: { type: "string" },
      baseline: { type: "boolean" },
      fit: { type: "boolean" },
    },
  });
  if (positionals.length === 0)
    throw new Error(
      "Usage: npm run evaluate -- (LABELS.jsonl... --store LOCATION | FOLDER) [--misses FILE] [--baseline]",
    );
  const results: Result[] = [];
  const examples = values.fit ? [] : null;
  for (const path of positionals) {
    const found = statSync(path).isDirectory()
      ? await evaluateFolder(path, examples)
      : await withStore(values.store, { create: false }, (store) => evaluate(store, path, values.baseline));
    results.push(...found);
  }
  if (examples) console.log(fitWeights(examples.flat()));
  const misses = results.filter(isMiss).map((miss) => `${JSON.stringify(miss)}\n`);
  if (values.misses) writeFileSync(values.misses, misses.join(""));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
