import { existsSync, readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import { packageUrl } from "../package-files.ts";
import { failure, type Reply } from "./http.ts";

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

// The addresses of the workbench's views, all of which are one page.
const VIEWS = /^\/(?:$|(?:index|authority|record|new|findings|history)(?:\/|$))/;

/** Serves the built workbench from memory. A request's path is only ever a key, never a path on disk. */
export function createWorkbench(): (path: string) => Reply {
  const folder = packageUrl("dist/web/");
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const files = new Map(names.map((name) => [`/${name}`, readFileSync(new URL(name, folder))]));
  return (path) => {
    const known = files.has(path) || VIEWS.test(path);
    const name = files.has(path) ? path : "/index.html";
    const body = files.get(name);
    if (!body) return failure(404, "NOT_FOUND", "The workbench is not built. Run npm run build.");
    const headers = {
      "content-type": TYPES[extname(name)] ?? "application/octet-stream",
      "content-security-policy": POLICY,
      // Every file but the page has its content's hash in its name.
      "cache-control": name === "/index.html" ? "no-cache" : "max-age=31536000, immutable",
    };
    return { status: known ? 200 : 404, headers, body };
  };
}
