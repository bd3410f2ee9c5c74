import { buildASTSchema, validateSchema } from "graphql";
import { expect, test } from "vitest";
import { typeDefinitions } from "../../src/server/graphql/type-definitions.ts";

test("the files of schema/ are a valid schema as they stand", () => {
  expect(validateSchema(buildASTSchema(typeDefinitions()))).toEqual([]);
});

test("every type, field, argument and enum value is described", () => {
  const types = Object.values(buildASTSchema(typeDefinitions()).getTypeMap()).filter(({ astNode }) => astNode);
  const undescribed = types.flatMap((type) => {
    const members = type.getValues?.() ?? Object.values(type.getFields?.() ?? {});
    const all = [type, ...members, ...members.flatMap(({ args = [] }) => args)];
    return all.filter(({ description }) => !description).map(({ name }) => `${type.name}.${name}`);
  });
  expect(types.length).toBeGreaterThan(20);
  expect(undescribed).toEqual([]);
});
