import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished } from "vitest";
import { cliProcess } from "../support/commands.ts";
import { library, test } from "../support/library.ts";
import { body } from "../support/records.ts";
import { codeOf, serve } from "../support/server.ts";

/** A way to the real server that can be cut, or made to pass nothing. */
async function relayTo(address) {
  const { hostname, port } = new URL(address);
  const sockets = new Set();
  let state = "up";
  const relay = createServer((client) => {
    if (state === "down") return client.destroy();
    const server = connect(port, hostname);
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from);
      from
        .on("data", (data) => state === "up" && to.write(data))
        .on("error", () => {})
        .on("close", () => to.destroy());
    }
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  const set = (next) => {
    state = next;
    if (next !== "hung") for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    set("down");
    relay.close();
  });
  return { address: `bolt://127.0.0.1:${relay.address().port}`, set };
}

test.each(["down", "hung"])(
  "while Neo4j is %s requests get STORE_UNAVAILABLE, and service resumes by itself",
  async (state) => {
    const relay = await relayTo((await library(body("1", "Acme"))).location);
    const server = await serve(relay.address);
    const ask = () => server.graphql('{ authority(id: "1") { id } }');
    expect((await ask()).data.authority.id).toBe("1");

    relay.set(state);
    const [answer, health, command] = await Promise.all([
      ask(),
      server.send("/health"),
      cliProcess(["show", "1", "--store", relay.address]),
    ]);
    expect([codeOf(answer), health.status, command.code]).toEqual(["STORE_UNAVAILABLE", 503, 2]);
    expect(command.stderr).toBe(`Neo4j at ${relay.address} does not answer. Check that it is running.\n`);

    relay.set("up");
    expect([(await ask()).data.authority.id, (await server.send("/health")).status]).toEqual(["1", 200]);
  },
);
