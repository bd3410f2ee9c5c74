import neo4j from "neo4j-driver";
import { test as baseTest, expect, inject, onTestFinished } from "vitest";
import { exportRecords } from "../../src/export/marc.ts";
import { verifyAll } from "../../src/findings/verify.ts";
import { importFiles } from "../../src/import/import.ts";
import { inWords } from "../../src/messages/message.ts";
import { openStore } from "../../src/projection/open.ts";
import { createGraphql } from "../../src/server/graphql/graphql.ts";
import { embeddedService } from "../../src/server/service.ts";
import { cli, cliProcess } from "./commands.ts";
import { stream, tempPath } from "./files.ts";

export const onNeo4j = process.env.TEST_STORE === "neo4j";
const server = onNeo4j ? inject("neo4j") : null;
if (server) process.env.NEO4J_PASSWORD = server.password;

/** Skipped only in the Neo4j run of a machine that has no Neo4j. */
export const test = onNeo4j && !server ? baseTest.skip : baseTest;

/** For a slow test of a rule that lies above the store. On Neo4j, only `npm run test:neo4j` has it. */
export const aboveStore = onNeo4j && !process.env.ALL_ON_NEO4J ? () => {} : test;

let driver = null;

const database = process.env.NEO4J_DATABASE || "neo4j";

function connected() {
  const login = neo4j.auth.basic(process.env.NEO4J_USERNAME || "neo4j", server.password);
  driver ??= neo4j.driver(server.address, login, { disableLosslessIntegers: true, telemetryDisabled: true });
  return driver;
}

function execute(query, parameters) {
  return connected().executeQuery(query, parameters, { database });
}

/** Takes the locks of a query, and gives the function that lets them go. */
export async function locking(query) {
  const session = connected().session({ database });
  onTestFinished(() => session.close());
  const transaction = session.beginTransaction();
  await transaction.run(query);
  return () => transaction.rollback();
}

export async function cypher(query, parameters) {
  return (await execute(query, parameters)).records.map((record) => record.toObject());
}

export async function planOf(query, parameters) {
  return (await execute(`EXPLAIN ${query}`, parameters)).summary.plan;
}

/** Where an empty store of the kind under test is. */
export async function emptyLocation() {
  if (!onNeo4j) return tempPath("store.db");
  await cypher(`MATCH (n) FOREACH (_ IN CASE WHEN n:Store THEN [1] END | REMOVE n.json)
    WITH n WHERE NOT n:Store OR n.name <> 'authority-graph' DETACH DELETE n`);
  return server.address;
}

/** A real store that holds `records`, and the ways in which a user reaches it. */
export async function library(...records) {
  const opened = await libraryAt(await emptyLocation());
  if (records.length > 0) expect((await opened.import(records.join(""))).rejected).toBe(0);
  return opened;
}

export async function libraryAt(location) {
  const store = await openStore(location, { create: true });
  const service = embeddedService(store);
  onTestFinished(() => service.close().finally(() => store.close()));
  const graphql = createGraphql(service, console);
  const request = async (query, variables, editor = "tester") => {
    const response = await graphql.fetch(
      "http://localhost/graphql",
      {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query, variables }),
      },
      { editor },
    );
    return response.json();
  };
  const query = async (text, variables) => {
    const { data, errors } = await request(text, variables);
    expect(errors).toBeUndefined();
    return data;
  };
  return {
    location,
    store,
    request,
    query,
    async import(content, options = {}) {
      const notices = [];
      const file = { name: "test file", open: () => stream(content) };
      const counts = await importFiles(store, [file], {
        onNotice: (notice) => notices.push(worded(notice)),
        ...options,
      });
      return { ...counts, notices };
    },
    async export(options = {}) {
      let text = "";
      for await (const chunk of exportRecords(store, { format: "mrk", kind: "AUTHORITY", ...options })) text += chunk;
      return text;
    },
    authority: async (id, fields) =>
      (await query(`query ($id: ID!) { authority(id: $id) { ${fields} } }`, { id })).authority,
    body: async (id, fields) =>
      (await query(`query ($id: ID!) { authority(id: $id) { ... on CorporateBody { ${fields} } } }`, { id })).authority,
    book: async (id, fields) =>
      (await query(`query ($id: ID!) { bibliographicRecord(id: $id) { ${fields} } }`, { id })).bibliographicRecord,
    /** The entity that each access point of a record names. */
    async named(id) {
      const { accessPoints } = await this.book(id, "accessPoints { authority { id status } }");
      return accessPoints.map(({ authority }) =>
        authority?.status === "UNESTABLISHED" ? authority.status : (authority?.id ?? null),
      );
    },
    async resolve(name, rest = "") {
      const fields =
        "outcome match { id heading { text } } candidates { authority { id } score method matchedForm { text } }";
      const { resolve } = await query(`query ($name: String!) { resolve(name: $name ${rest}) { ${fields} } }`, {
        name,
      });
      return { ...resolve, ids: resolve.candidates.map((candidate) => candidate.authority.id) };
    },
    async expectSound() {
      expect((await verifyAll(store)).differences).toEqual([]);
      // Neo4j keeps its word index itself.
      if (!onNeo4j) await expectWordsIndexed(store);
    },
    cliProcess: ([command, ...args], options) => cliProcess([command, "--store", location, ...args], options),
    cli: ([command, ...args], options) => cli([command, "--store", location, ...args], options),
  };
}

async function expectWordsIndexed(store) {
  const counts = new Map();
  for await (const { terms } of store.scan("names"))
    for (const term of new Set(terms.split(" "))) if (term) counts.set(term, (counts.get(term) ?? 0) + 1);
  expect(await store.termCounts([...counts.keys()], Number.MAX_SAFE_INTEGER)).toEqual([...counts.values()]);
}

export function worded(problem) {
  return { ...problem, message: inWords(problem.message) };
}

export function ids(list) {
  return (list.nodes ?? list).map(({ id }) => id);
}

export function texts(list) {
  return list.map((item) => (item.heading ?? item).text);
}
