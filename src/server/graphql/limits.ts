import {
  type DocumentNode,
  defaultFieldResolver,
  type FieldNode,
  GraphQLError,
  type GraphQLSchema,
  isIntrospectionType,
  isObjectType,
  Kind,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";
import { UserError } from "../../messages/errors.ts";
import { type Message, say } from "../../messages/message.ts";
import { publicError } from "../failure.ts";
import type { Context } from "./context.ts";

/** docs/server.md lists these, with the limits on page size and name length. */
export const LIMITS = {
  bodyBytes: 2_000_000,
  uploadBytes: 4_000_000_000,
  tokens: 10_000,
  depth: 20,
  fields: 1_000,
  aliases: 100,
  cost: 2_000_000,
  values: 150_000,
  inputItems: 1_000,
  reconciledNames: 100,
  extendedIds: 1_000,
} as const;

// What a field costs besides its results, in values.
const SURCHARGES: Readonly<Record<string, number>> = {
  resolve: 10_000,
  search: 10_000,
  suggest: 10_000,
  nearDuplicates: 10_000,
  nameGroups: 200_000,
  recognize: 200_000,
  recognizeList: 200_000,
  __schema: 200_000,
};

export function limitError(coded: Message): GraphQLError {
  const { message, extensions } = publicError("LIMIT_EXCEEDED", coded);
  return new GraphQLError(message, { extensions });
}

interface Size {
  depth: number;
  fields: number;
  aliases: number;
  cost: number;
}

/**
 * Refuses a document that is too large, with its fragments written out. It runs before validation, whose time
 * grows with the square of the fields, and it reads page sizes from variables too.
 */
export function checkDocument(document: DocumentNode, given: Readonly<Record<string, unknown>>): void {
  const variables = { ...defaultsIn(document), ...given };
  const fragments = new Map(
    document.definitions.flatMap((node) =>
      node.kind === Kind.FRAGMENT_DEFINITION ? [[node.name.value, node] as const] : [],
    ),
  );
  const measured = new Map<SelectionSetNode, Size>();

  const measure = (set: SelectionSetNode | undefined): Size => {
    const size = (set && measured.get(set)) ?? { depth: 0, fields: 0, aliases: 0, cost: 0 };
    if (!set || measured.has(set)) return size;
    // Noted while still empty, so that a fragment which includes itself ends here. Validation reports it.
    measured.set(set, { ...size });
    for (const selection of set.selections) {
      const field = selection.kind === Kind.FIELD ? selection : null;
      const inner = measure(
        selection.kind === Kind.FRAGMENT_SPREAD
          ? fragments.get(selection.name.value)?.selectionSet
          : selection.selectionSet,
      );
      size.depth = Math.max(size.depth, inner.depth + Number(field !== null));
      size.fields += inner.fields + 1;
      size.aliases += inner.aliases + Number(field?.alias !== undefined);
      size.cost += field
        ? 1 + (Number(SURCHARGES[field.name.value]) || 0) + pageSize(field, variables) * inner.cost
        : inner.cost;
    }
    measured.set(set, size);
    return size;
  };

  for (const definition of document.definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION && definition.kind !== Kind.FRAGMENT_DEFINITION) continue;
    const size = measure(definition.selectionSet);
    if (size.depth > LIMITS.depth) throw limitError(say("query-too-deep", { depth: size.depth, limit: LIMITS.depth }));
    if (size.aliases > LIMITS.aliases) throw limitError(say("too-many-aliases", { limit: LIMITS.aliases }));
    if (size.fields > LIMITS.fields) throw limitError(say("too-many-fields", { limit: LIMITS.fields }));
    if (size.cost > LIMITS.cost) throw limitError(say("query-too-costly"));
  }
}

/** Where operations give one variable different defaults, the largest counts. */
function defaultsIn({ definitions }: DocumentNode): Record<string, number> {
  const defaults = new Map<string, number>();
  for (const definition of definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    for (const { variable, defaultValue } of definition.variableDefinitions ?? []) {
      const name = variable.name.value;
      if (defaultValue?.kind === Kind.INT)
        defaults.set(name, Math.max(Number(defaultValue.value), defaults.get(name) ?? 0));
    }
  }
  return Object.fromEntries(defaults);
}

function pageSize(
  { arguments: given = [], selectionSet }: FieldNode,
  variables: Readonly<Record<string, unknown>>,
): number {
  const asked = given
    .filter(({ name }) => name.value === "first" || name.value === "last")
    .map(({ value }) => Number(valueFromASTUntyped(value, variables)))
    // A variable that has no value leaves the argument at its own default.
    .filter((size) => !Number.isNaN(size));
  const paged = selectionSet?.selections.some((inner) => inner.kind === Kind.FIELD && inner.name.value === "nodes");
  return asked.length > 0 ? Math.max(1, ...asked) : paged ? 20 : 1;
}

/** A record's size is judged once it is made, and making one of 200,000 subfields would take minutes. Lists of ids may be longer. */
function checkInput(input: unknown): void {
  if (typeof input !== "object" || input === null) return;
  if (Array.isArray(input) && input.length > LIMITS.inputItems && typeof input[0] === "object")
    throw new UserError("LIMIT_EXCEEDED", say("too-many-items", { limit: LIMITS.inputItems }));
  for (const inner of Object.values(input)) checkInput(inner);
}

/** The estimate cannot know how long a list such as `ancestors` is, so the values are also counted as they are made. */
export function countValues(schema: GraphQLSchema): GraphQLSchema {
  const exceeded = limitError(say("answer-too-large", { limit: LIMITS.values }));
  // With a path, graphql-js passes this one error on, and makes no new one for each field that is left.
  Object.defineProperty(exceeded, "path", { value: [] });
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      const resolve = field.resolve ?? defaultFieldResolver;
      field.resolve = (source, input, context: Context, info) => {
        if (++context.values > LIMITS.values) throw exceeded;
        if (type === schema.getMutationType()) checkInput(input);
        return resolve(source, input, context, info);
      };
    }
  }
  return schema;
}
