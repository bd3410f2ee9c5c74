import { pino } from "pino";
import { expect } from "vitest";
import { createRoutes } from "../../src/server/routes.ts";
import { embeddedService } from "../../src/server/service.ts";
import { library, test } from "../support/library.ts";
import { body } from "../support/records.ts";

function routesOf({ store }, options) {
  const editors = [{ name: "ana", token: "secret" }];
  const routes = createRoutes(embeddedService(store), {
    host: "127.0.0.1",
    editors,
    origins: [],
    log: pino({ level: "silent" }),
    ...options,
  });
  return (path, headers) => routes.request(path, { headers: { host: "localhost", ...headers } });
}

test("only pages on loopback, and those that are named, may read or frame what reconciliation gives", async () => {
  const send = routesOf(await library(body("1", "Acme")), { origins: ["https://opac.example"] });
  const allowed = async (path, origin) => (await send(path, { origin })).headers.get("access-control-allow-origin");
  for (const path of ["/reconcile", "/reconcile/suggest/entity?prefix=A", "/reconcile/preview?id=1"]) {
    for (const origin of [
      "http://127.0.0.1:3333",
      "http://localhost:3333",
      "http://[::1]:3333",
      "https://opac.example",
    ])
      expect(await allowed(path, origin)).toBe(origin);
    for (const origin of ["https://other.example", "http://localhost.other.example", "null"])
      expect(await allowed(path, origin)).toBeNull();
  }
  expect(await allowed("/graphql?query={editor}", "http://localhost:3333")).toBeNull();
  expect(await (await send("/reconcile?callback=take")).json()).toMatchObject({ name: "authority-graph" });
  for (const id of ["1", "none"])
    expect((await send(`/reconcile/preview?id=${id}`)).headers.get("content-security-policy")).toMatch(
      /frame-ancestors 'self' localhost:\* 127.0.0.1:\* https:\/\/opac.example$/,
    );
});

test.each([
  ["on another address", { host: "0.0.0.0" }],
  ["with a public URL", { publicUrl: new URL("https://names.example") }],
  ["behind a proxy that it was not told of", {}, { "x-forwarded-for": "192.0.2.1" }],
])("%s, the history and editors' names need a token", async (_, options, headers) => {
  const catalogue = await library(body("1", "Acme"));
  const { made } = await catalogue.query(
    'mutation { made: createCorporateBody(input: { heading: { text: "Beta" } }) { id } }',
  );
  const [{ id }] = (await catalogue.query("{ findings(kinds: [UNUSED_AUTHORITY]) { nodes { id } } }")).findings.nodes;
  await catalogue.query(`mutation { dismissFindings(ids: ["${id}"], reason: "Says the tester") { id } }`);
  const ask = async (send, query, more) => (await send(`/graphql?query=${encodeURIComponent(query)}`, more)).text();
  const [outside, local] = [routesOf(catalogue, options), routesOf(catalogue)];
  for (const [query, answer] of [
    ["{ changes { nodes { editor } } }", "UNAUTHENTICATED"],
    [`{ change(id: ${made.id}) { editor } }`, "UNAUTHENTICATED"],
    [`{ finding(id: "${id}") { dismissal { editor reason } } }`, '{"editor":"","reason":""}'],
    ["{ findings(dismissed: true) { nodes { dismissal { editor } } } }", '{"editor":""}'],
  ]) {
    const refused = await ask(outside, query, headers);
    expect([refused.includes(answer), refused.includes("tester")], query).toEqual([true, false]);
    expect(await ask(outside, query, { ...headers, authorization: "Bearer secret" })).toContain("tester");
    expect(await ask(local, query)).toContain("tester");
  }
});
