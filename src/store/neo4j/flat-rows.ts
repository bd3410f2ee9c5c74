// The driver takes microseconds for each value, however short. So rows go to the server by columns: a column of text as
// one string, a column with one value as that value, and any other as a list. Names and edges come back as one string each.

const SEPARATOR = "\x1f";
const NULL = "\x1e";

type Column = string | readonly unknown[];

export function toColumn(values: readonly unknown[]): Column {
  const [first] = values;
  if (values.every((value) => value === first)) return [first ?? null];
  const isText = (value: unknown): boolean =>
    value === null || (typeof value === "string" && value !== NULL && !value.includes(SEPARATOR));
  return values.every(isText) ? values.map((value) => value ?? NULL).join(SEPARATOR) : values;
}

/** The rows are of one length. */
export function toColumns(rows: readonly (readonly unknown[])[]): Column[] {
  return (rows[0] ?? []).map((_, at) => toColumn(rows.map((row) => row[at])));
}

/** Cypher for the lists that a parameter of `toColumns` stands for. */
export function columnsIn(parameter: string): string {
  return `[c IN $${parameter} | CASE WHEN c IS :: STRING THEN [v IN split(c, '\\u001f') | nullIf(v, '\\u001e')] ELSE c END]`;
}

/** Cypher for one row of those lists. */
export function rowOf(columns: string, index: string): string {
  return `[c IN ${columns} | c[${index} % size(c)]]`;
}

/** Cypher that joins values which have no control character. It gives null if one is null. */
export function asText(...values: readonly string[]): string {
  return values.join(`+'${SEPARATOR}'+`);
}

export function orNull(value: string): string {
  return `coalesce(${value}, '${NULL}')`;
}

/** Cypher for the first value of such a text. */
export function firstIn(text: string): string {
  return `split(${text}, '${SEPARATOR}')[0]`;
}

export function valuesIn(text: string): (string | null)[] {
  return text.split(SEPARATOR).map((value) => (value === NULL ? null : value));
}
