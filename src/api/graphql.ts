import { execute, GraphQLError } from "graphql";
import { createSchema, createYoga, maskError, type Plugin, type YogaServerInstance } from "graphql-yoga";
import { UserError } from "../errors.ts";
import { Catalogue } from "../lookup/catalogue.ts";
import type { Store } from "../store/store.ts";
import type { Context } from "./context.ts";
import { type EditorToken, editorOf } from "./editors.ts";
import { authorityResolvers } from "./resolvers/authority.ts";
import { bibliographicResolvers } from "./resolvers/bibliographic.ts";
import { headingResolvers } from "./resolvers/heading.ts";
import { lookupResolvers } from "./resolvers/lookup.ts";
import { maintenanceResolvers } from "./resolvers/maintenance.ts";
import { typeDefinitions } from "./type-definitions.ts";

// Yoga's own executor returns fields in the order in which they finish, not in that of the query.
const fieldsInOrder: Plugin = { onExecute: ({ setExecuteFn }) => setExecuteFn(execute) };

export function createGraphql(store: Store, editors: readonly EditorToken[]): YogaServerInstance<object, Context> {
  return createYoga<object, Context>({
    schema: createSchema<Context>({
      typeDefs: typeDefinitions(),
      resolvers: [authorityResolvers, bibliographicResolvers, headingResolvers, lookupResolvers, maintenanceResolvers],
    }),
    context: ({ request }) => ({
      store,
      catalogue: new Catalogue(store),
      editor: editorOf(request.headers.get("authorization"), editors),
    }),
    plugins: [fieldsInOrder],
    logging: false,
    cors: false,
    landingPage: false,
    // Yoga's own page loads GraphiQL from a CDN, and library networks are often closed.
    renderGraphiQL: async (options) => (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(options),
    maskedErrors: {
      isDev: false,
      maskError(error, message) {
        if (!(error instanceof GraphQLError && error.originalError instanceof UserError))
          return maskError(error, message, false);
        const { nodes, path, originalError } = error;
        return new GraphQLError(originalError.message, { nodes, path, extensions: { code: originalError.code } });
      },
    },
  });
}
