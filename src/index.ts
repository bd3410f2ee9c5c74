// The library's entry point. Every name exported here is promised to keep working.

import { parseIdField } from "./dialects/model/system-ids.ts";
import { parseAuthorityFiles, parseSource } from "./graph/ids.ts";
import { importFiles } from "./import/import.ts";
import { inputFile } from "./io/files.ts";
import { unzipped } from "./io/zip.ts";
import { openStore } from "./projection/open.ts";
import { createGraphql } from "./server/graphql/graphql.ts";
import { createLog } from "./server/log.ts";
import { embeddedService } from "./server/service.ts";

export interface ImportOptions {
  /** As the command's --source, --authority-source, --encoding, --id-from and --new-source. */
  readonly source?: string;
  readonly authoritySource?: string;
  readonly encoding?: string;
  readonly idFrom?: string;
  readonly newSource?: boolean;
  /** False is the command's --replace. */
  readonly keepEdits?: boolean;
  /** The name to put in the log. Otherwise `import`. */
  readonly editor?: string;
}

export interface ImportResult {
  readonly read: number;
  readonly created: number;
  readonly updated: number;
  readonly unchanged: number;
  readonly rejected: number;
  readonly warnings: number;
}

export interface QueryResult<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly { readonly message: string; readonly extensions?: { readonly code?: string } }[];
}

export interface AuthorityGraph {
  /** Loads MARC files, and ZIP archives of them, as the `import` command does. Rejects if one cannot be read at all. */
  import(paths: readonly string[], options?: ImportOptions): Promise<ImportResult>;
  /** Runs a GraphQL document. A mutation needs `editor`, the name to put in the log. */
  query<Data = Record<string, unknown>>(
    document: string,
    variables?: Record<string, unknown>,
    editor?: string,
  ): Promise<QueryResult<Data>>;
  close(): Promise<void>;
}

/** Opens a SQLite file, creating it if need be, or the Neo4j database at a bolt:// or neo4j:// address. */
export async function openAuthorityGraph(location: string): Promise<AuthorityGraph> {
  const store = await openStore(location, { create: true });
  const service = embeddedService(store);
  const graphql = createGraphql(service, createLog());
  return {
    import: async (paths, { source, authoritySource, encoding, idFrom, newSource, keepEdits, editor } = {}) =>
      importFiles(store, await unzipped(paths.map((path) => inputFile(path))), {
        source: source === undefined ? undefined : parseSource(source),
        authoritySource: authoritySource === undefined ? undefined : parseAuthorityFiles(authoritySource),
        encoding,
        idFrom: idFrom === undefined ? undefined : parseIdField(idFrom),
        newSource,
        keepEdits,
        editor,
      }),
    async query<Data>(query: string, variables?: Record<string, unknown>, editor?: string) {
      const request = {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query, variables }),
      };
      return (await (
        await graphql.fetch("http://localhost/graphql", request, { editor: editor ?? null })
      ).json()) as QueryResult<Data>;
    },
    close: () => service.close().finally(() => store.close()),
  };
}
