import { compareText } from "../../collections.ts";
import type { DialectName, RecordKind } from "../../dialects/codes.ts";
import { type ExportOptions, exportRecords } from "../../export/marc.ts";
import type { Selection } from "../../export/one-moment.ts";
import { solrSynonyms } from "../../export/solr-synonyms.ts";
import { writeOutput } from "../../io/files.ts";
import { checkSource } from "../../lookup/sources.ts";
import { UserError } from "../../messages/errors.ts";
import { say } from "../../messages/message.ts";
import { checkpoints, type Job } from "../job.ts";

export interface ExportParameters extends Selection {
  readonly format: ExportOptions["format"] | "skos" | "solr-synonyms";
  readonly kind: RecordKind;
  readonly source?: string | null;
  readonly dialect?: DialectName;
  readonly baseIri?: string;
  /** Without it, standard output. */
  readonly output?: string;
}

/** `leftOut` counts the records that the syntax cannot hold. */
export const exportJob: Job<ExportParameters, { leftOut: number }> = async (store, parameters, context) => {
  const { format, kind, source, baseIri, output, since, edited, ids, dialect } = parameters;
  const onProgress = checkpoints(context);
  let leftOut = 0;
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
        onProgress,
      }),
    );
    for (const [field, records] of [...losses].sort(([a], [b]) => compareText(a, b)))
      context.onNote(say("no-counterpart", { field, records }));
    if (others > 0) context.onNote(say("names-only-converted", { records: others }));
    return { leftOut };
  }

  if (kind !== "AUTHORITY") throw new UserError("INVALID_INPUT", say("format-of-names", { format }));
  if (dialect) throw new UserError("INVALID_INPUT", say("format-without-dialect", { format }));
  if (since || edited || ids) throw new UserError("INVALID_INPUT", say("format-of-whole-file", { format }));
  if (source !== undefined) checkSource((await store.state()).holdings, source);
  // Loaded here, so that the other commands start without an RDF library.
  const { parseBaseIri, skos } = await import("../../export/skos.ts");
  const base = format === "skos" ? parseBaseIri(baseIri) : null;
  // These are made from the graph, whose past the log does not have.
  await store.atRest((graph) =>
    writeOutput(output, base ? skos(graph, source, base, onProgress) : solrSynonyms(graph, source, onProgress)),
  );
  return { leftOut };
};
