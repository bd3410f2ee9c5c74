import { once } from "node:events";
import { connect } from "node:net";
import Database from "better-sqlite3";
import { getIntrospectionQuery } from "graphql";
import { auditServer } from "graphql-http";
import { pino } from "pino";
import { expect, test } from "vitest";
import { createRoutes } from "../../src/server/routes.ts";
import { embeddedService } from "../../src/server/service.ts";
import { cli } from "../support/commands.ts";
import { SEED } from "../support/files.ts";
import { library } from "../support/library.ts";
import { body } from "../support/records.ts";
import { codeOf, serve } from "../support/server.ts";

const CREATE =
  'mutation { createCorporateBody(input: { heading: { parts: [{ code: "a", value: "New" }] } }, dryRun: true) { editor } }';
const bearer = (token) => ({ authorization: `Bearer ${token}` });
const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(" ");

test("graphql-http's audit finds no fault", async () => {
  const server = await serve((await library()).location);
  const results = await auditServer({ url: `${server.url}/graphql` });
  expect(results.length).toBeGreaterThan(30);
  expect(results.filter(({ status }) => status === "error" || status === "warn").map(({ name }) => name)).toEqual([]);
});

test("each limit gives LIMIT_EXCEEDED, and introspection stays within them", async () => {
  const units = Array.from({ length: 300 }, (_, index) =>
    body(index, `Acme$bUnit ${index}`, `510 02$3${index + 1}$5xxxq$aNext`),
  );
  const server = await serve((await library(body("top", "Acme"), ...units)).location);
  const on = (inner) => `... on CorporateBody { ${inner} }`;
  const nest = (levels, wrap) => (levels === 0 ? "id" : wrap(nest(levels - 1, wrap)));
  const bomb = repeat(30, (index) => `fragment f${index} on Query { ...f${index + 1} ...f${index + 1} }`);
  const queries = {
    body: `{ statistics { sources } } #${"x".repeat(2_000_000)}`,
    tokens: `{ search(name: "", include: [${"SUBORDINATES ".repeat(11_000)}]) { resolution { outcome } } }`,
    nesting: "{a".repeat(4_900),
    depth: `{ authority(id: "top") { ${nest(21, (inner) => `replacedBy { ${inner} }`)} } }`,
    aliases: `{ ${repeat(101, (index) => `a${index}: __typename`)} }`,
    fields: `{ ${"__typename ".repeat(1_001)} }`,
    fragments: `{ ...f0 } ${bomb} fragment f30 on Query { __typename }`,
    cost: `query ($size: Int!) { authority(id: "top") { ${nest(3, (inner) => on(`children(first: $size) { nodes { ${inner} } }`))} } }`,
    defaults: `query ($unsent: Int! = 1000) { authority(id: "nobody") { ${nest(3, (inner) => on(`children(first: $unsent) { nodes { ${inner} } }`))} } }`,
    values: `{ authority(id: "0") { ${nest(3, (inner) => on(`ancestors { id ${inner} }`))} } }`,
    page: "{ browse(first: 5001) { nodes { authorized } } }",
    name: `{ resolve(name: "${"x".repeat(10_001)}") { outcome } }`,
  };
  for (const [limit, query] of Object.entries(queries)) {
    const { errors } = await server.graphql(query, { variables: { size: 1_000 } });
    expect([limit, errors.length, codeOf({ errors })]).toEqual([limit, 1, "LIMIT_EXCEEDED"]);
  }
  expect((await server.graphql(getIntrospectionQuery({ inputValueDeprecation: true }))).errors).toBeUndefined();
  const batch = JSON.stringify(
    Object.fromEntries(Array.from({ length: 101 }, (_, index) => [index, { query: "Acme" }])),
  );
  const extend = JSON.stringify({ ids: Array(1_001).fill("top"), properties: [] });
  for (const parameters of [{ queries: batch }, { extend }]) {
    const reply = await server.send("/reconcile", { method: "POST", body: String(new URLSearchParams(parameters)) });
    expect([reply.status, codeOf(reply.json())]).toEqual([413, "LIMIT_EXCEEDED"]);
  }
});

test("a request with many slow names lets others through", async () => {
  const server = await serve((await library(SEED)).location);
  const order = [];
  const slow = server.graphql(
    `{ ${repeat(100, (index) => `a${index}: resolve(name: "National Library Institute ${index}") { outcome }`)} }`,
  );
  const finished = slow.then(() => order.push("slow"));
  while (!order.includes("slow")) order.push((await server.send("/health")).status);
  await finished;
  expect(order.indexOf("slow")).toBeGreaterThan(5);
});

test("a mutation with an endless list of subfields is refused before it is worked on", async () => {
  const subfields = Array(200_000).fill({ code: "b", value: "Unit" });
  const create = "mutation ($heading: HeadingInput!) { createCorporateBody(input: { heading: $heading }) { id } }";
  const { errors } = await (await library()).request(create, { heading: { subfields } });
  expect(errors[0].extensions).toMatchObject({ code: "LIMIT_EXCEEDED", codedMessage: { code: "too-many-items" } });
});

