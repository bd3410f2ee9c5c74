import { readFileSync } from "node:fs";

export interface LabelledName {
  readonly query: string;
  /** Empty where no record is right. */
  readonly ids: readonly string[];
}

/** A bibliographic record with one name, and the entity that this means. */
export interface LabelledRecord {
  readonly record: string;
  readonly name: string;
  readonly cluster: string;
}

export interface Labels {
  readonly names: LabelledName[];
  readonly records: LabelledRecord[];
}

export function readLabels(path: string): Labels {
  const labels: Labels = { names: [], records: [] };
  const lines = readFileSync(path, "utf8")
    .replace(/^\ufeff/, "")
    .split("\n");
  for (const [index, line] of lines.entries()) {
    if (!line.trim()) continue;
    const { query, ids, record, name, cluster } = parsed(line);
    if (typeof query === "string" && Array.isArray(ids)) labels.names.push({ query, ids: ids.map(String) });
    else if (record && cluster) labels.records.push({ record, name: name ?? "", cluster });
    else
      throw new Error(
        `${path}, line ${index + 1}: expected {"query": "a name", "ids": ["an id"]} or {"record": "an id", "cluster": "a label"}.`,
      );
  }
  return labels;
}

function parsed(line: string): Partial<LabelledName & LabelledRecord> {
  try {
    return JSON.parse(line) ?? {};
  } catch {
    return {};
  }
}

export function share(count: number, total: number): string {
  return total > 0 ? (count / total).toFixed(3) : "n/a";
}
