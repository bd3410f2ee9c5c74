import { compareText } from "../collections.ts";
import type { DialectName, RecordKind } from "../dialects/model/codes.ts";
import { type ExportOptions, exportRecords } from "../export/marc.ts";
import type { Selection } from "../export/one-moment.ts";
import { solrSynonyms } from "../export/solr-synonyms.ts";
import { writeOutput } from "../io/files.ts";
import { checkSource } from "../lookup/sources.ts";
import { UserError } from "../messages/errors.ts";
import { say } from "../messages/message.ts";
import { checkNotRestoring } from "../projection/projected.ts";
import { checkpoints, type Run } from "./action.ts";

export interface ExportParameters extends Selection {
  readonly format: ExportOptions["format"] | "skos" | "solr-synonyms";
  readonly kind: RecordKind;
  readonly source?: string | null;
  readonly dialect?: DialectName;
  readonly baseIri?: string;
  /** Without it, standard output. */
  readonly output?: string;
}

export interface ExportResult {
  /** Records, concepts or lines of synonyms. */
  readonly written: number;
  /** The records that the syntax cannot hold. */
  readonly leftOut: number;
}

export const runExport: Run<ExportParameters, ExportResult> = async (store, parameters, context) => {
  const { format, kind, source, baseIri, output, since, edited, ids, dialect } = parameters;
  checkNotRestoring(await store.state());
  const onProgress = checkpoints(context);
  let [written, leftOut] = [0, 0];
  const onWritten = (): void => {
    written++;
  };
  if (format !== "skos" && format !== "solr-synonyms") {
    const onUnwritable = ({ coded }: UserError): void => {
      context.onNote(coded);
      leftOut++;
    };
    const losses = new Map<string, number>();
    let others = 0;
    const onConverted = (lost: readonly string[] | null): void => {
      if (lost === null) others++;
      for (const field of lost ?? []) losses.set(field, (losses.get(field) ?? 0) + 1);
    };
    await writeOutput(
      output,
      exportRecords(store, {
        format,
        kind,
        source,
        since,
        edited,
        ids,
        dialect,
        onConverted,
        onUnwritable,
        onWritten,
        onProgress,
      }),
    );
    for (const [field, records] of [...losses].sort(([a], [b]) => compareText(a, b)))
      context.onNote(say("no-counterpart", { field, records }));
    if (others > 0) context.onNote(say("names-only-converted", { records: others }));
    return { written, leftOut };
  }

  if (kind !== "AUTHORITY") throw new UserError("INVALID_INPUT", say("format-of-names", { format }));
  if (dialect) throw new UserError("INVALID_INPUT", say("format-without-dialect", { format }));
  if (since || edited || ids) throw new UserError("INVALID_INPUT", say("format-of-whole-file", { format }));
  if (source !== undefined) checkSource((await store.state()).holdings, source);
  // Loaded here, so that the other commands start without an RDF library.
  const { parseBaseIri, skos } = await import("../export/skos.ts");
  const base = format === "skos" ? parseBaseIri(baseIri) : null;
  // These are made from the graph, whose past the log does not have.
  await store.atRest((graph) =>
    writeOutput(
      output,
      base ? skos(graph, source, base, onWritten, onProgress) : solrSynonyms(graph, source, onWritten, onProgress),
    ),
  );
  return { written, leftOut };
};