test("only a named editor's token writes, never by GET or from another origin, and no token is logged", async () => {
  const env = { AUTHORITY_GRAPH_TOKENS: "ana:first-secret,bor:second-secret", AUTHORITY_GRAPH_LOG: "debug" };
  const server = await serve((await library()).location, { env, flags: ["--allow-origin", "https://opac.example"] });
  expect(server.link).not.toContain("token");
  expect(
    (await server.graphql(CREATE, { headers: { ...bearer("second-secret"), origin: server.url } })).data
      .createCorporateBody.editor,
  ).toBe("bor");
  for (const headers of [{}, bearer("second"), { ...bearer("first-secret"), origin: "https://opac.example" }]) {
    expect(codeOf(await server.graphql(CREATE, { headers }))).toBe("UNAUTHENTICATED");
  }
  expect(
    (await server.send(`/graphql?query=${encodeURIComponent(CREATE)}`, { headers: bearer("first-secret") })).status,
  ).toBe(405);

  const preflight = async (path, origin) =>
    (await server.send(path, { method: "OPTIONS", headers: { origin } })).headers;
  expect(await preflight("/graphql", "https://opac.example")).toMatchObject({
    "access-control-allow-origin": "https://opac.example",
    "access-control-allow-headers": expect.not.stringMatching(/authorization|\*/i),
  });
  expect(await preflight("/graphql", "https://other.example")).not.toHaveProperty("access-control-allow-origin");
  expect(await preflight("/reconcile", "https://other.example")).not.toHaveProperty("access-control-allow-origin");
  expect(
    server
      .log()
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).path),
  ).toContain("/graphql");
  expect(server.log()).not.toContain("secret");
});

test("a loopback server makes a token for its run, and refuses a foreign Host", async () => {
  const { location } = await library();
  const server = await serve(location, { flags: ["--public-url", "https://names.example"] });
  expect((await server.graphql("{ editor }", { headers: bearer(server.token) })).data.editor).toBe("local");
  const status = async (host) => (await server.send("/health", { headers: { host } })).status;
  expect([
    await status("localhost:1"),
    await status("names.example"),
    await status("evil.example"),
    await status("127.0.0.1.evil.example"),
  ]).toEqual([200, 200, 403, 403]);
  expect(await cli(["serve", "--store", location, "--port", server.port])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^Cannot listen.*in use[^\n]*\n$/),
  });
});

test("an unexpected error is masked for the client and logged", async () => {
  const { location } = await library(body("1", "Acme"));
  const server = await serve(location);
  new Database(location).exec("UPDATE records SET marc = 'not packed'").close();
  const { errors } = await server.graphql('{ authority(id: "1") { id } }');
  expect(errors).toMatchObject([
    { message: expect.stringMatching(/^Unexpected error/), extensions: { code: "INTERNAL_SERVER_ERROR" } },
  ]);
  expect((await server.send("/reconcile/preview?id=1")).text + JSON.stringify(errors)).not.toContain("not packed");
  await expect.poll(() => server.log()).toContain("not packed");
});

test("SIGTERM lets an open request finish", async () => {
  const server = await serve((await library()).location);
  const query = JSON.stringify({ query: "{ statistics { authorityRecords } }" });
  const socket = connect(server.port, "127.0.0.1");
  socket.write(
    `POST /graphql HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Type: application/json\r\nContent-Length: ${query.length}\r\n\r\n`,
  );
  await once(socket, "data");
  server.child.kill("SIGTERM");
  await expect.poll(() => server.send("/health").catch(({ code }) => code)).toBe("ECONNREFUSED");
  socket.write(query);
  expect(String(Buffer.concat(await socket.toArray()))).toContain('"authorityRecords":0');
  expect(await server.exited).toEqual([0, null]);
});

test("every command's help has an example", async () => {
  const commands = [...(await cli(["--help"])).stdout.matchAll(/^ {2}([a-z-]+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toHaveLength(23);
  for (const name of commands)
    expect((await cli([name, "--help"])).stdout).toMatch(new RegExp(`Example:\n  authority-graph ${name}\\s`));
});

test("--check-host makes a server that is not on loopback refuse a stranger's name too", async () => {
  const service = embeddedService((await library()).store);
  const statusFor = async (checkHost, host) => {
    const routes = createRoutes(service, {
      host: "0.0.0.0",
      checkHost,
      editors: [],
      origins: [],
      log: pino({ level: "silent" }),
    });
    return (await routes.request("/health", { headers: { host } })).status;
  };
  expect([
    await statusFor(true, "example.org"),
    await statusFor(true, "localhost:4000"),
    await statusFor(false, "example.org"),
  ]).toEqual([403, 200, 200]);
});

test("every answer forbids sniffing, and a body with no stated length is limited too", async () => {
  const service = embeddedService((await library()).store);
  const routes = createRoutes(service, { host: "0.0.0.0", editors: [], origins: [], log: pino({ level: "silent" }) });
  const script = /src="([^"]+\.js)"/.exec(await (await routes.request("/")).text())[1];
  for (const path of ["/", script, "/health", "/graphql?query={editor}", "/reconcile", "/reconcile/nothing"])
    expect([path, (await routes.request(path)).headers.get("x-content-type-options")]).toEqual([path, "nosniff"]);
  const body = new Blob(["x".repeat(2_000_001)]).stream();
  expect((await routes.request("/graphql", { method: "POST", body, duplex: "half" })).status).toBe(413);
});
