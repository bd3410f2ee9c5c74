import { expect } from "vitest";
import { unwatched } from "../../src/actions/action.ts";
import { perform } from "../../src/actions/registry.ts";
import { agencyIn } from "../../src/dialects/model/agency.ts";
import { linkCatalogue } from "../../src/following/link.ts";
import { taskOf } from "../../src/store/state.ts";

/** A HeadingInput, from subfields written as "Acme$bBoard". */
export function heading(written, rest = {}) {
  return { parts: `a${written}`.split("$").map((part) => ({ code: part[0], value: part.slice(1) })), ...rest };
}

/** The same in a dialect's own subfields. */
export function subfields(written) {
  return { subfields: heading(written).parts };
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
    "id editor summary leftBehind clashes authority { id version } records(first: 100) { nodes { record { kind id } before after } }";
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

async function versioned(catalogue, id) {
  return catalogue.authority(id, "id version");
}

export async function rename(catalogue, id, input, rest = {}) {
  return edit(catalogue, "changeHeading", { ...(await versioned(catalogue, id)), heading: input, ...rest });
}

export async function merge(catalogue, from, into, rest = {}) {
  const [loser, survivor] = await Promise.all([from, into].map((id) => versioned(catalogue, id)));
  return edit(catalogue, "mergeAuthorities", { from: loser, into: survivor, ...rest });
}

/** Links a record's access point, counted from 0, to an authority. */
export async function relink(catalogue, id, position, authority) {
  const { version, accessPoints } = await catalogue.book(id, "version accessPoints { field }");
  return attempt(catalogue, "linkAccessPoint", {
    record: { id, version },
    field: accessPoints[position].field,
    authority,
  });
}

export async function link(catalogue, options = {}) {
  return linkCatalogue(catalogue.store, {
    ...tester(),
    task: taskOf("link", { loose: options?.loose ?? false }),
    ...options,
  });
}

/** The counts of `refresh --json`, and the id of its change. */
export async function refresh(catalogue, ...flags) {
  const { code, stdout, stderr } = await catalogue.cli(["refresh", "--json", ...flags]);
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
  const { changes, ...counts } = JSON.parse(stdout);
  return { ...counts, change: changes[0] && (changes[0].id ?? "dry run") };
}

/** Each finding of a kind, as its message. */
export async function findings(catalogue, kind) {
  const { findings } = await catalogue.query(`{ findings(kinds: [${kind}]) { nodes { message } } }`);
  return findings.nodes.map(({ message }) => message);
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
  return `${await catalogue.export()}\n${await catalogue.export({ kind: "BIBLIOGRAPHIC" })}`;
}

export const tester = () => ({ editor: "tester", agency: agencyIn(process.env) });

export function act({ store }, name, input, context = {}) {
  return perform(store, name, input, { ...unwatched(tester()), ...context });
}

/** The newest first. */
export async function history(catalogue) {
  const { changes } = await catalogue.query(
    "{ changes(first: 200) { nodes { id editor summary isFinished records(first: 0) { totalCount } } } }",
  );
  return changes.nodes.map(({ records, ...change }) => ({ ...change, size: records.totalCount }));
}
