// The W3C Reconciliation Service API, version 0.2.
import { hash } from "node:crypto";
import { uniqueBy } from "../../collections.ts";
import { UserError } from "../../errors.ts";
import { Catalogue } from "../../lookup/catalogue.ts";
import { authoritiesOfLine } from "../../lookup/index-entries.ts";
import { suggest } from "../../lookup/suggest.ts";
import { reachable } from "../../lookup/traverse.ts";
import type { Store } from "../../store/store.ts";
import { json, type Reply } from "../http.ts";
import { answerQueries, extend } from "./queries.ts";
import { descriptionOf, type Named, PROPERTIES, TYPES, toNamed, typesOf } from "./vocabulary.ts";

const SUGGESTED = 10;
const STYLE =
  "body{font:14px/1.4 system-ui,sans-serif;margin:8px;color:#1d2430;background:#fff}h1{font-size:15px;margin:0}p{margin:4px 0}";

/** `path` is what follows /reconcile, and `base` the address under which the client reaches this server. */
export async function reconcile(store: Store, path: string, parameters: URLSearchParams, base: string): Promise<Reply> {
  const catalogue = new Catalogue(store);
  const prefix = parameters.get("prefix") ?? "";
  const skipped = Math.min(Math.max(Math.trunc(Number(parameters.get("cursor"))) || 0, 0), 1_000);
  const among = (all: readonly Named[]): Named[] =>
    all
      .filter(({ name }) => name.toLowerCase().includes(prefix.toLowerCase()))
      .slice(skipped)
      .map(({ id, name }) => ({ id, name }));
  switch (path.replace(/\/$/, "")) {
    case "": {
      const [queries, extension] = [parameters.get("queries"), parameters.get("extend")];
      return json(
        queries !== null
          ? await answerQueries(catalogue, queries)
          : extension !== null
            ? await extend(catalogue, extension)
            : manifest(base),
      );
    }
    case "/suggest/entity":
      return json({ result: await suggestEntities(catalogue, prefix, skipped) });
    case "/suggest/type":
      return json({ result: among(TYPES) });
    case "/suggest/property":
      return json({ result: among(PROPERTIES) });
    case "/properties":
      return json({
        type: parameters.get("type") ?? "",
        properties: among(PROPERTIES).slice(0, Number(parameters.get("limit")) || undefined),
      });
    case "/preview":
      return preview(catalogue, parameters.get("id") ?? "");
    default:
      throw new UserError(
        "NOT_FOUND",
        "The reconciliation service has no such address. Its manifest is at /reconcile.",
      );
  }
}

function manifest(base: string): unknown {
  const service = (path: string): Record<string, string> => ({ service_url: `${base}/reconcile`, service_path: path });
  return {
    versions: ["0.2"],
    name: "authority-graph",
    identifierSpace: `${base}/authority/`,
    schemaSpace: `${base}/reconcile/properties`,
    defaultTypes: TYPES,
    batchSize: 25,
    view: { url: `${base}/authority/{{id}}` },
    preview: { url: `${base}/reconcile/preview?id={{id}}`, width: 420, height: 160 },
    suggest: {
      entity: service("/suggest/entity"),
      type: service("/suggest/type"),
      property: service("/suggest/property"),
    },
    extend: { propose_properties: service("/properties"), property_settings: [] },
  };
}

async function suggestEntities(catalogue: Catalogue, prefix: string, skipped: number): Promise<unknown[]> {
  // Always as many lines, since their order depends on their number, and a cursor must find the same list.
  const [byId, lines] = await Promise.all([catalogue.profiles([prefix]), suggest(catalogue, prefix, null, 60)]);
  const named = await Promise.all(lines.map((line) => authoritiesOfLine(catalogue, line)));
  return uniqueBy([...byId, ...named.flat()], ({ id }) => id)
    .slice(skipped, skipped + SUGGESTED)
    .map((profile) => ({ ...toNamed(profile), description: descriptionOf(profile), notable: typesOf(profile) }));
}

async function preview(catalogue: Catalogue, id: string): Promise<Reply> {
  const profile = await catalogue.authority(id);
  if (!profile) throw new UserError("NOT_FOUND", "There is no authority with that id.");
  const text = (value: string): string => value.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  const parents = (await reachable(catalogue, profile.id, "up", 1)).map(({ heading }) => heading.text).join("; ");
  const lines = [profile.id, descriptionOf(profile), parents && `Under ${parents}`]
    .filter(Boolean)
    .map((line) => `<p dir="auto">${text(line)}</p>`);
  const name = text(toNamed(profile).name);
  return {
    status: 200,
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy": `default-src 'none'; style-src 'sha256-${hash("sha256", STYLE, "base64")}'`,
    },
    body: `<!doctype html><html lang="en"><title>${name}</title><style>${STYLE}</style><h1 dir="auto">${name}</h1>${lines.join("")}</html>`,
  };
}
