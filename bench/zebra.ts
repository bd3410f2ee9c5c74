// Zebra, the indexer under Koha, on the same records: names by word and whole, with the records stored.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../scripts/local-neo4j.ts";
import type { MarcRecord } from "../src/marc/record.ts";
import { iso2709Writer } from "../src/marc/syntaxes/iso2709.ts";
import { type Figures, latencies, megabytesIn } from "./figures.ts";
import type { Sample } from "./sample.ts";

const LEADER = "00000nx  a2200000   4500";
const WHOLE_NAME = "@attr 1=2 @attr 6=3";

export function hasZebra(): boolean {
  return ["zebraidx", "zebrasrv", "yaz-client"].every((tool) => !spawnSync(tool, ["-V"]).error);
}

export class Zebra {
  private readonly input: number;

  constructor(private readonly folder: string) {
    mkdirSync(join(folder, "register"), { recursive: true });
    this.input = openSync(join(folder, "records.mrc"), "w");
    const settings = {
      profilePath: ".:/usr/share/idzebra-2.0/tab",
      recordType: "grs.marcxml.bench",
      recordId: "(bib1,Local-number)",
      register: "register:40G",
      attset: "bib1.att",
      index: "icu.idx",
      encoding: "utf-8",
      storeData: 1,
      storeKeys: 1,
    };
    writeFileSync(
      join(folder, "zebra.cfg"),
      Object.entries(settings)
        .map(([name, value]) => `${name}: ${value}\n`)
        .join(""),
    );
    const view = [
      ...["name bench", "encoding utf-8", "attset bib1.att", "marc usmarc.mar", "xpath disable", "esetname F @"],
      "melm 001 Local-number",
      ...["210", "410", "712", "912"].map((tag) => `melm ${tag}$a Corporate-name:p,Corporate-name:w`),
      ...["510", "712"].map((tag) => `melm ${tag}$3 Identifier-standard`),
    ];
    writeFileSync(join(folder, "bench.abs"), `${view.join("\n")}\n`);
  }

  /** Zebra wants ISO 2709 with the id in a control field. Converting is not timed. */
  add(id: string, { fields }: MarcRecord): void {
    const own = fields.filter(({ tag }) => tag > "001");
    writeSync(this.input, iso2709Writer.write({ leader: LEADER, fields: [{ tag: "001", value: id }, ...own] }));
  }

  async measure({ names }: Sample): Promise<Figures> {
    closeSync(this.input);
    const options = { cwd: this.folder, stdio: "ignore" } as const;
    const start = performance.now();
    for (const step of [["init"], ["update", "records.mrc"]]) execFileSync("zebraidx", step, options);
    const seconds = (performance.now() - start) / 1000;

    const address = `tcp:127.0.0.1:${await freePort(0)}`;
    const server = spawn("zebrasrv", ["-v", "none", address], options);
    try {
      await sleep(1_000);
      const terms = names.map(({ entry }) => `"${entry.replace(/["\\;]/g, " ")}"`);
      const finds = this.ask(
        address,
        terms.map((term) => [`find ${WHOLE_NAME} ${term}`, "show 1"]),
        /Record type/,
      );
      const scans = this.ask(
        address,
        terms.map((term) => [`scan ${WHOLE_NAME} ${term}`]),
        /\d+ entries/,
      );
      return {
        "import, s": seconds,
        "disk, MB": megabytesIn(join(this.folder, "register")),
        ...latencies("exact name", finds),
        ...latencies("20 index entries", scans),
      };
    } finally {
      server.kill();
      await once(server, "exit");
    }
  }

  /** The time of each group of commands, as yaz-client reports it. */
  private ask(address: string, groups: readonly string[][], answer: RegExp): number[] {
    const input = `setnames\nformat usmarc\n${groups.flat().join("\n")}\nquit\n`;
    const output = execFileSync("yaz-client", [address], {
      input,
      cwd: this.folder,
      encoding: "latin1",
      maxBuffer: 1e9,
    });
    // Zebra's whole-field search misses some names. Only the queries that it answered count.
    const answers = output.split(/Z> (?:Sent searchRequest|query:)/).filter((reply) => answer.test(reply));
    if (answers.length < groups.length / 2)
      throw new Error(`Zebra answered ${answers.length} of ${groups.length} queries.`);
    return answers.map((reply) =>
      [...reply.matchAll(/^Elapsed: ([\d.]+)/gm)].reduce((sum, [, seconds]) => sum + Number(seconds) * 1000, 0),
    );
  }
}
