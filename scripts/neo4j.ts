// `npm run neo4j -- --port N`: an empty Neo4j in the foreground, gone when it is stopped.
import { parseArgs } from "node:util";
import { messageOf } from "../src/messages/errors.ts";
import { canRunLocalNeo4j, startLocalNeo4j } from "./local-neo4j.ts";

try {
  const { values } = parseArgs({ options: { port: { type: "string", default: "7687" } } });
  if (!canRunLocalNeo4j()) throw new Error("This needs Java 17 or later and Maven on the PATH.");
  const password = process.env.NEO4J_PASSWORD || "throwaway";
  const server = await startLocalNeo4j(Number(values.port), password);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => void server.stop());
  if (!process.env.NEO4J_PASSWORD) console.error(`NEO4J_PASSWORD is not set, so the password is "${password}".`);
  console.log(server.address);
  await server.ended();
  await server.stop();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 2;
}
