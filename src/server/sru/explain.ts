// The operation explain, whose one record is in ZeeRex 2.0.
import { element, type Markup } from "../../io/xml.ts";
import { type Database, SCHEMAS } from "./database.ts";
import { CONTEXT_SETS, INDEXES, type Index, MANNERS } from "./indexes.ts";
import { SRU_LIMITS, USUAL_RECORDS, USUAL_TERMS } from "./limits.ts";
import { type Answer, recordMarkup } from "./reply.ts";
import type { SruRequest } from "./request.ts";

const ZEEREX = "http://explain.z3950.org/dtd/2.0/";

export function explain(request: SruRequest, { path, title }: Database, base: string): Answer {
  const { protocol, hostname, port, pathname } = new URL(base + path);
  const transport = protocol.slice(0, -1);
  const server = [
    element("host", hostname),
    element("port", port || (transport === "https" ? 443 : 80)),
    element("database", pathname.slice(1)),
  ];
  const sets = Object.entries(CONTEXT_SETS).map(([name, [identifier]]) => element("set", null, { name, identifier }));
  const schemas = Object.entries(SCHEMAS).map(([name, { identifier, title }]) =>
    element("schema", element("title", title), { name, identifier, retrieve: "true", sort: "false" }),
  );
  const settings = [
    element("default", USUAL_RECORDS, { type: "numberOfRecords" }),
    element("default", USUAL_TERMS, { type: "numberOfTerms" }),
    element("default", "marcxml", { type: "retrieveSchema" }),
    element("setting", SRU_LIMITS.records, { type: "maximumRecords" }),
    element("setting", SRU_LIMITS.terms, { type: "maximumTerms" }),
    [...MANNERS.keys()].map((relation) => element("supports", relation, { type: "relation" })),
    element("supports", "*", { type: "maskingCharacter" }),
  ];
  const record = [
    element("serverInfo", server, { protocol: "SRU", version: request.version, transport, method: "GET POST SOAP" }),
    element("databaseInfo", element("title", title, { lang: "en", primary: "true" })),
    element("indexInfo", [sets, INDEXES.map(indexMarkup)]),
    element("schemaInfo", schemas),
    element("configInfo", settings),
  ];
  return { content: recordMarkup(request, ZEEREX, element("explain", record, { xmlns: ZEEREX })) };
}

function indexMarkup({ title, names, scope }: Index): Markup {
  const maps = names.map((full) => {
    const [set, name] = full.split(".");
    return element("map", element("name", name, { set }));
  });
  return element("index", [element("title", title), maps], {
    search: "true",
    scan: String(Boolean(scope)),
    sort: "false",
  });
}
