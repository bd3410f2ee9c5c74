import { expect, test } from "vitest";
import { library } from "../support/library.ts";
import { body } from "../support/records.ts";
import { serve } from "../support/server.ts";

const QUERY = `query Page($first: Int!) { browse(first: $first) { nodes { heading { text } } } }
  mutation Add { addVariant(id: "1", version: 1, heading: { parts: [{ code: "a", value: "ACM" }] }) { id } }`;
const GOOD = { query: QUERY, operationName: "Page", variables: { first: 1 } };

// A query that the server knows takes a shorter way, and no client may be able to tell.
test.each(["*/*", "application/json", "application/graphql-response+json"])(
  "a query that is sent again is answered as it was the first time, to a client that accepts %s",
  async (accept) => {
    const server = await serve((await library(body("1", "Acme"))).location);
    const post = async (parameters) => {
      const headers = { accept, "content-type": "application/json" };
      const answer = await server.send("/graphql", { method: "POST", headers, body: JSON.stringify(parameters) });
      return [answer.status, answer.headers["content-type"], answer.text];
    };
    const requests = [
      {},
      { variables: { first: -1 } },
      { variables: { first: "many" } },
      { variables: { first: 2_000_000 } },
      { variables: [] },
      { operationName: "Add" },
      { operationName: "Other" },
      { operationName: null },
      { unknown: true },
    ];
    for (const [index, change] of requests.entries()) {
      const query = QUERY + " ".repeat(index);
      const first = await post({ ...GOOD, query, ...change });
      expect((await post({ ...GOOD, query }))[2]).toContain("Acme");
      expect(await post({ ...GOOD, query, ...change })).toEqual(first);
    }
  },
);
