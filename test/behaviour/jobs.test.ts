import { rmSync } from "node:fs";
import { hostname } from "node:os";
import { expect } from "vitest";
import { addJob, newJobId, updateJob } from "../../src/jobs/table.ts";
import { beginRebuild } from "../../src/projection/rebuild.ts";
import { act } from "../support/edits.ts";
import { disown, killBetweenParts, manyBodies, unlinked } from "../support/faults.ts";
import { tempFile, tempPath } from "../support/files.ts";
import { aboveStore, library, test } from "../support/library.ts";
import { body, book } from "../support/records.ts";
import { codeOf, serve } from "../support/server.ts";
import { withSizes } from "../support/sizes.ts";

const JOB = "id kind editor status done total result file error { code text parameters } notes { code }";
const PATIENCE = { timeout: 100_000, interval: 150 };

async function jobServer(catalogue, folder = tempPath("files"), env = {}) {
  const server = await serve(catalogue.location, { env: { AUTHORITY_GRAPH_FILES: folder, ...env } });
  const headers = { authorization: `Bearer ${server.token}` };
  const ask = (query) => server.graphql(query, { headers });
  const job = async (id) => (await ask(`{ job(id: "${id}") { ${JOB} } }`)).data.job;
  const start = async (mutation) => (await ask(`mutation { job: ${mutation} { id } }`)).data.job.id;
  const ended = async (id) => {
    await expect.poll(async () => (await job(id)).status, PATIENCE).not.toMatch(/QUEUED|RUNNING/);
    return job(id);
  };
  return {
    ...server,
    ask,
    job,
    start,
    ended,
    run: async (mutation) => ended(await start(mutation)),
    upload: async (text) => (await server.send("/uploads", { method: "POST", headers, body: text })).json().id,
    download: async ({ file }) => (await server.send(file, { headers })).text,
  };
}

test("a server imports, links, checks, exports, reindexes and verifies, and its jobs outlast it", async () => {
  const catalogue = await library();
  const folder = tempPath("files");
  const server = await jobServer(catalogue, folder);
  const upload = await server.upload(
    body("1", "Acme", "102 ##$aatlantis") + book("b", "712 02$aAcme", "712 02$aNobody"),
  );
  const files = `[{ upload: "${upload}", name: "../new.mrk" }, { upload: "${await server.upload("")}", name: "empty.mrk" }]`;
  const imported = await server.run(`startImport(files: ${files})`);
  expect(imported).toMatchObject({
    status: "DONE",
    editor: "local",
    done: 2,
    result: { created: 2, warnings: 1 },
    notes: [{ code: "file-empty" }],
  });
  expect(await server.download(imported)).toContain("warning,invalid-code,../new.mrk,1");

  expect((await server.run("startLink")).result).toMatchObject({ linked: 1, notFound: 1 });
  const checked = await server.run("startCheck(kinds: [UNESTABLISHED_NAME])");
  expect([checked.result, await server.download(checked)]).toEqual([
    { UNESTABLISHED_NAME: 1 },
    expect.stringContaining("Nobody"),
  ]);
  const exported = await server.run("startExport(format: MRK, kind: BIBLIOGRAPHIC)");
  expect(await server.download(exported)).toBe(await catalogue.export({ kind: "BIBLIOGRAPHIC" }));
  expect((await server.run('startReindex(collation: "sl")')).result).toEqual({ records: 2, collation: "sl" });
  expect(await server.run("startVerify")).toMatchObject({ done: 2, total: 2, result: { ok: true } });

  server.child.kill();
  await server.exited;
  const { jobs } = (
    await (await jobServer(catalogue, folder)).ask("{ jobs(first: 5) { nodes { kind } pageInfo { hasNextPage } } }")
  ).data;
  expect([jobs.nodes.map(({ kind }) => kind), jobs.pageInfo.hasNextPage]).toEqual([
    ["VERIFY", "REINDEX", "EXPORT", "CHECK", "LINK"],
    true,
  ]);
});

