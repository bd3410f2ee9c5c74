import { expect } from "vitest";
import { edit, heading } from "../support/edits.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, marc21 } from "../support/records.ts";
import { repository } from "../support/repository.ts";

async function filled(count, options) {
  const remote = await repository(options);
  for (let number = 1; number <= count; number++) await remote.put(`oai:x:${number}`, body(number, `Body ${number}`));
  remote.passDays(1);
  return remote;
}

async function harvest(catalogue, { url }, ...flags) {
  const { code, stdout, stderr } = await catalogue.cli(["harvest", url, "--json", ...flags]);
  return { code, stderr, ...(stdout && JSON.parse(stdout)) };
}

const stored = async (catalogue) => (await catalogue.export()).match(/(?<=\$x)\d+/g) ?? [];

test("a harvest picks MARC, and the next one begins at the repository's own time", async () => {
  const [catalogue, remote] = [await library(), await filled(5)];
  expect(await harvest(catalogue, remote)).toEqual({
    changes: [expect.objectContaining({ summary: expect.stringContaining("Import of 127.0.0.1") })],
    ...{ code: 0, stderr: "", read: 5, created: 5 },
    ...{ updated: 0, unchanged: 0, rejected: 0, warnings: 0 },
  });
  remote.passDays(1);
  expect(await harvest(catalogue, remote)).toMatchObject({ code: 0, read: 0 });
  expect(remote.lists().at(-1)).toEqual({ verb: "ListRecords", metadataPrefix: "slim", from: "2011-03-02T10:00:00Z" });

  await catalogue.cli(["reindex"]);
  await remote.put("oai:x:2", body(2, "Renamed"));
  await remote.put("oai:x:3", null);
  await remote.put("oai:x:unknown", null);
  expect(await harvest(catalogue, remote)).toMatchObject({ read: 3, updated: 2, unchanged: 1 });
  expect(await catalogue.authority("3", "status heading { text }")).toEqual({
    status: "DELETED",
    heading: { text: "Body 3" },
  });
  expect(await harvest(catalogue, remote, "--set", "other")).toMatchObject({ read: 6, unchanged: 6 });
  await catalogue.expectSound();
});

aboveStore("a repository that counts in days is asked in days, from the day on which the list began", async () => {
  const [catalogue, remote] = [await library(), await filled(3, { granularity: "YYYY-MM-DD" })];
  remote.intercept = ({ resumptionToken }) => void (resumptionToken && remote.passDays(3));
  await harvest(catalogue, remote);
  await harvest(catalogue, remote);
  expect(remote.lists().at(-1).from).toBe("2011-03-02");
});

aboveStore("a deleted header finds its record, and never a stranger with the identifier's number", async () => {
  const [catalogue, remote] = [await library(), await repository()];
  await catalogue.import(marc21.authority("n 1", "110 2#$aFrom a file") + marc21.authority("7", "110 2#$aStranger"));
  const status = async (id) => (await catalogue.authority(id, "status")).status;
  await remote.put("info:lc/n1", null);
  await harvest(catalogue, remote);
  expect(await status("n 1")).toBe("DELETED");

  await remote.put("oai:x:9", marc21.authority("a2", "110 2#$aHarvested"));
  await harvest(catalogue, remote);
  for (const identifier of ["oai:x:9", "oai:x:7"]) await remote.put(identifier, null);
  await harvest(catalogue, remote);
  expect([await status("a2"), await status("7")]).toEqual(["DELETED", "ESTABLISHED"]);
});

aboveStore(
  "a first harvest of deletions alone looks at the repository's identifiers before it trusts one",
  async () => {
    const [catalogue, remote] = [await library(body(7, "Stranger")), await repository()];
    await remote.put("oai:x:1", body(500, "Old"));
    remote.passDays(5);
    await remote.put("oai:x:7", null);
    const { stderr, ...counts } = await harvest(catalogue, remote, "--from", "2011-03-03");
    expect(counts).toMatchObject({ read: 1, created: 0, updated: 0, warnings: 1 });
    expect(stderr).toMatch(/oai:x:7.*never harvested/);
    expect(await stored(catalogue)).toEqual(["7"]);
  },
);

aboveStore("the time of --from outlasts a failure, and a slash at the address's end changes nothing", async () => {
  const [catalogue, remote] = [await library(), await filled(1)];
  await remote.put("oai:x:opaque", body(2, "New"));
  remote.intercept = ({ verb }, response) => verb === "ListRecords" && response.writeHead(404).end();
  expect((await harvest(catalogue, remote, "--from", "2011-03-02")).code).toBe(2);
  remote.intercept = () => false;
  expect(await harvest(catalogue, remote)).toMatchObject({ read: 1 });
  await remote.put("oai:x:opaque", null);
  expect(await harvest(catalogue, { url: `${remote.url}/` })).toMatchObject({ updated: 1 });
});

