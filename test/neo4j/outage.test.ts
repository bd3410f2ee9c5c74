import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished } from "vitest";
import { cliProcess } from "../support/commands.ts";
import { edit, heading } from "../support/edits.ts";
import { library, libraryAt, test } from "../support/library.ts";
import { body } from "../support/records.ts";
import { codeOf, serve } from "../support/server.ts";

// Bolt's message of that name, as a chunk of its own.
const COMMIT = Buffer.from([0x00, 0x02, 0xb0, 0x12, 0x00, 0x00]);

/** A way to the real server that can be cut, made to pass nothing, or made to lose the answer to the next commit. */
async function relayTo(address) {
  const { hostname, port } = new URL(address);
  const sockets = new Set();
  let state = "up";
  const relay = createServer((client) => {
    if (state === "down") return client.destroy();
    let isLost = false;
    const server = connect(port, hostname);
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from);
      from
        .on("data", (data) => {
          if (state === "losing" && from === client && data.includes(COMMIT)) isLost = true;
          if (isLost && from === server) set("up");
          else if (state !== "hung") to.write(data);
        })
        .on("error", () => {})
        .on("close", () => to.destroy());
    }
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  const set = (next) => {
    state = next;
    if (next === "up" || next === "down") for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    set("down");
    relay.close();
  });
  return { address: `bolt://127.0.0.1:${relay.address().port}`, set, state: () => state };
}

test.each(["down", "hung"])(
  "while Neo4j is %s requests get STORE_UNAVAILABLE, and service resumes by itself",
  async (state) => {
    const relay = await relayTo((await library(body("1", "Acme"))).location);
    const server = await serve(relay.address);
    const ask = () => server.graphql('{ authority(id: "1") { id } }');
    const add = (name) =>
      server.graphql(
        `mutation { createCorporateBody(input: { heading: { parts: [{ code: "a", value: "${name}" }] } }) { id } }`,
        {
          headers: { authorization: `Bearer ${server.token}` },
        },
      );
    expect([(await ask()).data.authority.id, (await add("Beta")).errors]).toEqual(["1", undefined]);

    relay.set(state);
    const [answer, written, health, command] = await Promise.all([
      ask(),
      add("Zenith"),
      server.send("/health"),
      cliProcess(["show", "1", "--store", relay.address]),
    ]);
    expect([codeOf(answer), codeOf(written), health.status, command.code]).toEqual([
      "STORE_UNAVAILABLE",
      "STORE_UNAVAILABLE",
      503,
      2,
    ]);
    expect(JSON.stringify([answer, written])).not.toContain(relay.address);
    expect(command.stderr).toBe(`Neo4j at ${relay.address} does not answer. Check that it is running.\n`);

    relay.set("up");
    expect([(await ask()).data.authority.id, (await server.send("/health")).status]).toEqual(["1", 200]);
    expect((await add("Zenith")).errors).toBeUndefined();
  },
);

test("a commit whose answer was lost is reported as saved, and is made once", async () => {
  const relay = await relayTo((await library(body("1", "Acme"))).location);
  const catalogue = await libraryAt(relay.address);
  relay.set("losing");
  const { id, authority } = await edit(catalogue, "addVariant", { id: "1", version: 1, heading: heading("Zenith") });
  expect([relay.state(), authority.version]).toEqual(["up", 2]);
  expect((await catalogue.query("{ changes { nodes { id } } }")).changes.nodes).toEqual([{ id }, expect.anything()]);
});
