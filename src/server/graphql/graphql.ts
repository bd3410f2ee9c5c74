import { type ExecutionArgs, type ExecutionResult, execute, GraphQLError, parse } from "graphql";
import { createSchema, createYoga, type Plugin, type YogaServerInstance } from "graphql-yoga";
import type { Logger } from "pino";
import { uniqueBy } from "../../collections.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { publicError } from "../failure.ts";
import type { Service } from "../service.ts";
import { type Caller, type Context, newContext } from "./context.ts";
import { checkDocument, countValues, LIMITS, limitError } from "./limits.ts";
import { authorityResolvers } from "./resolvers/authority.ts";
import { bibliographicResolvers } from "./resolvers/bibliographic.ts";
import { editResolvers } from "./resolvers/edits.ts";
import { findingResolvers } from "./resolvers/findings.ts";
import { groupResolvers } from "./resolvers/groups.ts";
import { headingResolvers } from "./resolvers/heading.ts";
import { jobResolvers } from "./resolvers/jobs.ts";
import { logResolvers } from "./resolvers/log.ts";
import { lookupResolvers } from "./resolvers/lookup.ts";
import { messageResolvers } from "./resolvers/message.ts";
import { typeDefinitions } from "./type-definitions.ts";

const FIRST_QUERY = `{
  resolve(name: "DUPPS") {
    outcome
    match { heading { text } variants { heading { text } } }
  }
}`;

export function createGraphql(service: Service, log: Pick<Logger, "error">): YogaServerInstance<Caller, Context> {
  const resolvers = [
    authorityResolvers,
    bibliographicResolvers,
    headingResolvers,
    lookupResolvers,
    editResolvers,
    logResolvers,
    findingResolvers,
    groupResolvers,
    jobResolvers,
    messageResolvers,
  ];
  return createYoga<Caller, Context>({
    schema: countValues(createSchema<Context>({ typeDefs: typeDefinitions(), resolvers })),
    context: (caller) => newContext(service, caller),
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
        throw tooLarge ? limitError(say("too-many-tokens", { limit: LIMITS.tokens })) : error;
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
    ? { data: null, errors: [new GraphQLError(overflow.message, { extensions: overflow.extensions })] }
    : { ...result, errors: uniqueBy(errors, ({ message, nodes }) => `${message}${nodes?.[0]?.loc?.start}`) };
}

/** A user sees the errors that are meant for users. Any other goes to the log. */
function mask(error: unknown, log: Pick<Logger, "error">): Error {
  let cause = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  if (cause instanceof GraphQLError && error instanceof GraphQLError) return error;
  const place = error instanceof GraphQLError ? { nodes: error.nodes, path: error.path } : {};
  const known = cause instanceof UserError ? cause : null;
  if (!known) log.error({ err: cause }, "Unexpected error");
  else if (known.code === "STORE_UNAVAILABLE") log.error(known.message);
  const { message, extensions } = publicError(
    known?.code ?? "INTERNAL_SERVER_ERROR",
    known?.coded ?? say("unexpected"),
  );
  return new GraphQLError(message, { ...place, extensions });
}
