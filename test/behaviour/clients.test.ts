// The built server, driven by clients that were not written here.
import { execFile, spawnSync } from "node:child_process";
import { promisify } from "node:util";
import { expect } from "vitest";
import { manyBodies } from "../support/faults.ts";
import { library, onNeo4j, test } from "../support/library.ts";
import { authority, body, mrk } from "../support/records.ts";
import { serve } from "../support/server.ts";

const PERL_MODULES = ["ZOOM", "MARC::File::XML", "HTTP::OAI", "XML::LibXSLT"];
const NEEDED = [
  ["zoomsh", "quit"],
  ...(onNeo4j
    ? []
    : [
        ["perl", ...PERL_MODULES.map((name) => `-M${name}`), "-e1"],
        ["python3", "-c", "import sickle"],
      ]),
];
const missing = NEEDED.filter(([command, ...words]) => spawnSync(command, words).status !== 0).map((words) =>
  words.join(" "),
);
if (missing.length > 0 && process.env.CI)
  throw new Error(`CI may not skip the clients' test, and this fails: ${missing}`);
if (missing.length > 0) console.warn(`The clients' test was SKIPPED, since this fails: ${missing}`);

const RECORDS = [
  body("1", 'Društvo "Kekec" & co?', "410 02$aDKC"),
  body("2", "Kekec Society"),
  authority("3", "200 #1$aŠkrlj$bAna"),
  mrk("000 ##$x4", "001 ##$ad$bx$ca$x3", "200 #1$aSkrlj$bA."),
  mrk("000 ##$x5", "001 ##$ad$bx$ca", "200 #1$aNobody"),
];

async function run(command, words, input = "") {
  const running = promisify(execFile)(command, words);
  running.child.stdin.end(input);
  return (await running).stdout;
}

async function askWithYaz(url) {
  const commands = [
    'search cql:bath.name="društvo"',
    "show 0 1",
    "set number 1",
    "scan cql:bath.name=k",
    "search cql:dc.title=a",
  ];
  const ways = ["soap", "get", "post"].flatMap((method) =>
    ["1.1", "1.2", "2.0"].map((version) => [`set sru ${method}`, `set sru_version ${version}`]),
  );
  for (const settings of [[], ...ways]) {
    const printed = await run("zoomsh", [...settings, `connect ${url}/sru/marc21`, ...commands, "quit"]).catch(
      ({ stdout }) => stdout,
    );
    expect(printed, settings.join()).toMatch(
      /: 1 hits\n.*<subfield code="a">DKC<.*\nKekec Society 1\n.*diagnostic\/1:16/s,
    );
  }
  expect(await run("yaz-client", [`${url}/sru`], "find kekec\nshow 2\nscan dk\nexplain\nquit\n")).toMatch(
    /Number of hits: 2.*pos=2.*tag="000".*DKC → Društvo.*<database>sru</s,
  );
}

async function askAsKoha(url) {
  const search = (database, syntax, query) =>
    run("perl", ["test/clients/koha-search.pl", `${url}/${database}`, syntax, query]);
  const kekec = 'Društvo "Kekec" & co?';
  expect(await search("sru/marc21", "USMARC", 'cql.serverChoice="kekec"')).toBe(
    `2 110 Kekec Society\n1 110 ${kekec}\n`,
  );
  expect(await search("sru/unimarc", "UNIMARC", `bath.corporateName="${kekec}" and bath.name="dkc"`)).toBe(
    `1 210 ${kekec}\n`,
  );
  expect(
    await run("perl", [
      "test/clients/koha-harvest.pl",
      `${url}/oai/unpaged/marc21`,
      "marcxml",
      "type:person",
      "docs/koha-oai.xsl",
    ]),
  ).toBe(["3 Škrlj, Ana", "4 Škrlj, Ana", "5 deleted"].map((line) => `oai:authority-graph:${line}\n`).join(""));
}

async function askWithSickle(url) {
  expect(JSON.parse(await run("python3", ["test/clients/with-sickle.py", `${url}/oai`]))).toEqual({
    deletedRecord: "persistent",
    sets: 8,
    records: { oai_dc: 505, stored: 505, marc21: 505, unimarc: 505 },
    deleted: ["oai:authority-graph:5"],
    titles: ['Društvo "Kekec" & co?', "DKC"],
    error: "noRecordsMatch",
  });
}

test.skipIf(missing.length > 0)(
  `YAZ${onNeo4j ? " gets" : ", Perl as Koha calls it, and Sickle get"} the records`,
  async () => {
    const catalogue = await library(...RECORDS, onNeo4j ? "" : manyBodies(500));
    const { url, log } = await serve(catalogue.location);
    for (const ask of onNeo4j ? [askWithYaz] : [askWithYaz, askAsKoha, askWithSickle]) await ask(url);
    expect(log()).not.toContain('"level":50');
  },
);
