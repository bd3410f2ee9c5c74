// Fails if a program written against the schema in the given file would break on the one that is served.
import { readFileSync } from "node:fs";
import { buildClientSchema, buildSchema, findBreakingChanges, getIntrospectionQuery } from "graphql";
import { openAuthorityGraph } from "../src/index.ts";
import { withScratchLocation } from "../src/store/connect.ts";

const served = await withScratchLocation(async (location) => {
  const graph = await openAuthorityGraph(location);
  const { data } = await graph.query<Parameters<typeof buildClientSchema>[0]>(getIntrospectionQuery());
  await graph.close();
  if (!data) throw new Error("Introspection failed.");
  return buildClientSchema(data);
});
const breaks = findBreakingChanges(buildSchema(readFileSync(process.argv[2] ?? "", "utf8")), served);
for (const { description } of breaks) console.error(description);
console.log(`${breaks.length} breaking changes from the contract.`);
process.exitCode = breaks.length > 0 ? 1 : 0;
