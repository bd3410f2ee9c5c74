import { type DocumentNode, Kind, parse, visit } from "graphql";
import { readPackageFolder } from "../../package-files.ts";

/** The files of schema/, with each interface's fields copied into the types that implement it. */
export function typeDefinitions(): DocumentNode {
  const document = parse(readPackageFolder("schema", ".graphql").join("\n"));
  const interfaces = document.definitions.filter((node) => node.kind === Kind.INTERFACE_TYPE_DEFINITION);
  return visit(document, {
    ObjectTypeDefinition(type) {
      const implemented = interfaces.filter(({ name }) =>
        type.interfaces?.some((used) => used.name.value === name.value),
      );
      return { ...type, fields: [...implemented.flatMap(({ fields = [] }) => fields), ...(type.fields ?? [])] };
    },
  });
}