aboveStore("a server takes an update in, refreshes with a report, and exports what was edited", async () => {
  const catalogue = await library(body("1", "Acme"), book("b", "712 02$31$aAcme"), book("c"));
  const server = await jobServer(catalogue);
  const upload = await server.upload(body("9", "Acme Works", "999 ##$c1"));
  await server.run(`startImport(files: [{ upload: "${upload}", name: "u.mrk" }], idFrom: "999c", keepEdits: true)`);
  const refreshed = await server.run("startRefresh(report: HTML)");
  expect(refreshed.result).toMatchObject({ updated: 1, records: 1 });
  expect(await server.download(refreshed)).toContain("<bdi>Acme Works</bdi>");
  const exported = await server.run('startExport(format: MRK, kind: BIBLIOGRAPHIC, edited: true, since: "2020-01-01")');
  expect((await server.download(exported)).match(/Book \w/g)).toEqual(["Book b"]);
  expect(JSON.parse(await server.download(await server.run("startLink(report: JSON)"))).linked).toEqual([]);
});

aboveStore("jobs and their files need a token, and a failure names no flag and no path", async () => {
  const folder = tempPath("files");
  const server = await jobServer(await library(body("1", "Acme")), folder);
  const exported = await server.run("startExport(format: MRK)");
  for (const query of [
    "mutation { startVerify { id } }",
    "{ jobs { nodes { id } } }",
    `{ job(id: "${exported.id}") { id } }`,
  ])
    expect(codeOf(await server.graphql(query))).toBe("UNAUTHENTICATED");
  const replies = [await server.send(exported.file), await server.send("/uploads", { method: "POST", body: "x" })];
  expect(replies.map(({ status }) => status)).toEqual([401, 401]);
  expect(
    codeOf(await server.ask('mutation { startImport(files: [{ upload: "../store.db", name: "x" }]) { id } }')),
  ).toBe("NOT_FOUND");
  expect(await server.run("startExport(format: SKOS)")).toMatchObject({
    status: "FAILED",
    file: null,
    error: { code: "skos-needs-iri", text: expect.not.stringContaining("--") },
  });

  const busy = await server.start("startReindex");
  const homeless = await server.start("startExport(format: MRK)");
  rmSync(folder, { recursive: true });
  await expect.poll(async () => (await server.job(busy)).status, PATIENCE).not.toBe("QUEUED");
  await server.ask(`mutation { cancelJob(id: "${busy}") { id } }`);
  const failed = await server.ended(homeless);
  expect([(await server.job(busy)).status, failed.error.code]).toEqual(["DONE", "cannot-write"]);
  expect(JSON.stringify(failed)).not.toContain(folder);
});

