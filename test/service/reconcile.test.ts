import { expect, test } from "vitest";
import { library } from "../support/library.ts";
import { authority, body } from "../support/records.ts";
import { serve } from "../support/server.ts";

const RECORDS = [
  body("si", "Twin", "102 ##$asvn"),
  body("hr", "Twin", "102 ##$ahrv"),
  body("1", "Acme <script>", "102 ##$asvn", "410 02$aZenith", "510 02$3si$5xxxq$aTwin", "510 02$3hr$5a$aTwin"),
  authority("p", "200 #0$aZenith"),
];

async function service() {
  const server = await serve((await library(...RECORDS)).location);
  const get = async (path, parameters = {}) =>
    (await server.send(`/reconcile${path}?${new URLSearchParams(parameters)}`)).json();
  return { server, get };
}

test("a batch is answered by GET and POST, and matches only what is MATCHED", async () => {
  const { server, get } = await service();
  const queries = JSON.stringify({
    shared: { query: "Twin" },
    located: { query: "Twin", properties: [{ pid: "country", v: "Slovenia" }] },
    nowhere: { query: "Twin", properties: [{ pid: "country", v: "Atlantis" }] },
    typed: { query: "zenith", type: "CORPORATE_BODY", limit: 1 },
    id: { query: "hr" },
  });
  const posted = await server.send("/reconcile", {
    method: "POST",
    headers: { "content-type": "application/x-www-form-urlencoded" },
    body: String(new URLSearchParams({ queries })),
  });
  expect(posted.json()).toEqual(await get("", { queries }));
  expect(Object.values(posted.json()).map(({ result }) => result.map(({ id, match }) => `${id} ${match}`))).toEqual([
    ["hr false", "si false"],
    ["si true"],
    [],
    ["1 true"],
    ["hr true"],
  ]);
  for (const bad of ["{", '{"q": {"limit": "many"}}'])
    expect((await server.send(`/reconcile?queries=${encodeURIComponent(bad)}`)).status).toBe(400);
});

test("what the manifest offers is there", async () => {
  const { server, get } = await service();
  const { versions, suggest, preview, extend, view } = await get("");
  const at = async ({ service_url, service_path }, query) =>
    (await fetch(`${service_url}${service_path}?${query}`)).json();
  expect(versions).toEqual(["0.2"]);
  expect((await at(suggest.entity, "prefix=zen")).result.map(({ id }) => id)).toEqual(["p", "1"]);
  expect((await at(suggest.entity, "prefix=zen&cursor=1")).result.map(({ id }) => id)).toEqual(["1"]);
  expect((await at(suggest.property, "prefix=coun")).result).toEqual([{ id: "country", name: "Country" }]);
  expect(await (await fetch(preview.url.replace("{{id}}", "1"))).text()).toContain("Under Twin");
  expect((await server.send("/reconcile/preview?id=1")).text).not.toContain("<script>");
  expect((await fetch(view.url.replace("{{id}}", "1"))).status).toBe(200);

  const { properties } = await at(extend.propose_properties, "type=CORPORATE_BODY");
  expect((await get("", { extend: JSON.stringify({ ids: ["1", "none"], properties }) })).rows).toEqual({
    1: {
      variants: [{ str: "Zenith" }],
      parent: [{ id: "si", name: "Twin" }],
      country: [{ str: "svn" }],
      earlierNames: [{ id: "hr", name: "Twin" }],
      laterNames: [],
    },
    none: { variants: [], parent: [], country: [], earlierNames: [], laterNames: [] },
  });
});
