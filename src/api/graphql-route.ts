// /graphql. Yoga answers, but a query that it has accepted before goes round it, which is quicker.
import type { IncomingHttpHeaders } from "node:http";
import { type DocumentNode, type ExecutionResult, getOperationAST } from "graphql";
import type { Logger } from "pino";
import type { Store } from "../store/store.ts";
import { newContext } from "./context.ts";
import { createGraphql, executeInOrder } from "./graphql.ts";
import type { Reply } from "./http.ts";
import { checkDocument } from "./limits.ts";

interface GraphqlRequest {
  readonly search: string;
  readonly headers: IncomingHttpHeaders;
  /** Only a POST has one. */
  readonly body: string | undefined;
  readonly editor: string | null;
}

interface Parameters {
  readonly query: string;
  readonly variables?: Record<string, unknown> | null;
  readonly operationName?: string | null;
}

const MOST_KNOWN = 200;
const LONGEST_KNOWN = 20_000;

// GraphiQL comes as one page with its scripts inside it. It still may reach no other host.
const GRAPHIQL_POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'none'";

export function createGraphqlRoute(store: Store, log: Logger): (request: GraphqlRequest) => Promise<Reply> {
  const yoga = createGraphql(store, log);
  const { schema } = yoga.getEnveloped();
  /** By what a client accepts and the query: its valid document, and the type in which Yoga answered. */
  const known = new Map<string, { document: DocumentNode; type: string }>();

  return async ({ search, headers: { accept = "*/*", "content-type": sent = "" }, body, editor }) => {
    const parameters = body && /^application\/json(?:;|$)/.test(sent) ? plainParameters(body) : null;
    const key = `${accept}\n${parameters?.query}`;
    const before = parameters && known.get(key);
    let result: ExecutionResult | undefined;
    if (before && isPlainRead(before.document, parameters)) {
      const { variables: variableValues, operationName } = parameters;
      const contextValue = newContext(store, editor);
      result = await executeInOrder({ schema, document: before.document, variableValues, operationName, contextValue });
      if (!result.errors)
        return { status: 200, headers: { "content-type": before.type }, body: JSON.stringify(result) };
    }

    let document: DocumentNode | undefined;
    const onValid = (valid: DocumentNode): void => {
      document = valid;
    };
    const request = { method: body === undefined ? "GET" : "POST", headers: { accept, "content-type": sent }, body };
    const answer = await yoga.fetch(`http://localhost/graphql?${search}`, request, { editor, result, onValid });
    const type = answer.headers.get("content-type") ?? "text/plain";
    if (parameters && document && answer.status === 200 && type.includes("json") && key.length <= LONGEST_KNOWN) {
      if (known.size >= MOST_KNOWN) known.clear();
      known.set(key, { document, type });
    }
    const allow = answer.headers.get("allow");
    const policy = type.startsWith("text/html") && { "content-security-policy": GRAPHIQL_POLICY };
    return {
      status: answer.status,
      headers: { "content-type": type, ...(allow && { allow }), ...policy },
      body: await answer.text(),
    };
  };
}

/** Null for any body that Yoga might refuse, or might read more into. */
function plainParameters(body: string): Parameters | null {
  try {
    const { query, variables = null, operationName = null, ...rest } = JSON.parse(body) as Record<string, unknown>;
    const plain =
      typeof query === "string" &&
      typeof variables === "object" &&
      !Array.isArray(variables) &&
      (operationName === null || typeof operationName === "string") &&
      Object.keys(rest).length === 0;
    return plain ? { query, variables: variables as Parameters["variables"], operationName } : null;
  } catch {
    return null;
  }
}

/** The limits depend on the variables too. Yoga words the refusal. */
function isPlainRead(document: DocumentNode, { variables, operationName }: Parameters): boolean {
  try {
    checkDocument(document, variables ?? {});
    return getOperationAST(document, operationName)?.operation === "query";
  } catch {
    return false;
  }
}
