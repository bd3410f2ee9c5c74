// The parameters of a request, checked against its operation and version.
import type { Parameter } from "../form.ts";
import { Diagnostic, type Fault, refuse } from "./diagnostics.ts";

export type Version = "1.1" | "1.2" | "2.0";
export type Operation = keyof typeof PARAMETERS;

export const HIGHEST_VERSION = "2.0";

const OF_ALL = ["operation", "version", "httpAccept", "extraRequestData"];
const PACKINGS = ["recordPacking", "recordXMLEscaping"];
const PARAMETERS = {
  // YAZ sends a recordSchema with every request once it is set.
  explain: [...PACKINGS, "recordSchema"],
  searchRetrieve: [...PACKINGS, "query", "queryType", "startRecord", "maximumRecords", "recordSchema", "resultSetTTL"],
  scan: ["scanClause", "queryType", "responsePosition", "maximumTerms"],
};

/** The parameters that have a diagnostic of their own. The last four carry YAZ's own query language. */
const UNSUPPORTED: ReadonlyMap<string, Fault> = new Map([
  ["sortKeys", "sort"],
  ["stylesheet", "stylesheet"],
  ["recordXPath", "xpath"],
  ["pQuery", "queryType"],
  ["x-pquery", "queryType"],
  ["pScanClause", "queryType"],
  ["x-pScanClause", "queryType"],
]);

export class SruRequest {
  readonly operation: Operation;
  /** The one that was asked for, or the next lower one. */
  readonly version: Version;
  private readonly values: ReadonlyMap<string, string>;

  /** It never throws, since a fault is reported in the shape of the operation's reply. */
  constructor(private readonly parameters: readonly Parameter[]) {
    this.values = new Map(parameters);
    const [named, version] = [this.text("operation"), this.text("version")];
    // SRU 2.0 has neither parameter.
    const implied = this.values.has("query") ? "searchRetrieve" : this.values.has("scanClause") ? "scan" : "explain";
    this.operation = (["explain", "searchRetrieve", "scan"] as const).find((known) => known === named) ?? implied;
    const asked = Number(version ?? (named ? "1.2" : HIGHEST_VERSION));
    this.version = asked >= 2 ? "2.0" : asked < 1.2 ? "1.1" : "1.2";
  }

  check(): void {
    const version = this.text("version");
    if (version && !(/^\d+(?:\.\d+)?$/.test(version) && Number(version) >= 1.1))
      throw new Diagnostic("version", HIGHEST_VERSION);
    if ((this.text("operation") ?? this.operation) !== this.operation)
      refuse("operation", this.text("operation") ?? "");
    for (const [name, value] of this.parameters) {
      const fault = UNSUPPORTED.get(name);
      if (fault && value) refuse(fault, fault === "queryType" ? "pqf: use CQL" : name);
      const isKnown = OF_ALL.includes(name) || PARAMETERS[this.operation].includes(name);
      if (!fault && !isKnown && !name.startsWith("x-")) refuse("parameter", name);
      if (isKnown && value !== this.values.get(name)) refuse("value", name);
    }
    if ((this.text("queryType") ?? "cql").toLowerCase() !== "cql") refuse("queryType", this.text("queryType") ?? "");
    if (!/xml|\*/.test(this.text("httpAccept") ?? "xml")) refuse("value", "httpAccept");
  }

  /** An empty parameter counts as none, as a form sends it for a box that was left empty. */
  text(name: string): string | undefined {
    return this.values.get(name)?.trim() || undefined;
  }

  required(name: string): string {
    return this.text(name) ?? refuse("missing", name);
  }

  number(name: string, usual: number, least: number): number {
    const text = this.text(name) ?? String(usual);
    return /^[+-]?\d+$/.test(text) && Number(text) >= least ? Number(text) : refuse("value", name);
  }

  /** Whether a record is to stand in the reply as XML or as a string. In 2.0, `recordPacking` has another meaning. */
  escaping(): "xml" | "string" {
    const packing = this.text("recordPacking");
    const isOfVersion2 = this.version === "2.0" && (packing === "packed" || packing === "unpacked");
    const asked = [this.text("recordXMLEscaping"), isOfVersion2 ? undefined : packing];
    for (const one of asked) if (one && one !== "xml" && one !== "string") refuse("packing", one);
    return asked.find(Boolean) === "string" ? "string" : "xml";
  }
}
