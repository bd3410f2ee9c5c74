import { InvalidArgumentError, Option } from "commander";
import { agencyIn } from "../../dialects/model/agency.ts";
import { isLoopback } from "../../server/access.ts";
import { newToken, parseTokens } from "../../server/editors.ts";
import { storeExists } from "../../store/connect.ts";
import { type CommonOptions, storeCommand, usingStore, wholeNumber } from "../command.ts";
import { compileEarly, tuneHeapForBatches } from "../engine.ts";
import { print, warn } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly host: string;
  readonly port: number;
  readonly checkHost?: boolean;
  readonly allowOrigin?: string[];
  readonly publicUrl?: URL;
  readonly adminEmail?: string;
}

/** A store with more records is rebuilt while the server listens, and says so meanwhile. */
const QUICKLY_REBUILT = 10_000;

function webAddress(text: string): URL {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError("It must be an address such as https://example.org.");
}

function emailAddress(text: string): string {
  if (/^\S+@\S+\.\S+$/.test(text)) return text;
  throw new InvalidArgumentError("It must be an address such as catalogue@example.org.");
}

function origins(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text.split(",").map((origin) => (origin.trim() === "*" ? "*" : webAddress(origin.trim()).origin)),
  ];
}

export const serveCommand = storeCommand("serve", "serve the workbench, GraphQL, SRU, OAI-PMH and reconciliation", [
  "--port 4000",
])
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--port <number>", "the port to listen on; 0 takes a free one", wholeNumber(65_535), 4000)
  .addOption(
    new Option("--allow-origin <origins>", "the sites whose pages may read /graphql, /sru, /oai and /reconcile, or *")
      .env("AUTHORITY_GRAPH_ORIGINS")
      .argParser(origins),
  )
  .addOption(
    new Option("--public-url <url>", "the address under which a proxy offers this server")
      .env("AUTHORITY_GRAPH_PUBLIC_URL")
      .argParser(webAddress),
  )
  .addOption(
    new Option("--admin-email <address>", "whom those who harvest over OAI-PMH may write to")
      .env("AUTHORITY_GRAPH_ADMIN_EMAIL")
      .argParser(emailAddress),
  )
  .option("--check-host", "answer only to localhost and the public URL, as a server on loopback always does")
  .addHelpText("after", "\nEditors are named in AUTHORITY_GRAPH_TOKENS=name:token,name:token.")
  .action(async ({ store: location, host, port, checkHost, allowOrigin = [], publicUrl, adminEmail }: Options) => {
    const named = parseTokens(process.env.AUTHORITY_GRAPH_TOKENS ?? "");
    const own = named.length === 0 && isLoopback(host) ? newToken() : null;
    // A setting that is wrong should stop the server now, and not its first edit.
    agencyIn(process.env);
    // Otherwise graphql-js checks at every step that it was not installed twice.
    process.env.NODE_ENV ??= "production";
    tuneHeapForBatches();
    compileEarly();
    // Loaded here, so that the other commands start without GraphQL.
    const [{ startServer }, { createLog }] = await Promise.all([
      import("../../server/server.ts"),
      import("../../server/log.ts"),
    ]);
    if (!storeExists(location)) warn(`There was no store at ${location}, so an empty one is made there.`);
    await usingStore(
      location,
      async (store) => {
        const server = await startServer(store, {
          host,
          port,
          checkHost,
          publicUrl,
          adminEmail,
          origins: allowOrigin,
          editors: own ? [own] : named,
          log: createLog(),
        });
        const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
        // In the fragment, the token is sent to no server and stands in no log.
        print([`authority-graph is at ${server.url}/${own ? `#token=${own.token}` : ""}`]);
        if (!own && named.length === 0) warn("It is read-only, since AUTHORITY_GRAPH_TOKENS names no editor.");
        await stopped;
        await server.close();
      },
      { create: true, rebuildUpTo: QUICKLY_REBUILT },
    );
  });
