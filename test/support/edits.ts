import { expect } from "vitest";

/** A HeadingInput, from subfields written as "Acme$bBoard". */
export function heading(written, rest = {}) {
  return { parts: `a${written}`.split("$").map((part) => ({ code: part[0], value: part.slice(1) })), ...rest };
}

const ENUMS = new Set(["relation", "kind", "dialect", "governmentLevel"]);

function literal(value, key) {
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(", ")}]`;
  if (value === null || typeof value !== "object") return ENUMS.has(key) ? value : JSON.stringify(value);
  return `{ ${argumentList(value)} }`;
}

function argumentList(values) {
  return Object.entries(values)
    .map(([key, value]) => `${key}: ${literal(value, key)}`)
    .join(", ");
}

/** The change that a mutation made, or its error's code and message. */
export async function attempt(catalogue, name, input, editor) {
  const fields =
    "id editor summary authority { id version } records(first: 100) { nodes { record { kind id } before after } }";
  const { data, errors } = await catalogue.request(
    `mutation { change: ${name}(${argumentList(input)}) { ${fields} } }`,
    {},
    editor,
  );
  if (errors) return { code: errors[0].extensions?.code, message: errors[0].message };
  return { ...data.change, written: data.change.records.nodes.map(({ record }) => record.id) };
}

export async function edit(catalogue, name, input) {
  const result = await attempt(catalogue, name, input);
  expect(result.message).toBeUndefined();
  return result;
}

/** A record's name and reference fields, as "712 02$aName". */
export async function fieldsOf(catalogue, id, kind = "authority") {
  const { marc } = await catalogue[kind](id, "marc");
  const lines = marc
    .trim()
    .split("\n")
    .map((line) => line.slice(1).replace("  ", " ").replaceAll("\\", "#"));
  return lines.filter((line) => !/^(?:LDR|00.|100 ##|150|200 [01]|245)/.test(line));
}

/** MRK without what says that a record was edited: its 005 and the status "corrected". */
export function unstamped(mrk) {
  return mrk.replace(/^=005 .*\n/gm, "").replace(/^(=LDR {2}.{5}|=001 {2}\\\\\$a)c/gm, "$1n");
}

export async function exportAll(catalogue) {
  return (await catalogue.export()) + (await catalogue.export({ kind: "BIBLIOGRAPHIC" }));
}
