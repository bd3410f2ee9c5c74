// The W3C Reconciliation Service API, version 0.2.

import { hash } from "node:crypto";
import { type Context, Hono } from "hono";
import { uniqueBy } from "../../collections.ts";
import { escapeHtml } from "../../io/html.ts";
import { authoritiesOfLine } from "../../lookup/index-entries.ts";
import { Reader } from "../../lookup/reader.ts";
import { suggest } from "../../lookup/suggest.ts";
import { reachable } from "../../lookup/traverse.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import type { Store } from "../../store/store.ts";
import { framingPages } from "../access.ts";
import { baseAddress } from "../address.ts";
import { answerQueries, extend } from "./queries.ts";
import { descriptionOf, type Named, PROPERTIES, TYPES, toNamed, typesOf } from "./vocabulary.ts";

const SUGGESTED = 10;
const STYLE =
  "body{font:14px/1.4 system-ui,sans-serif;margin:8px;color:#1d2430;background:#fff}h1{font-size:15px;margin:0}p{margin:4px 0}";

export function reconcileRoutes(store: Store, publicUrl: URL | undefined, origins: readonly string[]): Hono {
  const routes = new Hono();
  const policy = `default-src 'none'; style-src 'sha256-${hash("sha256", STYLE, "base64")}'; frame-ancestors ${framingPages(origins)}`;
  const on = (
    path: string,
    answer: (parameters: URLSearchParams, context: Context) => Promise<Response> | Response,
  ): void => {
    routes.on(["GET", "POST"], [path, `${path}/`], async (context) => {
      const { url, method } = context.req;
      const form = method === "POST" ? await context.req.text() : "";
      return answer(new URLSearchParams(`${new URL(url).search}&${form}`), context);
    });
  };
  on("", async (parameters, { json, req }) => {
    const [queries, extension] = [parameters.get("queries"), parameters.get("extend")];
    const base = baseAddress(req, publicUrl);
    if (queries !== null) return json(await answerQueries(new Reader(store), queries, `${base}/authority/`));
    if (extension !== null) return json(await extend(new Reader(store), extension));
    return json(manifest(base));
  });
  on("/suggest/entity", async (parameters, { json }) =>
    json({ result: await suggestEntities(new Reader(store), parameters.get("prefix") ?? "", skippedBy(parameters)) }),
  );
  on("/suggest/type", (parameters, { json }) => json({ result: among(TYPES, parameters) }));
  on("/suggest/property", (parameters, { json }) => json({ result: among(PROPERTIES, parameters) }));
  on("/properties", (parameters, { json }) =>
    json({
      type: parameters.get("type") ?? "",
      properties: among(PROPERTIES, parameters).slice(0, Number(parameters.get("limit")) || undefined),
    }),
  );
  on("/preview", async (parameters, { header, html }) => {
    header("content-security-policy", policy);
    return html(await preview(new Reader(store), parameters.get("id") ?? ""));
  });
  return routes.all("/*", () => {
    throw new UserError("NOT_FOUND", say("no-such-address"));
  });
}

function skippedBy(parameters: URLSearchParams): number {
  return Math.min(Math.max(Math.trunc(Number(parameters.get("cursor"))) || 0, 0), 1_000);
}

function among(all: readonly Named[], parameters: URLSearchParams): Named[] {
  const prefix = parameters.get("prefix")?.toLowerCase() ?? "";
  return all
    .filter(({ name }) => name.toLowerCase().includes(prefix))
    .slice(skippedBy(parameters))
    .map(({ id, name }) => ({ id, name }));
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

async function suggestEntities(reader: Reader, prefix: string, skipped: number): Promise<unknown[]> {
  // Always as many lines, since their order depends on their number, and a cursor must find the same list.
  const [byId, lines] = await Promise.all([reader.views([prefix]), suggest(reader, prefix, null, 60)]);
  const named = await Promise.all(lines.map((line) => authoritiesOfLine(reader, line)));
  return uniqueBy([...byId, ...named.flat()], ({ id }) => id)
    .slice(skipped, skipped + SUGGESTED)
    .map((view) => ({ ...toNamed(view), description: descriptionOf(view), notable: typesOf(view) }));
}

async function preview(reader: Reader, id: string): Promise<string> {
  const view = await reader.authority(id);
  if (!view) throw new UserError("NOT_FOUND", say("no-such-preview"));
  const parents = (await reachable(reader, view.id, "up", 1)).map(({ heading }) => heading.text).join("; ");
  const lines = [view.id, descriptionOf(view), parents && `Under ${parents}`]
    .filter(Boolean)
    .map((line) => `<p dir="auto">${escapeHtml(line)}</p>`);
  const name = escapeHtml(toNamed(view).name);
  return `<!doctype html><html lang="en"><title>${name}</title><style>${STYLE}</style><h1 dir="auto">${name}</h1>${lines.join("")}</html>`;
}
