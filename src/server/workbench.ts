import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";
import { say } from "../messages/message.ts";
import { packageUrl } from "../package-files.ts";
import { failure } from "./failure.ts";

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

// The addresses of the workbench's views, all of which are one page.
const VIEWS = /^\/(?:$|index\.html$|(?:index|authority|record|new|findings|groups|files|history)(?:\/|$))/;

export function workbenchRoutes(): Hono {
  const root = fileURLToPath(packageUrl("dist/web/"));
  const routes = new Hono();
  if (!existsSync(root))
    return routes.all("*", (context) => failure(context, 404, "NOT_FOUND", say("workbench-not-built")));
  const page = readFileSync(`${root}index.html`, "utf8");
  return routes
    .use(async (context, next) => {
      await next();
      // Every file but the page has its content's hash in its name.
      const isPage = context.res.headers.get("content-type")?.startsWith("text/html");
      context.header("cache-control", isPage ? "no-cache" : "max-age=31536000, immutable");
      context.header("content-security-policy", POLICY);
    })
    .get("/:file{[\\w-]+\\.(?:js|css|svg)}", serveStatic({ root }))
    .all("*", (context) => context.html(page, VIEWS.test(context.req.path) ? 200 : 404));
}
