import { expect } from "vitest";
import { manyBodies } from "../support/faults.ts";
import { tempFile } from "../support/files.ts";
import { library, test } from "../support/library.ts";
import { body } from "../support/records.ts";
import { codeOf, serve } from "../support/server.ts";

const ADD = `mutation ($id: ID!, $version: Int!, $value: String!) {
  addVariant(id: $id, version: $version, heading: { parts: [{ code: "a", value: $value }] }) { id } }`;

/** Clients that each read one of four bodies and add a variant to it, until `work` is done. */
async function underLoad(clients, work) {
  const ids = ["0", "1", "2", "3"];
  const catalogue = await library(...ids.map((id) => body(id, `Acme ${id}`)));
  const server = await serve(catalogue.location);
  const headers = { authorization: `Bearer ${server.token}` };
  const acknowledged = [];
  let running = true;
  const client = async (number) => {
    for (let round = 0; running; round++) {
      const [id, value] = [ids[(number + round) % 4], `Form ${number} ${round}`];
      const read = await server.graphql(`{ resolve(name: "Acme ${id}") { match { version } } }`);
      expect(read.errors).toBeUndefined();
      const written = await server.graphql(ADD, { variables: { id, value, ...read.data.resolve.match }, headers });
      if (written.errors) expect(codeOf(written)).toBe("VERSION_CONFLICT");
      else acknowledged.push(value);
    }
  };
  const finished = work(catalogue, acknowledged).finally(() => {
    running = false;
  });
  await Promise.all([finished, ...Array.from({ length: clients }, (_, number) => client(number))]);

  const bodies = await Promise.all(ids.map((id) => catalogue.authority(id, "variants { heading { text } }")));
  expect(acknowledged.length).toBeGreaterThan(0);
  expect(bodies.flatMap(({ variants }) => variants.map(({ heading }) => heading.text)).sort()).toEqual(
    acknowledged.sort(),
  );
  await catalogue.expectSound();
}

test("32 clients that read and write lose no update", () =>
  underLoad(32, (_, acknowledged) => expect.poll(() => acknowledged.length, { timeout: 100_000 }).toBeGreaterThan(24)));

test("beside an import, readers get answers and writers take their turn", () =>
  underLoad(2, async (catalogue) => {
    expect((await catalogue.cli(["import", tempFile("bodies.mrk", manyBodies(5_000))])).code).toBe(0);
  }));