aboveStore("noRecordsMatch in the middle of a list ends it only if it comes there twice", async () => {
  for (const [times, created] of [
    [1, 5],
    [9, 4],
  ]) {
    const [catalogue, remote] = [await library(), await filled(5)];
    let left = times;
    remote.intercept = ({ resumptionToken }, response) =>
      resumptionToken?.endsWith(" 4") && left-- > 0 && response.end(remote.envelope('<error code="noRecordsMatch"/>'));
    expect(await harvest(catalogue, remote)).toMatchObject({ code: 0, created });
  }
});

aboveStore("a harvest that is killed goes on at its token, or from the start once that has expired", async () => {
  const [catalogue, remote] = [await library(), await filled(7)];
  const killAt = (offset) => {
    const running = catalogue.cliProcess(["harvest", remote.url]);
    remote.intercept = ({ resumptionToken }) => resumptionToken?.endsWith(offset) && running.child.kill("SIGKILL");
    return running;
  };
  await killAt(" 2");
  remote.requests.length = 0;
  await killAt(" 4");
  expect(remote.lists()[0].resumptionToken).toMatch(/ 2$/);
  expect(await stored(catalogue)).toHaveLength(4);

  remote.intercept = () => false;
  remote.generation++;
  await remote.put("oai:x:1", body(1, "Changed meanwhile"));
  expect(await harvest(catalogue, remote)).toMatchObject({ code: 0, created: 3, updated: 1 });
  await catalogue.expectSound();
});

aboveStore("Retry-After is obeyed, and a passing fault is tried again", async () => {
  const [catalogue, remote] = [await library(), await filled(1)];
  const times = [];
  remote.intercept = ({ verb }, response) =>
    verb === "ListRecords" &&
    times.push(Date.now()) < 3 &&
    response.writeHead(...(times.length === 1 ? [503, { "retry-after": "1" }] : [502])).end("Busy");
  expect(await harvest(catalogue, remote)).toMatchObject({ code: 0, created: 1 });
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
});

const FAULTS = {
  "repeats the resumption token": (remote, query, response) =>
    response.end(remote.answer(query).replace(/ 4(?=<\/res)/, " 2")),
  "a web page": (_, __, response) => response.end("<!DOCTYPE html><html><body>Maintenance</body></html>"),
  "cut short": (remote, query, response) => response.end(remote.answer(query).replace(/<resumptionToken.*/s, "")),
  "timed out": () => true,
  "HTTP status 404": (_, __, response) => response.writeHead(404).end(),
  "HTTP status 503": (_, __, response) => response.writeHead(503, { "retry-after": "0" }).end(),
  badResumptionToken: (remote, _, response) => response.end(remote.envelope('<error code="badResumptionToken"/>')),
};

for (const [words, fault] of Object.entries(FAULTS)) {
  aboveStore(`"${words}" is said clearly, and the next harvest gets the rest`, async () => {
    const [catalogue, remote] = [await library(), await filled(5)];
    remote.intercept = (query, response) => query.resumptionToken && fault(remote, query, response);
    const { code, stderr } = await harvest(catalogue, remote, "--timeout", "1");
    expect(code).toBe(2);
    expect(stderr.trim().split("\n").at(-1)).toMatch(new RegExp(`^Cannot harvest http.*${words}`));
    remote.intercept = () => false;
    expect((await harvest(catalogue, remote)).code).toBe(0);
    expect(await stored(catalogue)).toHaveLength(5);
  });
}

aboveStore("a damaged item is named, and costs no other", async () => {
  const [catalogue, remote] = [await library(), await filled(1, { pageSize: 9 })];
  await remote.put("oai:x:dc", "<dc>Not MARC</dc>");
  await remote.put(
    "oai:x:amp",
    '<record><datafield tag="210"><subfield code="a">A & B</subfield></datafield></record>',
  );
  await remote.put("oai:x:4", body(4, "Body 4"));
  const { stderr, ...counts } = await harvest(catalogue, remote);
  expect(counts).toMatchObject({ code: 1, read: 4, created: 2, rejected: 2 });
  expect(stderr).toMatch(/record 2, oai:x:dc: rejected[\s\S]*record 3, oai:x:amp/);
});

aboveStore("a harvest keeps what was added here", async () => {
  const [catalogue, remote] = [await library(), await filled(1)];
  await harvest(catalogue, remote);
  await edit(catalogue, "addVariant", { id: "1", version: 1, heading: heading("Ours") });
  await remote.put("oai:x:1", body(1, "Body 1", "410 02$aTheirs"));
  expect(await harvest(catalogue, remote)).toMatchObject({ updated: 1, warnings: 0 });
  expect(await catalogue.export()).toMatch(/Theirs\n.*Ours/);
  expect(await harvest(catalogue, remote)).toMatchObject({ unchanged: 1 });
});
