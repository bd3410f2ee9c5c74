import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished } from "vitest";
import { manyBodies, PADDING } from "../support/faults.ts";
import { library, test } from "../support/library.ts";
import { body } from "../support/records.ts";
import { codeOf, serve } from "../support/server.ts";

// SOAK_SECONDS=60 makes the long run, which also watches the server's memory.
const SOAK_SECONDS = Number(process.env.SOAK_SECONDS ?? 0);
const IDS = ["0", "1", "2", "3"];

const ADD = `mutation ($id: ID!, $version: Int!, $text: String!) {
  addVariant(id: $id, version: $version, heading: { parts: [{ code: "a", value: $text }] }) { id } }`;
const REMOVE = `mutation ($id: ID!, $version: Int!, $text: String!) {
  removeVariant(id: $id, version: $version, heading: { parts: [{ code: "a", value: $text }] }) { id } }`;
const READ = `query ($name: String!, $near: String!) {
  resolve(name: $name) { match { version } }
  near: resolve(name: $near) { outcome }
  browse(from: $near, first: 5) { nodes { heading { text } } } }`;

// Makes the server tell what it holds once the garbage is collected.
const TELL_MEMORY = `process.on("SIGUSR2",()=>{gc();console.error("memory",JSON.stringify(process.memoryUsage()))})`;
const WATCHED = { NODE_OPTIONS: `--expose-gc --import=data:text/javascript,${encodeURIComponent(TELL_MEMORY)}` };

async function megabytesOf(server) {
  const told = () => [...server.log().matchAll(/^memory (.*)\n/gm)];
  const before = told().length;
  server.child.kill("SIGUSR2");
  await expect.poll(() => told().length, { timeout: 30_000 }).toBeGreaterThan(before);
  const { heapUsed, external, rss } = JSON.parse(told().at(-1)[1]);
  return { held: Math.round((heapUsed + external) / 1e5) / 10, resident: Math.round(rss / 1e6) };
}

/** Clients that each read one of four bodies, and add their own variant to it or take that away, until `work` is done. */
async function underLoad(clients, work) {
  const catalogue = await library(...IDS.map((id) => body(id, `Acme ${id}`)));
  const server = await serve(catalogue.location, { env: WATCHED });
  const headers = { authorization: `Bearer ${server.token}` };
  const expected = new Map(IDS.map((id) => [id, { version: 1, variants: new Map() }]));
  const tally = { reads: 0, changes: 0, conflicts: 0 };
  let running = true;
  const client = async (number) => {
    for (let round = 0; running; round++) {
      const id = IDS[(number + round) % IDS.length];
      const read = await server.graphql(READ, { variables: { name: `Acme ${id}`, near: `Form ${number} x` } });
      expect(read.errors).toBeUndefined();
      tally.reads++;
      const record = expected.get(id);
      const held = record.variants.get(number);
      const text = held ?? `Form ${number} ${round}`;
      const variables = { id, text, ...read.data.resolve.match };
      const written = await server.graphql(held ? REMOVE : ADD, { variables, headers });
      tally[written.errors ? "conflicts" : "changes"]++;
      if (written.errors) expect(codeOf(written)).toBe("VERSION_CONFLICT");
      else {
        record.version++;
        if (held) record.variants.delete(number);
        else record.variants.set(number, text);
      }
    }
  };
  const finished = work({ catalogue, server, tally }).finally(() => {
    running = false;
  });
  await Promise.all([finished, ...Array.from({ length: clients }, (_, number) => client(number))]);

  expect(tally.changes).toBeGreaterThan(0);
  for (const [id, { version, variants }] of expected) {
    const stored = await catalogue.authority(id, "version variants { heading { text } }");
    expect(stored.version).toBe(version);
    expect(stored.variants.map(({ heading }) => heading.text).sort()).toEqual([...variants.values()].sort());
  }
  await catalogue.expectSound();
}

test("32 clients that read and write lose no update", { timeout: (120 + SOAK_SECONDS * 2) * 1000 }, () =>
  underLoad(32, async ({ server, tally }) => {
    await expect.poll(() => tally.changes, { timeout: 100_000 }).toBeGreaterThan(24);
    if (SOAK_SECONDS === 0) return;
    const readings = [];
    for (let quarter = 0; quarter <= 4; quarter++) {
      await sleep(SOAK_SECONDS * 250);
      readings.push(await megabytesOf(server));
    }
    console.log(JSON.stringify({ tally, readings }));
    expect(readings.at(-1).held).toBeLessThan(readings[0].held * 1.1);
  }),
);

test("beside an import, readers get answers and writers take their turn", () =>
  underLoad(2, async ({ catalogue, tally }) => {
    const [half, rest] = [manyBodies(2_100), body("last", "Last")];
    const imported = async () =>
      (await catalogue.query("{ statistics { authorityRecords } }")).statistics.authorityRecords - IDS.length;
    // A file that is fed by hand keeps the import going until the clients have been seen to work beside it.
    const importing = catalogue.cliProcess(["import", "-"], { input: null });
    onTestFinished(() => importing.child.kill());
    importing.child.stdin.write(half + PADDING);
    await expect.poll(imported, { timeout: 100_000 }).toBeGreaterThan(0);
    const { reads, changes } = tally;
    await expect
      .poll(() => Math.min(tally.reads - reads, tally.changes - changes), { timeout: 100_000 })
      .toBeGreaterThan(2);
    expect(importing.child.exitCode).toBeNull();
    importing.child.stdin.end(rest);
    expect([(await importing).code, await imported()]).toEqual([0, 2_101]);
  }));
