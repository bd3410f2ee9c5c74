import { mkdirSync, writeFileSync } from "node:fs";
import { codegen } from "@graphql-codegen/core";
import * as typescript from "@graphql-codegen/typescript";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { typeDefinitions } from "../src/api/type-definitions.ts";

const PROFILE = "../../graph/profile.ts#Profile";

// The objects that resolvers hand on, for the types whose fields are not plain properties.
const mappers = {
  ...Object.fromEntries(
    ["Authority", "CorporateBody", "Person", "Family", "Place", "OtherAuthority"].map((type) => [type, PROFILE]),
  ),
  Heading: "../resolvers/heading.ts#HeadingInContext",
  Change: "../../maintenance/operate.ts#Change as ChangeModel",
  IndexEntry: "../../lookup/index-entries.ts#IndexLine",
  IndexEntryConnection: "../../lookup/browse.ts#IndexPage",
  BibliographicRecord: "../../graph/describe.ts#DescribedBibliographic",
  AccessPoint: "../../lookup/bibliographic.ts#PlacedAccessPoint",
};

const types = await codegen({
  filename: "resolver-types.ts",
  schema: typeDefinitions(),
  documents: [],
  plugins: [{ typescript: {} }, { resolvers: {} }],
  pluginMap: { typescript, resolvers },
  config: {
    mappers,
    contextType: "../context.ts#Context",
    enumsAsTypes: true,
    scalars: { ID: "string" },
    immutableTypes: true,
    useTypeImports: true,
  },
});
mkdirSync("src/api/generated", { recursive: true });
writeFileSync("src/api/generated/resolver-types.ts", types);
