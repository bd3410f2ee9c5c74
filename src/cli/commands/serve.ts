import { type CommonOptions, storeCommand, usingStore, wholeNumber } from "../command.ts";
import { print } from "../terminal.ts";

interface Options extends CommonOptions {
  readonly host: string;
  readonly port: number;
}

export const serveCommand = storeCommand("serve", "serve the store over GraphQL", ["--port 4000"])
  .option("--host <address>", "the address to listen on", "127.0.0.1")
  .option("--port <number>", "the port to listen on; 0 takes a free one", wholeNumber(65_535), 4000)
  .action(async (options: Options) => {
    // Loaded here, so that the other commands start without GraphQL.
    const { startServer } = await import("../../api/server.ts");
    await usingStore(
      options.store,
      async (store) => {
        const server = await startServer(store, options);
        const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
        print([`Serving at ${server.url}/graphql`]);
        await stopped;
        await server.close();
      },
      { create: true },
    );
  });
