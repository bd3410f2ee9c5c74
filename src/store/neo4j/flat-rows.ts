// Rows on their way to the server. The driver takes microseconds for each value, however short, so they go by columns:
// a column of text as one string, and a column with one value as that value. Any other goes as a list.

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
