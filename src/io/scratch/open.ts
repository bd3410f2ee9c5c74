import { Connection } from "../sqlite-connection.ts";

/** A database that spills into a temporary file, so that it takes no more memory as it grows. */
export function openScratch(schema: string): Connection {
  // SQLite's name for a database that is removed when it is closed.
  const connection = new Connection("");
  connection.database.exec(`PRAGMA journal_mode = OFF; PRAGMA cache_size = -4000; ${schema}; BEGIN`);
  return connection;
}
