import { type ExecutionArgs, type ExecutionResult, execute, GraphQLError, parse } from "graphql";
import { createSchema, createYoga, type Plugin, type YogaServerInstance } from "graphql-yoga";
import type { Logger } from "pino";
import { uniqueBy } from "../../collections.ts";
import { UserError } from "../../messages/errors.ts";
import type { Store } from "../../store/store.ts";
import { type Context, newContext } from "./context.ts";
import { checkDocument, countValues, LIMITS, limitError } from "./limits.ts";
import { authorityResolvers } from "./resolvers/authority.ts";
import { bibliographicResolvers } from "./resolvers/bibliographic.ts";
import { headingResolvers } from "./resolvers/heading.ts";
import { lookupResolvers } from "./resolvers/lookup.ts";
import { maintenanceResolvers } from "./resolvers/maintenance.ts";
import { typeDefinitions } from "./type-definitions.ts";

/** What the caller knows of a request before GraphQL sees it. */
interface Caller {
  readonly editor: string | null;
}

const FIRST_QUERY = `{
  resolve(name: "DUPPS") {
    outcome
    match { heading { text } variants { heading { text } } }
  }
}`;

export function createGraphql(store: Store, log: Pick<Logger, "error">): YogaServerInstance<Caller, Context> {
  const resolvers = [
    authorityResolvers,
    bibliographicResolvers,
    headingResolvers,
    lookupResolvers,
    maintenanceResolvers,
  ];
  return createYoga<Caller, Context>({
    schema: countValues(createSchema<Context>({ typeDefs: typeDefinitions(), resolvers })),
    context: ({ editor }) => newContext(store, editor),
    plugins: [guards],
    logging: false,
    cors: false,
    landingPage: false,
    multipart: false,
    graphiql: { title: "authority-graph" },
    // Yoga's own page loads GraphiQL from a CDN, and library networks are often closed.
    renderGraphiQL: async (options) => {
      const withQuery = { ...options, query: FIRST_QUERY };
      return (await import("@graphql-yoga/render-graphiql")).renderGraphiQL(withQuery);
    },
    maskedErrors: { isDev: false, maskError: (error) => mask(error, log) },
  });
}

const guards: Plugin<Context, Caller> = {
  onParse({ setParseFn }) {
    setParseFn((source) => {
      try {
        return parse(source, { maxTokens: LIMITS.tokens });
      } catch (error) {
        const tooLarge =
          error instanceof RangeError || (error instanceof GraphQLError && error.message.includes("Parsing aborted"));
        throw tooLarge
          ? limitError(`The query has more than ${LIMITS.tokens} tokens, or is nested too deeply.`)
          : error;
      }
    });
    return ({ result, context }) => {
      if (result && !(result instanceof Error)) checkDocument(result, context.params?.variables ?? {});
    };
  },
  // Yoga's own executor returns fields in the order in which they finish, not in that of the query.
  onExecute: ({ setExecuteFn }) => setExecuteFn(executeInOrder),
};

async function executeInOrder(request: ExecutionArgs): Promise<ExecutionResult> {
  const result = await execute(request);
  if (!result.errors) return result;
  // Without data, it is the request that was at fault.
  const errors =
    "data" in result
      ? result.errors
      : result.errors.map((error) =>
          Object.assign(error, { extensions: { code: "INVALID_INPUT", http: { spec: true, status: 400 } } }),
        );
  const overflow = errors.find(({ path }) => path?.length === 0);
  return overflow
    ? { data: null, errors: [limitError(overflow.message)] }
    : { ...result, errors: uniqueBy(errors, ({ message, nodes }) => `${message}${nodes?.[0]?.loc?.start}`) };
}

/** A user sees the errors that are meant for users. Any other goes to the log. */
function mask(error: unknown, log: Pick<Logger, "error">): Error {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  if (cause instanceof GraphQLError && error instanceof GraphQLError) return error;
  const place = error instanceof GraphQLError ? { nodes: error.nodes, path: error.path } : {};
  if (cause instanceof UserError) {
    if (cause.code === "STORE_UNAVAILABLE") log.error(cause.message);
    return new GraphQLError(cause.message, { ...place, extensions: { code: cause.code } });
  }
  log.error({ err: cause }, "Unexpected error");
  return new GraphQLError("Unexpected error. The server's log has the details.", {
    ...place,
    extensions: { code: "INTERNAL_SERVER_ERROR" },
  });
}
