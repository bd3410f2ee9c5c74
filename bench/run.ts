// npm run bench: docs/server.md has the options and the method.

import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { canRunLocalNeo4j, startLocalNeo4j } from "../scripts/local-neo4j.ts";
import { messageOf } from "../src/messages/errors.ts";
import { timeCycle } from "./cycle.ts";
import { timeEdits, timeRenaming } from "./edits.ts";
import { type Figures, megabytesIn, printFigures, type Results } from "./figures.ts";
import { timeFindings } from "./findings.ts";
import { timeCrowds, timeLongWork } from "./growth.ts";
import { timeHarvests } from "./harvest.ts";
import { timeCommand, timeQueries } from "./product.ts";
import { printRatios } from "./ratios.ts";
import { type Sample, sampleFile } from "./sample.ts";
import { withServer } from "./server.ts";
import { timeSru } from "./sru.ts";
import { MUCH_CITED, writeCatalogue, writeUncontrolled, writeUpdate } from "./synthetic.ts";
import { hasZebra, Zebra } from "./zebra.ts";

const OPTIONS = {
  file: { type: "string" },
  bodies: { type: "string", default: "130000" },
  books: { type: "string", default: "100000" },
  seed: { type: "string", default: "1" },
  queries: { type: "string", default: "3000" },
  runs: { type: "string", default: "3" },
  scale: { type: "boolean", default: false },
  only: { type: "string", default: "zebra,sqlite,neo4j,crowds" },
  whole: { type: "boolean", default: false },
  findings: { type: "boolean", default: false },
  cycle: { type: "boolean", default: false },
  harvest: { type: "boolean", default: false },
  names: { type: "string" },
} as const;

const MADE_UP = "made-up";
const WHOLE_STORE = [["export", "--format", "marcxml"], ["verify"]];

interface Job {
  readonly file: string;
  readonly sample: Sample;
  /** A made-up file with a much cited body, where `file` has none. */
  readonly muchCited: string | null;
  readonly whole: boolean;
  readonly findings: boolean;
  readonly harvest: boolean;
  /** Whether the catalogue has no authority file, and only its clustering is timed. */
  readonly clusters: boolean;
  /** The file of a month's update, if that is to be timed. */
  readonly update: string | null;
}

async function measure(store: string, folder: string, job: Job): Promise<Figures> {
  const { file, sample, muchCited, whole, findings, update } = job;
  const figures = await timeCommand(store, ["import", file]);
  figures["disk, MB"] = megabytesIn(folder);
  if (job.clusters) return { ...figures, ...(await timeCommand(store, ["cluster", "--json"])) };
  // While the store has the file alone.
  if (job.harvest) Object.assign(figures, await timeHarvests(store));
  for (const command of whole ? WHOLE_STORE : []) Object.assign(figures, await timeCommand(store, command));
  await withServer(store, async (send, { origin }) => {
    Object.assign(
      figures,
      await timeQueries(send, sample),
      await timeSru(`${origin}/sru`, sample),
      await timeEdits(send, sample),
    );
    if (muchCited) await timeCommand(store, ["import", muchCited, "--source", MADE_UP]);
    Object.assign(figures, await timeRenaming(send, sample, `${muchCited ? `${MADE_UP}:` : ""}a${MUCH_CITED.body}`));
  });
  const loadSeconds = figures["import, s"] ?? Number.NaN;
  if (update) Object.assign(figures, await timeCycle(store, update, loadSeconds));
  if (whole || findings) Object.assign(figures, await timeFindings(store, sample, loadSeconds));
  return figures;
}

async function measureNeo4j(job: Job): Promise<Figures> {
  Object.assign(process.env, { NEO4J_USERNAME: "neo4j", NEO4J_PASSWORD: "throwaway", NEO4J_DATABASE: "neo4j" });
  const server = await startLocalNeo4j(0, "throwaway");
  return measure(server.address, server.dataFolder, job).finally(() => server.stop());
}

function count(name: string, text: string): number {
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error(`--${name} must be a whole number.`);
}

const work = mkdtempSync(join(tmpdir(), "authority-graph-bench-"));
try {
  const { values } = parseArgs({ options: OPTIONS });
  const available: Record<string, boolean> = {
    zebra: hasZebra(),
    sqlite: true,
    crowds: true,
    neo4j: canRunLocalNeo4j(),
  };
  const systems = values.only
    .split(",")
    .filter(Boolean)
    .filter((system) => {
      if (!available[system]) console.error(`${system} is left out, since it cannot be run here.`);
      return available[system];
    });
  const size = {
    seed: count("seed", values.seed),
    bodies: count("bodies", values.bodies),
    books: count("books", values.books),
  };
  const file = values.file ? resolve(process.env.INIT_CWD ?? "", values.file) : join(work, "catalogue.xml.gz");
  if (values.names && values.file) throw new Error("--names makes a catalogue of its own.");
  if (values.names) await writeUncontrolled(file, size.seed, count("names", values.names));
  else if (!values.file) await writeCatalogue(file, size);
  if (values.cycle && values.file) throw new Error("--cycle needs the made-up catalogue.");
  const update = values.cycle ? join(work, "update.xml.gz") : null;
  if (update) await writeUpdate(update, size);

  const muchCited = values.file || size.books < MUCH_CITED.books ? join(work, "much-cited.xml.gz") : null;
  if (muchCited) await writeCatalogue(muchCited, { ...size, bodies: 1_000, books: MUCH_CITED.books });

  const zebra = systems.includes("zebra") ? new Zebra(join(work, "zebra")) : null;
  const sample = await sampleFile(file, count("queries", values.queries), (id, record) => zebra?.add(id, record));
  const job = {
    file,
    sample,
    muchCited,
    whole: values.whole,
    findings: values.findings,
    harvest: values.harvest,
    clusters: values.names !== undefined,
    update,
  };
  const machine = `${cpus().length} x ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
  console.log(`${sample.records} records on ${machine}`);

  const runs: Results[] = [];
  while (runs.length < count("runs", values.runs)) {
    const results: Results = {};
    if (zebra) results.zebra = await zebra.measure(sample);
    if (systems.includes("sqlite")) {
      const folder = mkdtempSync(join(work, "sqlite-"));
      results.sqlite = await measure(join(folder, "store.db"), folder, job);
      rmSync(folder, { recursive: true });
    }
    if (systems.includes("neo4j")) results.neo4j = await measureNeo4j(job);
    if (systems.includes("crowds")) results.sqlite = { ...results.sqlite, ...(await timeCrowds(work)) };
    if (values.scale) results.sqlite = { ...results.sqlite, ...(await timeLongWork(work, size)) };
    console.error(`Run ${runs.push(results)} is done.`);
  }
  printFigures(runs);
  console.log();
  printRatios(runs);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
} finally {
  rmSync(work, { recursive: true, force: true });
}
