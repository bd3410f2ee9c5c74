// Zebra, the indexer under Koha, on the same records: names by word and whole, with the records stored.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../scripts/local-neo4j.ts";
import type { MarcRecord } from "../src/marc/record.ts";
import { iso2709Writer } from "../src/marc/syntaxes/iso2709.ts";
import { type Figures, megabytesIn } from "./figures.ts";
import type { Sample } from "./sample.ts";
import { timeSru } from "./sru.ts";

const LEADER = "00000nx  a2200000   4500";
/** From CQL to the attributes of Bib-1. */
const CQL = {
  "set.bath": "http://zing.z3950.org/cql/bath/2.0/",
  "index.bath.corporateName": "1=2",
  "relation.exact": "2=3 6=3",
  "position.any": "3=3",
  "structure.*": "4=1",
  "truncation.none": "5=100",
};

export function hasZebra(): boolean {
  return ["zebraidx", "zebrasrv"].every((tool) => !spawnSync(tool, ["-V"]).error);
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
    const lines = (pairs: object, sign: string): string =>
      Object.entries(pairs)
        .map((pair) => `${pair.join(sign)}\n`)
        .join("");
    writeFileSync(join(folder, "zebra.cfg"), lines(settings, ": "));
    writeFileSync(join(folder, "cql.txt"), lines(CQL, " = "));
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

  async measure(sample: Sample): Promise<Figures> {
    const options = { cwd: this.folder, stdio: "ignore" } as const;
    const start = performance.now();
    for (const step of [["init"], ["update", "records.mrc"]]) execFileSync("zebraidx", step, options);
    const seconds = (performance.now() - start) / 1000;

    const port = await freePort(0);
    writeFileSync(join(this.folder, "server.xml"), serverSettings(port));
    const server = spawn("zebrasrv", ["-v", "none", "-f", "server.xml"], options);
    const exited = once(server, "exit");
    try {
      await sleep(1_000);
      return {
        "import, s": seconds,
        "disk, MB": megabytesIn(join(this.folder, "register")),
        ...(await timeSru(`http://127.0.0.1:${port}/Default`, sample)),
      };
    } finally {
      server.kill();
      await exited;
    }
  }
}

function serverSettings(port: number): string {
  const schema = '<retrieval name="marcxml" syntax="xml"><backend name="F" syntax="xml"/></retrieval>';
  return `<yazgfs><listen>tcp:127.0.0.1:${port}</listen><server><config>zebra.cfg</config>
    <cql2rpn>cql.txt</cql2rpn><retrievalinfo>${schema}</retrievalinfo></server></yazgfs>`;
}
