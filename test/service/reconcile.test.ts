import { expect, test } from "vitest";
import { library } from "../support/library.ts";
import { authority, body, book, deleted, unimarc } from "../support/records.ts";
import { serve } from "../support/server.ts";

const RECORDS = [
  body("si", "Twin", "102 ##$asvn"),
  body("hr", "Twin", "102 ##$ahrv"),
  body("1", "Acme <script>", "102 ##$asvn", "410 02$aZenith", "510 02$3si$5xxxq$aTwin", "510 02$3hr$5a$aTwin"),
  authority("p", "200 #0$aZenith"),
];

async function service(records = RECORDS, options = {}) {
  const server = await serve((await library(...records)).location, options);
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
  expect((await get("", { extend: JSON.stringify({ ids: ["1", "none"], properties }) })).rows).toMatchObject({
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

test("identifiers match and extend, a record without a country is found, and no handle is a match", async () => {
  const [isni, other] = ["0000000121032683", "000000012146438X"];
  const records = [
    body("1", "Twin", `010 ##$a${isni}`),
    body("2", "Twin", "102 ##$asvn", "017 ##$a7$2viaf"),
    body("7", "Stateless", `010 ##$a${other}`),
    deleted("8", "Former", "7", "017 ##$aQ8$2wikidata"),
    unimarc.authority("9", "003 http://example.org/ark:/9", "215 ##$aZenda"),
    book("b", "712 02$aNewcomer"),
  ];
  const { get } = await service(records, { flags: ["--public-url", "https://library.example/names/"] });
  const cases = [
    ["Twin", { isni: "0000 0001 2103 2683" }, ["1 true", "2 false"]],
    ["", { identifier: `https://isni.org/isni/${isni}` }, ["1 true"]],
    ["", { viaf: 7 }, ["2 true"]],
    ["Stateless", { isni }, ["1 false", "7 false"]],
    ["Stateless", { isni: "0000000121241960" }, ["7 false"]],
    ["Stateless", { viaf: "99" }, ["7 true"]],
    ["Stateless", { country: "fr" }, ["7 true"]],
    ["Stateless", { country: "Atlantis" }, ["7 false"]],
    ["Twin", { country: "si" }, ["2 false", "1 false"]],
    ["Twin", { isni: other }, ["7 false", "1 false", "2 false"]],
    ["Twin", { viaf: 7, country: "fr" }, ["2 false", "1 false"]],
    ["", { identifier: "7", isni: "0000000121241960", viaf: Array(11).fill("") }, ["7 false", "2 false"]],
    ["", { wikidata: "Q8", isni: "0000000121241960" }, ["7 false"]],
    ["Stateless", { wikidata: "Q8" }, ["7 true"]],
    ["", { identifier: "https://library.example/names/authority/1" }, ["1 true"]],
    ["", { identifier: "https://example.org/ark:/9" }, ["9 true"]],
    ["Newcomer", {}, ["_: false"]],
    ["x".repeat(10_001), {}, []],
  ];
  const queries = cases.map(([query, given]) => ({
    query,
    properties: Object.entries(given).map(([pid, v]) => ({ pid, v })),
  }));
  const answers = Object.values(await get("", { queries: JSON.stringify({ ...queries }) }));
  expect(answers.map(({ result }) => result.map(({ id, match }) => `${id.slice(0, 2)} ${match}`))).toEqual(
    cases.map(([, , expected]) => expected),
  );
  const properties = [{ id: "isni" }, { id: "identifier" }];
  expect((await get("", { extend: JSON.stringify({ ids: ["1"], properties }) })).rows).toEqual({
    1: { isni: [{ str: isni }], identifier: [{ str: `https://isni.org/isni/${isni}` }] },
  });
  expect((await get("")).suggest.entity.service_url).toBe("https://library.example/names/reconcile");
});
