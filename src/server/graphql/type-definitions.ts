import { type DocumentNode, parse } from "graphql";
import { readPackageFolder } from "../../package-files.ts";

export function typeDefinitions(): DocumentNode {
  return parse(readPackageFolder("schema", ".graphql").join("\n"));
}
