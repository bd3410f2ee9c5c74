import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { codegen } from "@graphql-codegen/core";
import type { Types } from "@graphql-codegen/plugin-helpers";
import * as documentNodes from "@graphql-codegen/typed-document-node";
import * as typescript from "@graphql-codegen/typescript";
import * as operations from "@graphql-codegen/typescript-operations";
import * as resolvers from "@graphql-codegen/typescript-resolvers";
import { parse } from "graphql";
import { readPackageFolder } from "../src/package-files.ts";
import { typeDefinitions } from "../src/server/graphql/type-definitions.ts";

const AUTHORITY = "../../../graph/authority-view.ts#AuthorityView";

// The objects that resolvers hand on, for the types whose fields are not plain properties.
const mappers = {
  ...Object.fromEntries(
    ["Authority", "CorporateBody", "Person", "Family", "Place", "OtherAuthority"].map((type) => [type, AUTHORITY]),
  ),
  Identifier: "../../../identifiers/identifier.ts#Identifier as IdentifierModel",
  Heading: "../../../headings/classify.ts#HeadingInContext",
  Change: "../../../lookup/history.ts#Change as ChangeModel",
  RecordChange: "../../../history/steps.ts#LoggedRecord",
  ChangedRecord: "../../../graph/model.ts#StoredRecord",
  CodedMessage: "../../../messages/message.ts#Message",
  Job: "../../../jobs/table.ts#JobState",
  Finding: "../../../findings/queue.ts#ListedFinding",
  NameGroup: "../../../establishing/proposed.ts#ProposedGroup",
  GroupMember: "../../../establishing/model.ts#NameInUse",
  IndexEntry: "../../../lookup/index-entries.ts#IndexLine",
  IndexEntryConnection: "../../../lookup/browse.ts#IndexPage",
  BibliographicRecord: "../../../graph/parsed-record.ts#ParsedBibliographic",
  AccessPoint: "../../../lookup/bibliographic.ts#PlacedAccessPoint",
};

const schema = typeDefinitions();
const common = {
  enumsAsTypes: true,
  immutableTypes: true,
  useTypeImports: true,
  scalars: { ID: "string", JSON: "unknown" },
};

async function generate(
  filename: string,
  pluginMap: Types.GenerateOptions["pluginMap"],
  config: object,
  documents: Types.DocumentFile[] = [],
): Promise<void> {
  const plugins = Object.keys(pluginMap).map((name) => ({ [name]: {} }));
  mkdirSync(dirname(filename), { recursive: true });
  writeFileSync(
    filename,
    await codegen({ filename, schema, documents, plugins, pluginMap, config: { ...common, ...config } }),
  );
}

await generate(
  "src/server/graphql/generated/resolver-types.ts",
  { typescript, resolvers },
  { mappers, contextType: "../context.ts#Context" },
);
await generate(
  "src/web/generated/operations.ts",
  { typescript, operations, documentNodes },
  { documentMode: "string", onlyOperationTypes: true, inlineFragmentTypes: "inline" },
  [{ document: parse(readPackageFolder("src/web/operations", ".graphql").join("\n")) }],
);