aboveStore("a running job and a waiting one can be cancelled, and readers are answered meanwhile", async () => {
  // A commit for each record, so that the import outlasts the cancel on any machine.
  withSizes({ batch: 1, transactionMs: 0 });
  const catalogue = await library(body("1", "Acme"));
  const server = await jobServer(catalogue);
  const running = await server.start(
    `startImport(files: [{ upload: "${await server.upload(manyBodies(20_000))}", name: "many" }])`,
  );
  const waiting = await server.start("startVerify");
  await expect.poll(async () => (await server.job(running)).done, PATIENCE).toBeGreaterThan(0);
  expect((await server.graphql('{ resolve(name: "Acme") { outcome } }')).data.resolve.outcome).toBe("MATCHED");
  for (const id of [waiting, running]) await server.start(`cancelJob(id: "${id}")`);
  const [first, second] = [await server.ended(running), await server.ended(waiting)];
  expect([first.status, first.done < 20_000, second.status, second.done]).toEqual(["CANCELLED", true, "CANCELLED", 0]);
  expect((await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords).toBe(
    first.done + 1,
  );
});

aboveStore("a server goes on with a job whose server died, and with a change that was left half done", async () => {
  const catalogue = await library(unlinked(200));
  withSizes({ part: 10, page: 2 });
  await killBetweenParts(catalogue, ["link", "--editor", "tester"]);
  const server = await jobServer(catalogue);
  const changes = async () =>
    (await catalogue.query("{ changes(first: 1) { nodes { editor isFinished records { totalCount } } } }")).changes
      .nodes;
  await expect.poll(changes, PATIENCE).toEqual([{ editor: "tester", isFinished: true, records: { totalCount: 200 } }]);
  server.child.kill("SIGKILL");
  await server.exited;

  const { id } = await addJob(catalogue.store, {
    id: newJobId(),
    kind: "VERIFY",
    parameters: {},
    editor: "tester",
    file: null,
  });
  const owner = { host: hostname(), pid: server.child.pid, run: "the last", seenAt: Date.now() };
  await updateJob(catalogue.store, id, () => ({ status: "RUNNING", runs: 1, owner }));
  expect(await (await jobServer(catalogue)).ended(id)).toMatchObject({ status: "DONE", result: { ok: true } });
});

aboveStore("a job that runs out of memory fails alone, and the next one runs", async () => {
  const server = await jobServer(await library(body("1", "Acme")), undefined, {
    NODE_OPTIONS: "--max-old-space-size=80",
  });
  const upload = await server.upload(`[{"leader":"","fields":[${"{},".repeat(2_500_000)}{}]}]`);
  const files = `[{ upload: "${upload}", name: "a" }]`;
  expect(await server.run(`startImport(files: ${files})`)).toMatchObject({
    status: "FAILED",
    error: { code: "out-of-memory" },
  });
  expect(codeOf(await server.ask(`{ recognize(file: ${files.slice(1, -1)}) { records } }`))).toBe("LIMIT_EXCEEDED");
  expect(await server.run("startExport(format: MRK)")).toMatchObject({ status: "DONE", result: { written: 1 } });
  const edit = 'mutation { createCorporateBody(input: { heading: { text: "Beta" } }) { editor } }';
  expect((await server.ask(edit)).data).toEqual({ createCorporateBody: { editor: "local" } });
});

aboveStore("a load that is taken up again counts what it had stored before", async () => {
  const catalogue = await library(body("1", "Acme"), body("2", "Beta"));
  const records = body("1", "Acme") + body("2", "Beta Works") + body("3", "Gamma") + body("4", "Delta");
  const parameters = { files: [{ path: tempFile("all.mrk", records) }] };
  withSizes({ batch: 3 });
  const stopping = new AbortController();
  const onProgress = (done) => void (done > 0 && stopping.abort("suspended"));
  await expect(act(catalogue, "import", parameters, { signal: stopping.signal, onProgress })).rejects.toBe("suspended");
  await disown(catalogue);
  const { id } = await addJob(catalogue.store, {
    id: newJobId(),
    kind: "IMPORT",
    parameters,
    editor: "tester",
    file: null,
  });
  await updateJob(catalogue.store, id, () => ({ runs: 1 }));
  expect((await (await jobServer(catalogue)).ended(id)).result).toMatchObject({
    read: 4,
    created: 2,
    updated: 1,
    unchanged: 1,
    change: { size: 3 },
  });
});

test("while the graph is half rebuilt, reads and /health say so, until the server has finished it", async () => {
  const catalogue = await library(body("1", "Acme"));
  const server = await jobServer(catalogue);
  const resolve = () => server.graphql('{ resolve(name: "Acme") { outcome } }');
  await beginRebuild(catalogue.store);
  await catalogue.store.write((transaction) => transaction.clearGraph());
  for (const answer of [
    await resolve(),
    await server.graphql("{ findingCounts { count } }"),
    await server.graphql("{ browse { nodes { authorized } } }"),
  ])
    expect(answer.errors[0].extensions).toMatchObject({
      code: "STORE_UNAVAILABLE",
      codedMessage: { code: "rebuilding" },
    });
  expect((await server.send("/health")).json()).toEqual({ status: "rebuilding", rebuilding: true });

  await expect
    .poll(async () => (await server.send("/health")).json(), { ...PATIENCE, interval: 500 })
    .toEqual({ status: "ok", rebuilding: false });
  expect((await resolve()).data.resolve.outcome).toBe("MATCHED");
});
